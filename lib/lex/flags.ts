/** Facts about a lexeme, as bits. */

// A string's style, carried by every piece of it.
export const Raw = 1 << 0;
export const Bytes = 1 << 1;
export const Unicode = 1 << 2;
export const Format = 1 << 3;
export const Template = 1 << 4;
export const DoubleQuoted = 1 << 5;
export const TripleQuoted = 1 << 6;

export const HasBackslash = 1 << 7;
export const HasEscapedQuote = 1 << 8;
/** Ends with a line break, and goes on in the next lexeme. */
export const Continues = 1 << 9;
/** Goes on from the lexeme before. */
export const Resumed = 1 << 10;
/** Format text that ends with `{{` or `}}`. */
export const DoubledBrace = 1 << 11;
/** Format text that ends with `\N{...}`. */
export const NamedEscape = 1 << 12;

// Faults.
export const Unterminated = 1 << 13;
export const BadPrefix = 1 << 14;
export const BadNumber = 1 << 15;
/** A closing bracket with nothing to close. */
export const Unmatched = 1 << 16;
/** An f-string that ends inside one of its fields. */
export const UnclosedField = 1 << 17;
export const BreakInSpec = 1 << 18;
export const TooDeep = 1 << 19;

export const Prefix = Raw | Bytes | Unicode | Format | Template;
export const Quotes = DoubleQuoted | TripleQuoted;
export const Fault = Unterminated | BadPrefix | BadNumber | Unmatched | UnclosedField |
  BreakInSpec | TooDeep;
