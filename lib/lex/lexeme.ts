/** What the lexer says of a piece of source: a kind and flags. */

/** Kinds of lexeme. Those up to `Stray` mean nothing to the grammar. */
export enum Kind {
  End,
  LineBreak,
  Comment,
  /** A backslash and the line break that it joins over. */
  Continuation,
  /** A character that starts nothing. */
  Stray,
  Name,
  Number,
  /** A string, or one line's share of it. */
  String,
  /** The prefix and quotes of an f-string or a t-string. */
  FormatStart,
  FormatText,
  FormatEnd,
  FieldOpen,
  /** The colon that starts a field's format spec. */
  FieldColon,
  FieldClose,
  Open,
  Close,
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
  Bang,
  /** Any other operator. */
  Operator,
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
