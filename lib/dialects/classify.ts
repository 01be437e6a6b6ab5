/** The `classify` function. */

import type { FineRole } from "../classify/roles.ts";
import { type Detail, DETAILS, type RoleIn, type Span, toSpans } from "../classify/spans.ts";
import { checkKeys, choose } from "../options.ts";
import { classifyInPlace } from "./classify_text.ts";
import { readingFrom } from "./dialects.ts";
import { type DialectOptions, FINE_OPTIONS } from "./reading.ts";

/** Options of {@linkcode classify}. */
export interface ClassifyOptions<D extends Detail = "basic"> extends DialectOptions {
  /** `"fine"` adds roles such as `name.parameter`, and doctests. The default is `"basic"`. */
  detail?: D;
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
 * assert.equal(classify("def f(x): ...", { detail: "fine" })[4].role, "name.parameter");
 * ```
 */
export function classify<D extends Detail>(
  code: string,
  options: ClassifyOptions<D> & { detail: D },
): Span<RoleIn<D>>[];
/** Gives every part of `code` a basic role. */
export function classify(code: string, options?: ClassifyOptions): Span[];
export function classify(code: string, options: ClassifyOptions<Detail> = {}): Span<FineRole>[] {
  checkKeys("options", options, ["dialect", "detail", ...FINE_OPTIONS]);
  const detail = choose("detail", options.detail, DETAILS);
  return toSpans(classifyInPlace(code, readingFrom(options, detail === "fine")), detail);
}
