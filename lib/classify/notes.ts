/**
 * What is noted of a logical line. Notes are the high bits of a step, whose layout `layout.ts` gives,
 * so that a line's notes are just its steps combined.
 */

import { FIRST_NOTE } from "./layout.ts";

/** It has a role that only the whole line can settle. */
export const Review = FIRST_NOTE;
/** It has a name that is followed: a builtin's, or with `semantic` any. */
export const Mention = FIRST_NOTE << 1;
/** It has such a name that is not called, and so may be bound. */
export const Target = FIRST_NOTE << 2;
/** It has something that can bind a name. */
export const Binder = FIRST_NOTE << 3;
/** It has a `def` or a `class`. */
export const Definition = FIRST_NOTE << 4;
/** It is the first of a body. */
export const FirstInBody = FIRST_NOTE << 5;
/** It has a lambda, or an assignment to `self`, whose parts the review must walk through. */
export const Walk = FIRST_NOTE << 6;
/** It has a `for` or a `:=`, which can bind a name inside an expression. */
export const InnerBinder = FIRST_NOTE << 7;
/** It may format a string: by `%`, `.format(` or a logger's method. */
export const Formatting = FIRST_NOTE << 8;
/** It may hold a regular expression. */
export const Pattern = FIRST_NOTE << 9;
/** Its first physical line has been searched for targets. */
export const HeadSeen = FIRST_NOTE << 10;

/** The notes that have a line gone over when it ends. */
export const Unsettled = Review | Formatting | Pattern;

export const Any = Review | Mention | Target | Binder | Definition | FirstInBody | Walk |
  InnerBinder | Formatting | Pattern | HeadSeen;

/** Of one step only: the name is a keyword argument, if it is in brackets and no `==` follows. */
export const MaybeArgument = FIRST_NOTE << 11;
/** Of one step only: a `!` or a `%` stands where a value should. */
export const Misfit = FIRST_NOTE << 12;
/** Of one step only: it follows a colon, and so is a `Binder` if it is outside brackets. */
export const MaybeAnnotation = FIRST_NOTE << 13;
/** Of one step only: it is an attribute in CapWords, whose path may make it a type. */
export const Member = FIRST_NOTE << 14;
/** Of one step only: the classifier must act on it. This makes it negative, so one test finds it or 0. */
export const HasAction = -1 << 30;

function hasAll(notes: number, wanted: number): boolean {
  return (notes & wanted) === wanted;
}

/** Whether the line may bind a name that is followed. */
export function mayBindMention(notes: number): boolean {
  return hasAll(notes, Binder | Target);
}

/** Whether such a name may stand in a comprehension. */
export function mayHaveInnerMention(notes: number): boolean {
  return hasAll(notes, InnerBinder | Mention);
}

/** Whether a string here may prove to be a docstring, as in `def f(): ("...")`. */
export function mayHoldDocstring(notes: number): boolean {
  return (notes & (FirstInBody | Definition)) !== 0;
}
