/**
 * A long string that has lost one of its three quotes turns the rest of the text inside out. If that
 * leaves a string open at the end, we look for the two quotes that were meant to be three.
 */

import type { Finding } from "../finding.ts";
import { codeOf } from "./kinds.ts";
import { isWordedByLexer } from "./lexeme_faults.ts";
import type { TokenList } from "./token_list.ts";
import { readTokens } from "./token_source.ts";

/** In a long string, a character and then two quotes that end a row:   text.""     text."") */
const SHORT_CLOSING = /[^"'\\=(\ud800-\udfff](["'])\1\)?[ \t]*[\r\n]/;

/** Where a third quote can take the place of a character, so that nothing moves. */
function placeOfLostQuote(tokens: TokenList): { at: number; quote: string } | undefined {
  const { text } = tokens;
  for (let index = 0; index < tokens.count; index++) {
    const [, prefix, quotes] = /^(\w{0,2})("""|'''|""|'')/.exec(tokens.textAt(index)) ?? [];
    if (quotes === undefined) continue;
    const [start, end] = [tokens.startAt(index), tokens.endAt(index)];
    const quote = quotes[0];
    if (quotes.length === 3) {
      const body = start + prefix.length + 3;
      const closing = SHORT_CLOSING.exec(text.slice(body, end));
      if (closing?.[1] === quote) return { at: body + closing.index, quote };
    } else if (
      /\w/.test(text[end] ?? "") ||
      ["indent", "newline", "end"].includes(tokens.kindAt(index - 1)) ||
      tokens.kindAt(index + 2) === "indent"
    ) {
      return { at: end, quote };
    }
  }
}

function faultsOf(tokens: TokenList): Finding[] {
  return [...tokens.faults.values()].flat();
}

/** The fault of a string in triple quotes that is never closed, if there is one. */
export function stringLeftOpen(tokens: TokenList): Finding | undefined {
  return faultsOf(tokens).find(({ reach }) => reach === Infinity);
}

/** The tokens of a module, read as if any lost quote were there. Its string is then an error. */
export function readMendedTokens(code: string): TokenList {
  const tokens = readTokens(code);
  const place = stringLeftOpen(tokens) && placeOfLostQuote(tokens);
  if (place === undefined) return tokens;
  const mended = readTokens(code.slice(0, place.at) + place.quote + code.slice(place.at + 1));
  const first = faultsOf(tokens).find((fault) => fault.end > place.at && isWordedByLexer(fault));
  if (first === undefined || stringLeftOpen(mended)) return tokens;
  const hint = `. Line ${tokens.rowOf(place.at)} may have lost one of three quotes.`;
  const index = mended.indexAfter(place.at);
  mended.recode(index, codeOf("error"));
  mended.faults.set(mended.endOfLine(index), [{
    ...first,
    message: first.message + hint,
    opener: undefined,
  }]);
  return mended;
}
