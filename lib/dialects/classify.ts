/** Classifies a whole text. */

import { keepShape } from "../keep_shape.ts";
import { checkKeys, choose } from "../options.ts";
import { Reader } from "../reader.ts";
import { checkCode, MAX_KEPT_BYTES } from "../source/limits.ts";
import { lineBreakLength } from "../source/lines.ts";
import { OffsetCounter } from "../source/offsets.ts";
import { bomLength } from "../source/utf8.ts";
import { classifierFor, type Dialect, DIALECTS } from "./dialects.ts";
import type { LineClassifier } from "../classify/line_classifier.ts";
import { LogicalLine } from "../classify/logical_line.ts";
import { PythonClassifier } from "../classify/python.ts";
import { type Role, ROLES } from "../classify/roles.ts";
import { SpanList } from "../classify/span_list.ts";

/** A piece of text with one role. */
export interface Span {
  /** The string offset of its first character. */
  start: number;
  /** The string offset after its last character. */
  end: number;
  /** What it is. */
  role: Role;
}

/** Options of {@linkcode classify}. */
export interface ClassifyOptions {
  /** What kind of text it is. The default is `"python"`. */
  dialect?: Dialect;
}

/** A text and its spans. */
export interface Classified {
  readonly source: Reader;
  readonly spans: SpanList;
}

let keptBytes: Uint8Array | undefined;
let keptSpans: SpanList | undefined;

keepShape(classifierFor("ipython", new Reader(""), new SpanList()));
keepShape(new LogicalLine(new SpanList(), 0));
keepShape(new OffsetCounter(new Reader("")));

/** Classifies `code` into buffers that the next call reuses: finish with the result first. */
export function classifyInPlace(code: string, dialect: Dialect): Classified {
  checkCode(code);
  const source = new Reader(code, keptBytes ??= new Uint8Array(1 << 16));
  const spans = keptSpans ?? new SpanList();
  keptSpans = undefined;
  spans.count = 0;
  source.skipBytes(bomLength(source.bytes));
  const classifier = classifierFor(dialect, source, spans);
  if (classifier instanceof PythonClassifier) classifier.classifyAll();
  else classifyByLine(classifier, source);
  if (source.bytes.length <= MAX_KEPT_BYTES) keptBytes = source.bytes;
  if (spans.isWorthKeeping) keptSpans = spans;
  return { source, spans };
}

function classifyByLine(classifier: LineClassifier, source: Reader): void {
  while (!source.atEnd) classifier.classifyLine(source);
  // After a final line break there is one more line, empty, and it may end a statement.
  if (lineBreakLength(source.bytes, source.byteLength - 1) > 0) classifier.classifyLine(source);
}

/** The spans in string offsets, cut to the text and with their gaps filled. */
export function toSpans({ source, spans }: Classified): Span[] {
  const { length } = source.text;
  const offsets = new OffsetCounter(source);
  const result: Span[] = [];
  let end = 0;
  for (let index = 0; index < spans.count; index++) {
    const start = offsets.seek(Math.min(spans.start(index), source.byteLength));
    if (start >= length) break;
    if (start > end) result.push({ start: end, end: start, role: "text" });
    end = offsets.seek(Math.min(spans.end(index), source.byteLength));
    result.push({ start, end, role: ROLES[spans.role(index)] });
  }
  if (length > end) result.push({ start: end, end: length, role: "text" });
  return result;
}

/**
 * Gives every part of `code` a role. Any text is accepted. The spans are in order, none is
 * empty, and together they cover the text.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { classify } from "pylight";
 *
 * assert.deepEqual(classify("not x"), [
 *   { start: 0, end: 3, role: "keyword.operator" },
 *   { start: 3, end: 4, role: "text" },
 *   { start: 4, end: 5, role: "name" },
 * ]);
 * ```
 */
export function classify(code: string, options: ClassifyOptions = {}): Span[] {
  checkKeys("options", options, ["dialect"]);
  return toSpans(classifyInPlace(code, choose("dialect", options.dialect, DIALECTS)));
}
