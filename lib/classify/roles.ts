/** What a piece of source is, to someone reading it. */

/** The role of a span. A theme or class table that lacks a dotted role uses its parent's entry. */
export type Role =
  | "text"
  | "comment"
  | "keyword"
  | "keyword.constant"
  | "keyword.operator"
  | "name"
  | "name.function"
  | "name.class"
  | "name.call"
  | "name.decorator"
  | "name.builtin"
  | "name.self"
  | "number"
  | "string"
  | "string.doc"
  | "string.escape"
  | "string.field"
  | "operator"
  | "punctuation"
  | "error"
  | "prompt"
  | "output"
  | "magic";

/** Roles as numbers: indexes into `ROLES`. */
export enum RoleId {
  Text,
  Comment,
  Keyword,
  Constant,
  WordOperator,
  Name,
  Function,
  Class,
  Call,
  Decorator,
  Builtin,
  Self,
  Number,
  String,
  Doc,
  Escape,
  Field,
  Operator,
  Punctuation,
  Error,
  Prompt,
  Output,
  Magic,
}

/** Every role, in the order of `RoleId`. */
export const ROLES: readonly Role[] = [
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
];

/** Something for some of the roles. */
export type RoleTable<T> = Readonly<Partial<Record<Role, T>>>;

/** The table's entry for `role`, or else for its parent. */
export function entryFor<T>(table: RoleTable<T>, role: Role): T | undefined {
  return table[role] ?? table[role.split(".")[0] as Role];
}
