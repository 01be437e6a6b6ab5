/** Gives each name that is followed the role that Python's scope rules imply. */

import { type FineRole, isUnder, RoleId, ROLES } from "../roles.ts";
import type { SpanList } from "../span_list.ts";
import type { Mention } from "./scope.ts";
import * as Use from "./use.ts";

/** The roles that a name has from its spelling alone, and that its binding may overrule. */
const GUESSES: readonly FineRole[] = [
  "name.builtin",
  "name.call",
  "name.constant",
  "name.dunder",
  "name.type",
];

const IS_GUESS = /* @__PURE__ */ ROLES.map((role) =>
  role === "name" || GUESSES.some((guess) => isUnder(role, guess))
);

const IS_BUILTIN = /* @__PURE__ */ ROLES.map((role) => isUnder(role, "name.builtin"));
const IS_CALL = /* @__PURE__ */ ROLES.map((role) => isUnder(role, "name.call"));

/** The role of a name that is bound in each way, and its role when it is called. */
const ROLES_BY_BINDING: Readonly<Record<Use.Any, readonly [number, number]>> = {
  [Use.Parameter]: [RoleId["name.parameter"], RoleId["name.call.parameter"]],
  [Use.Type]: [RoleId["name.type"], RoleId["name.call.type"]],
  [Use.Module]: [RoleId["name.module.semantic"], RoleId["name.call.semantic"]],
  [Use.Function]: [RoleId["name.callable"], RoleId["name.call.semantic"]],
};

/** Whether a role says that a name is a builtin. */
export function isBuiltinRole(role: number): boolean {
  return IS_BUILTIN[role];
}

/** Whether a role is only a guess, and not that of a keyword, a declaration or the like. */
export function isGuess(role: number): boolean {
  return IS_GUESS[role];
}

/** The role of a name that is bound in one way, and that would otherwise have `plainRole`. */
export function roleOfBinding(binding: Use.Any, plainRole: number): number {
  return binding === Use.Variable
    ? plainRole
    : ROLES_BY_BINDING[binding][Number(IS_CALL[plainRole])];
}

/** A mention's role by its bindings, or undefined if it has none. They must all be counted. */
export function resolvedRole({ use, scope, name, plainRole }: Mention): number | undefined {
  const bindings = use === Use.None ? 0 : scope.bindingsOf(name);
  return bindings === 0 ? undefined : roleOfBinding(bindings & -bindings, plainRole);
}

/** Gives a mention's span its resolved role, unless it is a keyword or the like after all. */
export function reviseGuess(spans: SpanList, span: number, role: number | undefined): void {
  if (role !== undefined && isGuess(spans.role(span))) spans.revise(span, role);
}

/** Settles every mention of a whole text. A binding reaches up, so this has to come last. */
export function settleMentions(spans: SpanList): void {
  const bound: string[] = [];
  for (const { scope, name, use } of spans.mentions) {
    if (use <= Use.Read) continue;
    scope.count(name, use, 1);
    if (!spans.isSemantic && !bound.includes(name)) bound.push(name);
  }
  for (const mention of spans.mentions) {
    // Few builtins are ever bound, so most need no look-up.
    const mayBeBound = spans.isSemantic || bound.includes(mention.name);
    if (mayBeBound) reviseGuess(spans, mention.span, resolvedRole(mention));
  }
}
