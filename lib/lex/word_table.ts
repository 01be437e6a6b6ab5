/** Names that mean something of themselves, recognised from their bytes. */

import type { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import { BUILTINS } from "./builtins.ts";
import { LOOSE_NAME_PART } from "./names.ts";
import { eatBlanks } from "./whitespace.ts";
import * as Word from "./word.ts";

// Later rows win.
const ROWS: readonly (readonly [number, string])[] = [
  [Word.Builtin, BUILTINS.join(" ")],
  [Word.Statement, "assert break continue del pass raise return"],
  [Word.Self, "self cls"],
  [Word.Type, "type"],
  [Word.OldStatement, "print exec"],
  [Word.Match, "match"],
  [Word.Case, "case"],
  [Word.Underscore, "_"],
  [Word.Constant, "True False None"],
  [Word.Operator, "and or not is"],
  [Word.In, "in"],
  [Word.Keyword, "await yield"],
  [Word.Conditional, "if else"],
  [Word.For, "for"],
  [Word.From, "from"],
  [Word.As, "as"],
  [Word.Async, "async"],
  [Word.Lambda, "lambda"],
  [Word.Block, "elif except finally try while with"],
  [Word.Def, "def"],
  [Word.Class, "class"],
  [Word.Declaration, "import global nonlocal"],
];

const SLOT_BITS = 13;

/** An open-addressed hash table of offsets into `RECORDS`, where 0 is an empty slot. */
const SLOTS = new Uint16Array(1 << SLOT_BITS);

/** For each word: its `Word`, its length, then its bytes. */
const RECORDS = new Uint8Array(4096);

function slotOf(bytes: Uint8Array, start: number, end: number): number {
  const length = end - start;
  const key = bytes[start] | bytes[start + (length >> 1)] << 8 | bytes[end - 1] << 16 |
    length << 24;
  return Math.imul(key, 0x9e3779b1) >>> 32 - SLOT_BITS;
}

function fillTable(): void {
  const words = new Map<string, number>();
  for (const [word, names] of ROWS) for (const name of names.split(" ")) words.set(name, word);
  let record = 1;
  for (const [name, word] of words) {
    const start = record + 2;
    RECORDS[record] = word;
    RECORDS[record + 1] = name.length;
    for (let i = 0; i < name.length; i++) RECORDS[start + i] = name.charCodeAt(i);
    let slot = slotOf(RECORDS, start, start + name.length);
    while (SLOTS[slot] !== 0) slot++;
    SLOTS[slot] = record;
    record = start + name.length;
  }
}

fillTable();

/** What the name from `start` to `end` is. */
export function wordAt(bytes: Uint8Array, start: number, end: number): number {
  const length = end - start;
  for (let slot = slotOf(bytes, start, end); SLOTS[slot] !== 0; slot++) {
    const record = SLOTS[slot];
    if (RECORDS[record + 1] !== length) continue;
    let same = 0;
    while (same < length && RECORDS[record + 2 + same] === bytes[start + same]) same++;
    if (same === length) return RECORDS[record];
  }
  return Word.Plain;
}

/** Whether the next word is a keyword that only ever starts a statement. */
export function isAtStatementKeyword(reader: Reader): boolean {
  const cursor = reader.saveCursor();
  eatBlanks(reader);
  const start = reader.saveCursor();
  const after = reader.skipBytesIn(LOOSE_NAME_PART);
  const end = reader.saveCursor();
  reader.restore(cursor);
  // In tag(class="wide") it is another mistake.
  return end > start && after !== Ascii.Equals &&
    wordAt(reader.bytes, start, end) >= Word.Statement;
}
