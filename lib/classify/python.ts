/** Gives each lexeme of Python its role. */

import { measure } from "../lex/indentation.ts";
import * as Flag from "../lex/flags.ts";
import { Kind } from "../lex/lexeme.ts";
import { Lexer, type LexerState } from "../lex/lexer.ts";
import { ASCII_NAME_PART } from "../lex/names.ts";
import { eatBlanks } from "../lex/whitespace.ts";
import { wordAt } from "../lex/word_table.ts";
import type { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import { END_BYTE, lowerLetter } from "../source/utf8.ts";
import type { LineClassifier } from "./line_classifier.ts";
import { LogicalLine } from "./logical_line.ts";
import { MatchBlocks } from "./match_blocks.ts";
import { reviewLine } from "./review.ts";
import { RoleId } from "./roles.ts";
import { EARLIER, JOINED, type SpanList } from "./span_list.ts";
import { After, stepTable } from "./steps.ts";
import { addStringText } from "./strings.ts";
import * as Note from "./notes.ts";

// Local constants, unlike imports, are compiled into the code that uses them.
const { STEPS, ROW_SIZE, ROW_BITS, ROLE_BITS, CALLED } = stepTable();
const { End, LineBreak, Continuation, String: PlainString, FormatText, FormatEnd, Name } = Kind;
const LEFT_PAREN = Ascii.LeftParen;
const SPACE = Ascii.Space;
const UNSETTLED = Note.Review | Note.Builtin | Note.Definition;
const AT_LINE_START = After.LineStart * ROW_SIZE;
const AT_BODY_START = After.BodyStart * ROW_SIZE;
const AT_COLON = After.Colon * ROW_SIZE;

/** All that the classifier remembers between two lines. */
export type PythonState = readonly [
  lexer: LexerState,
  step: number,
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
    this.lexer = new Lexer(reader, "compiler");
    this.spans = spans;
    if (isModule) this.#row = AT_BODY_START;
  }

  get atLogicalLineStart(): boolean {
    return this.#row <= AT_BODY_START;
  }

  save(): PythonState {
    const { columns, atClause } = this.#blocks;
    return [this.lexer.save(), this.#row | this.#notes & Note.Any, [...columns], atClause];
  }

  restore([lexer, step, columns, atClause]: PythonState): void {
    this.lexer.restore(lexer);
    this.#row = step & ROW_BITS;
    this.#notes = step;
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
    this.lexer.reader = reader;
    this.#startLine();
    this.#addLexemes(false);
    this.spans.inLiteral = 0;
  }

  /** Classifies every line that is left. It is quicker than a line at a time. */
  classifyAll(): void {
    this.lexer.joinsLongStrings = true;
    this.#addLexemes(true);
    this.spans.inLiteral = 0;
  }

  /** Adds the lexemes of one line or of all. Names, marks and plain line ends stay in this loop. */
  #addLexemes(allLines: boolean): void {
    const { lexer, spans } = this;
    const { reader } = lexer;
    const { bytes } = reader;
    let row = this.#row;
    let notes = this.#notes;
    for (;;) {
      const kind = lexer.next();
      if (kind >= Name) {
        const start = lexer.start;
        const end = reader.saveCursor();
        let syntax: number = kind;
        let called = 0;
        if (kind === Name) {
          syntax = wordAt(bytes, start, end);
          called = Number(bytes[end + Number(bytes[end] === SPACE)] === LEFT_PAREN) * CALLED;
        }
        const step = STEPS[row + syntax + called];
        spans.add(start, end, step & ROLE_BITS, syntax);
        row = step & ROW_BITS;
        notes |= step;
      } else if (kind === LineBreak && allLines && this.#isPlainLine(row, notes)) {
        row = AT_LINE_START;
        notes = 0;
        this.#firstSpan = spans.count;
      } else {
        this.#row = row;
        this.#notes = notes;
        const isLineOver = this.#acceptOther(kind);
        if (isLineOver) {
          if (!allLines || kind === End || lexer.flags & Flag.Unterminated) return;
          this.#startLine();
        }
        row = this.#row;
        notes = this.#notes;
      }
    }
  }

  /** Whether a line break here ends a logical line that needs nothing more. */
  #isPlainLine(row: number, notes: number): boolean {
    const pending = notes & UNSETTLED | this.lexer.depth;
    return pending === 0 && row !== AT_BODY_START && this.#blocks.columns.length === 0;
  }

  /** Deals with a lexeme that is no name or mark. Returns whether its physical line is over. */
  #acceptOther(kind: Kind): boolean {
    const lexer = this.lexer;
    if (kind <= LineBreak) {
      if (lexer.depth === 0) this.#endLogicalLine();
      return true;
    }
    const isString = kind >= PlainString && kind <= FormatEnd;
    const step = isString ? this.#addString(kind) : this.#addNonString(kind);
    this.#row = step & ROW_BITS;
    this.#notes |= step;
    const { flags } = lexer;
    // A long string that is still being typed or streamed leaves its statement unfinished.
    if (flags & Flag.Unterminated) return (flags & Flag.TripleQuoted) !== 0 && lexer.reader.atEnd;
    return kind === Continuation || (flags & Flag.Continues) !== 0;
  }

  #addString(kind: Kind): number {
    const { lexer, spans } = this;
    // Only a str literal can be a docstring.
    const syntax = kind === PlainString && !(lexer.flags & Flag.Bytes) ? kind : FormatText;
    const step = STEPS[this.#row + syntax];
    const isJoined = lexer.flags & Flag.Resumed || kind >= FormatText;
    addStringText(spans, lexer, step & ROLE_BITS | (isJoined ? JOINED : 0), syntax);
    this.#noteLiteral();
    return step;
  }

  #addNonString(kind: Kind): number {
    const { start, flags, reader } = this.lexer;
    const step = STEPS[this.#row + kind];
    // Python 2 wrote long integers as 5L.
    const isLong = kind === Kind.Number && lowerLetter(reader.peekByte()) === "l" &&
      ASCII_NAME_PART[reader.peekByte(1)] === 0;
    if (isLong) reader.skipBytes(1);
    const end = kind === Continuation ? start + 1 : reader.saveCursor();
    this.spans.add(start, end, flags === 0 ? step & ROLE_BITS : RoleId.Error, kind);
    return step;
  }

  #noteLiteral(): void {
    this.spans.inLiteral = this.lexer.frame === undefined ? 0 : JOINED;
  }

  #startLine(): void {
    const lexer = this.lexer;
    if (lexer.recoverAtStatement()) this.#endLogicalLine();
    this.#noteLiteral();
    if (this.#blocks.columns.length === 0 || !this.atLogicalLineStart) return;
    const start = lexer.end;
    const first = eatBlanks(lexer.reader);
    const isBlank = first === END_BYTE || "#\r\n".includes(String.fromCharCode(first));
    if (!isBlank) this.#blocks.enterLine(measure(lexer.reader.bytes, start, lexer.end).column);
  }

  #endLogicalLine(): void {
    const notes = this.#notes;
    if (!this.atLogicalLineStart) {
      const isHeader = this.#row === AT_COLON;
      const mayBindBuiltin = notes & Note.Builtin && notes & Note.Binder;
      // def f(): "a docstring on the same line"
      if (notes & Note.Review || mayBindBuiltin || notes & Note.Definition && !isHeader) {
        this.#review();
      }
      this.#row = notes & Note.Definition && isHeader ? AT_BODY_START : AT_LINE_START;
    }
    this.#notes = 0;
    this.#firstSpan = this.spans.count;
  }

  #review(): void {
    this.spans.reviewedFrom = Math.min(this.spans.reviewedFrom, this.#firstSpan);
    if (this.#firstSpan === EARLIER) return;
    const isFirstInBody = (this.#notes & Note.FirstInBody) !== 0;
    reviewLine(new LogicalLine(this.spans, this.#firstSpan), isFirstInBody, this.#blocks);
  }
}
