/** Gives each lexeme of Python its role, a line at a time. */

import { measure } from "../lex/indentation.ts";
import { Flag, Kind, Rules } from "../lex/lexeme.ts";
import { Lexer, type LexerState } from "../lex/lexer.ts";
import { ASCII_NAME_PART } from "../lex/names.ts";
import { eatBlanks } from "../lex/whitespace.ts";
import { wordAt } from "../lex/words.ts";
import type { Reader } from "../reader.ts";
import { Ascii, lowerLetter } from "../source/ascii.ts";
import type { LineClassifier } from "./line_classifier.ts";
import { LogicalLine } from "./logical_line.ts";
import { MatchBlocks } from "./match_blocks.ts";
import { reviewLine } from "./review.ts";
import { RoleId } from "./roles.ts";
import { EARLIER, JOINED, type SpanList } from "./span_list.ts";
import * as steps from "./steps.ts";
import { After, Note } from "./steps.ts";
import { addStringText } from "./strings.ts";

// Local constants, unlike imports, are compiled into the code that uses them.
const { STEPS, ROW_SIZE, ROW_BITS, ROLE_BITS, CALLED } = steps;
const { Name, LineBreak } = Kind;
const { LeftParen, Space } = Ascii;
const { Review, Definition } = Note;
const AT_LINE_START = After.LineStart * ROW_SIZE;
const AT_BODY_START = After.BodyStart * ROW_SIZE;
const AT_COLON = After.Colon * ROW_SIZE;

/** All that the classifier remembers between two lines. */
export type PythonState = readonly [
  lexer: LexerState,
  row: number,
  notes: number,
  matchColumns: readonly number[],
  atClause: boolean,
];

/**
 * Each lexeme gets its likeliest role at once, from the table of steps. The few logical lines
 * where that can be wrong are reviewed when they end. Nothing looks ahead, so the time is linear.
 */
export class PythonClassifier implements LineClassifier<PythonState> {
  declare private readonly lexer: Lexer;
  declare private readonly spans: SpanList;
  readonly #blocks = new MatchBlocks();
  /** The row of `STEPS` for what came last. */
  #row = AT_LINE_START;
  /** The steps of this logical line, combined, for their `Note` bits. */
  #notes = 0;
  #firstSpan = 0;

  /** `isModule` says whether a string at the very start is a docstring. */
  constructor(reader: Reader, spans: SpanList, isModule: boolean) {
    this.lexer = new Lexer(reader, Rules.Compiler);
    this.spans = spans;
    if (isModule) this.#row = AT_BODY_START;
  }

  get atLogicalLineStart(): boolean {
    return this.#row <= AT_BODY_START;
  }

  save(): PythonState {
    const { columns, atClause } = this.#blocks;
    return [this.lexer.save(), this.#row, this.#notes & Note.Any, [...columns], atClause];
  }

  restore([lexer, row, notes, columns, atClause]: PythonState): void {
    this.lexer.restore(lexer);
    this.#row = row;
    this.#notes = notes;
    this.#blocks.columns = [...columns];
    this.#blocks.atClause = atClause;
    this.#firstSpan = this.atLogicalLineStart ? this.spans.count : EARLIER;
  }

  abandonLine(): void {
    this.lexer.reset();
    this.#endLogicalLine();
    this.#row = AT_LINE_START;
  }

  classifyLine(reader: Reader): void {
    const { lexer, spans } = this;
    lexer.reader = reader;
    if (lexer.depth > 0 || this.#blocks.columns.length > 0) this.#startLine();
    spans.inLiteral = lexer.frame === undefined ? 0 : JOINED;
    const bytes = reader.bytes;
    let row = this.#row;
    let notes = this.#notes;
    let kind: Kind;
    while ((kind = lexer.next()) > LineBreak) {
      const start = lexer.start;
      const end = reader.saveCursor();
      let step: number;
      if (kind === Name) {
        const word = wordAt(bytes, start, end);
        const next = bytes[end + Number(bytes[end] === Space)];
        step = STEPS[row + word + Number(next === LeftParen) * CALLED];
        spans.add(start, end, step & ROLE_BITS, word);
      } else if (kind > Name) {
        step = STEPS[row + kind];
        spans.add(start, end, step & ROLE_BITS, kind);
      } else {
        step = this.#addText(kind, row);
      }
      row = step & ROW_BITS;
      notes |= step;
      if (kind < Name && this.#endsLine(kind)) break;
    }
    this.#row = row;
    this.#notes = notes;
    spans.inLiteral = 0;
    if (kind <= LineBreak && lexer.depth === 0) this.#endLogicalLine();
  }

  #endsLine(kind: Kind): boolean {
    const { flags, reader } = this.lexer;
    // A long string that is still being typed or streamed leaves its statement unfinished.
    const isCutOff = flags & Flag.Unterminated && flags & Flag.TripleQuoted && reader.atEnd;
    return kind === Kind.Continuation || Boolean(flags & Flag.Continues || isCutOff);
  }

  #startLine(): void {
    const lexer = this.lexer;
    if (lexer.recoverAtStatement()) this.#endLogicalLine();
    if (this.#blocks.columns.length === 0 || !this.atLogicalLineStart) return;
    const start = lexer.end;
    const first = eatBlanks(lexer.reader);
    if (/[^#\r\n\xff]/.test(String.fromCharCode(first))) {
      this.#blocks.enterLine(measure(lexer.reader.bytes, start, lexer.end).column);
    }
  }

  #endLogicalLine(): void {
    const row = this.#row;
    const notes = this.#notes;
    if (row > AT_BODY_START) {
      const isDefinition = (notes & Definition) !== 0;
      const startsBody = isDefinition && row === AT_COLON;
      // def f(): "a docstring on the same line"
      if (notes & Review || isDefinition !== startsBody) this.#review();
      this.#row = startsBody ? AT_BODY_START : AT_LINE_START;
    }
    this.#notes = 0;
    this.#firstSpan = this.spans.count;
  }

  #review(): void {
    this.spans.reviewedFrom = this.#firstSpan;
    if (this.#firstSpan === EARLIER) return;
    const isFirstInBody = (this.#notes & Note.FirstInBody) !== 0;
    reviewLine(new LogicalLine(this.spans, this.#firstSpan), isFirstInBody, this.#blocks);
  }

  /** Adds a string, a number, a comment or the like, and returns its step. */
  #addText(kind: Kind, row: number): number {
    const { lexer, spans } = this;
    const { start, flags, reader } = lexer;
    if (kind >= Kind.String && kind <= Kind.FormatEnd) {
      // Only a str literal can be a docstring.
      const syntax = kind === Kind.String && !(flags & Flag.Bytes) ? kind : Kind.FormatText;
      const step = STEPS[row + syntax];
      const isJoined = flags & Flag.Resumed || kind >= Kind.FormatText;
      addStringText(spans, lexer, step & ROLE_BITS | (isJoined ? JOINED : 0), syntax);
      spans.inLiteral = lexer.frame === undefined ? 0 : JOINED;
      return step;
    }
    const step = STEPS[row + kind];
    // Python 2 wrote long integers as 5L.
    const isLong = kind === Kind.Number && lowerLetter(reader.peekByte()) === "l" &&
      ASCII_NAME_PART[reader.peekByte(1)] === 0;
    if (isLong) reader.skipBytes(1);
    const end = kind === Kind.Continuation ? start + 1 : lexer.end;
    spans.add(start, end, flags & Flag.BadNumber ? RoleId.Error : step & ROLE_BITS, kind);
    return step;
  }
}
