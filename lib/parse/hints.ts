/** Says what was probably meant, where the parser can only say what it expected. */

import { nearest } from "../spelling.ts";
import { type Failure, INVALID } from "./cursor.ts";
import type { Finding } from "./finding.ts";
import { KEYWORDS } from "./tokens/kinds.ts";
import type { TokenList } from "./tokens/token_list.ts";

/** What other languages write, as the text of the token before the error and of the one at it. */
const HABITS: Readonly<Record<string, string>> = {
  "& &": "and",
  "| |": "or",
  "== =": "==",
  "!= =": "!=",
  "= >": ">=",
  "= <": "<=",
  "else if": "elif",
};

/** Other languages' keywords. */
const FOREIGN: Readonly<Record<string, string>> = {
  function: "def",
  func: "def",
  fn: "def",
  elsif: "elif",
  elseif: "elif",
  catch: "except",
  throw: "raise",
  foreach: "for",
  switch: "match",
};

const WORDS = [...KEYWORDS.filter((word) => word[0] >= "a"), "match", "case", "print"];
const INFIX_WORDS = [
  "and",
  "or",
  "not",
  "in",
  "is",
  "if",
  "else",
  "for",
  "as",
  "import",
  "from",
  "lambda",
];

function keywordLike(word: string, known: readonly string[]): string | undefined {
  const lower = word.toLowerCase();
  if (known.includes(lower)) return lower === word ? undefined : lower;
  // Two letters are near to too many words, unless they are only swapped.
  const swapped = word.length === 2 ? word[1] + word[0] : "";
  const near = known.includes(swapped) ? swapped : nearest(word, known);
  return near && Math.abs(near.length - word.length) <= 1 ? near : undefined;
}

function meantAt(tokens: TokenList, first: number, index: number): string | undefined {
  const habit = `${tokens.textAt(Math.max(index - 1, 0))} ${tokens.textAt(index)}`;
  if (Object.hasOwn(HABITS, habit)) return HABITS[habit];
  const wordAt = (at: number): string => tokens.kindAt(at) === "name" ? tokens.textAt(at) : "";
  const leader = wordAt(first);
  const isLeaderLone = index <= first + 2 || tokens.kindAt(index) === ":";
  if (isLeaderLone && ![".", "=", ","].includes(tokens.kindAt(first + 1))) {
    const meant = Object.hasOwn(FOREIGN, leader) ? FOREIGN[leader] : keywordLike(leader, WORDS);
    if (meant !== undefined) return meant;
  }
  return keywordLike(wordAt(index), INFIX_WORDS);
}

/** The failure's finding, with a better hint if there is one. `first` is its statement's first token. */
export function withHint({ finding, index }: Failure, tokens: TokenList, first: number): Finding {
  const isPlain = finding.message.startsWith(`${INVALID}. Expected`);
  if (!isPlain && finding.message !== "expected ':'") return finding;
  const meant = meantAt(tokens, first, index);
  const isOldRaise = tokens.kindAt(first) === "raise" && tokens.kindAt(index) === ",";
  const hint = isOldRaise
    ? "'raise E, value' is Python 2; did you mean 'raise E(value)'?"
    : meant && `Did you mean '${meant}'?`;
  return hint
    ? { ...finding, message: `${isPlain ? INVALID : finding.message}. ${hint}` }
    : finding;
}
