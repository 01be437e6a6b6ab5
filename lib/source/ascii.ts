/** Names for the bytes that scanning code compares with. */

/** ASCII codes. */
export enum Ascii {
  Tab = 0x09,
  LineFeed = 0x0a,
  FormFeed = 0x0c,
  Return = 0x0d,
  Space = 0x20,
  Bang = 0x21,
  DoubleQuote = 0x22,
  Ampersand = 0x26,
  Quote = 0x27,
  LeftParen = 0x28,
  RightParen = 0x29,
  Star = 0x2a,
  Plus = 0x2b,
  Minus = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Colon = 0x3a,
  Less = 0x3c,
  Equals = 0x3d,
  Greater = 0x3e,
  Question = 0x3f,
  At = 0x40,
  UpperN = 0x4e,
  LeftBracket = 0x5b,
  Backslash = 0x5c,
  RightBracket = 0x5d,
  Underscore = 0x5f,
  Backtick = 0x60,
  LeftBrace = 0x7b,
  RightBrace = 0x7d,
  Tilde = 0x7e,
}

/** The lower-case form of an ASCII letter. No other byte gives a letter. */
export function lowerLetter(byte: number): string {
  return String.fromCharCode(byte | 0x20);
}
