/**
 * Names for the bytes that scanning code compares with. Unlike an enum, they vanish in a bundle.
 */

export const Tab = 0x09;
export const LineFeed = 0x0a;
export const FormFeed = 0x0c;
export const Return = 0x0d;
export const Space = 0x20;
export const Bang = 0x21;
export const DoubleQuote = 0x22;
export const Hash = 0x23;
export const Ampersand = 0x26;
export const Quote = 0x27;
export const LeftParen = 0x28;
export const Star = 0x2a;
export const Plus = 0x2b;
export const Minus = 0x2d;
export const Dot = 0x2e;
export const Slash = 0x2f;
export const Zero = 0x30;
export const Less = 0x3c;
export const Equals = 0x3d;
export const Greater = 0x3e;
export const Question = 0x3f;
export const UpperA = 0x41;
export const UpperN = 0x4e;
export const LeftBracket = 0x5b;
export const Backslash = 0x5c;
export const Underscore = 0x5f;
export const LeftBrace = 0x7b;
export const RightBrace = 0x7d;
