/** The role of a name, given all that the text does with it. */

import { type FineRole, isUnder, RoleId, ROLES } from "../roles.ts";
import type { SpanList } from "../span_list.ts";
import type { Mention } from "../../scopes/scope.ts";
import * as Use from "../../scopes/use.ts";

/** The roles that a name has from its spelling alone, and that its binding may overrule. */
const GUESSES: readonly FineRole[] = [
  "name.attribute",
  "name.builtin",
  "name.call",
  "name.constant",
  "name.dunder",
];

const IS_GUESS = /* @__PURE__ */ ROLES.map((role) =>
  role === "name" || GUESSES.some((guess) => isUnder(role, guess))
);

const IS_BUILTIN = /* @__PURE__ */ ROLES.map((role) => isUnder(role, "name.builtin"));
const IS_CALL = /* @__PURE__ */ ROLES.map((role) => isUnder(role, "name.call"));

/** The role of a name of each kind, and its role when it is called. */
const ROLES_BY_KIND: Readonly<Record<Use.Any, readonly [number, number]>> = {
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

/** A mention's role, or undefined if it keeps the one it has. All mentions must be counted. */
export function resolvedRole(mention: Mention, semantic: boolean): number | undefined {
  const uses = mention.use & Use.Foreign ? Use.Imported : mention.scope.usesOf(mention);
  return roleGiven(mention, uses, semantic);
}

/** That role, if its name has `uses`. Without `semantic`, all that matters is whether it is bound. */
export function roleGiven(mention: Mention, uses: Use.Any, semantic: boolean): number | undefined {
  if (semantic) return roleByKind(mention, uses);
  return uses & Use.Binding ? mention.plainRole : undefined;
}

/** Gives a mention's span its resolved role, unless it is a keyword or the like after all. */
export function reviseGuess(spans: SpanList, span: number, role: number | undefined): void {
  if (role !== undefined && isGuess(spans.role(span))) spans.revise(span, role);
}

function roleByKind(mention: Mention, uses: Use.Any): number | undefined {
  const { use, plainRole } = mention;
  const isCall = IS_CALL[plainRole];
  const kind = use & Use.Member ? kindOfMember(use, uses, isCall) : kindOf(mention, uses);
  if (kind !== undefined) return ROLES_BY_KIND[kind][Number(isCall)];
  return mention.isBuiltin && uses & Use.Binding ? plainRole : undefined;
}

/** Of the ways in which a name is bound, the one that gives its role: the lowest bit. */
function rulingBinding(uses: Use.Any): Use.Any {
  return uses & Use.Binding & -uses;
}

/** Declarations come first, then what the text does with the name, and its spelling last. */
function kindOf({ use, isCapWords, isBuiltin }: Mention, uses: Use.Any): Use.Any | undefined {
  const binding = rulingBinding(uses);
  if (binding !== 0 && binding < Use.Imported) return binding;
  if (binding === 0 && isBuiltin) return undefined;
  const isType = (uses | use) & Use.AsType ||
    isCapWords && (uses & Use.Constructed || binding !== Use.Variable && !(uses & Use.HoldsType));
  return isType ? Use.Type : undefined;
}

/**
 * An attribute in CapWords is a type after a module, when it is called after what may be one, and
 * when it has a capitalised member after what is imported.
 */
function kindOfMember(use: Use.Any, usesOfHead: Use.Any, isCall: boolean): Use.Any | undefined {
  const binding = rulingBinding(usesOfHead);
  const mayBeModule = (binding === 0 || binding === Use.Imported) &&
    !(usesOfHead & (Use.AsType | Use.Constructed));
  const isType = binding === Use.Module || isCall && mayBeModule ||
    use & Use.HasMember && binding === Use.Imported;
  return isType ? Use.Type : undefined;
}
