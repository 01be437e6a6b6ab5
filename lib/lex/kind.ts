/** Kinds of lexeme. Only the predicates in `lexeme.ts` may rely on their order. */

/** One of the kinds below. */
export type Any = number;

export const End = 0;
export const LineBreak = 1;
/** A backslash and the line break that it joins over. */
export const Continuation = 2;
export const Comment = 3;
/** A character that starts nothing, or a bracket in an f-string that closes nothing. */
export const Stray = 4;
/** A string, or one line's share of it. */
export const String = 5;
/** The prefix and quotes of an f-string or a t-string. */
export const FormatStart = 6;
export const FormatText = 7;
export const FormatEnd = 8;
export const Number = 9;
export const Name = 10;
export const OpenParen = 11;
export const OpenBracket = 12;
export const OpenBrace = 13;
export const FieldOpen = 14;
export const Close = 15;
export const FieldClose = 16;
/** The `=` that makes a field show its own code. */
export const FieldEquals = 17;
/** The `!` that starts a field's conversion. */
export const FieldBang = 18;
/** The colon that starts a field's format spec. */
export const FieldColon = 19;
export const Comma = 20;
export const Colon = 21;
export const Semicolon = 22;
export const Dot = 23;
export const Ellipsis = 24;
export const Assign = 25;
/** `+=` and its kin. */
export const AugmentedAssign = 26;
export const Walrus = 27;
export const At = 28;
/** `*` or `**`. */
export const Star = 29;
/** A `!` that is not a field's. */
export const Bang = 30;
/** Python 2 wrote `repr(x)` between a pair of these. */
export const Backtick = 31;
export const Percent = 32;
/** `>>`, which also gave Python 2's `print` its file. */
export const ShiftRight = 33;
/** Any other operator. */
export const Operator = 34;
