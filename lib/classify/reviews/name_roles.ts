/** The role of a name, given all that the text does with it. */

import { type FineRole, isUnder, RoleId, ROLES } from "../roles.ts";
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
  [Use.Module]: [RoleId["name.module"], RoleId["name.call"]],
  [Use.Function]: [RoleId["name.callable"], RoleId["name.call"]],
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

/** Without `semantic`, all that matters is whether a builtin's name is bound. */
export function roleOfBuiltin({ plainRole }: Mention, uses: Use.Any): number | undefined {
  return uses & Use.Binding ? plainRole : undefined;
}

/** With `semantic`, a name has the role of its kind. */
export function roleByKind({ plainRole }: Mention, uses: Use.Any): number | undefined {
  return uses === 0 ? undefined : roleOfBinding(uses & -uses, plainRole);
}
