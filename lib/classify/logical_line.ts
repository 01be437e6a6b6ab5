/** A finished logical line, as the rules that need all of it see it. */

import * as Kind from "../lex/kind.ts";
import { isClosing, isOpening, isSignificant, isStringPart } from "../lex/lexeme.ts";
import * as Word from "../lex/word.ts";
import { MAX_DIVIDED_BYTES } from "../source/limits.ts";
import type { Draft } from "./draft.ts";
import type { Blocks } from "./blocks.ts";
import { RoleId } from "./roles.ts";
import type { Mention, Scope } from "../scopes/scope.ts";
import { isBuiltinRole, isGuess } from "./names/name_roles.ts";
import * as Use from "../scopes/use.ts";
import * as SpanFlag from "./span_flags.ts";
import type { Parts, SpanList } from "./span_list.ts";

/** For each place: its span, its `Kind` or `Word`, and its mention or `NO_MENTION`. */
interface Places {
  readonly indexes: Int32Array;
  readonly syntaxes: Uint8Array;
  readonly mentions: Int32Array;
}

const NO_MENTION = -1;

const DECLARING = Use.Binding | Use.Global | Use.Nonlocal | Use.Foreign;

function roomFor(count: number): Places {
  return {
    indexes: new Int32Array(count),
    syntaxes: new Uint8Array(count),
    mentions: new Int32Array(count),
  };
}

/** Only one line is reviewed at a time, so all but huge ones share this. */
const SHARED = /* @__PURE__ */ roomFor(1024);

/** The line's significant spans, counted from 0, without comments and the like. */
export class LogicalLine {
  /** The blocks that it stands in. */
  readonly blocks: Blocks;
  readonly #draft: Draft;
  readonly #spans: SpanList;
  #indexes = SHARED.indexes;
  #syntaxes = SHARED.syntaxes;
  #mentions = SHARED.mentions;
  #length = 0;
  #notes = 0;
  #needsWhole = false;
  #hasTurns = false;

  constructor(draft: Draft, blocks: Blocks) {
    this.#draft = draft;
    this.#spans = draft.spans;
    this.blocks = blocks;
  }

  get length(): number {
    return this.#length;
  }

  /** Its `Note` bits. */
  get notes(): number {
    return this.#notes;
  }

  /** Whether the review has found something whose meaning depends on the rest of the statement. */
  get needsWhole(): boolean {
    return this.#needsWhole;
  }

  /** Becomes the line that runs from the span at `from` to the last in the list. */
  load(from: number, notes: number): void {
    const { spans, mentions: all, flags } = this.#draft;
    // A doctest's spans alternate with its docstring's.
    const isExample = flags !== 0;
    const most = spans.count - from;
    const { indexes, syntaxes, mentions } = most > SHARED.indexes.length ? roomFor(most) : SHARED;
    this.#indexes = indexes;
    this.#syntaxes = syntaxes;
    this.#mentions = mentions;
    let length = 0;
    for (let index = from; index < spans.count; index++) {
      const syntax = spans.syntax(index);
      if (!isSignificant(syntax) || spans.has(index, SpanFlag.Example) !== isExample) continue;
      indexes[length] = index;
      mentions[length] = NO_MENTION;
      syntaxes[length++] = syntax;
    }
    // Few places have a mention, so those are found from the mentions.
    for (let at = length - 1, next = all.length - 1; next >= 0 && all[next].span >= from; next--) {
      const { span } = all[next];
      while (at > 0 && indexes[at] > span) at--;
      if (at >= 0 && indexes[at] === span) mentions[at] = next;
    }
    this.#length = length;
    this.#notes = notes;
    this.#needsWhole = false;
  }

  /** Whether a place has a name that is followed through its scopes. */
  isFollowed(at: number): boolean {
    return at >= 0 && at < this.#length && this.#mentions[at] !== NO_MENTION;
  }

  /** The `Kind` or `Word` at a place, or `Kind.End` outside the line. */
  syntax(at: number): number {
    return at >= 0 && at < this.#length ? this.#syntaxes[at] : Kind.End;
  }

  role(at: number): number {
    return this.#spans.role(this.#indexes[at]);
  }

  revise(at: number, role: number): void {
    this.#spans.revise(this.#indexes[at], role);
  }

  text(at: number): string {
    return at >= 0 && at < this.#length ? this.#draft.textOf(this.#indexes[at]) : "";
  }

  /** Whether the span at a place only marks a string as holding doctests. The string's own spans follow. */
  holdsExamples(at: number): boolean {
    return this.#spans.has(this.#indexes[at], SpanFlag.HoldsExamples);
  }

  /** Whether the literals between two places are short enough to be given parts. */
  isDivisible(start: number, end: number): boolean {
    let size = 0;
    for (let at = start; at < end; at++) {
      const index = this.#indexes[at];
      if (!this.holdsExamples(at)) size += this.#spans.end(index) - this.#spans.start(index);
    }
    return size <= MAX_DIVIDED_BYTES;
  }

  parts(at: number): Parts {
    return this.#spans.parts(this.#indexes[at]);
  }

  divide(at: number, parts: Parts): void {
    this.#spans.divide(this.#indexes[at], parts);
  }

  /** Changes each role `from` between `start` and `end` into the role `to`. */
  replace(start: number, end: number, from: number, to: number): void {
    for (let at = start; at < end; at++) if (this.role(at) === from) this.revise(at, to);
  }

  /** The place of the bracket that closes the one at `open`, or `end`. */
  closing(open: number, end: number = this.#length): number {
    let at = open;
    for (let depth = 1; depth > 0 && ++at < end;) {
      const syntax = this.#syntaxes[at];
      if (isOpening(syntax)) depth++;
      else if (isClosing(syntax)) depth--;
    }
    return at;
  }

  /** The place of the last name of the dotted path that starts at `at`. */
  endOfPath(at: number): number {
    while (this.syntax(at + 1) === Kind.Dot && Word.isIdentifier(this.syntax(at + 2))) at += 2;
    return at;
  }

  /** Notes that the name at a place is read in `scope`, unless it is known to be bound. */
  read(at: number, scope: Scope): void {
    const mention = this.#mentionAt(at);
    if (mention !== undefined && !(mention.use & DECLARING)) mention.scope = scope;
  }

  /** Notes that the name at a place is bound or declared in `scope`. */
  bind(at: number, scope: Scope, use: Use.Any = Use.Variable): void {
    const mention = this.#mentionAt(at);
    // A name straight after a string is a mistake.
    if (mention === undefined || mention.use & Use.Member || isStringPart(this.syntax(at - 1))) {
      return;
    }
    const isInTurn = this.blocks.isInteractive && scope.kind === "module" &&
      (use & Use.Binding) !== 0;
    mention.use = isInTurn ? use | Use.InTurn : use;
    mention.scope = scope;
    this.#hasTurns ||= isInTurn;
    // list = [     The next line's `list` is still the builtin.
    this.#needsWhole ||= isInTurn && mention.isBuiltin;
    if (isBuiltinRole(this.role(at))) this.revise(at, mention.plainRole);
  }

  /** Notes that the name at a place is another module's, and means nothing in any scope here. */
  disown(at: number): void {
    const mention = this.#mentionAt(at);
    if (mention === undefined) return;
    mention.use = Use.Foreign;
    if (isBuiltinRole(this.role(at))) this.revise(at, mention.plainRole);
  }

  /** Notes what the place of a name says of its kind. An attribute that is a type is one at once. */
  witness(at: number, evidence: Use.Any): void {
    const mention = this.#mentionAt(at);
    if (mention !== undefined && !(mention.use & Use.Member)) mention.use |= evidence;
    else if (evidence === Use.AsType && isGuess(this.role(at))) {
      this.revise(at, RoleId["name.type"]);
    }
  }

  /** Notes that the name at a place is assigned a type. The rest of the value may yet say otherwise. */
  alias(at: number): void {
    this.witness(at, Use.AsType);
    this.#needsWhole = true;
  }

  /** Notes that what has been found bears on the rest of the statement, which may not have come. */
  awaitWhole(): void {
    this.#needsWhole = true;
  }

  /** Ends the statement between two places. What it binds in turn is not yet bound within it. */
  endStatement(start: number, stop: number): void {
    if (!this.#hasTurns) return;
    this.#hasTurns = false;
    const turns = new Map<string, number>();
    for (let at = start; at < stop; at++) {
      const mention = this.#mentionAt(at);
      if (mention === undefined) continue;
      const before = turns.get(mention.name) ?? 0;
      if (mention.use & Use.InTurn) turns.set(mention.name, before + 1);
      else mention.ownTurns = before;
    }
  }

  #mentionAt(at: number): Mention | undefined {
    return this.isFollowed(at) ? this.#draft.mentions[this.#mentions[at]] : undefined;
  }
}
