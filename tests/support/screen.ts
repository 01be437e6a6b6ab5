/** What a real terminal emulator makes of some output. */

import xterm from "@xterm/headless";

const COLUMNS = 200;

const EFFECTS = {
  bold: "isBold",
  faint: "isDim",
  italic: "isItalic",
  underline: "isUnderline",
  blink: "isBlink",
  reverse: "isInverse",
  concealed: "isInvisible",
};

const terminal = new xterm.Terminal({
  cols: COLUMNS,
  rows: 8,
  allowProposedApi: true,
  logLevel: "off",
});

/** `#rrggbb`, or an index in the palette. */
const colour = (value, isRgb) => isRgb ? `#${value.toString(16).padStart(6, "0")}` : value;

function cellOf(cell) {
  const shown = { char: cell.getChars() || " " };
  if (!cell.isFgDefault()) shown.ink = colour(cell.getFgColor(), cell.isFgRGB());
  if (!cell.isBgDefault()) shown.paper = colour(cell.getBgColor(), cell.isBgRGB());
  for (const [effect, test] of Object.entries(EFFECTS)) if (cell[test]()) shown[effect] = true;
  if (cell.hasExtendedAttrs() && cell.extended.urlId) {
    shown.link = terminal._core._oscLinkService.getLinkData(cell.extended.urlId).uri;
  }
  return shown;
}

/**
 * Each line's cells, up to its last character. Each has its `char`, and any `ink`, `paper`, `link` and
 * effects. A line's `edge` is the paper in the last column.
 */
export function screenOf(text) {
  terminal.options.scrollback = text.split("\n").length + Math.ceil(text.length / COLUMNS);
  terminal.reset();
  // The driver of a terminal puts a CR before each LF.
  terminal._core.writeSync(`\x1b[?25h${text.replaceAll("\n", "\r\n")}`);
  const buffer = terminal.buffer.active;
  const lines = [];
  for (let row = 0; row < buffer.length; row++) {
    const line = buffer.getLine(row);
    if (!line.isWrapped) lines.push([]);
    let end = COLUMNS;
    for (const cell = buffer.getNullCell(); end > 0 && !line.getCell(end - 1, cell).getCode();) {
      end--;
    }
    for (let at = 0; at < end; at++) {
      if (line.getCell(at).getWidth() > 0) lines.at(-1).push(cellOf(line.getCell(at)));
    }
    const edge = { value: cellOf(line.getCell(COLUMNS - 1)).paper, configurable: true };
    Object.defineProperty(lines.at(-1), "edge", edge);
  }
  for (
    let row = buffer.length - 1;
    row > buffer.baseY + buffer.cursorY && !lines.at(-1).length;
    row--
  ) {
    lines.pop();
  }
  return lines;
}

export const charsOf = (cells) => cells.map(({ char }) => char).join("");

/** The text alone. */
export const plainOf = (text) => screenOf(text).map(charsOf).join("\n");

/** Whether output leaves no colour, no open link and no hidden cursor. */
export function endsClean(text) {
  const after = screenOf(`${text}\n§`).flat().findLast(({ char }) => char === "§");
  return Object.keys(after).length === 1 && !terminal._core.coreService.isCursorHidden;
}
