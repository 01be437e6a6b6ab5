/** What a name is, out of context. The values follow those of `Kind`, to share a field with it. */

export const Plain = 32;
export const Self = 33;
export const Builtin = 34;
export const Type = 35;
/** `print` and `exec`, which were statements in Python 2. */
export const OldStatement = 36;
export const Match = 37;
export const Case = 38;
export const Underscore = 39;

// Hard keywords.
export const Constant = 40;
export const Operator = 41;
export const In = 42;
/** A keyword with no bearing on the names around it. */
export const Keyword = 43;
/** `if` and `else`, which start a block or stand inside an expression. */
export const Conditional = 44;
export const For = 45;
export const From = 46;
export const As = 47;
export const Async = 48;
export const Lambda = 49;

// Hard keywords that only ever start a statement.
export const Statement = 50;
export const Block = 51;
export const Def = 52;
export const Class = 53;
/** `import`, `global` and `nonlocal`, which are followed by names that are never values. */
export const Declaration = 54;
