/** CPython's words for the faults that the lexer flags. */

import type { IndentationFault } from "./indentation.ts";
import * as Flag from "./flags.ts";
import { eatNumber } from "./numbers.ts";
import type { Reader } from "../reader.ts";
import type { FaultKind } from "../source/token_error.ts";
import { codePointName, textBetween } from "../source/utf8.ts";

/** A fault, without its place. */
export interface Fault {
  readonly kind: FaultKind;
  readonly message: string;
}

/** CPython's limit on open brackets. */
export const MAX_BRACKETS = 200;

export const TOO_MANY_BRACKETS: Fault = { kind: "limit", message: "too many nested parentheses" };

export const BAD_CONTINUATION: Fault = {
  kind: "character",
  message: "unexpected character after line continuation character",
};

export const INDENTATION_FAULTS: Readonly<Record<IndentationFault, Fault>> = {
  tabs: { kind: "tabs", message: "inconsistent use of tabs and spaces in indentation" },
  dedent: { kind: "indentation", message: "unindent does not match any outer indentation level" },
  depth: { kind: "limit", message: "too many levels of indentation" },
};

export const TOO_MANY_FORMAT_STRINGS: Fault = {
  kind: "limit",
  message: "too many nested f-strings or t-strings",
};

/** The letters that clash, in the order in which CPython tries their pairs. */
const PREFIX_FLAGS = {
  u: Flag.Unicode,
  b: Flag.Bytes,
  r: Flag.Raw,
  f: Flag.Format,
  t: Flag.Template,
};
const CLASHES = ["ub", "ur", "uf", "ut", "bf", "bt", "ft"];

function formatName(style: number): string {
  return style & Flag.Template ? "t-string" : "f-string";
}

export function badPrefix(style: number): Fault {
  const has = (letter: string): boolean => (style & PREFIX_FLAGS[letter as "u"]) !== 0;
  const [first, second] = CLASHES.find((pair) => [...pair].every(has))!;
  return { kind: "string", message: `'${first}' and '${second}' prefixes are incompatible` };
}

/** For a string that runs out on line `row`. `flags` are those of all its lines. */
export function unterminated(flags: number, isFormat: boolean, row: number): Fault {
  const isTriple = (flags & Flag.TripleQuoted) !== 0;
  const what = (isTriple ? "triple-quoted " : "") + (isFormat ? formatName(flags) : "string");
  const hint = !isTriple && flags & Flag.HasEscapedQuote
    ? "; perhaps you escaped the end quote?"
    : "";
  return {
    kind: "string",
    message: `unterminated ${what} literal (detected at line ${row})${hint}`,
  };
}

export function unclosedField(style: number): Fault {
  return { kind: "string", message: `${formatName(style)}: expecting '}'` };
}

export function breakInSpec(style: number): Fault {
  const name = formatName(style);
  const message =
    `${name}: newlines are not allowed in format specifiers for single quoted ${name}s`;
  return { kind: "string", message };
}

export function fieldsTooDeep(style: number): Fault {
  return { kind: "limit", message: `${formatName(style)}: expressions nested too deeply` };
}

export function unmatchedInFormatString(style: number, bracket: string): Fault {
  const what = bracket === "}" ? "single '}' is not allowed" : `unmatched '${bracket}'`;
  return { kind: "bracket", message: `${formatName(style)}: ${what}` };
}

/** The caller says whether it is printable, since only `diagnose` needs Unicode's tables for that. */
export function invalidCharacter(char: string, isPrintable: boolean): Fault {
  const name = codePointName(char.codePointAt(0)!);
  const what = isPrintable ? `character '${char}' (${name})` : `non-printable character ${name}`;
  return { kind: "character", message: `invalid ${what}` };
}

/** For a number with this text that has something wrong at its end. */
export function invalidLiteral(text: string): Fault {
  return { kind: "number", message: `invalid ${numberName(text)} literal` };
}

function numberName(text: string): string {
  if (/^0x/i.test(text)) return "hexadecimal";
  if (/^0o/i.test(text)) return "octal";
  if (/^0b/i.test(text)) return "binary";
  return /j$/i.test(text) ? "imaginary" : "decimal";
}

/** For the malformed number at `start`. `at` is the byte offset that CPython had read up to. */
export function badNumber(reader: Reader, start: number): Fault & { at: number } {
  const cursor = reader.saveCursor();
  reader.restore(start);
  eatNumber(reader);
  const at = reader.saveCursor();
  const text = textBetween(reader, start, at);
  const next = String.fromCharCode(reader.peekByte());
  reader.restore(cursor);
  if (!/\d/.test(next)) return { ...invalidLiteral(text), at };
  const message = `invalid digit '${next}' in ${numberName(text)} literal`;
  return { kind: "number", message, at: at + 1 };
}

export const LEADING_ZEROS: Fault = {
  kind: "number",
  message:
    "leading zeros in decimal integer literals are not permitted; use an 0o prefix for octal integers",
};

/** Whether a number is a Python 2 octal, such as `0777`. */
export function hasLeadingZeros(text: string): boolean {
  return /^0[\d_]+$/.test(text) && /[1-9]/.test(text);
}

export const NON_ASCII_BYTES: Fault = {
  kind: "string",
  message: "bytes can only contain ASCII literal characters",
};

const ESCAPE_SHAPES: Readonly<Record<string, string>> = {
  x: "\\xXX escape: it needs 2 hex digits",
  u: "\\uXXXX escape: it needs 4 hex digits",
  U: "\\UXXXXXXXX escape: it needs 8 hex digits, up to 0010FFFF",
  N: "\\N{...} escape: it needs a character's name in braces",
};

/** For the malformed escape whose backslash is at `at`. */
export function badEscape(bytes: Uint8Array, at: number): Fault {
  return {
    kind: "string",
    message: `malformed ${ESCAPE_SHAPES[String.fromCharCode(bytes[at + 1])]}`,
  };
}

export function unmatched(closer: string): Fault {
  return { kind: "bracket", message: `unmatched '${closer}'` };
}

export function mismatched(opener: string, closer: string): Fault {
  const message = `closing parenthesis '${closer}' does not match opening parenthesis '${opener}'`;
  return { kind: "bracket", message };
}

const NEVER_CLOSED = new Map([..."([{"].map((opener) => [
  opener,
  { kind: "bracket", message: `'${opener}' was never closed` } as const,
]));

export function neverClosed(opener: string): Fault {
  return NEVER_CLOSED.get(opener)!;
}
