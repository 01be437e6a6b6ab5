/** Gives each lexeme of Python its role. */

import * as Flag from "../lex/flags.ts";
import * as Kind from "../lex/kind.ts";
import { isNameOrMark, isOpening, isStringPart } from "../lex/lexeme.ts";
import { Lexer, type LexerState } from "../lex/lexer.ts";
import { ASCII_NAME_PART } from "../lex/names.ts";
import { eatIndentation } from "../lex/indentation.ts";
import { loadWords, wordAt } from "../lex/word_table.ts";
import type { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import { byteSet, END_BYTE, lowerLetter } from "../source/utf8.ts";
import * as After from "./after.ts";
import { Blocks, type BlocksState } from "./blocks.ts";
import type { Draft } from "./draft.ts";
import * as Layout from "./layout.ts";
import type { CodeClassifier, ExampleFinder, MayGoOn, State } from "./line_classifier.ts";
import { LogicalLine } from "./logical_line.ts";
import * as Note from "./notes.ts";
import { markTags } from "./inside/comment_tags.ts";
import { markPatterns } from "./inside/pattern_arguments.ts";
import { markFormatted } from "./inside/placeholders.ts";
import { isBuiltinRole } from "./names/name_roles.ts";
import { memberMention, nameMention } from "./names/mentions.ts";
import { Scope } from "../scopes/scope.ts";
import { hasTargets, reviewLine } from "./reviews/review.ts";
import { RoleId } from "./roles.ts";
import * as SpanFlag from "./span_flags.ts";
import { EARLIER, type SpanList } from "./span_list.ts";
import * as Steps from "./steps.ts";
import { endsWithOperand, startsStatement } from "./statement_start.ts";
import { addStringText } from "./inside/strings.ts";

// Local constants, unlike imports, are compiled into the code that uses them.
const STEPS = Steps.STEPS;
const ROLE_MASK = Layout.ROLE_MASK;
const ROW_MASK = Layout.ROW_MASK;
const CALLED = Steps.CALLED;
const NAME = Kind.Name;
const LINE_BREAK = Kind.LineBreak;
const ASSIGNED = Steps.ASSIGNED;
const LEFT_PAREN = Ascii.LeftParen;
const EQUALS = Ascii.Equals;
const SPACE = Ascii.Space;
const UNSETTLED = Note.Unsettled;
const MENTION = Note.Mention;
const AT_LINE_START = After.LineStart * Layout.ROW_SIZE;
const AT_BODY_START = After.BodyStart * Layout.ROW_SIZE;
const AT_COLON = After.Colon * Layout.ROW_SIZE;

const STARTS_CODE = byteSet("^#\r\n\\");

/** How the line above ended, where that bears on how the next one starts. */
type Above = "plainly" | "with an operand in brackets" | "with an indented backslash";

/** All that the classifier remembers between two lines. */
export type PythonState = readonly [
  lexer: LexerState,
  step: number,
  blocks: BlocksState,
  isFirstLine: boolean,
  above: Above,
  examples: State | undefined,
];

/**
 * Each lexeme gets its likeliest role at once, from the table of steps. The few logical lines
 * where that can be wrong are reviewed when they end. Nothing looks ahead, so the time is linear.
 */
export class PythonClassifier implements CodeClassifier<PythonState> {
  readonly #lexer: Lexer;
  readonly #draft: Draft;
  readonly #spans: SpanList;
  /** Where its steps start in the table. They say which names are followed. */
  readonly #firstStep: number = 0;
  readonly #blocks: Blocks;
  readonly #line: LogicalLine;
  readonly #examples: ExampleFinder | undefined = undefined;
  /** The `SpanFlag` bits of each span that is added. */
  #flags = 0;
  /** The row of `STEPS` for what came last. */
  #row = AT_LINE_START;
  /** The steps of this logical line, combined, for their `Note` bits. */
  #notes = 0;
  #firstSpan = 0;
  /** The first span that the last call, or the last row that needed `#startLine`, could add. */
  #firstSpanOfRow = 0;
  #isFirstLine = false;
  #above: Above = "plainly";
  #mayGoOn: MayGoOn | undefined = undefined;
  #firstMisfit: number | undefined = undefined;

  /** A module can start with a shebang and a docstring. Any other text is interactive. */
  constructor(
    draft: Draft,
    isModule: boolean,
    examples?: ExampleFinder,
    module: Scope = new Scope(),
  ) {
    loadWords();
    this.#lexer = new Lexer(draft.source, "compiler");
    this.#draft = draft;
    this.#spans = draft.spans;
    if (draft.semantic) this.#firstStep = Steps.SEMANTIC;
    this.#blocks = new Blocks(draft, module, !isModule);
    this.#line = new LogicalLine(draft, this.#blocks);
    this.#examples = examples;
    this.#firstSpan = draft.spans.count;
    this.#isFirstLine = isModule;
    if (isModule) this.#row = AT_BODY_START;
  }

  get atLogicalLineStart(): boolean {
    return this.#row === AT_LINE_START || this.#row === AT_BODY_START;
  }

  get isInString(): boolean {
    return this.#lexer.isInString;
  }

  get isInBrackets(): boolean {
    return this.#lexer.depth > 0;
  }

  /** The first span of the last call that cannot be Python: a stray, or `!` or `%` as a value. */
  get firstMisfit(): number | undefined {
    return this.#firstMisfit;
  }

  save(): PythonState {
    const step = this.#row | this.#notes & Note.Any;
    return [
      this.#lexer.save(),
      step,
      this.#blocks.save(!this.atLogicalLineStart || this.#above !== "plainly"),
      this.#isFirstLine,
      this.#above,
      this.#examples?.save(),
    ];
  }

  restore([lexer, step, blocks, isFirstLine, above, examples]: PythonState): void {
    this.#above = above;
    this.#lexer.restore(lexer);
    this.#row = step & ROW_MASK;
    this.#notes = step;
    this.#blocks.restore(blocks);
    this.#isFirstLine = isFirstLine;
    this.#examples?.restore(examples!);
    this.#firstSpan = this.atLogicalLineStart ? this.#spans.count : EARLIER;
  }

  /** Starts an excerpt where something is open. A string is taken for a docstring, unless in brackets. */
  startInside(state: LexerState): void {
    const lexer = this.#lexer;
    lexer.restore(state);
    if (lexer.depth === 0 && !lexer.isInString) return;
    this.#isFirstLine = false;
    this.#row = (lexer.depth > 0 ? After.ItemStart : After.Docstring) * Layout.ROW_SIZE;
    this.#notes = lexer.depth > 0 ? 0 : Note.FirstInBody;
  }

  abandonLine(): void {
    this.#lexer.reset();
    this.#examples?.abandon();
    this.#endLogicalLine();
    this.#row = AT_LINE_START;
    // Only a prompt, a magic or output abandons a line, so from here on the text is a session.
    this.#blocks.startSession();
  }

  classifyLine(reader: Reader): void {
    this.#addLexemes(reader, false);
  }

  classifyPlainLines(reader: Reader, mayGoOn?: MayGoOn): boolean {
    this.#mayGoOn = mayGoOn;
    return this.#addLexemes(reader, true);
  }

  #addLexemes(reader: Reader, allLines: boolean): boolean {
    const lexer = this.#lexer;
    lexer.reader = reader;
    this.#firstMisfit = undefined;
    let isFinished = false;
    do {
      lexer.joinsLongStrings = allLines;
      this.#startLine();
      let kind;
      do kind = this.#addNamesAndMarks(); while (
        kind === LINE_BREAK && allLines && this.#passPlainLineEnd() || !this.#acceptOther(kind)
      );
      isFinished = kind === Kind.End || (lexer.flags & Flag.Unterminated) !== 0;
    } while (allLines && !isFinished && this.#goesOn(this.atLogicalLineStart));
    return isFinished;
  }

  #goesOn(startsStatement: boolean): boolean {
    return this.#mayGoOn === undefined || this.#mayGoOn(this.#lexer.reader, startsStatement);
  }

  /** Notes that the next span is a misfit. Quotes after it may open no string, so its line ends as usual. */
  #noteMisfit(): void {
    this.#firstMisfit ??= this.#spans.count;
    this.#lexer.joinsLongStrings &&= this.#mayGoOn === undefined;
  }

  /**
   * Adds names and marks, and returns the kind of the first other lexeme.
   * Most of the time is spent here, so it is kept small, which leaves V8 room to inline its calls.
   */
  #addNamesAndMarks(): Kind.Any {
    const lexer = this.#lexer;
    const spans = this.#spans;
    const { reader } = lexer;
    const { bytes } = reader;
    const firstStep = this.#firstStep;
    const flags = this.#flags;
    let row = this.#row;
    let notes = this.#notes;
    for (;;) {
      const kind = lexer.next();
      if (isNameOrMark(kind)) {
        const start = lexer.start;
        const end = reader.saveCursor();
        let syntax: number = kind;
        let follower = 0;
        if (kind === NAME) {
          syntax = wordAt(bytes, start, end);
          const next = bytes[end + Number(bytes[end] === SPACE)];
          follower = Number(next === LEFT_PAREN) * CALLED + Number(next === EQUALS) * ASSIGNED;
        }
        let step = STEPS[firstStep + row + syntax + follower];
        if (step <= 0) step = this.#act(firstStep + row, syntax, follower);
        spans.add(start, end, step & ROLE_MASK | flags, syntax);
        row = step & ROW_MASK;
        notes |= step;
      } else {
        this.#row = row;
        this.#notes = notes;
        return kind;
      }
    }
  }

  /** Learns a step if it is new, and does what its notes ask. Returns the step to take. */
  #act(row: number, syntax: number, follower: number): number {
    let step = STEPS[row + syntax + follower] || Steps.learnStep(row, syntax, follower);
    const lexer = this.#lexer;
    const draft = this.#draft;
    const role = step & ROLE_MASK;
    if (step & Note.Mention) {
      const plainRole = isBuiltinRole(role) ? Steps.shadowedRole(follower) : role;
      draft.addMention(nameMention(draft.spans, lexer, syntax, plainRole, this.#blocks.scope));
    }
    if (step & Note.Member) {
      draft.addMention(memberMention(draft.spans, lexer, role, draft.mentions.at(-1)));
    }
    if (step & Note.Misfit && lexer.depth === 0) this.#noteMisfit();
    if (step & Note.MaybeAnnotation && lexer.depth === Number(isOpening(syntax))) {
      step |= Note.Binder;
    }
    const isArgument = (step & Note.MaybeArgument) !== 0 && this.#isAtKeywordArgument();
    return isArgument ? Steps.asArgument(step) : step;
  }

  // Not in:   a, b = c     f(a == b)     f"{a, b=}"
  #isAtKeywordArgument(): boolean {
    const { depth, atFieldLevel, end, reader: { bytes } } = this.#lexer;
    return depth > 0 && !atFieldLevel && bytes[end + Number(bytes[end] === SPACE) + 1] !== EQUALS;
  }

  /** Goes on to the next line if this one ends a statement that needs nothing more, and says whether it did. */
  #passPlainLineEnd(): boolean {
    const notes = this.#notes;
    const isPlain = (notes & UNSETTLED | this.#lexer.depth) === 0 && this.#row !== AT_BODY_START &&
      ((notes & MENTION) === 0 || !this.#mayChangeMeanings(notes));
    if (!isPlain || !this.#goesOn(true)) return false;
    this.#row = AT_LINE_START;
    this.#notes = 0;
    this.#firstSpan = this.#spans.count;
    this.#above = "plainly";
    this.#eatIndentation();
    return true;
  }

  /** Deals with a lexeme that is no name or mark. Returns whether its physical line is over. */
  #acceptOther(kind: Kind.Any): boolean {
    const lexer = this.#lexer;
    if (kind === LINE_BREAK || kind === Kind.End) {
      if (lexer.depth === 0) this.#endLogicalLine();
      else this.#endLineInBrackets();
      return true;
    }
    const step = isStringPart(kind) ? this.#addString(kind) : this.#addNonString(kind);
    this.#row = step & ROW_MASK;
    this.#notes |= step;
    const { flags } = lexer;
    // A long string that is still being typed or streamed leaves its statement unfinished.
    if (flags & Flag.Unterminated) {
      return (flags & Flag.TripleQuoted) !== 0 && lexer.reader.peekByte() === END_BYTE;
    }
    return kind === Kind.Continuation || (flags & Flag.Continues) !== 0;
  }

  #endLineInBrackets(): void {
    if (!(this.#notes & Note.HeadSeen)) this.#reviewHead();
    const isOperand = endsWithOperand(this.#spans, this.#firstSpanOfRow);
    if (isOperand !== undefined) {
      this.#above = isOperand ? "with an operand in brackets" : "plainly";
    }
  }

  #stepOver(kind: Kind.Any): number {
    const row = this.#firstStep + this.#row;
    const step = STEPS[row + kind];
    return step > 0 ? step : this.#act(row, kind, 0);
  }

  #addString(kind: Kind.Any): number {
    const lexer = this.#lexer;
    const spans = this.#spans;
    const syntax = kind === Kind.String && lexer.flags & Flag.Bytes ? Kind.Bytes : kind;
    const step = this.#stepOver(syntax);
    const role = step & ROLE_MASK;
    if (syntax === Kind.String && Note.mayHoldDocstring(this.#notes | step)) {
      this.#examples?.scan(lexer, role);
    }
    const isJoined = lexer.flags & Flag.Resumed || kind === Kind.FormatText ||
      kind === Kind.FormatEnd;
    addStringText(spans, lexer, role | (isJoined ? SpanFlag.Joined : 0), this.#flags, syntax);
    this.#noteLiteral();
    return step;
  }

  #addNonString(kind: Kind.Any): number {
    const { start, flags, reader } = this.#lexer;
    const step = this.#stepOver(kind);
    if (kind === Kind.Stray) this.#noteMisfit();
    // Python 2 wrote long integers as 5L.
    const isLong = kind === Kind.Number && lowerLetter(reader.peekByte()) === "l" &&
      ASCII_NAME_PART[reader.peekByte(1)] === 0;
    if (isLong) reader.skipBytes(1);
    const end = kind === Kind.Continuation ? start + 1 : reader.saveCursor();
    this.#spans.add(
      start,
      end,
      (flags === 0 ? step & ROLE_MASK : RoleId.error) | this.#flags,
      kind,
    );
    if (kind === Kind.Comment) markTags(this.#spans, reader);
    return step;
  }

  #noteLiteral(): void {
    this.#flags = this.#draft.flags | (this.#lexer.frame === undefined ? 0 : SpanFlag.Joined);
  }

  #startLine(): void {
    this.#firstSpanOfRow = this.#spans.count;
    if (this.#lexer.depth > 0) this.#recoverAtStatement();
    this.#noteLiteral();
    if (this.#isFirstLine) this.#eatShebang();
    if (this.atLogicalLineStart) this.#eatIndentation();
  }

  /** Forgets the open brackets if this line starts a statement, since they were then never closed. */
  #recoverAtStatement(): void {
    const lexer = this.#lexer;
    const followsOperand = this.#above === "with an operand in brackets";
    if (lexer.isInString || !startsStatement(lexer.reader, this.#blocks.column, followsOperand)) {
      return;
    }
    lexer.reset();
    this.#endLogicalLine();
  }

  #eatShebang(): void {
    const lexer = this.#lexer;
    this.#isFirstLine = false;
    if (lexer.reader.peekByte() !== Ascii.Hash || lexer.reader.peekByte(1) !== Ascii.Bang) return;
    lexer.next();
    this.#spans.add(lexer.start, lexer.end, RoleId["comment.shebang"], Kind.Comment);
  }

  #eatIndentation(): void {
    const { reader } = this.#lexer;
    const column = eatIndentation(reader);
    const first = reader.peekByte();
    if (STARTS_CODE[first] === 1 && this.#above === "plainly") {
      return this.#blocks.enterLine(column);
    }
    // The first indented backslash fixes the indentation, whatever the next line holds.
    const fixes = first === Ascii.Backslash && column > 0 && this.#above === "plainly";
    if (fixes) this.#blocks.enterLine(column);
    if (fixes || first !== Ascii.Backslash) {
      this.#above = fixes ? "with an indented backslash" : "plainly";
    }
  }

  #endLogicalLine(): void {
    if (!this.atLogicalLineStart) {
      if (this.#mayChangeMeanings(this.#notes)) this.#notes |= Note.Review;
      if (this.#notes & Note.Unsettled) this.#review();
      const opensBody = (this.#notes & Note.Definition) !== 0 && this.#row === AT_COLON;
      this.#row = opensBody ? AT_BODY_START : AT_LINE_START;
    }
    this.#notes = 0;
    this.#firstSpan = this.#spans.count;
    this.#above = "plainly";
  }

  /**
   * Binds the targets of an assignment whose value goes on in the next line. Unless the value binds
   * something too, it needs no review, so an edit in a long table classifies only its own line.
   */
  #reviewHead(): void {
    const notes = this.#notes |= Note.HeadSeen;
    if (!Note.mayBindMention(notes) || notes & (Note.Review | Note.InnerBinder)) return;
    if (!this.#load() || !hasTargets(this.#line)) return;
    reviewLine(this.#line, this.#draft.semantic);
    if (!this.#line.needsWhole) this.#notes &= ~Note.Binder;
  }

  /** In a class, a comprehension changes what even a called name means. */
  #mayChangeMeanings(notes: number): boolean {
    return Note.mayBindMention(notes) ||
      Note.mayHaveInnerMention(notes) && this.#blocks.scope.kind === "class";
  }

  /** Loads the logical line so far. Returns false if it started before this classifier's spans. */
  #load(): boolean {
    this.#draft.noteReview(this.#firstSpan);
    if (this.#firstSpan !== EARLIER) this.#line.load(this.#firstSpan, this.#notes);
    return this.#firstSpan !== EARLIER;
  }

  #review(): void {
    if (!this.#load()) return;
    if (this.#notes & Note.Review) reviewLine(this.#line, this.#draft.semantic);
    if (this.#notes & Note.Formatting) markFormatted(this.#line);
    if (this.#notes & Note.Pattern) markPatterns(this.#line);
  }
}
