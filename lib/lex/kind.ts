/** Kinds of lexeme. Only the predicates in `lexeme.ts` may rely on their order. */

/** One of the kinds below. */
export type Any = number;

export const End = 0;
export const LineBreak = 1;
/** A backslash and the line break that it joins over. */
export const Continuation = 2;
export const Comment = 3;
/** Text that is not Python, such as a prompt or output. The lexer never gives it. */
export const Text = 4;
/** A character that starts nothing, or a bracket in an f-string that closes nothing. */
export const Stray = 5;
/** A string, or one line's share of it. */
export const String = 6;
/** A bytes literal. The lexer gives it as a `String` with the flag `Bytes`. */
export const Bytes = 7;
/** The prefix and quotes of an f-string or a t-string. */
export const FormatStart = 8;
export const FormatText = 9;
export const FormatEnd = 10;
export const Number = 11;
export const Name = 12;
export const OpenParen = 13;
export const OpenBracket = 14;
export const OpenBrace = 15;
export const FieldOpen = 16;
export const Close = 17;
export const FieldClose = 18;
/** The `=` that makes a field show its own code. */
export const FieldEquals = 19;
/** The `!` that starts a field's conversion. */
export const FieldBang = 20;
/** The colon that starts a field's format spec. */
export const FieldColon = 21;
export const Comma = 22;
export const Colon = 23;
export const Semicolon = 24;
export const Dot = 25;
export const Ellipsis = 26;
export const Assign = 27;
/** `+=` and its kin. */
export const AugmentedAssign = 28;
export const Walrus = 29;
export const At = 30;
/** `*` or `**`. */
export const Star = 31;
/** A `!` that is not a field's. */
export const Bang = 32;
/** Python 2 wrote `repr(x)` between a pair of these. */
export const Backtick = 33;
export const Percent = 34;
/** `>>`, which also gave Python 2's `print` its file. */
export const ShiftRight = 35;
/** Any other operator. */
export const Operator = 36;
