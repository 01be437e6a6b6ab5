/** A text while it is classified: the spans so far, which later text may still revise. */

import type { Reader } from "../reader.ts";
import { lineBreakLength } from "../source/lines.ts";
import { textBetween } from "../source/utf8.ts";
import type { Changes, Classified } from "./classified.ts";
import type { LineClassifier } from "./line_classifier.ts";
import { recount } from "../scopes/counts.ts";
import { resolvedRole, reviseGuess, roleGiven } from "./names/name_roles.ts";
import type { Mention, Scope, ScopeKind } from "../scopes/scope.ts";
import * as SpanFlag from "./span_flags.ts";
import type { SpanList } from "./span_list.ts";

/** Runs a classifier, collects what it finds, and settles the names at the end. */
export class Draft implements Classified {
  readonly source: Reader;
  readonly spans: SpanList;
  /** Whether every name is followed through its scopes, and not only those of builtins. */
  readonly semantic: boolean;
  /** `SpanFlag.Example` for a doctest's Python, or else 0. */
  readonly flags: number;
  readonly #mentions: Mention[];
  #changes: Changes | undefined = undefined;

  /** With `outer`, it is the draft of that one's doctests, and adds to the same mentions. */
  constructor(source: Reader, spans: SpanList, semantic: boolean, outer?: Draft) {
    this.source = source;
    this.spans = spans;
    this.semantic = semantic;
    this.flags = outer === undefined ? 0 : SpanFlag.Example;
    this.#mentions = outer === undefined ? [] : outer.#mentions;
  }

  /** The names among the spans that are followed, in order. */
  get mentions(): readonly Mention[] {
    return this.#mentions;
  }

  get changes(): Changes | undefined {
    return this.#changes;
  }

  /** Classifies the source from its cursor to its end. */
  classifyAll(classifier: LineClassifier): void {
    const { source } = this;
    // After a final line break there is one more line, empty, and it may end a statement.
    const hasEmptyLine = lineBreakLength(source.bytes, source.byteLength - 1) > 0;
    while (!classifier.classifyPlainLines?.(source)) {
      const isEmptyLine = source.atEnd;
      classifier.classifyLine(source);
      if (hasEmptyLine ? isEmptyLine : source.atEnd) break;
    }
    this.#settle();
  }

  /** Classifies the line at the cursor for as long as `findLine`, which may move the cursor, finds one. */
  classifyWhile(classifier: LineClassifier, findLine: () => boolean): void {
    while (findLine()) classifier.classifyLine(this.source);
    this.#settle();
  }

  /** Classifies one line. Its names mean only what it says of them itself, and no scope changes. */
  classifyAlone(classifier: LineClassifier): void {
    classifier.classifyLine(this.source);
    for (const mention of this.#mentions) {
      reviseGuess(this.spans, mention.span, roleGiven(mention, mention.use, this.semantic));
    }
  }

  addMention(mention: Mention | undefined): void {
    if (mention !== undefined) this.#mentions.push(mention);
  }

  /** Makes the text a diff. */
  trackChanges(changes: Changes): void {
    this.#changes = changes;
  }

  /** Drops all but the first `count` spans, with their mentions. */
  truncate(count: number): void {
    const mentions = this.#mentions;
    this.spans.truncate(count);
    while (mentions.length > 0 && mentions[mentions.length - 1].span >= count) mentions.pop();
  }

  /** A span's text. */
  textOf(span: number): string {
    return textBetween(this.source, this.spans.start(span), this.spans.end(span));
  }

  /** Hears that the spans from `first` on are about to be reviewed. */
  noteReview(_first: number): void {}

  /** The scope of a definition whose header stands at `column`. */
  openBody(outer: Scope, kind: ScopeKind, column: number, className?: string): Scope {
    return outer.open(kind, column, className);
  }

  /** A binding reaches up to the lines above it, so this has to come last. */
  #settle(): void {
    const { spans, semantic } = this;
    recount(this.#mentions);
    for (const mention of this.#mentions) {
      reviseGuess(spans, mention.span, resolvedRole(mention, semantic));
    }
  }
}
