/** The values of number and string tokens. */

import { findMalformedEscape } from "../lex/escapes.ts";
import * as Flag from "../lex/flags.ts";
import * as Kind from "../lex/kind.ts";
import { Lexer } from "../lex/lexer.ts";
import { bytesOf, piecesOf, withLineFeeds } from "../lex/literals.ts";
import { quoteCount } from "../lex/strings.ts";
import { describe } from "../options.ts";
import { Reader } from "../reader.ts";
import { TokenError } from "../source/token_error.ts";
import {
  badEscape,
  type Fault,
  hasLeadingZeros,
  LEADING_ZEROS,
  NON_ASCII_BYTES,
} from "../lex/faults.ts";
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
  const reader = new Reader(withLineFeeds(string));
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
  const isRaw = (style & Flag.Raw) !== 0;
  const malformed = isRaw ? -1 : findMalformedEscape(reader.bytes, start, end, isBytes);
  if (malformed >= 0) return badEscape(reader.bytes, malformed);
  const body = reader.span(start, end);
  if (isBytes) return { kind: "bytes", value: Uint8Array.from(bytesOf(body, isRaw)) };
  const pieces = isRaw ? [body] : piecesOf(body);
  const isKnown = pieces.every((piece) => typeof piece === "string");
  return isKnown ? { kind: "str", value: pieces.join("") } : NAMED_ESCAPE;
}
