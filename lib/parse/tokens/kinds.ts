/** The kinds of token that the parser sees. A mark or a keyword is its own kind. */

const CLASSES = [
  "end",
  "newline",
  "indent",
  "dedent",
  /** Indentation that has a fault. It comes before the tokens of its line. */
  "bad indent",
  /** Where a statement went on in an indented line, though its opening bracket is missing. */
  "stray indent",
  /** Where a statement was cut off, since one of its brackets is never closed. */
  "unclosed",
  /** A lexeme that has a fault. */
  "error",
  "name",
  "number",
  "string",
  // The parts of an f-string or a t-string.
  "f-start",
  "f-text",
  "f-end",
  "field{",
  "field=",
  "field!",
  "field:",
  "field}",
] as const;

// deno-fmt-ignore
const MARKS = [
  "(", ")", "[", "]", "{", "}", ",", ":", ";", ".", "...", "->", "=", ":=", "~",
  "<", "<=", ">", ">=", "==", "!=",
  "+", "-", "*", "/", "//", "%", "@", "**", "<<", ">>", "&", "|", "^",
  "+=", "-=", "*=", "/=", "//=", "%=", "@=", "**=", "<<=", ">>=", "&=", "|=", "^=",
] as const;

/** The hard keywords. The soft ones are names. */
// deno-fmt-ignore
export const KEYWORDS = [
  "False", "None", "True", "and", "as", "assert", "async", "await", "break", "class", "continue",
  "def", "del", "elif", "else", "except", "finally", "for", "from", "global", "if", "import", "in",
  "is", "lambda", "nonlocal", "not", "or", "pass", "raise", "return", "try", "while", "with", "yield",
] as const;

/** A kind of token. */
export type TokenKind = typeof CLASSES[number] | typeof MARKS[number] | typeof KEYWORDS[number];

/** Every kind. A kind's code is its index here, which is what lists and tables store. */
export const KINDS: readonly TokenKind[] = [...CLASSES, ...MARKS, ...KEYWORDS];

/** The code of a kind. */
export function codeOf(kind: TokenKind): number {
  return KINDS.indexOf(kind);
}

/** A table, by code, of what some kinds stand for. */
export function tableOf<T>(values: Partial<Record<TokenKind, T>>): readonly (T | undefined)[] {
  return KINDS.map((kind) => values[kind]);
}

/** A table, by code, that has 1 for each of some kinds. */
export function setOf(...kinds: TokenKind[]): Uint8Array {
  return Uint8Array.from(KINDS, (kind) => Number(kinds.includes(kind)));
}

const NAME = codeOf("name");
const ERROR = codeOf("error");
const LONGEST_KEYWORD = 8;

/** No two keywords, and no two marks, have the same first, second and last byte and length. */
function slotOf(first: number, second: number, last: number, length: number): number {
  return Math.imul(first | second << 8 | last << 16 | length << 24, 0x9e3779b1) >>> 20;
}

const CODE_IN_SLOT = new Uint8Array(1 << 12);
for (const kind of [...MARKS, ...KEYWORDS]) {
  const byte = (at: number): number => kind.charCodeAt(at);
  const last = kind.length - 1;
  CODE_IN_SLOT[slotOf(byte(0), byte(Math.min(1, last)), byte(last), kind.length)] = codeOf(kind);
}

/** The code of the mark that the lexer has found in a range. Python 2's `<>` is an error. */
export function codeOfMark(bytes: Uint8Array, start: number, end: number): number {
  const second = bytes[Math.min(start + 1, end - 1)];
  return CODE_IN_SLOT[slotOf(bytes[start], second, bytes[end - 1], end - start)] || ERROR;
}

/** The code of the name or the keyword in a range. */
export function codeOfWord(bytes: Uint8Array, start: number, end: number): number {
  const length = end - start;
  if (length > LONGEST_KEYWORD) return NAME;
  const code = CODE_IN_SLOT[slotOf(bytes[start], bytes[start + 1], bytes[end - 1], length)];
  if (code === 0) return NAME;
  const keyword = KINDS[code];
  let same = 0;
  while (same < length && keyword.charCodeAt(same) === bytes[start + same]) same++;
  return same === length && length === keyword.length ? code : NAME;
}
