/** Finds the tokens that differ between some deleted lines of Python and the added lines after them. */

import type { Change, ChangedToken, Classified } from "../../classify/classified.ts";
import * as Ascii from "../../source/ascii.ts";
import { commonTokens, type Token } from "./common_tokens.ts";
import { balanceBrackets, dropIslands, keepStatementsWhole, revealBreaks } from "./mending.ts";
import { type Run, tokensOf } from "./run_tokens.ts";

/** A longer run is not even cut into tokens. */
const MAX_RUN_BYTES = 1 << 17;

/** A word that becomes this many is still a small edit. */
const MAX_NEW_WORDS = 3;

/** The weight of a side's tokens: in all, in the lines that keep some, and kept. */
interface Tally {
  all: number;
  edited: number;
  kept: number;
  changedWords: number;
}

function tallyOf(tokens: readonly Token[]): Tally {
  const tally = { all: 0, edited: 0, kept: 0, changedWords: 0 };
  let [inLine, keptBefore] = [0, 0];
  tokens.forEach(({ weight, line, twin }, at) => {
    inLine += weight;
    if (twin) tally.kept += weight;
    else if (weight > 0) tally.changedWords++;
    if (tokens[at + 1]?.line === line) return;
    tally.all += inLine;
    if (tally.kept > keptBefore) tally.edited += inLine;
    [inLine, keptBefore] = [0, tally.kept];
  });
  return tally;
}

/** Whether marks would cover so much that they say nothing. A line that is wholly new hardly counts. */
function isRewritten(before: readonly Token[], after: readonly Token[]): boolean {
  const [old, next] = [tallyOf(before), tallyOf(after)];
  const [fewer, more] = [old.changedWords, next.changedWords].sort((a, b) => a - b);
  if (old.kept > 0 && fewer <= 1 && more <= MAX_NEW_WORDS) return false;
  return old.kept < Math.min(old.edited, next.edited) / 2 ||
    old.kept < Math.max(old.edited, next.edited, Math.min(old.all, next.all)) / 6 ||
    old.kept === 0 && more > 0;
}

/** Each stretch of a line's tokens that have no twin. */
function rangesOf(tokens: readonly Token[], change: Change, bytes: Uint8Array): ChangedToken[] {
  const ranges: ChangedToken[] = [];
  let last: Token | undefined;
  for (const token of tokens) {
    const { start, end, line, twin } = token;
    if (start === end) continue;
    const isCr = bytes[start] === Ascii.Return;
    const goesOn = last?.line === line && !last.twin && !isCr;
    if (!twin) ranges.push({ start: goesOn ? ranges.pop()!.start : start, end, change, isCr });
    last = token;
  }
  return ranges;
}

/**
 * What differs in a run. What is left is the same text on both sides, of the same kind, and its
 * statements end in the same places. A run that is mostly new has none.
 */
export function changedTokens(classified: Classified, run: Run): ChangedToken[] {
  const { bytes } = classified.source;
  const lines = run.deleted.concat(run.inserted);
  // A lone CR would split a mark.
  const isUnfit = run.inserted.length === 0 || lines.at(-1)!.end - lines[0].start > MAX_RUN_BYTES ||
    lines.some(({ start, end }) => bytes.subarray(start, end).includes(Ascii.Return));
  if (isUnfit) return [];
  // Where every line ends alike, wrapping one adds a CR that is no change.
  const hasCr = lines.some(({ end }) => bytes[end] === Ascii.LineFeed);
  const sides = tokensOf(classified, run, hasCr);
  const [before, after] = sides;
  if (!commonTokens(before, after, bytes)) return [];
  keepStatementsWhole(before);
  sides.forEach(dropIslands);
  if (isRewritten(before, after)) return [];
  for (const side of sides) balanceBrackets(side, bytes);
  sides.forEach(revealBreaks);
  return rangesOf(before, "deleted", bytes).concat(rangesOf(after, "inserted", bytes));
}
