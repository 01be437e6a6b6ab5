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
/** `re` and `regex`. */
export const RegexModule = 44;
/** `pattern`. */
export const Pattern = 45;
/** `info`, and the other methods of a logger that take a message. */
export const LogMethod = 46;

// The names of builtins.
export const Builtin = 47;
export const Format = 48;
/** `print` and `exec`, which were statements in Python 2. */
export const OldStatement = 49;
export const Exception = 50;
export const BuiltinType = 51;
export const Type = 52;

// Hard keywords.
export const Constant = 53;
export const Operator = 54;
export const In = 55;
/** A keyword with no bearing on the names around it. */
export const Keyword = 56;
/** `if` and `else`, which start a block or stand inside an expression. */
export const Conditional = 57;
export const For = 58;
export const From = 59;
export const As = 60;
export const Async = 61;
export const Lambda = 62;

// Hard keywords that only ever start a statement.
export const Statement = 63;
export const Block = 64;
export const Del = 65;
export const Def = 66;
export const Class = 67;
export const Import = 68;
export const Global = 69;
export const Nonlocal = 70;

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
