/** A single line's spans, read out of a document or worked out from a state. */

import { Draft } from "../classify/draft.ts";
import type { Classified } from "../classify/classified.ts";
import type { State } from "../classify/line_classifier.ts";
import { reviseGuess } from "../classify/names/name_roles.ts";
import { type SpanList, SpareList } from "../classify/span_list.ts";
import { classifierFor, type Reading } from "../dialects/reading.ts";
import { Reader } from "../reader.ts";
import { withoutLineBreak } from "../source/lines.ts";
import type { Line } from "./pass.ts";

/** Where a line and its spans are put. Each result lasts until the next call. */
const lineBytes = /* @__PURE__ */ new Uint8Array(1024);
const spare = /* @__PURE__ */ new SpareList();

function withSpans(text: string, fill: (spans: SpanList) => void): Classified {
  const spans = spare.take();
  fill(spans);
  spare.offer(spans);
  return { source: new Reader(withoutLineBreak(text), lineBytes), spans };
}

/** A line as its document has it, without its break. */
export function settledLine({ text, spans: numbers, resolved }: Line): Classified {
  return withSpans(text, (spans) => {
    spans.import(numbers);
    for (let at = 0; at < resolved.length; at += 2) {
      reviseGuess(spans, resolved[at], resolved[at + 1]);
    }
  });
}

/** A line as its own text and the state before it make it, and the state after it. */
export function loneLine(text: string, reading: Reading, before: State): [Classified, State] {
  let after = before;
  const classified = withSpans(text, (spans) => {
    const draft = new Draft(new Reader(text, lineBytes), spans, reading.semantic);
    const classifier = classifierFor(reading, draft);
    classifier.restore(before);
    draft.classifyAlone(classifier);
    after = classifier.save();
  });
  return [classified, after];
}
