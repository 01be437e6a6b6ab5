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
/** The `+` or `-` before a line of Python in a diff. The lexer never gives it. */
export const Sign = 5;
/** A character that starts nothing, or a bracket in an f-string that closes nothing. */
export const Stray = 6;
/** A string, or one line's share of it. */
export const String = 7;
/** A bytes literal. The lexer gives it as a `String` with the flag `Bytes`. */
export const Bytes = 8;
/** The prefix and quotes of an f-string or a t-string. */
export const FormatStart = 9;
export const FormatText = 10;
export const FormatEnd = 11;
export const Number = 12;
export const Name = 13;
export const OpenParen = 14;
export const OpenBracket = 15;
export const OpenBrace = 16;
export const FieldOpen = 17;
export const Close = 18;
export const FieldClose = 19;
/** The `=` that makes a field show its own code. */
export const FieldEquals = 20;
/** The `!` that starts a field's conversion. */
export const FieldBang = 21;
/** The colon that starts a field's format spec. */
export const FieldColon = 22;
export const Comma = 23;
export const Colon = 24;
export const Semicolon = 25;
export const Dot = 26;
export const Ellipsis = 27;
export const Assign = 28;
/** `+=` and its kin. */
export const AugmentedAssign = 29;
export const Walrus = 30;
export const At = 31;
/** `*` or `**`. */
export const Star = 32;
/** A `!` that is not a field's. */
export const Bang = 33;
/** Python 2 wrote `repr(x)` between a pair of these. */
export const Backtick = 34;
export const Percent = 35;
/** `>>`, which also gave Python 2's `print` its file. */
export const ShiftRight = 36;
/** Any other operator. */
export const Operator = 37;
