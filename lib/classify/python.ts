/** Gives each lexeme of Python its role, a line at a time. */

import { measure } from "../lex/indentation.ts";
import { Flag, Kind, Rules } from "../lex/lexeme.ts";
import { Lexer, type LexerState } from "../lex/lexer.ts";
import { ASCII_NAME_PART } from "../lex/names.ts";
import type { Reader } from "../reader.ts";
import { Ascii, lowerLetter } from "../source/ascii.ts";
import { DocPhase } from "./docstrings.ts";
import type { LineClassifier } from "./line_classifier.ts";
import { RoleId } from "./roles.ts";
import { judgeHead, nextNonBlank } from "./soft_keywords.ts";
import { JOINED, type SpanList } from "./span_list.ts";
import { After, Form, Statement, type StatementState } from "./statement.ts";
import { addStringText } from "./strings.ts";
import { Word, wordAt } from "./words.ts";

/** All that the classifier remembers between two lines. */
export type PythonState = readonly [LexerState, StatementState];

/**
 * Each lexeme gets its likeliest role at once, and is revised if a later one proves that wrong.
 * No lexeme is read twice, so the time is linear however far a decision has to wait.
 */
export class PythonClassifier implements LineClassifier<PythonState> {
  readonly #lexer: Lexer;
  readonly #spans: SpanList;
  readonly #statement: Statement;
  /** `JOINED` inside an f-string, else 0. */
  #joined = 0;
  #lineStart = 0;
  #lineFirstSpan = 0;

  /** `isModule` says whether a string at the very start is a docstring. */
  constructor(reader: Reader, spans: SpanList, isModule: boolean) {
    this.#lexer = new Lexer(reader, Rules.Compiler);
    this.#spans = spans;
    this.#statement = new Statement(spans);
    if (isModule) this.#statement.docstring.phase = DocPhase.Expected;
    this.#statement.start(After.LineStart);
  }

  get atLogicalLineStart(): boolean {
    return this.#statement.after === After.LineStart && this.#lexer.depth === 0;
  }

  save(): PythonState {
    return [this.#lexer.save(), this.#statement.save()];
  }

  restore([lexer, statement]: PythonState): void {
    this.#lexer.restore(lexer);
    this.#statement.restore(statement);
    this.#noteFormatDepth();
  }

  /** Ends the logical line, whatever it left open. */
  abandonLine(): void {
    this.#lexer.reset();
    this.#joined = 0;
    this.#statement.start(After.LineStart);
  }

  classifyLine(reader: Reader): void {
    const lexer = this.#lexer;
    const statement = this.#statement;
    lexer.reader = reader;
    this.#lineStart = reader.saveCursor();
    this.#lineFirstSpan = this.#spans.count;
    for (;;) {
      const kind = lexer.next();
      if (statement.watching && kind > Kind.Stray) this.#observe(kind);
      switch (kind) {
        case Kind.Name:
          this.#name();
          break;
        case Kind.LineBreak:
        case Kind.End:
          if (lexer.depth === 0) statement.endLine();
          return;
        case Kind.Open:
          statement.open(lexer.depth, this.#firstByte === Ascii.LeftParen);
          this.#add(RoleId.Punctuation, kind);
          break;
        case Kind.Close:
          this.#add(
            lexer.flags & (Flag.Format | Flag.Template) ? RoleId.Error : RoleId.Punctuation,
            kind,
          );
          statement.close(lexer.depth, this.#firstByte === Ascii.RightParen);
          break;
        case Kind.Comma:
          this.#add(RoleId.Punctuation, kind);
          statement.after = lexer.atFieldLevel ? After.Other : After.ItemStart;
          break;
        case Kind.Dot:
          this.#dot();
          break;
        case Kind.Assign:
        case Kind.AugmentedAssign:
          this.#add(RoleId.Operator, Kind.Assign);
          statement.assign(lexer.depth);
          break;
        case Kind.Colon:
          this.#add(RoleId.Punctuation, kind);
          statement.colon(lexer.depth);
          break;
        case Kind.String:
        case Kind.FormatStart:
        case Kind.FormatText:
        case Kind.FormatEnd:
          this.#string();
          if (lexer.flags & Flag.Continues) return;
          break;
        case Kind.Number:
          this.#number();
          break;
        case Kind.Comment:
          this.#add(RoleId.Comment, kind);
          break;
        case Kind.Continuation:
          this.#spans.add(lexer.start, lexer.start + 1, RoleId.Punctuation | this.#joined, kind);
          return;
        default:
          this.#mark(kind);
      }
    }
  }

  get #firstByte(): number {
    return this.#lexer.reader.bytes[this.#lexer.start];
  }

  #add(role: RoleId, syntax: Kind | Word): void {
    this.#spans.add(this.#lexer.start, this.#lexer.end, role | this.#joined, syntax);
  }

  #noteFormatDepth(): void {
    this.#joined = this.#lexer.frame === undefined ? 0 : JOINED;
  }

  /** Shows a lexeme to the rules that watch the start of a statement. */
  #observe(kind: Kind): void {
    const lexer = this.#lexer;
    const statement = this.#statement;
    const { docstring, matchBlocks } = statement;
    if (statement.after === After.Head) {
      judgeHead(statement, kind, lexer);
    } else if (statement.after === After.LineStart && matchBlocks.columns.length > 0) {
      matchBlocks.enterLine(measure(lexer.reader.bytes, this.#lineStart, lexer.start).column);
    }
    if (docstring.phase !== DocPhase.None) docstring.observe(kind, lexer, this.#spans);
    statement.watching = docstring.phase !== DocPhase.None;
  }

  #name(): void {
    const lexer = this.#lexer;
    const statement = this.#statement;
    // After a dot even a keyword is an attribute, except in `from . import x`.
    const word = statement.after === After.Dot && statement.form !== Form.Declaration
      ? Word.Plain
      : wordAt(lexer.reader.bytes, lexer.start, lexer.end);
    if (word >= Word.Constant) return this.#keyword(word);
    const isCalled = nextNonBlank(lexer) === Ascii.LeftParen;
    let role = isCalled ? RoleId.Call : RoleId.Name;
    if (statement.after > After.Dot) role = this.#roleByPosition(word, role);
    else if (word !== Word.Plain) role = this.#roleOfWord(word, role);
    else statement.after = After.Other;
    this.#add(role, word);
  }

  #keyword(word: Word): void {
    const lexer = this.#lexer;
    // No bracket can be open around this line, so one above it was never closed.
    if (word >= Word.Statement && lexer.depth > 0 && this.#spans.count === this.#lineFirstSpan) {
      this.abandonLine();
    }
    const role = word > Word.In
      ? RoleId.Keyword
      : word === Word.Constant
      ? RoleId.Constant
      : RoleId.WordOperator;
    this.#add(role, word);
    this.#statement.keyword(word, lexer.depth);
  }

  /** The role of a name that follows `def`, `@` or the like. */
  #roleByPosition(word: Word, plainRole: RoleId): RoleId {
    const statement = this.#statement;
    const after = statement.after;
    statement.after = after === After.DecoratorMark ? After.DecoratorName : After.Other;
    if (after === After.Def) return RoleId.Function;
    if (after === After.Class) return RoleId.Class;
    if (after === After.DecoratorMark) return RoleId.Decorator;
    if (after === After.Bang) return RoleId.Field;
    // with lock as self.held, file as vars()["f"]:
    const next = nextNonBlank(this.#lexer);
    const isRead = statement.form === Form.Header &&
      (next === Ascii.Dot || next === Ascii.LeftBracket || next === Ascii.LeftParen);
    return isRead ? this.#roleOfWord(word, plainRole) : RoleId.Name;
  }

  /** The role of a builtin, a soft keyword or `self`. */
  #roleOfWord(word: Word, plainRole: RoleId): RoleId {
    const statement = this.#statement;
    const after = statement.after;
    const startsItem = after === After.ItemStart;
    statement.after = After.Other;
    if (statement.form === Form.Declaration) return RoleId.Name;
    if (word === Word.Self) {
      if (startsItem && !statement.isParameter(this.#lexer.depth)) {
        statement.noteRevisableWord(After.Argument, false);
      }
      return RoleId.Self;
    }
    if (word === Word.Match || word === Word.Case) {
      if (after === After.LineStart) this.#suspectBlockKeyword(word);
      return statement.form === Form.Case && after === After.LineStart ? RoleId.Keyword : plainRole;
    }
    if (word === Word.Plain || word === Word.Underscore) return plainRole;
    if (startsItem && statement.isParameter(this.#lexer.depth)) return RoleId.Name;
    if (plainRole !== RoleId.Call) {
      statement.noteRevisableWord(startsItem ? After.Argument : After.Builtin, true);
    }
    if (word !== Word.Builtin && after <= After.StatementStart) statement.suspectHead(word);
    return RoleId.Builtin;
  }

  #suspectBlockKeyword(word: Word): void {
    const statement = this.#statement;
    statement.suspectHead(word);
    if (word === Word.Case && statement.matchBlocks.atClause) statement.form = Form.Case;
  }

  #dot(): void {
    const inDecorator = this.#statement.after === After.DecoratorName;
    this.#add(inDecorator ? RoleId.Decorator : RoleId.Punctuation, Kind.Dot);
    this.#statement.after = inDecorator ? After.DecoratorMark : After.Dot;
  }

  #string(): void {
    const statement = this.#statement;
    const role = statement.docstring.phase === DocPhase.Reading ? RoleId.Doc : RoleId.String;
    const joined = this.#lexer.flags & Flag.Resumed ? JOINED : this.#joined;
    addStringText(this.#spans, this.#lexer, role | joined);
    this.#noteFormatDepth();
    statement.after = After.Other;
  }

  #number(): void {
    const { reader, flags } = this.#lexer;
    // Python 2 wrote long integers as 5L.
    if (lowerLetter(reader.peekByte()) === "l" && ASCII_NAME_PART[reader.peekByte(1)] === 0) {
      reader.skipBytes(1);
    }
    this.#add(flags & Flag.BadNumber ? RoleId.Error : RoleId.Number, Kind.Number);
    this.#statement.after = After.Other;
  }

  /** Operators and the rarer punctuation. */
  #mark(kind: Kind): void {
    const statement = this.#statement;
    let role = RoleId.Operator;
    let after = After.Other;
    switch (kind) {
      case Kind.Operator:
        break;
      case Kind.Star:
        if (statement.after === After.ItemStart) after = After.ItemStart;
        break;
      case Kind.At:
        if (statement.after !== After.LineStart) break;
        role = RoleId.Decorator;
        after = After.DecoratorMark;
        break;
      case Kind.FieldOpen:
      case Kind.FieldColon:
      case Kind.FieldClose:
        role = RoleId.Field;
        break;
      case Kind.Bang:
        role = this.#lexer.atFieldLevel ? RoleId.Field : RoleId.Error;
        if (role === RoleId.Field) after = After.Bang;
        break;
      case Kind.Ellipsis:
        role = RoleId.Punctuation;
        break;
      case Kind.Walrus:
        statement.walrus();
        break;
      case Kind.Semicolon:
        this.#add(RoleId.Punctuation, kind);
        if (this.#lexer.depth === 0) statement.start(After.StatementStart);
        return;
      case Kind.Stray:
        // Python 2 wrote repr(x) as `x`.
        if (this.#firstByte !== Ascii.Backtick) return this.#add(RoleId.Error, kind);
    }
    this.#add(role, kind);
    statement.after = after;
  }
}
