/** Finds the tokens that differ between some deleted lines of Python and the added lines after them. */

import type { Change, ChangedRange, Classified } from "../../classify/classified.ts";
import { RoleId } from "../../classify/roles.ts";
import * as SpanFlag from "../../classify/span_flags.ts";
import * as Kind from "../../lex/kind.ts";
import { isStringPart } from "../../lex/lexeme.ts";
import { LOOSE_NAME_PART } from "../../lex/names.ts";
import { BLANKS } from "../../lex/whitespace.ts";
import * as Ascii from "../../source/ascii.ts";
import { commonTokens, type Token } from "./common_tokens.ts";

/** A changed line's code, from after its sign up to its line break. */
interface CodeLine {
  readonly start: number;
  readonly end: number;
  readonly firstSpan: number;
  readonly startsStatement: boolean;
}

/** Some deleted lines, and the added lines after them. */
export type Run = Readonly<Record<Change, CodeLine[]>>;

/** A longer run is not even cut into tokens. */
const MAX_RUN_BYTES = 1 << 17;

/** Indentation is compared in steps of this many blanks, so that only what is added to it differs. */
const INDENT_STEP = 4;

/** Text between two changes is marked with them if it is no longer than this. */
const MAX_ISLAND = 2;

/** The lines as lexemes, with strings and comments in words, and with the blanks that matter. */
function tokensOf(
  { source: { bytes }, spans }: Classified,
  lines: CodeLine[],
  hasCr: boolean,
): Token[] {
  const tokens: Token[] = [];
  for (const { start, end, firstSpan, startsStatement } of lines) {
    let [at, last] = [start, end];
    const add = (to: number): void => {
      let hash = 0;
      for (let byte = at; byte < to; byte++) hash = Math.imul(hash, 31) + bytes[byte] | 0;
      const weight = bytes[at] > Ascii.Space ? to - at : 0;
      tokens.push({ start: at, end: at = to, line: start, hash, weight, twin: undefined });
    };
    const addWords = (to: number, keepsBlanks: boolean): void => {
      while (at < to) {
        const set = BLANKS[bytes[at]] ? BLANKS : LOOSE_NAME_PART;
        let next = at + 1;
        while (next < to && set[bytes[at]] && set[bytes[next]]) next++;
        if (keepsBlanks || set !== BLANKS) add(next);
        else at = next;
      }
    };
    while (last > start && BLANKS[bytes[last - 1]]) last--;
    while (startsStatement && at < last && BLANKS[bytes[at]]) {
      let next = at + 1;
      while (next < at + INDENT_STEP && bytes[at] === Ascii.Space && bytes[next] === Ascii.Space) {
        next++;
      }
      add(next);
    }
    for (let span = firstSpan; span < spans.count && spans.start(span) < last; span++) {
      if (spans.has(span, SpanFlag.Overlay)) continue;
      addWords(spans.start(span), false);
      const [to, syntax] = [Math.min(spans.end(span), last), spans.syntax(span)];
      const isText = isStringPart(syntax) && spans.role(span) !== RoleId["string.escape"];
      if (isText || syntax === Kind.Comment) addWords(to, isText);
      else add(to);
    }
    addWords(last, false);
    addWords(end, true);
    if (hasCr && bytes[end] === Ascii.Return) add(end + 1);
  }
  return tokens;
}

/** Parts each scrap that is left between two changes in one line from its twin. */
function dropIslands(tokens: readonly Token[]): void {
  for (let before = 0, after; before < tokens.length; before = after) {
    let weight = 0;
    for (after = before + 1; tokens[after]?.twin; after++) weight += tokens[after].weight;
    const isIsland = !tokens[before].twin && tokens[before].line === tokens[after]?.line;
    if (!isIsland || weight > MAX_ISLAND) continue;
    for (const token of tokens.slice(before + 1, after)) token.twin = token.twin!.twin = undefined;
  }
}

function weightOf(tokens: readonly Token[]): number {
  return tokens.reduce((sum, { weight }) => sum + weight, 0);
}

/** Each stretch of a line's tokens that have no twin. */
function rangesOf(tokens: readonly Token[], change: Change, bytes: Uint8Array): ChangedRange[] {
  const ranges: ChangedRange[] = [];
  tokens.forEach(({ start, end, line, twin }, at) => {
    if (twin) return;
    const last = tokens[at - 1];
    const goesOn = last?.line === line && !last.twin && bytes[start] !== Ascii.Return;
    ranges.push({ start: goesOn ? ranges.pop()!.start : start, end, change });
  });
  return ranges;
}

/** What differs in a run. What is left is the same on both sides. A run that is mostly new has none. */
export function changedTokens(classified: Classified, { deleted, inserted }: Run): ChangedRange[] {
  const { bytes } = classified.source;
  const lines = deleted.concat(inserted);
  const size = (side: CodeLine[]): number => side.length && side.at(-1)!.end - side[0].start;
  // A lone CR would split a mark.
  const isUnfit = inserted.length === 0 || size(lines) > MAX_RUN_BYTES ||
    lines.some(({ start, end }) => bytes.subarray(start, end).includes(Ascii.Return));
  if (isUnfit) return [];
  // Where every line ends alike, wrapping one adds a CR that is no change.
  const hasCr = lines.some(({ end }) => bytes[end] === Ascii.LineFeed);
  const [before, after] = [deleted, inserted].map((side) => tokensOf(classified, side, hasCr));
  if (!commonTokens(before, after, bytes)) return [];
  dropIslands(before);
  dropIslands(after);
  const kept = weightOf(before.filter(({ twin }) => twin));
  const [old, next] = [weightOf(before), weightOf(after)];
  if (kept < Math.min(old, next) / 2 || kept < Math.max(old, next) / 6) return [];
  return rangesOf(before, "deleted", bytes).concat(rangesOf(after, "inserted", bytes));
}
