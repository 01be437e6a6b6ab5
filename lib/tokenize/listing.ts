/** Tokens as `python -m tokenize` prints them. */

import { repr } from "../source/characters.ts";
import type { TokenError } from "../source/token_error.ts";
import type { Token } from "./token.ts";

/** A token's line in the listing. */
export function listToken(token: Token, exact: boolean): string {
  const range = `${token.start}-${token.end}:`;
  const text = repr(token.string);
  const padding = text.length < 30 ? " ".repeat(Math.max(0, 15 - [...text].length)) : "";
  return `${range.padEnd(20)}${
    (exact ? token.exactType : token.type).padEnd(15)
  }${text}${padding}\n`;
}

/** The line for an error in the file `name`. */
export function listError(
  { line, column, message }: Pick<TokenError, "line" | "column" | "message">,
  name: string,
): string {
  return `${name}${line > 0 ? `:${line}:${column}` : ""}: error: ${message}\n`;
}
