/**
 * Where a statement starts though a bracket is open. The parser reads ahead to learn that a bracket is
 * never closed. Colours cannot, so they go by what could not stand inside one.
 */

import { eatIndentation } from "../lex/indentation.ts";
import { isSignificant } from "../lex/lexeme.ts";
import { isAtStatementKeyword } from "../lex/statement_keywords.ts";
import { eatRestOfLine } from "../lex/whitespace.ts";
import { isOperand } from "../lex/word.ts";
import type { Reader } from "../reader.ts";
import { byteSet, textBetween } from "../source/utf8.ts";
import type { SpanList } from "./span_list.ts";

const MAY_START = byteSet("a-zA-Z_@\x80-\xff");

/** Patterns read this much of a line, so that a huge one takes linear time. */
const LONGEST_LINE = 200;

/** @cache     if ready:     from os import path     self.size = 1     total += 1 */
const STATEMENT =
  /^(?:@\w|async +(?:def|with)\b|(?:if|for|else|async)\b[^#'"{[]*:\s*$|from [\w.]+ import\b|\w+\.[\w.]+ = |[\w.]+ [-+*/|]= )/;

/** What can follow an operand: an operator, or the prefix of a string. */
const GOES_ON = /^(?:@|(?:and|or|not|in|is|if|else|for|async|as)(?![\w\x80-\uffff])|\w{1,2}['"])/;

/** Whether the last of the spans from `first` on is an operand, or undefined if they hold no code. */
export function endsWithOperand(spans: SpanList, first: number): boolean | undefined {
  for (let span = spans.count - 1; span >= first; span--) {
    const syntax = spans.syntax(span);
    if (isSignificant(syntax)) return isOperand(syntax);
  }
}

/** Whether the line at the cursor starts a statement, inside brackets of one that started at `column`. */
export function startsStatement(reader: Reader, column: number, followsOperand: boolean): boolean {
  if (isAtStatementKeyword(reader)) return true;
  const lineStart = reader.saveCursor();
  const mayStart = eatIndentation(reader) <= column && MAY_START[reader.peekByte()] === 1;
  const start = reader.saveCursor();
  if (mayStart) eatRestOfLine(reader);
  const line = textBetween(reader, start, Math.min(reader.saveCursor(), start + LONGEST_LINE));
  reader.restore(lineStart);
  return mayStart && (STATEMENT.test(line) || followsOperand && !GOES_ON.test(line));
}
