/**
 * CPython's tokens alone. It loads a quarter of the modules that the main entry does.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { tokenize, untokenize } from "pylight/tokenize";
 *
 * const tokens = [...tokenize("x = 1\n")];
 * assert.equal(tokens[2].type, "NUMBER");
 * assert.equal(untokenize(tokens), "x = 1\n");
 * ```
 *
 * @module
 */

export { type FaultKind, TokenError } from "./source/token_error.ts";
export type { OperatorType, Token, TokenType } from "./tokenize/token.ts";
export { tokenize, type TokenizeOptions } from "./tokenize/tokenize.ts";
export { type TokenLike, untokenize } from "./untokenize/untokenize.ts";
