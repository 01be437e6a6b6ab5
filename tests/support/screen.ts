/** What a terminal makes of text with colours. It shares no code with the command's own reading. */

const SWITCHES_OFF = { 22: [1, 2], 23: [3], 24: [4], 27: [7], 39: ["ink"], 49: ["paper"] };

function apply(pen, parameters) {
  for (const codes = parameters.split(";").map(Number); codes.length > 0;) {
    const code = codes.shift();
    const colour = [
      code,
      ...code === 38 || code === 48 ? codes.splice(0, codes[0] === 5 ? 2 : 4) : [],
    ].join(";");
    if (code === 0) pen = {};
    else if (code in SWITCHES_OFF) SWITCHES_OFF[code].forEach((key) => delete pen[key]);
    else if (code < 30) pen[code] = true;
    else pen[code < 40 || code >= 90 && code < 100 ? "ink" : "paper"] = colour;
  }
  return pen;
}

/** Each line's characters. Each has its `char`, its `ink` and `paper`, and each effect by its number. */
export function screenOf(text) {
  const lines = [[]];
  let pen = {};
  for (const [part, parameters] of text.matchAll(/\x1b\[([\d;]*)m|\x1b\[K|[^]/gu)) {
    if (parameters !== undefined) pen = apply({ ...pen }, parameters);
    else if (part === "\n") lines.push([]);
    else if (part !== "\x1b[K") lines.at(-1).push({ char: part, ...pen });
  }
  return lines;
}

export const charsOf = (cells) => cells.map(({ char }) => char).join("");

/** The text alone. */
export const plainOf = (text) => screenOf(text).map(charsOf).join("\n");

/** Whether text leaves nothing switched on. */
export function endsClean(text) {
  return Object.keys(screenOf(`${text}.`).at(-1).at(-1)).length === 1;
}
