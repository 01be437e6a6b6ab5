/** F-strings as one token each, as up to Python 3.11. */

import { isFormatEnd, isFormatStart, type Token } from "./token.ts";
import type { Tokenizer } from "./tokenizer.ts";

/** The tokenizer's tokens, with each f-string or t-string joined into a STRING. */
export function* withWholeStrings(tokenizer: Tokenizer, text: string): Generator<Token> {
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
