/** Recovers the source around tokens from their `line` and offsets. */

import type { Token } from "../tokenize/token.ts";

/** A token's surroundings in the source that it came from. */
export interface Origin {
  readonly token: Token;
  /** The indexes of its start and end in its `line`. */
  readonly start: number;
  readonly end: number;
}

/** Finds `token` in its line. The one before it saves a walk along the row. */
export function originOf(token: Token, previous: Origin | undefined): Origin {
  const { line, offset, endOffset, start: [row, column] } = token;
  let start = 0;
  const before = previous?.token;
  if (before?.start[0] === row && before.offset <= offset) {
    start = previous!.start + offset - before.offset;
  } else {
    for (let i = 0; i < column && start < line.length; i++) {
      start += line.codePointAt(start)! > 0xffff ? 2 : 1;
    }
  }
  return { token, start, end: start + endOffset - offset };
}

/** Whether the token still has the text that it was read with. */
export function isUnedited({ token, start, end }: Origin): boolean {
  return token.string.length === end - start && token.line.startsWith(token.string, start);
}

/** What stands before the token, back to the start of its row or of the skipped lines above it. */
export function leadOf({ token, start }: Origin): string {
  return (token.skippedLines ?? "") + token.line.slice(0, start);
}

/** The blanks and joined lines between two tokens, or undefined if they were not neighbours. */
export function gapBetween(left: Origin, right: Origin): string | undefined {
  const length = right.token.offset - left.token.endOffset;
  if (length < 0) return undefined;
  const gap = length <= right.start
    ? right.token.line.slice(right.start - length, right.start)
    : left.token.line.slice(left.end) + leadOf(right);
  return gap.length === length && isGap(gap) ? gap : undefined;
}

/** Whether the tokenizer would pass over this text. */
export function isGap(text: string): boolean {
  return text === "" || !/[^ \t\f]/.test(text.replace(/\r?\\\r?\n/g, ""));
}

/** The blanks that stood directly before the token. */
export function blanksBefore({ token, start }: Origin): string {
  let from = start;
  while (from > 0 && " \t\f".includes(token.line[from - 1])) from--;
  return token.line.slice(from, start);
}

/** The blanks that stood directly after the token. */
export function blanksAfter({ token, end }: Origin): string {
  return /^[ \t\f]*/.exec(token.line.slice(end))![0];
}
