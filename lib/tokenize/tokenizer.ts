/** Turns lexemes into the tokens of CPython's tokenize module, quirks included. */

import { Indentation } from "../lex/indentation.ts";
import * as Flag from "../lex/flags.ts";
import * as Kind from "../lex/kind.ts";
import { isMark, isNameOrMark } from "../lex/lexeme.ts";
import { Lexer } from "../lex/lexer.ts";
import * as Ascii from "../source/ascii.ts";
import { NULL_BYTES, TokenError } from "../source/token_error.ts";
import { errorAtEnd, errorAtRowEnd, errorFor, isFault } from "./errors.ts";
import { exactTypeOf } from "./exact_types.ts";
import { INDENTATION_FAULTS, MAX_BRACKETS } from "../lex/faults.ts";
import { type Place, Rows } from "./rows.ts";
import type { Token, TokenType } from "./token.ts";

/**
 * How far into a line the tokenizer is: reading its indentation, which backslashes can spread over
 * rows; before the first token of a line that starts with a comment or a line break; or later.
 */
type Phase = "indenting" | "blank" | "middle";

/** Makes tokens on demand. */
export class Tokenizer {
  readonly #rows: Rows;
  readonly #lexer: Lexer;
  readonly #indentation = new Indentation();
  readonly #recovers: boolean = false;
  /** Tokens made and not yet taken, from `#taken` up to `#made`. One lexeme can make several. */
  readonly #queue: Token[] = [];
  #made = 0;
  #taken = 0;
  /** What to throw after them. */
  #error: TokenError | undefined = undefined;
  #isFinished = false;
  /** Whether nothing is under way, so that an ordinary lexeme is simply its token. */
  #isPlain = false;
  #isAtRowStart = true;
  #phase: Phase = "indenting";
  #depthAtLineStart = 0;
  #followsLoneComment = false;
  /** The start of string text whose token is not finished, and the flags of its lines. */
  #textStart: Place | undefined = undefined;
  #textFlags = 0;
  readonly #formatStarts: Place[] = [];
  #bufferStart = 0;
  #skippedLines = "";
  /** The string offset of the next NUL, or -1. */
  #nextNul = -1;

  constructor(text: string, recovers: boolean) {
    this.#rows = new Rows(text);
    this.#lexer = new Lexer(this.#rows.reader, "tokenize");
    this.#recovers = recovers;
    this.#nextNul = text.indexOf("\0");
  }

  /** How many f-strings are open. */
  get formatDepth(): number {
    return this.#lexer.formatDepth;
  }

  /** The next token, or undefined after the last. */
  take(): Token | undefined {
    if (!this.#isPlain) return this.#takeQueued();
    const lexer = this.#lexer;
    const blanksStart = lexer.end;
    const kind = lexer.next();
    if (!isNameOrMark(kind) || lexer.depth > MAX_BRACKETS) {
      this.#accept(kind, blanksStart, false);
      return this.#takeQueued();
    }
    return this.#nameOrMark(kind);
  }

  #takeQueued(): Token | undefined {
    while (this.#made === 0) {
      if (this.#isFinished) return this.#throwOnce();
      this.#readLexeme();
    }
    const token = this.#queue[this.#taken++];
    if (this.#taken === this.#made) this.#taken = this.#made = 0;
    this.#isPlain = this.#made === 0 && this.#isNothingUnderWay();
    return token;
  }

  #throwOnce(): undefined {
    const error = this.#error;
    this.#error = undefined;
    this.#isPlain = false;
    if (error !== undefined) throw error;
  }

  #isNothingUnderWay(): boolean {
    return this.#phase === "middle" && this.#lexer.frame === undefined && !this.#isAtRowStart &&
      this.#textStart === undefined && this.#nextNul < 0 && !this.#isFinished;
  }

  #readLexeme(): void {
    const lexer = this.#lexer;
    if (this.#isAtRowStart && !this.#enterRow()) return;
    const blanksStart = lexer.end;
    const wasInText = lexer.frame?.inText === true;
    this.#accept(lexer.next(), blanksStart, wasInText);
  }

  /** Returns false if that ends the tokens. */
  #enterRow(): boolean {
    const rows = this.#rows;
    const lexer = this.#lexer;
    this.#isAtRowStart = false;
    this.#dropBufferedRows();
    if (lexer.reader.atEnd) return true;
    rows.enterNext();
    if (!this.#hasNulBefore(rows.endOffset) || this.#recovers) return true;
    this.#fail(new TokenError("character", NULL_BYTES, rows.row));
    return false;
  }

  #hasNulBefore(offset: number): boolean {
    return this.#nextNul >= 0 && this.#nextNul < offset;
  }

  /** CPython keeps earlier rows only while a token or an f-string is under way. */
  #dropBufferedRows(): void {
    const { frame, end } = this.#lexer;
    if (this.#phase === "indenting" && frame === undefined) this.#bufferStart = end;
  }

  /** Queues the tokens of the lexeme just read. */
  #accept(kind: Kind.Any, blanksStart: number, wasInText: boolean): void {
    const lexer = this.#lexer;
    const rows = this.#rows;
    if (this.#phase === "indenting") this.#readIndentation(kind, blanksStart);
    const isOperator = isMark(kind) || kind === Kind.Stray;
    if (wasInText && isOperator) this.#finishTextBeforeBrace(kind);
    if (this.#isFinished) return;
    if (kind !== Kind.Name && kind !== Kind.LineBreak && isFault(kind, lexer)) {
      return this.#reject(kind);
    }
    if (isOperator || kind === Kind.Name) return this.#emit(this.#nameOrMark(kind));
    switch (kind) {
      case Kind.LineBreak:
        return this.#endLine();
      case Kind.Number:
        return this.#emitLexeme("NUMBER");
      case Kind.Comment:
        this.#followsLoneComment = this.#phase === "blank";
        return this.#emitLexeme("COMMENT");
      case Kind.Continuation:
        if (blanksStart === rows.start) this.#skippedLines += rows.line;
        this.#isAtRowStart = true;
        return;
      case Kind.End:
        return this.#finish();
      default:
        return this.#acceptString(kind);
    }
  }

  #readIndentation(kind: Kind.Any, blanksStart: number): void {
    const lexer = this.#lexer;
    const rows = this.#rows;
    const { bytes } = lexer.reader;
    const first = bytes[lexer.start];
    if (first === Ascii.Backslash || kind === Kind.End) {
      return this.#indentation.addBlanks(bytes, blanksStart, lexer.start, true);
    }
    const isBlank = kind === Kind.Comment || kind === Kind.LineBreak || first === Ascii.Return;
    this.#phase = isBlank ? "blank" : "middle";
    if (isBlank || this.#depthAtLineStart > 0) return;
    this.#indentation.addBlanks(bytes, blanksStart, lexer.start, false);
    const change = this.#indentation.enterLine();
    const { fault } = this.#indentation;
    if (fault !== undefined) {
      if (!this.#recovers) {
        return this.#fail(errorAtRowEnd(INDENTATION_FAULTS[fault], rows, this.#bufferStart));
      }
      this.#emit(rows.token("ERRORTOKEN", rows.start, rows.start));
    }
    if (change > 0) this.#emit(rows.token("INDENT", rows.start, lexer.start));
    for (let left = change; left < 0; left++) {
      this.#emit(rows.token("DEDENT", lexer.start, lexer.start));
    }
  }

  #endLine(): void {
    const lexer = this.#lexer;
    const isLogical = this.#phase !== "blank" && lexer.depth === 0 && !this.#followsLoneComment;
    const token = this.#rows.token(isLogical ? "NEWLINE" : "NL", lexer.start, lexer.end);
    if (token.string === "\r" && !isLogical) {
      token.string = "";
      token.endOffset = token.offset;
    }
    this.#emit(token);
    this.#isAtRowStart = true;
    this.#phase = "indenting";
    this.#followsLoneComment = false;
    this.#depthAtLineStart = lexer.depth;
    this.#indentation.startLine();
  }

  #acceptString(kind: Kind.Any): void {
    const lexer = this.#lexer;
    const rows = this.#rows;
    const { flags, start, end } = lexer;
    if (kind === Kind.FormatStart) {
      this.#formatStarts.push(rows.place(start));
      return this.#emitLexeme(flags & Flag.Template ? "TSTRING_START" : "FSTRING_START");
    }
    if (kind === Kind.FormatEnd) {
      if (this.#textStart !== undefined) this.#emitText(middleType(flags), start);
      this.#formatStarts.pop();
      return this.#emitLexeme(flags & Flag.Template ? "TSTRING_END" : "FSTRING_END");
    }
    if (kind === Kind.String && !(flags & Flag.Continues)) {
      return this.#emitText(this.#textFlags & Flag.Fault ? "ERRORTOKEN" : "STRING", end);
    }
    // The token keeps the first brace of a pair, and the second is in no token.
    const dropsBrace = flags & Flag.DoubledBrace && !this.#hasNulBefore(rows.place(end).offset);
    if (dropsBrace) return this.#emitText(middleType(flags), end - 1);
    if (flags & (Flag.DoubledBrace | Flag.NamedEscape)) {
      return this.#emitText(middleType(flags), end);
    }
    this.#holdText();
  }

  #holdText(): void {
    const { flags, start } = this.#lexer;
    this.#textStart ??= this.#rows.place(start);
    this.#textFlags |= flags;
    this.#isAtRowStart = (flags & Flag.Continues) !== 0;
  }

  /** CPython gives a token even for no text, unless the brace plainly opens a field. */
  #finishTextBeforeBrace(kind: Kind.Any): void {
    const { flags, start, reader } = this.#lexer;
    if (flags & Flag.TooDeep && !this.#recovers) return;
    const opensPlainly = kind === Kind.FieldOpen && reader.peekByte() !== Ascii.LeftBrace;
    if (this.#textStart !== undefined || !opensPlainly) this.#emitText(middleType(flags), start);
  }

  /** Emits the text that is held, or else this lexeme, up to `end`. */
  #emitText(type: TokenType, end: number): void {
    const from = this.#textStart;
    const rows = this.#rows;
    this.#textStart = undefined;
    this.#textFlags = 0;
    this.#emit(from ? rows.tokenFrom(type, from, end) : rows.token(type, this.#lexer.start, end));
  }

  #nameOrMark(kind: Kind.Any): Token {
    const token = this.#rows.token(
      kind === Kind.Name ? "NAME" : "OP",
      this.#lexer.start,
      this.#lexer.end,
    );
    if (kind !== Kind.Name) token.exactType = exactTypeOf(token.string);
    return token;
  }

  #emitLexeme(type: TokenType): void {
    this.#emit(this.#rows.token(type, this.#lexer.start, this.#lexer.end));
  }

  #emit(token: Token): void {
    if (this.#skippedLines !== "") {
      token.skippedLines = this.#skippedLines;
      this.#skippedLines = "";
    }
    if (this.#hasNulBefore(token.endOffset)) {
      token.type = token.exactType = "ERRORTOKEN";
      this.#nextNul = this.#rows.text.indexOf("\0", token.endOffset);
    }
    this.#phase = "middle";
    this.#queue[this.#made++] = token;
  }

  #reject(kind: Kind.Any): void {
    const lexer = this.#lexer;
    const rows = this.#rows;
    if (!this.#recovers) {
      if (kind === Kind.Continuation) this.#dropBufferedRows();
      return this.#fail(errorFor(kind, {
        lexer,
        rows,
        tokenStart: this.#textStart ?? rows.place(lexer.start),
        formatStart: this.#formatStarts.at(-1),
        stringFlags: this.#textFlags | lexer.flags,
        bufferStart: this.#bufferStart,
      }));
    }
    this.#formatStarts.length = lexer.formatDepth;
    if (lexer.flags & Flag.Continues) this.#holdText();
    else this.#emitText("ERRORTOKEN", lexer.end);
  }

  #finish(): void {
    const lexer = this.#lexer;
    const rows = this.#rows;
    const atEnd = (type: TokenType): Token =>
      Rows.outside(type, "", rows.row + 1, rows.text.length);
    if (lexer.depth > 0) {
      if (!this.#recovers) return this.#fail(errorAtEnd(rows, this.#bufferStart));
      this.#emit(atEnd("ERRORTOKEN"));
    }
    for (let left = this.#indentation.depth; left > 0; left--) this.#emit(atEnd("DEDENT"));
    this.#emit(atEnd("ENDMARKER"));
    this.#isFinished = true;
  }

  #fail(error: TokenError): void {
    this.#error = error;
    this.#isFinished = true;
  }
}

function middleType(style: number): TokenType {
  return style & Flag.Template ? "TSTRING_MIDDLE" : "FSTRING_MIDDLE";
}
