/**
 * Python's lexical grammar.
 *
 * The lexer never throws, and its lexemes cover every byte: each owns the blanks before it. Unless
 * asked, none crosses the end of a line, so the state between two lines is all it takes to go on.
 * A fault is a flag on an ordinary lexeme. Wording it is left to `faults.ts`, and what a name
 * means in its place to `classify/`.
 */

import type { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import { byteSet, END_BYTE, sequenceLength } from "../source/utf8.ts";
import * as FirstByte from "./first_bytes.ts";
import {
  eatFormatText,
  type FormatFrame,
  MAX_FIELD_NESTING,
  MAX_FORMAT_NESTING,
  openFrame,
} from "./format_strings.ts";
import * as Flag from "./flags.ts";
import * as Kind from "./kind.ts";
import { isOpening, type Rules } from "./lexeme.ts";
import { BLANKS, eatLineBreak, eatRestOfLine } from "./whitespace.ts";
import {
  ASCII_NAME_PART,
  eatIdentifierParts,
  isAtIdentifierStart,
  LOOSE_NAME_PART,
} from "./names.ts";
import { DIGIT, eatNumber } from "./numbers.ts";
import { eatOperator } from "./operators.ts";
import { isAtStatementKeyword } from "./statement_keywords.ts";
import {
  eatOpeningQuotes,
  eatStringBody,
  isValidPrefix,
  prefixStyle,
  quoteCount,
} from "./strings.ts";

/** What can follow the ASCII start of a name and belong with it: a quote, or more of the name. */
const PREFIX_END_OR_NON_ASCII = byteSet("'\"\x80-\xff");

// Local constants, unlike imports, are compiled into the code that uses them.
const BLANK = BLANKS;
const NAME_PART = ASCII_NAME_PART;
const Name = Kind.Name;
const KINDS = FirstByte.KINDS;
const DEPTH_CHANGES = FirstByte.DEPTH_CHANGES;
const LONGER_WITH = FirstByte.LONGER_WITH;
const BYTE_CLASSES = FirstByte.BYTE_CLASSES;

/** All that the lexer remembers, apart from its reader's cursor. */
export type LexerState = readonly [depth: number, openString: number, frames: FormatFrame[]];

/** The state inside `depth` brackets and, unless `quotes` is 0, a plain string with those `Flag` bits. */
export function stateInside(quotes: number, depth: number): LexerState {
  return [depth, quotes && quotes | Flag.Resumed, []];
}

/** Reads lexemes. After `next()`, the fields describe the one just read. */
export class Lexer {
  /** The byte offset at which the lexeme starts, after its blanks. */
  start = 0;
  /** Its `Flag` bits. */
  flags = 0;
  /** How many brackets are open after it. */
  depth = 0;
  /** The innermost f-string that is open after it. */
  frame: FormatFrame | undefined = undefined;
  /** Lets a triple-quoted string cross lines, which is faster for a caller who saves no state. */
  joinsLongStrings = false;
  /** The text. Between two lines it can be swapped for one that holds the next line. */
  reader: Reader;
  readonly #rules: Rules = "compiler";
  #frames: FormatFrame[] = [];
  /** The flags of a plain string that goes on in the next line, or 0. */
  #openString = 0;

  constructor(reader: Reader, rules: Rules) {
    this.reader = reader;
    this.#rules = rules;
  }

  /** The byte offset at which the lexeme ends. */
  get end(): number {
    return this.reader.saveCursor();
  }

  /** How many f-strings are open. */
  get formatDepth(): number {
    return this.#frames.length;
  }

  /** Whether the cursor is in a field's code, and in no bracket inside that. */
  get atFieldLevel(): boolean {
    return this.frame !== undefined && this.frame.depth === this.frame.fields;
  }

  /** Whether the cursor is in a string's text. */
  get isInString(): boolean {
    return this.#openString !== 0 || this.frame?.inText === true;
  }

  /** A copy of the state. */
  save(): LexerState {
    return [this.depth, this.#openString, this.#frames.map((frame) => ({ ...frame }))];
  }

  /** Goes back to a saved state. */
  restore([depth, openString, frames]: LexerState): void {
    this.depth = depth;
    this.#openString = openString;
    this.#frames = frames.map((frame) => ({ ...frame }));
    this.frame = this.#frames.at(-1);
  }

  /** Forgets every open bracket and string, for a caller who sees that they will not close. */
  reset(): void {
    this.depth = this.#openString = 0;
    if (this.frame !== undefined) this.#frames = [];
    this.frame = undefined;
  }

  /**
   * For the start of a line. If it begins a statement, no bracket can be open around it, so any
   * that is was never closed: forgets them and returns true.
   */
  recoverAtStatement(): boolean {
    if (this.depth === 0 || this.isInString) return false;
    if (!isAtStatementKeyword(this.reader)) return false;
    this.reset();
    return true;
  }

  /** Reads the next lexeme and returns its kind. */
  next(): Kind.Any {
    if (this.#openString !== 0 || this.frame !== undefined) return this.#lexInString();
    const first = this.#startLexeme();
    const kind = KINDS[first];
    if (kind === Name) return this.#lexName();
    // Most other lexemes are one byte long. Taking them all alike spares the processor a guess.
    const depth = this.depth + DEPTH_CHANGES[first];
    const isAlone = (LONGER_WITH[first] & BYTE_CLASSES[this.reader.peekByte(1)]) === 0;
    if (!isAlone || depth < 0) return this.#lexFrom(first);
    this.depth = depth;
    return this.#lexByte(kind);
  }

  /** Skips blanks and returns the lexeme's first byte. */
  #startLexeme(): number {
    const reader = this.reader;
    const first = reader.skipBytesIn(BLANK);
    this.start = reader.saveCursor();
    this.flags = 0;
    return first;
  }

  #lexInString(): Kind.Any {
    if (this.#openString !== 0) return this.#resumeString();
    if (this.frame!.inText) return this.#lexInFormatText(this.frame!);
    return this.#lexFrom(this.#startLexeme());
  }

  #lexFrom(first: number): Kind.Any {
    const kind: Kind.Any = KINDS[first];
    switch (kind) {
      case Kind.String:
        return this.#lexString(0);
      case Kind.Number:
        return this.#lexNumber();
      case Kind.Comment:
        eatRestOfLine(this.reader);
        return kind;
      case Kind.Name:
        return this.#lexName();
      case Kind.Dot:
        return this.#lexDot();
      case Kind.Colon:
        return this.#lexColon();
      case Kind.Close:
        return this.#lexClose(first);
      case Kind.LineBreak:
        return eatLineBreak(this.reader, this.#rules) ? kind : this.#lexLoneReturn();
      case Kind.Continuation:
        this.reader.skipBytes(1);
        return eatLineBreak(this.reader, this.#rules) ? kind : Kind.Stray;
      case Kind.Stray:
        return first >= 0x80 ? this.#lexNonAscii() : this.#lexByte(kind);
      case Kind.End:
        return kind;
      default:
        return isOpening(kind) ? this.#lexOpen(kind) : this.#lexOperator(kind, first);
    }
  }

  #lexOperator(kindAlone: Kind.Any, first: number): Kind.Any {
    const kind = eatOperator(this.reader, first, kindAlone);
    if (!this.atFieldLevel) return kind;
    return kind === Kind.Bang ? Kind.FieldBang : kind === Kind.Assign ? Kind.FieldEquals : kind;
  }

  #lexNonAscii(): Kind.Any {
    const isName = this.#rules === "tokenize" || isAtIdentifierStart(this.reader);
    return isName ? this.#lexUnicodeName() : this.#lexStray();
  }

  #lexByte(kind: Kind.Any): Kind.Any {
    this.reader.skipBytes(1);
    return kind;
  }

  #lexStray(): Kind.Any {
    this.reader.skipBytes(sequenceLength(this.reader.peekByte()));
    return Kind.Stray;
  }

  /** The tokenize module joins a lone CR to the next token, or else to the next character. */
  #lexLoneReturn(): Kind.Any {
    this.reader.skipBytes(1);
    const next = this.reader.peekByte();
    if (next === END_BYTE) return Kind.Stray;
    const isOneCharacter = next >= 0x80 || next === Ascii.Return || KINDS[next] === Name ||
      KINDS[next] === Kind.Comment;
    return isOneCharacter ? this.#lexStray() : this.#lexFrom(next);
  }

  #lexName(): Kind.Any {
    const after = this.reader.skipBytesIn(NAME_PART);
    return PREFIX_END_OR_NON_ASCII[after] === 0 ? Name : this.#lexStringOrUnicodeName(after);
  }

  #lexStringOrUnicodeName(after: number): Kind.Any {
    if (after >= 0x80) return this.#lexUnicodeName();
    const prefix = prefixStyle(this.reader.bytes, this.start, this.end);
    return prefix === 0 ? Kind.Name : this.#lexString(prefix);
  }

  #lexUnicodeName(): Kind.Any {
    if (this.#rules === "compiler") eatIdentifierParts(this.reader);
    else this.reader.skipBytesIn(LOOSE_NAME_PART);
    return Kind.Name;
  }

  #lexNumber(): Kind.Any {
    if (!eatNumber(this.reader)) {
      this.flags = Flag.BadNumber;
      this.reader.skipBytesIn(NAME_PART);
    }
    return Kind.Number;
  }

  #lexDot(): Kind.Any {
    const reader = this.reader;
    const second = reader.peekByte(1);
    if (DIGIT[second] === 1) return this.#lexNumber();
    if (second !== Ascii.Dot || reader.peekByte(2) !== Ascii.Dot) return this.#lexByte(Kind.Dot);
    reader.skipBytes(3);
    return Kind.Ellipsis;
  }

  #lexColon(): Kind.Any {
    this.reader.skipBytes(1);
    // f"{x:=5}" pads x; it does not assign.
    if (this.atFieldLevel) {
      this.frame!.inText = this.frame!.inSpec = true;
      return Kind.FieldColon;
    }
    return this.reader.readByte(Ascii.Equals) ? Kind.Walrus : Kind.Colon;
  }

  #lexOpen(kind: Kind.Any): Kind.Any {
    this.depth++;
    if (this.frame !== undefined) this.frame.depth++;
    return this.#lexByte(kind);
  }

  #lexClose(bracket: number): Kind.Any {
    if (this.frame !== undefined) return this.#lexCloseInFormatString(this.frame, bracket);
    if (this.depth > 0) this.depth--;
    else this.flags = Flag.Unmatched;
    return this.#lexByte(Kind.Close);
  }

  #lexCloseInFormatString(frame: FormatFrame, bracket: number): Kind.Any {
    const closesField = this.atFieldLevel && bracket === Ascii.RightBrace;
    // In f"{x)}" the tokenize module lets the parenthesis close the field's brace.
    const isRefused = this.#rules === "compiler" && this.atFieldLevel && !closesField;
    if (frame.depth === 0 || isRefused) {
      this.flags = frame.style | Flag.Unmatched;
      return this.#lexByte(Kind.Stray);
    }
    this.depth--;
    frame.depth--;
    if (!closesField) return this.#lexByte(Kind.Close);
    frame.fields--;
    frame.inText = true;
    frame.inSpec = false;
    return this.#lexByte(Kind.FieldClose);
  }

  /** The cursor is on the opening quotes. */
  #lexString(prefix: number): Kind.Any {
    let style = prefix | eatOpeningQuotes(this.reader);
    if (!isValidPrefix(prefix)) {
      style |= Flag.BadPrefix;
    } else if (prefix & (Flag.Format | Flag.Template)) {
      if (this.#frames.length < MAX_FORMAT_NESTING) return this.#openFormatString(style);
      style |= Flag.TooDeep;
    }
    const body = this.end;
    this.#eatStringLine(style);
    return this.flags & Flag.Unterminated ? this.#recoverFromRunaway(body) : Kind.String;
  }

  #resumeString(): Kind.Any {
    this.start = this.end;
    this.#eatStringLine(this.#openString);
    return this.flags & Flag.Unterminated ? this.#recoverFromRunaway(this.end) : Kind.String;
  }

  #eatStringLine(style: number): void {
    const crossesLines = this.joinsLongStrings && (style & Flag.TripleQuoted) !== 0 &&
      this.frame === undefined;
    this.flags = style | eatStringBody(this.reader, style, this.#rules, crossesLines);
    this.#openString = this.flags & Flag.Continues
      ? style & (Flag.Prefix | Flag.Quotes) | Flag.Resumed
      : 0;
  }

  /** Guesses what an unclosed string meant, so that the lines after it start afresh. */
  #recoverFromRunaway(body: number): Kind.Any {
    const frame = this.frame;
    const isFirstFault = !(this.flags & (Flag.BadPrefix | Flag.TooDeep));
    // In f"{x" the quote was meant to end the f-string.
    if (frame !== undefined && isFirstFault && !((frame.style ^ this.flags) & Flag.Quotes)) {
      this.reader.restore(body);
      this.flags = frame.style | Flag.Unterminated | Flag.UnclosedField;
      this.#closeFormatString(frame.outerDepth);
      return Kind.FormatEnd;
    }
    this.#abandonLine();
    return Kind.String;
  }

  /** Closes the one-line f-strings around a runaway string, and the brackets that it swallowed. */
  #abandonLine(): void {
    while (this.frame !== undefined && !(this.frame.style & Flag.TripleQuoted)) {
      this.#closeFormatString(this.frame.outerDepth);
    }
    if (this.frame !== undefined) return;
    // In print("hi) the string runs away with a bracket that was meant to close the call.
    let change = 0;
    for (let at = this.start; at < this.end; at++) change += DEPTH_CHANGES[this.reader.bytes[at]];
    if (change < 0) this.depth = Math.max(this.depth + change, 0);
  }

  #openFormatString(style: number): Kind.Any {
    this.flags = style;
    this.#frames.push(this.frame = openFrame(style, this.depth));
    return Kind.FormatStart;
  }

  #closeFormatString(depthAfter: number): void {
    this.depth = depthAfter;
    this.#frames.pop();
    this.frame = this.#frames.at(-1);
  }

  #lexInFormatText(frame: FormatFrame): Kind.Any {
    const reader = this.reader;
    this.start = this.end;
    this.flags = frame.style | eatFormatText(reader, frame, this.#rules);
    if (this.flags & Flag.Fault) {
      this.#closeFormatString(frame.outerDepth);
      this.#abandonLine();
      return Kind.FormatEnd;
    }
    if (this.end > this.start) return Kind.FormatText;
    const byte = reader.peekByte();
    if (byte === Ascii.LeftBrace) return this.#lexFieldOpen(frame);
    if (byte === Ascii.RightBrace) return this.#lexCloseInFormatString(frame, byte);
    reader.skipBytes(quoteCount(frame.style));
    // f"{x:" ends in its format spec. For the tokenize module, the field's brace stays open.
    if (frame.fields > 0) this.flags |= Flag.UnclosedField;
    this.#closeFormatString(this.#rules === "compiler" ? frame.outerDepth : this.depth);
    return Kind.FormatEnd;
  }

  #lexFieldOpen(frame: FormatFrame): Kind.Any {
    if (++frame.fields > MAX_FIELD_NESTING) this.flags |= Flag.TooDeep;
    frame.inText = frame.inSpec = false;
    return this.#lexOpen(Kind.FieldOpen);
  }
}
