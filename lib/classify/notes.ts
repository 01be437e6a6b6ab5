/** What is noted of a logical line, as bits above those of a step's role and `After`. */

/** It has a role that only the whole line can settle. */
export const Review = 1 << 11;
/** It has a builtin's name that is not called, and so may be bound. */
export const Builtin = 1 << 12;
/** It has something that can bind a name. */
export const Binder = 1 << 13;
/** It has a `def` or a `class`. */
export const Definition = 1 << 14;
/** It is the first of a body. */
export const FirstInBody = 1 << 15;

export const Any = Review | Builtin | Binder | Definition | FirstInBody;
