/** A finished logical line, as the rules that need all of it see it. */

import * as Kind from "../../lex/kind.ts";
import { isClosing, isOpening, isSignificant, isStringPart } from "../../lex/lexeme.ts";
import * as Word from "../../lex/word.ts";
import { MAX_DIVIDED_BYTES } from "../../source/limits.ts";
import type { Blocks } from "./blocks.ts";
import { RoleId } from "../roles.ts";
import type { Mention, Scope } from "./scope.ts";
import { isBuiltinRole, isGuess, roleOfBinding } from "./resolving.ts";
import * as Use from "./use.ts";
import * as SpanFlag from "../span_flags.ts";
import type { Parts, SpanList } from "../span_list.ts";

/** For each place: its span, and its `Kind` or `Word`. */
interface Places {
  readonly indexes: Int32Array;
  readonly syntaxes: Uint8Array;
}

function roomFor(count: number): Places {
  return { indexes: new Int32Array(count), syntaxes: new Uint8Array(count) };
}

/** Only one line is reviewed at a time, so all but huge ones share this. */
const SHARED = /* @__PURE__ */ roomFor(1024);

/** The line's significant spans, counted from 0, without comments and the like. */
export class LogicalLine {
  length = 0;
  /** Its `Note` bits. */
  notes = 0;
  /** The blocks that it stands in. */
  readonly blocks: Blocks;
  readonly #spans: SpanList;
  #indexes = SHARED.indexes;
  #syntaxes = SHARED.syntaxes;

  constructor(spans: SpanList, blocks: Blocks) {
    this.#spans = spans;
    this.blocks = blocks;
  }

  /** Becomes the line that runs from the span at `from` to the last in the list. */
  load(from: number, notes: number): void {
    const spans = this.#spans;
    // A doctest's spans alternate with its docstring's.
    const isExample = (spans.flags & SpanFlag.Example) !== 0;
    const most = spans.count - from;
    const { indexes, syntaxes } = most > SHARED.indexes.length ? roomFor(most) : SHARED;
    this.#indexes = indexes;
    this.#syntaxes = syntaxes;
    let length = 0;
    for (let index = from; index < spans.count; index++) {
      const syntax = spans.syntax(index);
      if (!isSignificant(syntax) || spans.has(index, SpanFlag.Example) !== isExample) continue;
      indexes[length] = index;
      syntaxes[length++] = syntax;
    }
    this.length = length;
    this.notes = notes;
  }

  get isSemantic(): boolean {
    return this.#spans.isSemantic;
  }

  /** Whether a `Kind` or `Word` is that of a name that is followed through its scopes. */
  isFollowed(syntax: number): boolean {
    return this.isSemantic ? Word.isIdentifier(syntax) : Word.isBuiltin(syntax);
  }

  /** The `Kind` or `Word` at a place, or `Kind.End` outside the line. */
  syntax(at: number): number {
    return at >= 0 && at < this.length ? this.#syntaxes[at] : Kind.End;
  }

  role(at: number): number {
    return this.#spans.role(this.#indexes[at]);
  }

  revise(at: number, role: number): void {
    this.#spans.revise(this.#indexes[at], role);
  }

  text(at: number): string {
    return at >= 0 && at < this.length ? this.#spans.textOf(this.#indexes[at]) : "";
  }

  /** Whether the span at a place only covers a string's doctests. The string's own spans follow. */
  isCover(at: number): boolean {
    return this.#spans.has(this.#indexes[at], SpanFlag.HoldsExamples);
  }

  /** Whether the literals between two places are short enough to be given parts. */
  isDivisible(start: number, end: number): boolean {
    let size = 0;
    for (let at = start; at < end; at++) {
      const index = this.#indexes[at];
      if (!this.isCover(at)) size += this.#spans.end(index) - this.#spans.start(index);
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
  closing(open: number, end: number = this.length): number {
    let at = open;
    for (let depth = 1; depth > 0 && ++at < end;) {
      const syntax = this.#syntaxes[at];
      if (isOpening(syntax)) depth++;
      else if (isClosing(syntax)) depth--;
    }
    return at;
  }

  /** Notes that the name at a place is read in `scope`, unless it is known to be bound. */
  read(at: number, scope: Scope): void {
    const mention = this.#mentionAt(at);
    if (mention?.use === Use.Read) mention.scope = scope;
  }

  /** Notes that the name at a place is bound or declared in `scope`. */
  bind(at: number, scope: Scope, use: Use.Any = Use.Variable): void {
    const mention = this.#mentionAt(at);
    // A name straight after a string is a mistake.
    if (mention === undefined || isStringPart(this.syntax(at - 1))) return;
    // Without `semantic`, all that matters is that it is bound.
    mention.use = this.isSemantic || !(use & Use.Binding) ? use : Use.Variable;
    mention.scope = this.blocks.bindingScope(scope);
    if (isBuiltinRole(this.role(at))) this.revise(at, mention.plainRole);
  }

  /** Notes that the name at a place is another module's, and means nothing in any scope here. */
  disown(at: number): void {
    const mention = this.#mentionAt(at);
    if (mention === undefined) return;
    mention.use = Use.None;
    if (isBuiltinRole(this.role(at))) this.revise(at, mention.plainRole);
  }

  /** Makes the name at a place a type, unless it is a builtin or its binding says otherwise. */
  guessType(at: number): void {
    const mention = this.#mentionAt(at);
    const role = this.role(at);
    const type = roleOfBinding(Use.Type, mention?.plainRole ?? role);
    if (mention !== undefined) mention.plainRole = type;
    if (isGuess(role) && !isBuiltinRole(role) || role === RoleId["name.attribute"]) {
      this.revise(at, type);
    }
  }

  #mentionAt(at: number): Mention | undefined {
    if (!this.isFollowed(this.syntax(at))) return undefined;
    const { mentions } = this.#spans;
    const span = this.#indexes[at];
    // Each later span holds one mention at most.
    let low = Math.max(mentions.length - (this.#spans.count - span), 0);
    let high = mentions.length - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (mentions[middle].span < span) low = middle + 1;
      else high = middle;
    }
    return mentions[low]?.span === span ? mentions[low] : undefined;
  }
}
