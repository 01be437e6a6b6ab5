/** Cuts strings into the pieces that only fine detail has: placeholders and doctests. */

import * as Kind from "../../lex/kind.ts";
import type { Reader } from "../../reader.ts";
import { addWithPlaceholders } from "./placeholders.ts";
import { RoleId } from "../roles.ts";
import * as SpanFlag from "../span_flags.ts";
import { SpanList } from "../span_list.ts";

/** A text and its spans. */
export interface Classified {
  readonly source: Reader;
  readonly spans: SpanList;
}

let keptSpans: SpanList | undefined;

/**
 * The spans in fine detail, in a list that the next call reuses. It may leave out those whose style
 * has 0 in `wanted`.
 */
export function fineSpans({ source, spans }: Classified, wanted: Uint8Array): SpanList {
  const out = keptSpans ?? new SpanList();
  out.count = 0;
  for (
    let index = 0;
    (index = out.addWanted(spans, index, wanted, SpanFlag.Divided)) < spans.count;
  ) {
    if (spans.has(index, SpanFlag.HoldsExamples)) index = weaveExamples(out, source, spans, index);
    else addWithPlaceholders(out, source, spans, index++);
  }
  keptSpans = out.isWorthKeeping ? out : undefined;
  return out;
}

/** Lays a docstring's examples over its own spans. Returns the index of the next span to add. */
function weaveExamples(out: SpanList, source: Reader, spans: SpanList, holder: number): number {
  let piece = holder + 1;
  while (spans.has(piece, SpanFlag.Example)) piece++;
  // It was only a string after all.
  if (spans.role(holder) !== RoleId["string.doc"]) {
    addWithPlaceholders(out, source, spans, piece);
    return piece + 1;
  }
  const examplesEnd = piece;
  let done = spans.start(holder);
  const addProse = (end: number): void => {
    while (done < end) {
      while (spans.end(piece) <= done) piece++;
      const style = spans.role(piece) === RoleId["string.doc"]
        ? spans.joinedStyle(piece)
        : spans.style(piece);
      out.extend(done, done = Math.min(end, spans.end(piece)), style, Kind.String);
    }
  };
  for (let example = holder + 1; example < examplesEnd; example++) {
    // The docstring's escapes are not undone, so what looks broken may not be.
    if (spans.role(example) === RoleId.error) continue;
    addProse(spans.start(example));
    addWithPlaceholders(out, source, spans, example);
    done = spans.end(example);
  }
  let last = piece;
  while (spans.end(last) < spans.end(holder)) last++;
  addProse(spans.end(last));
  return last + 1;
}
