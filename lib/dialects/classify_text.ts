/** Runs a dialect's classifier over a whole text. */

import { Draft } from "../classify/draft.ts";
import type { Classified } from "../classify/classified.ts";
import { handOn } from "../scopes/counts.ts";
import type { Scope } from "../scopes/scope.ts";
import { SpareList } from "../classify/span_list.ts";
import { keepShape } from "../keep_shape.ts";
import { Reader } from "../reader.ts";
import { checkCode, MAX_KEPT_BYTES } from "../source/limits.ts";
import { bomLength } from "../source/utf8.ts";
import { classifierFor, idleClassifier, type Reading } from "./reading.ts";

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
  const draft = new Draft(source, spans, reading.semantic);
  source.skipBytes(bomLength(source.bytes));
  draft.classifyAll(classifierFor(reading, draft, { module }));
  if (module) handOn(module);
  keepShape(
    reading.dialect,
    () => idleClassifier({ ...reading, doctests: true }),
  );
  if (source.bytes.length <= MAX_KEPT_BYTES) keptBytes = source.bytes;
  spare.offer(spans);
  return draft;
}
