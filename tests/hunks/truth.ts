/** Which characters are in strings, by a whole file's tokens and by a reading of a hunk. */

import { classify, tokenize } from "../../mod.ts";

export const [NEITHER, CODE, STRING] = [0, 1, 2];

/** For each line of a file, what each character is. An f-string's fields count as neither. */
export function truthOf(source) {
  const kinds = new Uint8Array(source.length);
  let open = 0;
  for (const { type, offset, endOffset } of tokenize(source)) {
    open += Number(type.endsWith("STRING_START")) - Number(type.endsWith("STRING_END"));
    kinds.fill(type.includes("STRING") ? STRING : open > 0 ? NEITHER : CODE, offset, endOffset);
  }
  let at = 0;
  return source.split("\n").map((line) => kinds.subarray(at, (at += line.length + 1) - 1));
}

/** Whether most of a line is on the wrong side of the quotes. `isString` takes a column. */
export function isSwapped(line, truth, isString) {
  let balance = 0;
  for (let column = 0; column < line.length; column++) {
    if (truth[column] === NEITHER || /\s/.test(line[column])) continue;
    balance += (truth[column] === STRING) === isString(column) ? -1 : 1;
  }
  return balance > 0;
}

/** Whether pylight misreads a hunk: a `header`, and `lines` that each have a `text` and a `truth`. */
export function misreads({ header, lines }) {
  const patch = [header, ...lines.map(({ text }) => text)].join("\n") + "\n";
  const inString = new Uint8Array(patch.length);
  for (const { start, end, role } of classify(patch, { dialect: "diff" })) {
    inString.fill(Number(role.startsWith("string")), start, end);
  }
  let end = header.length;
  return lines.some(({ text, truth }) => {
    const start = end + 2;
    end += text.length + 1;
    return isSwapped(text.slice(1), truth, (column) => inString[start + column] === 1);
  });
}
