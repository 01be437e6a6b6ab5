/**
 * What a name is, out of context. The values follow those of `Kind`, to share a field with it.
 * Only the tests at the end may rely on their order.
 */

export const Plain = 36;
/** `MAX_SIZE`. */
export const Capitals = 37;
/** `__name__`. */
export const Dunder = 38;
export const Self = 39;
export const Match = 40;
export const Case = 41;
export const Lazy = 42;
export const Underscore = 43;

// The names of builtins.
export const Builtin = 44;
export const Format = 45;
/** `print` and `exec`, which were statements in Python 2. */
export const OldStatement = 46;
export const Exception = 47;
export const BuiltinType = 48;
export const Type = 49;

// Hard keywords.
export const Constant = 50;
export const Operator = 51;
export const In = 52;
/** A keyword with no bearing on the names around it. */
export const Keyword = 53;
/** `if` and `else`, which start a block or stand inside an expression. */
export const Conditional = 54;
export const For = 55;
export const From = 56;
export const As = 57;
export const Async = 58;
export const Lambda = 59;

// Hard keywords that only ever start a statement.
export const Statement = 60;
export const Block = 61;
export const Del = 62;
export const Def = 63;
export const Class = 64;
export const Import = 65;
export const Global = 66;
export const Nonlocal = 67;

/** Whether a `Kind` or `Word` is a word. */
export function isWord(syntax: number): boolean {
  return syntax >= Plain;
}

/** Whether it is a word that can name something. */
export function isIdentifier(syntax: number): boolean {
  return syntax >= Plain && syntax < Constant;
}

/** Whether it is the name of a builtin. */
export function isBuiltin(syntax: number): boolean {
  return syntax >= Builtin && syntax < Constant;
}

/** Whether it is a hard keyword. */
export function isKeyword(syntax: number): boolean {
  return syntax >= Constant;
}
