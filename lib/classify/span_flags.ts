/** Facts about a span, as bits that are added to its role. */

import { FIRST_FLAG, ROLE_ROOM } from "./layout.ts";

/** It is part of a doctest. Looks are kept by role and this bit together. */
export const Example = ROLE_ROOM;
/** It belongs to the same string literal as the span before it. */
export const Joined = FIRST_FLAG;
/** It has parts with roles of their own, which the list keeps beside it. */
export const HasParts = FIRST_FLAG << 1;
/** It covers a string that holds doctests. Their spans come next, and then the string's own. */
export const HoldsExamples = FIRST_FLAG << 2;

/** The spans that fine detail cuts into pieces. */
export const Divided = HasParts | HoldsExamples;
/** The spans that lie over others, and that basic detail leaves out. */
export const Overlay = Example | HoldsExamples;
