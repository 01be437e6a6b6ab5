/** Spans as users see them: objects, with string offsets and roles by name. */

import type { Classified } from "../classify/classified.ts";
import { fineSpans } from "../classify/inside/fine_spans.ts";
import { ROLE_MASK, STYLE_ROOM } from "../classify/layout.ts";
import { basicOf, continuesBasicSpan, type FineRole, type Role, ROLES } from "../classify/roles.ts";
import * as SpanFlag from "../classify/span_flags.ts";
import { keepShape } from "../keep_shape.ts";
import { checkKeys, choose } from "../options.ts";
import { Reader } from "../reader.ts";
import { OffsetCounter } from "../source/offsets.ts";
import { classifyInPlace } from "./classify_text.ts";
import { type DialectOptions, FINE_OPTIONS, readingFrom } from "./dialects.ts";

/** A piece of text with one role. */
export interface Span<R extends FineRole = Role> {
  /** The string offset of its first character. */
  start: number;
  /** The string offset after its last character. */
  end: number;
  /** What it is. */
  role: R;
}

/** How finely roles are told apart. */
export type Detail = "basic" | "fine";

/**
 * The roles that a detail gives.
 *
 * @internal
 */
export type RoleIn<D extends Detail> = D extends "fine" ? FineRole : Role;

/** Options of {@linkcode classify}. */
export interface ClassifyOptions<D extends Detail = "basic"> extends DialectOptions {
  /** `"fine"` adds roles such as `name.parameter`, and doctests. The default is `"basic"`. */
  detail?: D;
}

/** Every detail, the default first. */
export const DETAILS: readonly Detail[] = ["basic", "fine"];

/** Takes a span, in string offsets. A style is a role's id with its `Example` bit. */
export type SpanVisitor = (start: number, end: number, style: number) => void;

const EVERY_STYLE = /* @__PURE__ */ new Uint8Array(STYLE_ROOM).fill(1);

/** Visits the spans, cut to the text and with their gaps filled. */
export function visitSpans(classified: Classified, detail: Detail, visit: SpanVisitor): void {
  const { source } = classified;
  const spans = detail === "fine" ? fineSpans(classified, EVERY_STYLE) : classified.spans;
  const { length } = source.text;
  keepShape("offsets", () => new OffsetCounter(new Reader("")));
  const offsets = new OffsetCounter(source);
  let end = 0;
  for (let index = 0; index < spans.count; index++) {
    if (detail === "basic" && spans.has(index, SpanFlag.Overlay)) continue;
    const start = offsets.seek(Math.min(spans.start(index), source.byteLength));
    if (start >= length) break;
    if (start > end) visit(end, start, 0);
    end = offsets.seek(Math.min(spans.end(index), source.byteLength));
    visit(start, end, spans.style(index));
  }
  if (length > end) visit(end, length, 0);
}

/** The role of a style, or else its entry in `keys`. */
export function roleOf(style: number, keys: readonly FineRole[] = ROLES): FineRole {
  return keys[style & ROLE_MASK];
}

let basicRoles: FineRole[] | undefined;

/** The spans as objects. */
export function toSpans<D extends Detail>(classified: Classified, detail: D): Span<RoleIn<D>>[] {
  const result: Span<FineRole>[] = [];
  const roles = detail === "fine" ? ROLES : basicRoles ??= ROLES.map(basicOf);
  let last: Span<FineRole> | undefined;
  visitSpans(classified, detail, (start, end, style) => {
    const role = roles[style & ROLE_MASK];
    if (detail === "basic" && last && continuesBasicSpan(last.role as Role, ROLES[style])) {
      last.end = end;
    } else result.push(last = { start, end, role });
  });
  return result as Span<RoleIn<D>>[];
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
