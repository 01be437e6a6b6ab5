/** Which faults stop the tokenize module, and the places that it reports for them. */

import * as Flag from "../lex/flags.ts";
import * as Kind from "../lex/kind.ts";
import { isOpening } from "../lex/lexeme.ts";
import type { Lexer } from "../lex/lexer.ts";
import { quoteCount } from "../lex/strings.ts";
import * as Ascii from "../source/ascii.ts";
import { TokenError } from "../source/token_error.ts";
import { isContinuationByte } from "../source/utf8.ts";
import * as faults from "../lex/faults.ts";
import type { Fault } from "../lex/faults.ts";
import type { Place, Rows } from "./rows.ts";

const EOF_IN_STATEMENT = "unexpected EOF in multi-line statement";
const EOF_IN_STRING: Fault = { kind: "string", message: "EOF in multi-line string" };

/** Whether the lexeme just read is a fault. The module lets many of the lexer's faults pass. */
export function isFault(kind: Kind.Any, lexer: Lexer): boolean {
  const { flags, reader } = lexer;
  if (kind === Kind.Continuation) return reader.atEnd;
  if (kind === Kind.Stray && flags === 0) {
    const last = reader.bytes[lexer.end - 1];
    return last < Ascii.Space || last === Ascii.Backslash || last >= 0x7f;
  }
  if (kind === Kind.Close) return false;
  if (isOpening(kind) && lexer.depth === faults.MAX_BRACKETS + 1) return true;
  return (flags & Flag.Fault & ~Flag.UnclosedField) !== 0;
}

/** What an error needs to know of the source before its lexeme. */
export interface Context {
  readonly lexer: Lexer;
  readonly rows: Rows;
  /** Where the faulty token starts. */
  readonly tokenStart: Place;
  /** Where the innermost f-string starts, if one was open. */
  readonly formatStart: Place | undefined;
  /** The flags of every line of a string. */
  readonly stringFlags: number;
  /** The byte offset of the first row that CPython would still hold in its buffer. */
  readonly bufferStart: number;
}

function errorAt({ kind, message }: Fault, row: number, column: number): TokenError {
  return new TokenError(kind, message, row, column);
}

/** Some errors point past the end of the row, counting from the start of CPython's buffer. */
export function errorAtRowEnd(fault: Fault, rows: Rows, bufferStart: number): TokenError {
  const { bytes } = rows.reader;
  const end = bytes.indexOf(Ascii.LineFeed, rows.start) + 1;
  let column = 0;
  for (let at = bufferStart; at < end; at++) if (!isContinuationByte(bytes[at])) column++;
  return errorAt(fault, rows.row, column);
}

/** The source ends inside a statement. Here CPython counts bytes. */
export function errorAtEnd(rows: Rows, bufferStart: number): TokenError {
  return new TokenError("eof", EOF_IN_STATEMENT, rows.row, rows.reader.byteLength - bufferStart);
}

/** The error for a lexeme that `isFault`. */
export function errorFor(kind: Kind.Any, context: Context): TokenError {
  const { lexer, rows, bufferStart } = context;
  const { flags, reader, start, end } = lexer;
  const lastChar = String.fromCharCode(reader.bytes[end - 1]);
  const here = (fault: Fault, at: number): TokenError => errorAt(fault, rows.row, rows.column(at));
  switch (kind) {
    case Kind.Continuation:
      return errorAtEnd(rows, bufferStart);
    case Kind.Stray:
      if (flags & Flag.Unmatched) return here(faults.unmatchedInFormatString(flags, lastChar), end);
      if (lastChar === "\\") return errorAtRowEnd(faults.BAD_CONTINUATION, rows, bufferStart);
      return here(
        faults.invalidCharacter(lastChar < "\x80" ? lastChar : "\r", /[ -~]/.test(lastChar)),
        end,
      );
    case Kind.Number: {
      const fault = faults.badNumber(reader, start + Number(reader.bytes[start] === Ascii.Return));
      return here(fault, fault.at);
    }
    case Kind.String:
    case Kind.FormatEnd:
      return stringError(kind, context);
    default:
      if (flags & Flag.TooDeep) return here(faults.fieldsTooDeep(flags), start);
      return here(faults.TOO_MANY_BRACKETS, end);
  }
}

function stringError(kind: Kind.Any, context: Context): TokenError {
  const { lexer: { flags, reader, start, end }, rows, tokenStart, stringFlags } = context;
  if (flags & Flag.BadPrefix) {
    return errorAt(faults.badPrefix(flags), rows.row, start - rows.start + 1);
  }
  if (flags & Flag.TooDeep) {
    let quote = start;
    while (reader.bytes[quote] > Ascii.Quote) quote++;
    return errorAt(
      faults.TOO_MANY_FORMAT_STRINGS,
      rows.row,
      rows.column(quote + quoteCount(flags)),
    );
  }
  if (flags & Flag.BreakInSpec) {
    const breakLength = reader.bytes[end] === Ascii.Return ? 2 : 1;
    return errorAt(faults.breakInSpec(flags), rows.row, rows.column(end + breakLength));
  }
  const atStart = (fault: Fault, { row, column }: Place): TokenError =>
    errorAt(fault, row, column + 1);
  if (flags & Flag.UnclosedField) return atStart(faults.unclosedField(flags), tokenStart);
  if (kind === Kind.FormatEnd) {
    return atStart(faults.unterminated(flags, true, rows.row), context.formatStart!);
  }
  if (flags & Flag.TripleQuoted) return atStart(EOF_IN_STRING, tokenStart);
  return atStart(faults.unterminated(stringFlags, false, rows.row), tokenStart);
}
