/** What the lexer says of a piece of source: its kind. Its flags are in `flags.ts`. */

/**
 * Kinds of lexeme. Code relies on the order: those up to `Stray` mean nothing to the grammar, those
 * after `Name` are marks, and those from `Assign` on are operators.
 */
export enum Kind {
  End,
  LineBreak,
  /** A backslash and the line break that it joins over. */
  Continuation,
  Comment,
  /** A character that starts nothing, or a bracket in an f-string that closes nothing. */
  Stray,
  /** A string, or one line's share of it. */
  String,
  /** The prefix and quotes of an f-string or a t-string. */
  FormatStart,
  FormatText,
  FormatEnd,
  Number,
  Name,
  OpenParen,
  OpenBracket,
  OpenBrace,
  FieldOpen,
  Close,
  FieldClose,
  /** The `!` that starts a field's conversion. */
  FieldBang,
  /** The colon that starts a field's format spec. */
  FieldColon,
  Comma,
  Colon,
  Semicolon,
  Dot,
  Ellipsis,
  Assign,
  /** `+=` and its kin. */
  AugmentedAssign,
  Walrus,
  At,
  /** `*` or `**`. */
  Star,
  /** A `!` that is not a field's. */
  Bang,
  /** Python 2 wrote `repr(x)` between a pair of these. */
  Backtick,
  /** Any other operator. */
  Operator,
}

/** Whether a lexeme opens a bracket or a field. */
export function isOpening(kind: number): boolean {
  return kind >= Kind.OpenParen && kind <= Kind.FieldOpen;
}

/** Whether a lexeme closes a bracket or a field. */
export function isClosing(kind: number): boolean {
  return kind === Kind.Close || kind === Kind.FieldClose;
}

/**
 * The two ways in which CPython reads source, which differ only on unusual or broken input.
 *
 * - `"compiler"`: a lone CR is a line break, and a name holds identifier characters only.
 * - `"tokenize"`: a lone CR sticks to what follows it, and a name takes any non-ASCII character.
 */
export type Rules = "compiler" | "tokenize";
