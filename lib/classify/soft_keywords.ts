/** What a statement's second lexeme says of a first word that may be a keyword. */

import { Kind } from "../lex/lexeme.ts";
import { BLANK, type Lexer } from "../lex/lexer.ts";
import { Ascii } from "../source/ascii.ts";
import { After, Form, type Statement } from "./statement.ts";
import { Word, wordAt } from "./words.ts";

/** Confirms the head, drops it, or leaves it to be settled by a colon. */
export function judgeHead(statement: Statement, kind: Kind, lexer: Lexer): void {
  const head = statement.head;
  const first = lexer.reader.bytes[lexer.start];
  if (head === Word.Match || head === Word.Case) {
    if (!canStartSubject(kind)) {
      statement.head = Word.Plain;
    } else if (head === Word.Case && first !== Ascii.LeftParen && first !== Ascii.LeftBracket) {
      // Only `case (x)` and `case [x]` could also be the target of an annotation.
      statement.form = Form.Case;
    }
    return;
  }
  statement.head = Word.Plain;
  const word = kind === Kind.Name ? wordAt(lexer.reader.bytes, lexer.start, lexer.end) : undefined;
  const isName = word !== undefined && word < Word.Constant;
  if (head === Word.Type) {
    if (isName && continuesAlias(nextNonBlank(lexer))) {
      statement.confirmHead();
      statement.form = Form.Signature;
      statement.after = After.Binder;
    }
  } else if (isName || word === Word.Constant || isLiteral(kind) || first === Ascii.Backtick) {
    // print "two operands in a row can only be Python 2"
    statement.confirmHead();
  }
}

/** The first byte after the lexeme just read that is not a blank. */
export function nextNonBlank(lexer: Lexer): number {
  let ahead = 0;
  while (BLANK[lexer.reader.peekByte(ahead)] === 1) ahead++;
  return lexer.reader.peekByte(ahead);
}

function isLiteral(kind: Kind): boolean {
  return kind === Kind.Number || kind === Kind.String || kind === Kind.FormatStart;
}

function canStartSubject(kind: Kind): boolean {
  return kind === Kind.Name || isLiteral(kind) || kind === Kind.Open || kind === Kind.Star ||
    kind === Kind.Operator || kind === Kind.Ellipsis;
}

function continuesAlias(byte: number): boolean {
  return byte === Ascii.Equals || byte === Ascii.LeftBracket || byte === Ascii.Backslash;
}
