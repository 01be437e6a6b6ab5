/** The entry to tokenizing: options, bytes and iteration. */

import { keepShape } from "../keep_shape.ts";
import { checkKeys, choose, reject } from "../options.ts";
import { codecFor } from "../source/codecs.ts";
import { detectEncoding } from "../source/encoding.ts";
import { MAX_SOURCE_LENGTH, TOO_LARGE } from "../source/limits.ts";
import { TokenError } from "../source/token_error.ts";
import { bomLength } from "../source/utf8.ts";
import { Rows } from "./rows.ts";
import type { Token } from "./token.ts";
import { Tokenizer } from "./tokenizer.ts";
import { withWholeStrings } from "./whole_strings.ts";

/** Options of {@linkcode tokenize}. */
export interface TokenizeOptions {
  /** At a fault, `"throw"` as CPython does (the default), or yield an ERRORTOKEN and go on. */
  errors?: "throw" | "recover";
  /** An f-string or t-string is `"split"` into tokens (the default), or one `"whole"` STRING. */
  fstrings?: "split" | "whole";
}

/** The tokenizer as an iterator. */
class TokenIterator implements IterableIterator<Token> {
  readonly #tokenizer: Tokenizer;

  constructor(tokenizer: Tokenizer) {
    this.#tokenizer = tokenizer;
  }

  next(): IteratorResult<Token> {
    const value = this.#tokenizer.take();
    return { value, done: value === undefined } as IteratorResult<Token>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

// Gives it `filter`, `toArray` and the other helpers, where the engine has them.
Object.setPrototypeOf(
  TokenIterator.prototype,
  Object.getPrototypeOf(Object.getPrototypeOf([].keys())),
);

/**
 * The tokens of Python source, made on demand, exactly as CPython 3.14 gives them: for a string
 * as `tokenize.generate_tokens` does, and for bytes as `tokenize.tokenize` does, starting with
 * ENCODING.
 *
 * @throws {TokenError} During iteration, at the fault. A source over 32 MiB is refused at once.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { tokenize } from "pylight";
 *
 * const types = [...tokenize("f(1)\n")].map((token) => token.exactType);
 * assert.deepEqual(types, ["NAME", "LPAR", "NUMBER", "RPAR", "NEWLINE", "ENDMARKER"]);
 * ```
 */
export function tokenize(
  source: string | Uint8Array,
  options: TokenizeOptions = {},
): IterableIterator<Token> {
  checkKeys("options", options, ["errors", "fstrings"]);
  const recovers = choose("errors", options.errors, ["throw", "recover"]) === "recover";
  const joins = choose("fstrings", options.fstrings, ["split", "whole"]) === "whole";
  if (typeof source !== "string" && !(source instanceof Uint8Array)) {
    reject("source", "a string or a Uint8Array", source);
  }
  if (source.length > MAX_SOURCE_LENGTH) throw new TokenError("limit", TOO_LARGE);
  return typeof source === "string"
    ? tokensOfText(source, recovers, joins)
    : tokensOfBytes(source, recovers, joins);
}

function tokensOfText(text: string, recovers: boolean, joins: boolean): IterableIterator<Token> {
  keepShape("tokens", () => new TokenIterator(new Tokenizer("", false)));
  const tokenizer = new Tokenizer(text, recovers);
  return joins ? withWholeStrings(tokenizer, text) : new TokenIterator(tokenizer);
}

function* tokensOfBytes(bytes: Uint8Array, recovers: boolean, joins: boolean): Generator<Token> {
  let detected: string | undefined;
  try {
    detected = detectEncoding(bytes);
  } catch (error) {
    if (!recovers) throw error;
  }
  const encoding = detected === undefined || detected === "utf-8-sig" ? "utf-8" : detected;
  // Past the first two lines, CPython reads an invalid byte as U+FFFD.
  const text = codecFor(encoding)(bytes.subarray(bomLength(bytes)), false)!;
  yield Rows.outside("ENCODING", encoding, 0, 0);
  if (detected === undefined) yield Rows.outside("ERRORTOKEN", "", 0, 0);
  yield* tokensOfText(text, recovers, joins);
}
