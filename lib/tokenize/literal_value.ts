/** The values of number and string tokens. */

import { escapeLength, MALFORMED_ESCAPE, NO_ESCAPE } from "../lex/escapes.ts";
import * as Flag from "../lex/flags.ts";
import * as Kind from "../lex/kind.ts";
import { Lexer } from "../lex/lexer.ts";
import { quoteCount } from "../lex/strings.ts";
import { describe } from "../options.ts";
import { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import { TokenError } from "../source/token_error.ts";
import {
  badEscape,
  type Fault,
  hasLeadingZeros,
  LEADING_ZEROS,
  NON_ASCII_BYTES,
} from "./faults.ts";
import type { Token } from "./token.ts";

/** A literal's Python type and its value. An imaginary number's value is its coefficient. */
export type Literal =
  | { kind: "int"; value: bigint }
  | { kind: "float" | "imaginary"; value: number }
  | { kind: "str"; value: string }
  | { kind: "bytes"; value: Uint8Array };

const NAMED_ESCAPE: Fault = {
  kind: "string",
  message: "\\N{...} escapes are not supported: they need Unicode's table of names",
};

const CONTROL_ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\n": "",
};

/**
 * The kind and value of a NUMBER or STRING token, as `ast.literal_eval` gives it.
 *
 * @throws {TokenError} If the compiler would reject the literal, or it has a `\N{...}` escape.
 * @throws {TypeError} For any other token, and for an f-string or a t-string.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { literalValue, tokenize } from "pylight";
 *
 * const [number, string] = tokenize(String.raw`0x_ff "caf\xe9"`);
 * assert.deepEqual(literalValue(number), { kind: "int", value: 255n });
 * assert.deepEqual(literalValue(string), { kind: "str", value: "café" });
 * ```
 */
export function literalValue(
  token: Pick<Token, "type" | "string"> & Partial<Pick<Token, "start">>,
): Literal {
  const { type, string, start: [row, column] = [1, 0] } = token;
  if (type !== "NUMBER" && type !== "STRING") {
    throw new TypeError(`only a NUMBER or a STRING has a value, not ${describe(type)}`);
  }
  // The compiler reads every line break as LF.
  const reader = new Reader(string.replace(/\r\n?/g, "\n"));
  const lexer = new Lexer(reader, "compiler");
  let kind = lexer.next();
  if (kind === Kind.FormatStart) {
    throw new TypeError("an f-string or a t-string has no value until it is run");
  }
  const style = lexer.flags;
  while (lexer.flags & Flag.Continues) kind = lexer.next();
  const isWhole = kind === (type === "NUMBER" ? Kind.Number : Kind.String) && reader.atEnd;
  if (!isWhole || (style | lexer.flags) & Flag.Fault) {
    throw new TypeError(`${describe(string)} is not the text of a ${type}`);
  }
  const result = type === "NUMBER" ? numberValue(string.trim()) : stringValue(reader, style);
  if ("value" in result) return result;
  throw new TokenError(result.kind, result.message, row, column + 1);
}

function numberValue(text: string): Literal | Fault {
  if (hasLeadingZeros(text)) return LEADING_ZEROS;
  const digits = text.replaceAll("_", "");
  if (/^0[box]|^\d+$/i.test(digits)) return { kind: "int", value: BigInt(digits) };
  return { kind: /j$/i.test(digits) ? "imaginary" : "float", value: parseFloat(digits) };
}

function stringValue(reader: Reader, style: number): Literal | Fault {
  const start = reader.text.search(/['"]/) + quoteCount(style);
  const end = reader.byteLength - quoteCount(style);
  const isBytes = (style & Flag.Bytes) !== 0;
  if (isBytes && reader.byteLength !== reader.text.length) return NON_ASCII_BYTES;
  let text = "";
  let copied = start;
  for (let at = start; at < end && !(style & Flag.Raw); at++) {
    if (reader.bytes[at] !== Ascii.Backslash) continue;
    const length = escapeLength(reader.bytes, at, isBytes);
    if (length === NO_ESCAPE) continue;
    if (length === MALFORMED_ESCAPE) return badEscape(reader.bytes, at);
    if (reader.bytes[at + 1] === Ascii.UpperN) return NAMED_ESCAPE;
    text += reader.span(copied, at) + decodeEscape(reader.span(at + 1, copied = at + length));
    at = copied - 1;
  }
  text += reader.span(copied, end);
  if (!isBytes) return { kind: "str", value: text };
  return { kind: "bytes", value: new Uint8Array(text.length).map((_, i) => text.charCodeAt(i)) };
}

/** `body` is what follows the backslash. */
function decodeEscape(body: string): string {
  if (/^\d/.test(body)) return String.fromCharCode(parseInt(body, 8));
  if (body.length > 1) return String.fromCodePoint(parseInt(body.slice(1), 16));
  return CONTROL_ESCAPES[body] ?? body;
}
