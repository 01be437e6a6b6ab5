/**
 * What is noted of a logical line. Notes are the high bits of a step, whose layout `steps.ts` gives,
 * so that a line's notes are just its steps combined.
 */

/** It has a role that only the whole line can settle. */
export const Review = 1 << 13;
/** It has a builtin's name. */
export const Mention = 1 << 14;
/** It has a builtin's name that is not called, and so may be bound. */
export const Target = 1 << 15;
/** It has something that can bind a name. */
export const Binder = 1 << 16;
/** It has a `def` or a `class`. */
export const Definition = 1 << 17;
/** It is the first of a body. */
export const FirstInBody = 1 << 18;
/** It has a lambda, or an assignment to `self`, whose parts the review must walk through. */
export const Walk = 1 << 19;
/** It has a `for` or a `:=`, which can bind a name inside an expression. */
export const InnerBinder = 1 << 22;
/** It may format a string: by `%`, `.format(` or a logger's method. */
export const Formatting = 1 << 20;
/** It may hold a regular expression. */
export const Pattern = 1 << 23;

/** The notes that have a line gone over when it ends. */
export const Unsettled = Review | Formatting | Pattern;

export const Any = Review | Mention | Target | Binder | Definition | FirstInBody | Walk |
  InnerBinder | Formatting | Pattern;

/** Of one step only: the name is a keyword argument, if it is in brackets and no `==` follows. */
export const MaybeArgument = 1 << 21;
/** Of one step only: the table alone will not do. It makes the step negative, so one test finds this or 0. */
export const NeedsLook = -1 << 30;

function hasAll(notes: number, wanted: number): boolean {
  return (notes & wanted) === wanted;
}

/** Whether the line may bind a builtin's name. */
export function mayBindBuiltin(notes: number): boolean {
  return hasAll(notes, Binder | Target);
}

/** Whether a builtin's name may stand in a comprehension. */
export function mayHaveInnerMention(notes: number): boolean {
  return hasAll(notes, InnerBinder | Mention);
}

/** Whether a string here may prove to be a docstring, as in `def f(): ("...")`. */
export function mayHoldDocstring(notes: number): boolean {
  return (notes & (FirstInBody | Definition)) !== 0;
}
