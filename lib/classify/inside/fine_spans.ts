/** Cuts strings and comments into the pieces that only fine detail has: their parts and doctests. */

import * as Kind from "../../lex/kind.ts";
import type { Classified } from "../classified.ts";
import { RoleId } from "../roles.ts";
import * as SpanFlag from "../span_flags.ts";
import { type SpanList, SpareList } from "../span_list.ts";

const DOCSTRING = RoleId["string.doc"];

const spare = /* @__PURE__ */ new SpareList();

/**
 * The spans in fine detail, in a list that the next call reuses. It may leave out those whose style
 * has 0 in `wanted`. Given `runs`, it adds the start and end of each run of a docstring's examples
 * there, and leaves out the prose between them.
 */
export function fineSpans({ spans }: Classified, wanted: Uint8Array, runs?: number[]): SpanList {
  const out = spare.take();
  for (
    let index = 0;
    (index = out.addWanted(spans, index, wanted, SpanFlag.Divided)) < spans.count;
  ) {
    if (spans.has(index, SpanFlag.HoldsExamples)) {
      index = weaveExamples(out, spans, index, wanted, runs);
    } else addWithParts(out, spans, index++);
  }
  spare.offer(out);
  return out;
}

function addWithParts(out: SpanList, spans: SpanList, index: number): void {
  const style = spans.joinedStyle(index);
  const parts = spans.parts(index);
  const start = spans.start(index);
  let done = start;
  for (let at = 0; at < parts.length; at += 3) {
    out.extend(done, start + parts[at], style, Kind.String);
    done = start + parts[at + 1];
    out.add(start + parts[at], done, parts[at + 2] | style & SpanFlag.Example, Kind.String);
  }
  out.extend(done, spans.end(index), style, Kind.String);
}

/** Lengthens the last run over an example and the prose before it, or else starts one. */
function addToRun(runs: number[], out: SpanList, start: number, end: number): void {
  const runEnd = runs[runs.length - 1];
  const last = out.count - 1;
  const isOnlyProseBetween = last >= 0 && out.style(last) === DOCSTRING &&
    out.start(last) === runEnd;
  if (isOnlyProseBetween) out.truncate(last);
  if (isOnlyProseBetween || start === runEnd) runs[runs.length - 1] = end;
  else runs.push(start, end);
}

/** Lays a docstring's examples over its own spans. Returns the index of the next span to add. */
function weaveExamples(
  out: SpanList,
  spans: SpanList,
  holder: number,
  wanted: Uint8Array,
  runs?: number[],
): number {
  let piece = holder + 1;
  while (spans.has(piece, SpanFlag.Example)) piece++;
  // It was only a string after all.
  if (spans.role(holder) !== DOCSTRING) {
    addWithParts(out, spans, piece);
    return piece + 1;
  }
  const examplesEnd = piece;
  let done = spans.start(holder);
  const addProse = (end: number): void => {
    while (done < end) {
      while (spans.end(piece) <= done) piece++;
      const style = spans.role(piece) === DOCSTRING ? spans.joinedStyle(piece) : spans.style(piece);
      out.extend(done, done = Math.min(end, spans.end(piece)), style, Kind.String);
    }
  };
  for (let example = holder + 1; example < examplesEnd; example++) {
    // The docstring's escapes are not undone, so what looks broken may not be.
    if (spans.role(example) === RoleId.error) continue;
    addProse(spans.start(example));
    done = spans.end(example);
    if (runs !== undefined) addToRun(runs, out, spans.start(example), done);
    if (wanted[spans.style(example)] === 1 || spans.has(example, SpanFlag.HasParts)) {
      addWithParts(out, spans, example);
    }
  }
  let last = piece;
  while (spans.end(last) < spans.end(holder)) last++;
  addProse(spans.end(last));
  return last + 1;
}
