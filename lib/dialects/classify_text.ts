/** Runs a dialect's classifier over a whole text. */

import { draftOf } from "../classify/draft.ts";
import type { Classified } from "../classify/inside/fine_spans.ts";
import type { LineClassifier } from "../classify/line_classifier.ts";
import { settleMentions } from "../classify/reviews/resolving.ts";
import type { Scope } from "../classify/reviews/scope.ts";
import { SpareList } from "../classify/spare_list.ts";
import { keepShape } from "../keep_shape.ts";
import { Reader } from "../reader.ts";
import { checkCode, MAX_KEPT_BYTES } from "../source/limits.ts";
import { lineBreakLength } from "../source/lines.ts";
import { bomLength } from "../source/utf8.ts";
import { classifierFor, idleClassifier, type Reading } from "./dialects.ts";

let keptBytes: Uint8Array | undefined;
const spare = /* @__PURE__ */ new SpareList();

/**
 * Classifies `code` into buffers that the next call reuses. Until the result is finished with, no
 * code of the user's may run, since it could call back: read every option first. Texts that are given
 * one `module` see what the earlier ones bound.
 */
export function classifyInPlace(code: string, reading: Reading, module?: Scope): Classified {
  checkCode(code);
  const source = new Reader(code, keptBytes ??= new Uint8Array(1 << 16));
  const spans = spare.take();
  const draft = draftOf(source, spans, reading.semantic);
  source.skipBytes(bomLength(source.bytes));
  classifyAll(classifierFor(reading, source, draft, module), source);
  settleMentions(draft);
  module?.closeTurns();
  keepShape(
    reading.dialect,
    () => idleClassifier({ ...reading, doctests: true }),
  );
  if (source.bytes.length <= MAX_KEPT_BYTES) keptBytes = source.bytes;
  spare.offer(spans);
  return { source, spans };
}

function classifyAll(classifier: LineClassifier, source: Reader): void {
  // After a final line break there is one more line, empty, and it may end a statement.
  const hasEmptyLine = lineBreakLength(source.bytes, source.byteLength - 1) > 0;
  while (!classifier.classifyPlainLines?.(source)) {
    const isEmptyLine = source.atEnd;
    classifier.classifyLine(source);
    if (hasEmptyLine ? isEmptyLine : source.atEnd) return;
  }
}
