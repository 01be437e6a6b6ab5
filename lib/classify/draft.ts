/** What a classifier works on: the spans so far, which later text may still revise. */

import type { Reader } from "../reader.ts";
import { textBetween } from "../source/utf8.ts";
import type { Mention, Scope, ScopeKind } from "./reviews/scope.ts";
import * as SpanFlag from "./span_flags.ts";
import type { SpanList } from "./span_list.ts";

/** Whoever runs a classifier makes one of these, and no field is replaced afterwards. */
export interface Draft {
  readonly spans: SpanList;
  /** The names among the spans that are followed, in order. */
  readonly mentions: Mention[];
  /** Whether every name is followed through its scopes, and not only those of builtins. */
  readonly semantic: boolean;
  /** `SpanFlag.Example` for a doctest's Python, or else 0. */
  readonly flags: number;
  /** A span's text. Each line may have a reader of its own, so the classifier cannot tell. */
  textOf(span: number): string;
  /** Hears that the spans from `first` on are about to be reviewed. */
  onReview(first: number): void;
  /** Gives the scope of a definition whose header stands at `column`. */
  openBody(outer: Scope, kind: ScopeKind, column: number): Scope;
}

function ignore(): void {}

function openBody(outer: Scope, kind: ScopeKind, column: number): Scope {
  return outer.open(kind, column);
}

/** The draft of one reader's text. */
export function draftOf(reader: Reader, spans: SpanList, semantic: boolean): Draft {
  const textOf = (span: number): string => textBetween(reader, spans.start(span), spans.end(span));
  return { spans, mentions: [], semantic, flags: 0, textOf, onReview: ignore, openBody };
}

/** The draft of the doctests inside `outer`. A spread would give it another shape, which slows every draft. */
export function exampleDraft(outer: Draft, textOf: Draft["textOf"]): Draft {
  const { spans, mentions, semantic, onReview, openBody } = outer;
  return { spans, mentions, semantic, flags: SpanFlag.Example, textOf, onReview, openBody };
}

/** Drops all but the first `count` spans, with their mentions. */
export function truncateDraft({ spans, mentions }: Draft, count: number): void {
  spans.truncate(count);
  while (mentions.length > 0 && mentions[mentions.length - 1].span >= count) mentions.pop();
}
