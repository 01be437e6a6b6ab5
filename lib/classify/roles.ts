/** What a piece of source is, to someone reading it. */

/**
 * The basic roles. The list is closed: a new role refines one of these.
 *
 * @internal
 */
export const BASIC_ROLES = [
  "text",
  "comment",
  "keyword",
  "keyword.constant",
  "keyword.operator",
  "name",
  "name.function",
  "name.class",
  "name.call",
  "name.decorator",
  "name.builtin",
  "name.self",
  "number",
  "string",
  "string.doc",
  "string.escape",
  "string.field",
  "operator",
  "punctuation",
  "error",
  "prompt",
  "output",
  "magic",
] as const;

/**
 * The finer roles, each named under the basic role that it refines.
 *
 * @internal
 */
export const REFINING_ROLES = [
  "comment.shebang",
  "comment.tag",
  "keyword.import",
  "keyword.declaration",
  "name.parameter",
  "name.argument",
  "name.attribute",
  "name.constant",
  "name.dunder",
  "name.base",
  "name.module",
  "name.type",
  "name.callable",
  "name.function.dunder",
  "name.call.dunder",
  "name.call.type",
  "name.call.parameter",
  "name.builtin.type",
  "name.builtin.exception",
  "string.placeholder",
  "string.pattern",
  "string.pattern.class",
  "string.pattern.escape",
  "string.pattern.group",
  "string.pattern.name",
  "string.pattern.quantifier",
  "string.pattern.anchor",
  "string.pattern.alternation",
  "string.pattern.comment",
  "punctuation.dot",
  "error.exception",
  "error.message",
  "output.header",
  "output.file",
  "output.line",
  "output.function",
  "output.caret",
  "output.inserted",
  "output.deleted",
] as const;

/**
 * The keys under which a theme or a table gives a role another look with the option `semantic`.
 * No span has them.
 *
 * @internal
 */
export const SEMANTIC_KEYS = [
  "name.call.semantic",
  "name.module.semantic",
  "name.parameter.semantic",
  "name.class.semantic",
  "name.function.semantic",
] as const;

/**
 * The role of a span. A theme or class table that lacks a dotted role uses its parent's entry.
 *
 * `text`, `comment`, `keyword`, `keyword.constant`, `keyword.operator`, `name`, `name.function`,
 * `name.class`, `name.call`, `name.decorator`, `name.builtin`, `name.self`, `number`, `string`,
 * `string.doc`, `string.escape`, `string.field`, `operator`, `punctuation`, `error`, `prompt`,
 * `output`, `magic`.
 */
export type Role = typeof BASIC_ROLES[number];

/**
 * The role of a span in fine detail: a basic role, or one of these. More may be added.
 *
 * `comment.shebang`, `comment.tag`, `keyword.import`, `keyword.declaration`, `name.parameter`,
 * `name.argument`, `name.attribute`, `name.constant`, `name.dunder`, `name.base`, `name.module`,
 * `name.type`, `name.callable`, `name.function.dunder`, `name.call.dunder`, `name.call.type`,
 * `name.call.parameter`, `name.builtin.type`,
 * `name.builtin.exception`, `string.placeholder`, `string.pattern`, `string.pattern.class`,
 * `string.pattern.escape`, `string.pattern.group`, `string.pattern.name`,
 * `string.pattern.quantifier`, `string.pattern.anchor`, `string.pattern.alternation`,
 * `string.pattern.comment`, `punctuation.dot`, `error.exception`, `error.message`,
 * `output.header`, `output.file`, `output.line`, `output.function`, `output.caret`, `output.inserted`, `output.deleted`.
 *
 * A theme also takes a few keys that end in `.semantic`, such as `name.call.semantic`.
 */
export type FineRole = Role | typeof REFINING_ROLES[number] | typeof SEMANTIC_KEYS[number];

/** Every role, each after its parent. */
export const ROLES: readonly FineRole[] = /* @__PURE__ */ ([] as FineRole[]).concat(
  BASIC_ROLES,
  REFINING_ROLES,
);

/** Roles as numbers: indexes into `ROLES`. */
export const RoleId = /* @__PURE__ */ Object.fromEntries(
  /* @__PURE__ */ ROLES.map((role, id) => [role, id]),
) as Readonly<Record<FineRole, number>>;

/** Every key of a theme or a table, each after its parent. */
export const KEYS: readonly FineRole[] = /* @__PURE__ */ ROLES.concat(SEMANTIC_KEYS);

const KEYS_WITH_SEMANTIC = /* @__PURE__ */ ROLES.map((role) =>
  SEMANTIC_KEYS.find((key) => parentOf(key) === role) ?? role
);

/** For each role's id, the key under which its look is found. */
export function keysFor(semantic: boolean | undefined): readonly FineRole[] {
  return semantic ? KEYS_WITH_SEMANTIC : ROLES;
}

/** Something for some of the roles. */
export type RoleTable<T> = Readonly<Partial<Record<FineRole, T>>>;

/** The role one dot up, if there is one. */
export function parentOf(role: FineRole): FineRole | undefined {
  const dot = role.lastIndexOf(".");
  return dot < 0 ? undefined : role.slice(0, dot) as FineRole;
}

/** Whether `role` is `ancestor`, or is named under it. */
export function isUnder(role: FineRole, ancestor: FineRole): boolean {
  return role === ancestor || role[ancestor.length] === "." && role.startsWith(ancestor);
}

/** The basic role of the same text. */
export function basicOf(role: FineRole): Role {
  return RoleId[role] < BASIC_ROLES.length ? role as Role : basicOf(parentOf(role)!);
}

/** The table's entry for `role`, or else for the nearest role above it. */
export function entryFor<T>(table: RoleTable<T>, role: FineRole | undefined): T | undefined {
  return role && (table[role] ?? entryFor(table, parentOf(role)));
}

/** Whether `next` joins the basic span that it touches, as the parts of a traceback's line do. */
export function continuesBasicSpan(last: Role, next: FineRole): boolean {
  return last === "output"
    ? basicOf(next) === last
    : last === "error" && isUnder(next, "error.message");
}
