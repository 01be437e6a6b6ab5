/** Spans as users see them: objects, with string offsets and roles by name. */

import { keepShape } from "../keep_shape.ts";
import { Reader } from "../reader.ts";
import { OffsetCounter } from "../source/offsets.ts";
import type { Classified } from "./classified.ts";
import { fineSpans } from "./inside/fine_spans.ts";
import { ROLE_MASK, STYLE_ROOM } from "./layout.ts";
import { basicOf, continuesBasicSpan, type FineRole, type Role, ROLES } from "./roles.ts";
import * as SpanFlag from "./span_flags.ts";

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
