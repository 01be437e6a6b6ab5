/** What the lexer says of a piece of source: a kind and flags. */

/** Kinds of lexeme. Code relies on the order: those up to `Stray` mean nothing to the grammar. */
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

/** Facts about a lexeme. */
export enum Flag {
  // A string's style, carried by every piece of it.
  Raw = 1 << 0,
  Bytes = 1 << 1,
  Unicode = 1 << 2,
  Format = 1 << 3,
  Template = 1 << 4,
  DoubleQuoted = 1 << 5,
  TripleQuoted = 1 << 6,

  HasBackslash = 1 << 7,
  HasEscapedQuote = 1 << 8,
  /** Ends with a line break, and goes on in the next lexeme. */
  Continues = 1 << 9,
  /** Goes on from the lexeme before. */
  Resumed = 1 << 10,
  /** Format text that ends with `{{` or `}}`. */
  DoubledBrace = 1 << 11,
  /** Format text that ends with `\N{...}`. */
  NamedEscape = 1 << 12,

  // Faults.
  Unterminated = 1 << 13,
  BadPrefix = 1 << 14,
  BadNumber = 1 << 15,
  /** A closing bracket with nothing to close. */
  Unmatched = 1 << 16,
  /** An f-string that ends inside one of its fields. */
  UnclosedField = 1 << 17,
  BreakInSpec = 1 << 18,
  TooDeep = 1 << 19,

  Prefix = Raw | Bytes | Unicode | Format | Template,
  Quotes = DoubleQuoted | TripleQuoted,
  Fault = Unterminated | BadPrefix | BadNumber | Unmatched | UnclosedField | BreakInSpec | TooDeep,
}

/** The two ways in which CPython reads source. They differ only on unusual or broken input. */
export enum Rules {
  /** A lone CR is a line break, and a name holds identifier characters only. */
  Compiler,
  /** A lone CR sticks to what follows it, and any non-ASCII character can be part of a name. */
  TokenizeModule,
}
