/** Takes a builtin's role away from the names that Python's scope rules give another meaning. */

import { isUnder, ROLES } from "../roles.ts";
import type { Mention } from "./scope.ts";
import type { SpanList } from "../span_list.ts";

const IS_BUILTIN = /* @__PURE__ */ ROLES.map((role) => isUnder(role, "name.builtin"));

/** Whether a role says that a name is a builtin. */
export function isBuiltinRole(role: number): boolean {
  return IS_BUILTIN[role];
}

/** Whether a mention reads something other than the builtin. Every binding must be counted. */
export function isShadowed({ use, scope, name }: Mention): boolean {
  return use === "read" && scope.shadows(name);
}

/** Revises the span of a shadowed mention, unless it is a keyword or the like after all. */
export function reviseShadowed(spans: SpanList, { span, plainRole }: Mention): void {
  if (isBuiltinRole(spans.role(span))) spans.revise(span, plainRole);
}

/** Settles every mention of a whole text. A binding reaches up, so this has to come last. */
export function settleMentions(spans: SpanList): void {
  const bound: number[] = [];
  for (const { scope, name, use } of spans.mentions) {
    if (use === "read") continue;
    scope.count(name, use, 1);
    if (!bound.includes(name)) bound.push(name);
  }
  for (const mention of spans.mentions) {
    if (bound.includes(mention.name) && isShadowed(mention)) reviseShadowed(spans, mention);
  }
}
