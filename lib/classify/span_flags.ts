/** Facts about a span, as bits that are added to its role. */

/** It is part of a doctest. Looks are kept by role and this bit together. */
export const Example = 1 << 6;
/** It belongs to the same string literal as the span before it. */
export const Joined = 1 << 16;
/** It is text that `%` formats. */
export const PercentFormat = 1 << 17;
/** It is text that `.format()` formats. */
export const BraceFormat = 1 << 18;
/** It covers a string that holds doctests. Their spans come next, and then the string's own. */
export const HoldsExamples = 1 << 19;

/** The spans that fine detail cuts into pieces. */
export const Divided = PercentFormat | BraceFormat | HoldsExamples;
/** The spans that lie over others, and that basic detail leaves out. */
export const Overlay = Example | HoldsExamples;
