/** What is known of the statement being read, and how keywords and marks change that. */

import { reviseCaseClause, reviseTargets } from "./bindings.ts";
import { DocPhase, DocstringWatch } from "./docstrings.ts";
import { MatchBlocks } from "./match_blocks.ts";
import { RoleId } from "./roles.ts";
import { EARLIER, type SpanList } from "./span_list.ts";
import { Word } from "./words.ts";

/** What the last significant lexeme was, as far as it bears on the next. */
export enum After {
  LineStart,
  /** A semicolon, or a block's colon. */
  StatementStart,
  Other,
  /** An opening bracket, a comma or `lambda`, and any stars after it. */
  ItemStart,
  /** A builtin, which `:=` would make a target. */
  Builtin,
  /** A builtin or `self` at the start of an item, which `=` would make a keyword argument. */
  Argument,
  /** A word that may be a keyword, as the first of its statement. */
  Head,
  /** The colon of a line that may be a `match` or a `case`. */
  HeadColon,

  // These settle the role of a name that follows.
  Dot,
  Def,
  Class,
  /** `as`, or the soft keyword `type`. */
  Binder,
  /** A decorator's `@`, or a dot in its path. */
  DecoratorMark,
  DecoratorName,
  /** The `!` of a field's conversion. */
  Bang,
}

/** What sort of statement it is, or what part of it is being read. */
export enum Form {
  Simple,
  /** The part after a variable's annotation colon. */
  Annotation,
  /** Names that are never values, as in an import. */
  Declaration,
  /** The header of a block other than those below. */
  Header,
  Case,
  /** A `def`, or a `type` alias, up to the end of its parameters. */
  Signature,
  /** A class's name and type parameters. */
  ClassName,
  /** The rest of a `def` or `class` header. */
  DefinitionTail,
}

const NO_DEPTH = -1;

/** More lambdas than this inside one another's parameters is broken code. */
const MAX_OPEN_LAMBDAS = 32;

/** A statement's state, without the indexes of spans. */
export type StatementState = readonly [
  after: After,
  form: Form,
  head: Word,
  targetsHaveBuiltin: boolean,
  loopTargetsHaveBuiltin: boolean,
  loopDepth: number,
  groupDepth: number,
  lambdaDepths: readonly number[],
  docPhase: DocPhase,
  matchColumns: readonly number[],
];

/** The context that decides roles. What a later lexeme settles, it revises in the span list. */
export class Statement {
  after: After = After.LineStart;
  form: Form = Form.Simple;
  /** The first word, while it may yet prove a keyword; else `Word.Plain`. */
  head: Word = Word.Plain;
  /** Whether a rule needs to see the next lexeme before it is classified. */
  watching = false;
  readonly docstring: DocstringWatch = new DocstringWatch();
  readonly matchBlocks: MatchBlocks = new MatchBlocks();

  readonly #spans: SpanList;
  #headSpan = EARLIER;
  #lastWordSpan = EARLIER;
  /** What the next `=` would assign to. */
  #targetsFrom = 0;
  #targetsHaveBuiltin = false;
  /** What stands between `for` and its `in`. */
  #loopTargetsFrom = EARLIER;
  #loopTargetsHaveBuiltin = false;
  #loopDepth = NO_DEPTH;
  /** The brackets in `as (a, b)`. */
  #groupFrom = EARLIER;
  #groupDepth = NO_DEPTH;
  /** The bracket depth of each lambda whose parameters are being read. */
  #lambdaDepths: number[] = [];

  constructor(spans: SpanList) {
    this.#spans = spans;
  }

  save(): StatementState {
    return [
      this.after,
      this.form,
      this.head,
      this.#targetsHaveBuiltin,
      this.#loopTargetsHaveBuiltin,
      this.#loopDepth,
      this.#groupDepth,
      [...this.#lambdaDepths],
      this.docstring.phase,
      [...this.matchBlocks.columns],
    ];
  }

  restore(state: StatementState): void {
    [
      this.after,
      this.form,
      this.head,
      this.#targetsHaveBuiltin,
      this.#loopTargetsHaveBuiltin,
      this.#loopDepth,
      this.#groupDepth,
    ] = state;
    this.#lambdaDepths = [...state[7]];
    this.docstring.restore(state[8]);
    this.matchBlocks.columns = [...state[9]];
    this.#headSpan =
      this.#lastWordSpan =
      this.#loopTargetsFrom =
      this.#groupFrom =
        EARLIER;
    this.#targetsFrom = this.after === After.LineStart ? this.#spans.count : EARLIER;
    this.watching = true;
  }

  /** Ends the statement. The next one starts with the next span. */
  start(after: After.LineStart | After.StatementStart): void {
    this.after = after;
    this.form = Form.Simple;
    this.head = Word.Plain;
    this.#targetsFrom = this.#spans.count;
    this.#targetsHaveBuiltin = this.#loopTargetsHaveBuiltin = false;
    this.#loopDepth = this.#groupDepth = NO_DEPTH;
    if (this.#lambdaDepths.length > 0) this.#lambdaDepths = [];
    this.docstring.endStatement();
    this.watching = this.docstring.phase !== DocPhase.None || this.matchBlocks.columns.length > 0;
  }

  /** Ends a logical line. Only a block's header can end with a colon. */
  endLine(): void {
    if (this.after === After.HeadColon) {
      if (this.head === Word.Case) {
        reviseCaseClause(this.#spans, this.#headSpan);
      } else {
        this.confirmHead();
        this.matchBlocks.open();
      }
    }
    this.start(After.LineStart);
  }

  /** Notes that the next span, the statement's first, may prove a keyword. */
  suspectHead(word: Word): void {
    this.head = word;
    this.#headSpan = this.#spans.count;
    this.after = After.Head;
    this.watching = true;
  }

  confirmHead(): void {
    this.#spans.revise(this.#headSpan, RoleId.Keyword);
  }

  /** Notes that the next span is a builtin that is not called, or `self`. */
  noteRevisableWord(after: After.Builtin | After.Argument, isBuiltin: boolean): void {
    this.after = after;
    this.#lastWordSpan = this.#spans.count;
    if (isBuiltin) this.#targetsHaveBuiltin = this.#loopTargetsHaveBuiltin = true;
  }

  /** Whether an item that starts at bracket depth `depth` is a parameter. */
  isParameter(depth: number): boolean {
    return this.#lambdaDepths.at(-1) === depth ||
      depth === 1 && (this.form === Form.Signature || this.form === Form.ClassName);
  }

  /** Sees a hard keyword, whose span was just added. */
  keyword(word: Word, depth: number): void {
    const atStart = this.after <= After.StatementStart;
    let after = After.Other;
    switch (word) {
      case Word.Conditional:
      case Word.Block:
        if (atStart) this.form = Form.Header;
        break;
      case Word.Def:
        this.form = Form.Signature;
        after = After.Def;
        break;
      case Word.In:
        if (depth !== this.#loopDepth) break;
        if (this.#loopTargetsHaveBuiltin) reviseTargets(this.#spans, this.#loopTargetsFrom);
        this.#loopDepth = NO_DEPTH;
        break;
      case Word.For:
        if (atStart) this.form = Form.Header;
        this.#loopTargetsFrom = this.#spans.count;
        this.#loopTargetsHaveBuiltin = false;
        this.#loopDepth = depth;
        break;
      case Word.Class:
        this.form = Form.ClassName;
        after = After.Class;
        break;
      case Word.From:
        if (atStart) this.form = Form.Declaration;
        break;
      case Word.Declaration:
        this.form = Form.Declaration;
        break;
      case Word.As:
        after = After.Binder;
        break;
      case Word.Async:
        if (atStart) after = After.StatementStart;
        break;
      case Word.Lambda:
        if (this.#lambdaDepths.length < MAX_OPEN_LAMBDAS) this.#lambdaDepths.push(depth);
        after = After.ItemStart;
    }
    this.after = after;
  }

  /** Sees an opening bracket before its span is added. `depth` counts it. */
  open(depth: number, isParenthesis: boolean): void {
    if (this.after === After.Binder) {
      this.#groupFrom = this.#spans.count;
      this.#groupDepth = depth;
    } else if (this.form === Form.ClassName && depth === 1 && isParenthesis) {
      this.form = Form.DefinitionTail;
    }
    this.after = After.ItemStart;
  }

  /** Sees a closing bracket. `depth` is what stays open. */
  close(depth: number, isParenthesis: boolean): void {
    if (depth < this.#groupDepth) {
      reviseTargets(this.#spans, this.#groupFrom);
      this.#groupDepth = NO_DEPTH;
    } else if (this.form === Form.Signature && depth === 0 && isParenthesis) {
      this.form = Form.DefinitionTail;
    }
    this.after = After.Other;
  }

  /** Sees `=` or an augmented assignment, whose span was just added. */
  assign(depth: number): void {
    if (depth > 0) {
      if (this.after === After.Argument) this.#spans.revise(this.#lastWordSpan, RoleId.Name);
    } else if (this.form === Form.Signature) {
      this.form = Form.Annotation;
    } else if (this.#lambdaDepths.length === 0) {
      this.#settleTargets();
    }
    this.after = After.Other;
  }

  /** Sees `:=`. */
  walrus(): void {
    const isTarget = this.after === After.Builtin || this.after === After.Argument;
    if (isTarget) this.#spans.revise(this.#lastWordSpan, RoleId.Name);
    this.after = After.Other;
  }

  /** Sees a colon, whose span was just added. */
  colon(depth: number): void {
    this.after = After.Other;
    if (this.#lambdaDepths.length > 0 && this.#lambdaDepths.at(-1)! >= depth) {
      this.#lambdaDepths.pop();
    } else if (depth > 0) {
      return;
    } else if (this.form >= Form.Header) {
      this.#startBody();
    } else {
      if (this.head === Word.Plain) this.#settleTargets();
      else this.after = After.HeadColon;
      this.form = Form.Annotation;
    }
  }

  #startBody(): void {
    if (this.form === Form.Case) reviseCaseClause(this.#spans, this.#headSpan);
    else if (this.form >= Form.Signature) this.docstring.phase = DocPhase.Expected;
    this.start(After.StatementStart);
  }

  #settleTargets(): void {
    if (this.#targetsHaveBuiltin && this.form === Form.Simple) {
      reviseTargets(this.#spans, this.#targetsFrom);
    }
    this.#targetsFrom = this.#spans.count;
    this.#targetsHaveBuiltin = false;
  }
}
