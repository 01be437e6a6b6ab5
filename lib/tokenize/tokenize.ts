/** The entry to tokenizing: options, bytes and iteration. */

import { keepShape } from "../keep_shape.ts";
import { checkKeys, choose, reject } from "../options.ts";
import { codecFor } from "../source/codecs.ts";
import { detectEncoding } from "../source/encoding.ts";
import { MAX_SOURCE_LENGTH, TOO_LARGE } from "../source/limits.ts";
import { TokenError } from "../source/token_error.ts";
import { bomLength } from "../source/utf8.ts";
import { Rows } from "./rows.ts";
import { isFormatEnd, isFormatStart, type Token } from "./token.ts";
import { Tokenizer } from "./tokenizer.ts";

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

/** The tokenizer's tokens, with each f-string or t-string joined into a STRING. */
function* withWholeStrings(tokenizer: Tokenizer, text: string): Generator<Token> {
  let first: Token | undefined;
  let last: Token | undefined;
  let depth = 0;
  let isBroken = false;
  for (let token = tokenizer.take(); token !== undefined; token = tokenizer.take()) {
    const isAfterSource = token.line === "";
    if (first !== undefined && isAfterSource) {
      const rest = { ...last!, endOffset: text.length };
      yield join(first, rest, text, isBroken || token.type === "ERRORTOKEN");
      first = undefined;
    }
    if (isFormatStart(token.type)) {
      if (depth++ === 0) [first, isBroken] = [token, false];
    } else if (first === undefined) {
      yield token;
      continue;
    } else if (isFormatEnd(token.type)) {
      depth--;
    } else if (token.type === "ERRORTOKEN") {
      isBroken = true;
      // A runaway string closes the f-strings around it. The token is the last that was made.
      if (token.string !== "" || token.start[1] > 0) depth = Math.min(depth, tokenizer.formatDepth);
    }
    last = token;
    if (depth > 0) continue;
    yield join(first!, token, text, isBroken);
    first = undefined;
  }
}

function join(first: Token, last: Token, text: string, isBroken: boolean): Token {
  const type = isBroken ? "ERRORTOKEN" : "STRING";
  const { end, endOffset } = last;
  const line = end[0] === first.start[0] ? first.line : text.slice(
    text.lastIndexOf("\n", first.offset) + 1,
    text.indexOf("\n", endOffset - 1) + 1 || text.length,
  );
  const string = text.slice(first.offset, endOffset);
  return { ...first, type, exactType: type, string, end, line, endOffset };
}
