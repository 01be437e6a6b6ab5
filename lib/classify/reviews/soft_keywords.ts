/** Whether a statement's first word is a keyword. `stop` is its first top-level `:` or `;`. */

import * as Kind from "../../lex/kind.ts";
import { isOpening, isStringPart } from "../../lex/lexeme.ts";
import * as Word from "../../lex/word.ts";
import type { LogicalLine } from "../logical_line.ts";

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
  return line.syntax(start) === Word.Type && Word.isIdentifier(line.syntax(start + 1)) &&
    (third === Kind.Assign || third === Kind.OpenBracket);
}

/** `lazy import a` or `lazy from a import b`. */
export function isLazyImport(line: LogicalLine, start: number): boolean {
  const next = line.syntax(start + 1);
  return line.syntax(start) === Word.Lazy && (next === Word.Import || next === Word.From);
}

/** Two operands in a row, as in `print "x"`, can only be Python 2. `print >>log` is no use in 3. */
export function isOldStatement(line: LogicalLine, start: number): boolean {
  const next = line.syntax(start + 1);
  return line.syntax(start) === Word.OldStatement &&
    (isAtom(next) || next === Kind.Backtick || next === Kind.ShiftRight);
}

function startsHeader(line: LogicalLine, word: number, stop: number): boolean {
  const next = line.syntax(1);
  const startsExpression = isAtom(next) || isOpening(next) || Word.isKeyword(next) ||
    next === Kind.Operator || next === Kind.Star || next === Kind.Ellipsis;
  return line.syntax(0) === word && startsExpression && line.syntax(stop) === Kind.Colon;
}

function isAtom(syntax: number): boolean {
  return Word.isIdentifier(syntax) || syntax === Word.Constant || isStringPart(syntax) ||
    syntax === Kind.Number;
}
