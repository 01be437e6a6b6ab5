/**
 * Gives a diff the markup of Prism's diff-highlight plug-in: a token around each block of like lines,
 * and one for each sign. The plug-in would colour each block by itself, and so misread strings. It
 * goes by a token's type, so here its names are aliases.
 */

import type { RoleTable } from "../classify/roles.ts";

/** Text, with its types joined by blanks. */
export type Run = [types: string, text: string];

/** Lines that have the same types around them. Headers have none. */
export interface Block {
  readonly types: readonly string[];
  readonly runs: Run[];
}

/** The types of a diff's own text. Its headers are `coord`. */
export const DIFF_TYPES: RoleTable<string> = {
  "output": "pl-output",
  "output.inserted": "prefix inserted",
  "output.deleted": "prefix deleted",
};

const UNCHANGED = ["pl-unchanged", "unchanged", "language-python"];

/** By the types of a line's first run. */
const AROUND: Readonly<Record<string, readonly string[]>> = {
  "prefix inserted": ["inserted", "inserted-sign", "language-python"],
  "prefix deleted": ["deleted", "deleted-sign", "language-python"],
  "coord": [],
  "pl-output": [],
};

/** The runs, cut at the end of each line and after each sign, in blocks. */
export function diffBlocks(runs: readonly Run[]): Block[] {
  const blocks: Block[] = [];
  let isLineStart = true;
  for (const [types, whole] of runs) {
    for (let [text] of whole.matchAll(/[^\n]*\n|[^\n]+/g)) {
      const around = AROUND[types] ?? UNCHANGED;
      if (isLineStart && blocks.at(-1)?.types !== around) blocks.push({ types: around, runs: [] });
      const block = blocks.at(-1)!;
      const isChange = types.startsWith("prefix");
      const hasSign = isLineStart && (isChange || around === UNCHANGED && text[0] === " ");
      isLineStart = text.endsWith("\n");
      if (hasSign) {
        block.runs.push([isChange ? types : "prefix pl-unchanged unchanged", text[0]]);
        text = text.slice(1);
      }
      if (text !== "") block.runs.push([isChange ? "" : types, text]);
    }
  }
  return blocks;
}
