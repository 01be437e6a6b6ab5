/** Whether a statement's first word is a keyword. `stop` is its first top-level `:` or `;`. */

import { isOpening, Kind } from "../lex/lexeme.ts";
import * as Word from "../lex/word.ts";
import type { LogicalLine } from "./logical_line.ts";

/** Only a block's header can end with a colon. */
export function isMatchHeader(line: LogicalLine, stop: number): boolean {
  return startsHeader(line, Word.Match, stop) && stop === line.length - 1;
}

/** `atClause` says that the line stands directly inside a `match`; an excerpt may not show that. */
export function isCaseHeader(line: LogicalLine, stop: number, atClause: boolean): boolean {
  if (!startsHeader(line, Word.Case, stop)) return false;
  // case [x]: int
  const canBeAnnotation = line.syntax(1) === Kind.OpenParen || line.syntax(1) === Kind.OpenBracket;
  return atClause || !canBeAnnotation || stop === line.length - 1;
}

/** `type Name = ...` or `type Name[T] = ...`. */
export function isTypeAlias(line: LogicalLine, start: number): boolean {
  const third = line.syntax(start + 2);
  return line.syntax(start) === Word.Type && isName(line.syntax(start + 1)) &&
    (third === Kind.Assign || third === Kind.OpenBracket);
}

/** `print "x"`: two operands in a row can only be Python 2. */
export function isOldStatement(line: LogicalLine, start: number): boolean {
  const next = line.syntax(start + 1);
  return line.syntax(start) === Word.OldStatement && (isAtom(next) || next === Kind.Backtick);
}

function startsHeader(line: LogicalLine, word: number, stop: number): boolean {
  const next = line.syntax(1);
  const startsExpression = isAtom(next) || isOpening(next) || next >= Word.Operator ||
    next === Kind.Operator || next === Kind.Star || next === Kind.Ellipsis;
  return line.syntax(0) === word && startsExpression && line.syntax(stop) === Kind.Colon;
}

function isName(syntax: number): boolean {
  return syntax >= Word.Plain && syntax < Word.Constant;
}

function isAtom(syntax: number): boolean {
  return isName(syntax) || syntax === Word.Constant ||
    syntax >= Kind.String && syntax <= Kind.Number;
}
