/** The keywords that only ever start a statement. No bracket can be open around one. */

import type { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import { textBetween } from "../source/utf8.ts";
import { LOOSE_NAME_PART } from "./names.ts";
import { eatBlanks } from "./whitespace.ts";
import * as Word from "./word.ts";

/** Each `Word`, with its keywords. */
export const STATEMENT_KEYWORDS: readonly (readonly [word: number, names: string])[] = [
  [Word.Statement, "assert break continue pass raise return"],
  [Word.Block, "elif finally try while with"],
  [Word.Except, "except"],
  [Word.Del, "del"],
  [Word.Def, "def"],
  [Word.Class, "class"],
  [Word.Import, "import"],
  [Word.Global, "global"],
  [Word.Nonlocal, "nonlocal"],
];

/** For each first letter, a bit for each length that one of them has. It spares most lines a string. */
const LENGTHS = new Uint16Array(256);

let keywords: string[] | undefined;

function load(): string[] {
  const all = STATEMENT_KEYWORDS.flatMap(([, names]) => names.split(" "));
  for (const name of all) LENGTHS[name.charCodeAt(0)] |= 1 << name.length;
  return all;
}

/** Whether the next word is one of them. */
export function isAtStatementKeyword(reader: Reader): boolean {
  keywords ??= load();
  const cursor = reader.saveCursor();
  const lengths = LENGTHS[eatBlanks(reader)];
  const start = reader.saveCursor();
  const after = lengths === 0 ? 0 : reader.skipBytesIn(LOOSE_NAME_PART);
  const end = reader.saveCursor();
  reader.restore(cursor);
  // In tag(class="wide") it is another mistake.
  return (lengths >> end - start & 1) === 1 && after !== Ascii.Equals &&
    keywords.includes(textBetween(reader, start, end));
}
