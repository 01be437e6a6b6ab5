/** Seeded slips: valid Python with one mistake of the sort that people make. */

import { tokenize } from "../../mod.ts";
import { KEYWORDS } from "../../lib/parse/tokens/kinds.ts";

const dropped = (test) => (tokens) =>
  tokens.filter(test).map(({ offset, endOffset }) => [offset, endOffset, ""]);

const isMark = (marks) => ({ type, string }) => type === "OP" && marks.includes(string);

/** For each kind of slip, every edit of that kind as [start, end, new text]. */
const EDITS = {
  "a lost colon": dropped(isMark([":"])),
  "a lost comma": dropped(isMark([","])),
  "a lost bracket": dropped(isMark([..."()[]{}"])),
  "a lost keyword": dropped(({ type, string }) => type === "NAME" && KEYWORDS.includes(string)),
  "a lost quote": (tokens) =>
    tokens.filter(({ type }) => type === "STRING").flatMap(({ string, offset, endOffset }) =>
      [offset + string.search(/['"]/), endOffset - 1].map((at) => [at, at + 1, ""])
    ),
  "= for ==": (tokens) =>
    tokens.filter(isMark(["=="])).map(({ offset }) => [offset, offset + 1, ""]),
  "a wrong indent": (tokens) =>
    tokens.filter(({ type }) => type !== "NL" && type !== "COMMENT")
      .filter(({ type }, at, all) =>
        /^(?:NEWLINE|INDENT|DEDENT)$/.test(all[at - 1]?.type) && !/DENT|ENDMARKER/.test(type)
      )
      .flatMap(({ offset, start: [, column] }) =>
        [1, 2, 4].flatMap((count) => [
          [offset, offset, " ".repeat(count)],
          ...column >= count ? [[offset - count, offset, ""]] : [],
        ])
      ),
};

export const SLIP_KINDS = Object.keys(EDITS);

/** One slip of a kind in `code`, or undefined if it has no place for one. The result may still be valid. */
export function slipIn(code, kind, random) {
  const edits = EDITS[kind]([...tokenize(code)]);
  if (edits.length === 0) return undefined;
  const [start, end, text] = edits[random(edits.length)];
  return { start, end, text, broken: code.slice(0, start) + text + code.slice(end) };
}
