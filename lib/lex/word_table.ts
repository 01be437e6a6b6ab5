/** Names that mean something of themselves, recognised from their bytes. */

import type { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import { byteSet, textBetween } from "../source/utf8.ts";
import { ERROR_STEMS, EXCEPTIONS, TYPES, VALUES, WARNING_STEMS } from "./builtins.ts";
import { caseAt } from "./names.ts";
import { STATEMENT_KEYWORDS } from "./statement_keywords.ts";
import * as Word from "./word.ts";

const SLOT_BITS = 13;

/** An open-addressed hash table of offsets into `RECORDS`, where 0 is an empty slot. */
const SLOTS = new Uint16Array(8192);

/** For each word: its `Word`, its length, then its bytes. */
const RECORDS = new Uint8Array(4096);

// A local constant, unlike an import, is compiled into the code that uses it.
const PLAIN = Word.Plain;

const SMALL = /* @__PURE__ */ byteSet("a-z");
const CAPITAL = /* @__PURE__ */ byteSet("A-Z");

/** The name that each record is of, at its offset. */
const NAMES = new Array<string>(RECORDS.length);

let nextRecord = 1;

function slotOf(bytes: Uint8Array, start: number, end: number): number {
  const length = end - start;
  const key = bytes[start] | bytes[start + (length >> 1)] << 8 | bytes[end - 1] << 16 |
    length << 24;
  return Math.imul(key, 0x9e3779b1) >>> 32 - SLOT_BITS;
}

function define(word: number, stems: string, ending = ""): void {
  for (const stem of stems.split(/\s/)) {
    const name = stem + ending;
    const start = nextRecord + 2;
    RECORDS[nextRecord] = word;
    RECORDS[nextRecord + 1] = name.length;
    for (let i = 0; i < name.length; i++) RECORDS[start + i] = name.charCodeAt(i);
    let slot = slotOf(RECORDS, start, start + name.length);
    while (SLOTS[slot] !== 0) slot++;
    SLOTS[slot] = nextRecord;
    NAMES[nextRecord] = name;
    nextRecord = start + name.length;
  }
}

/** Fills the table, the first time. Call it before `wordAt` or `nameAt`. */
export function loadWords(): void {
  if (nextRecord > 1) return;
  define(Word.Self, "self cls");
  define(Word.Match, "match");
  define(Word.Case, "case");
  define(Word.Lazy, "lazy");
  define(Word.Underscore, "_");
  define(Word.RegexModule, "re regex");
  define(Word.Pattern, "pattern");
  define(Word.LogMethod, "debug info warning warn error exception critical fatal log");
  define(Word.FormatMap, "format_map");
  define(Word.Constant, "True False None");
  define(Word.Operator, "and or not is");
  define(Word.In, "in");
  define(Word.Keyword, "await yield");
  define(Word.Conditional, "if else");
  define(Word.For, "for");
  define(Word.From, "from");
  define(Word.As, "as");
  define(Word.Async, "async");
  define(Word.Lambda, "lambda");
  for (const [word, names] of STATEMENT_KEYWORDS) define(word, names);
  define(Word.Builtin, VALUES);
  define(Word.TypeTest, "isinstance issubclass");
  define(Word.Format, "format");
  define(Word.OldStatement, "print exec");
  define(Word.BuiltinType, TYPES);
  define(Word.Type, "type");
  define(Word.Exception, EXCEPTIONS);
  define(Word.Exception, ERROR_STEMS, "Error");
  define(Word.Exception, WARNING_STEMS, "Warning");
}

/** The offset of the record of the name from `start` to `end`, or 0 if it has none. */
function recordOf(bytes: Uint8Array, start: number, end: number): number {
  const length = end - start;
  for (let slot = slotOf(bytes, start, end); SLOTS[slot] !== 0; slot++) {
    const record = SLOTS[slot];
    if (RECORDS[record + 1] !== length) continue;
    let same = 0;
    while (same < length && RECORDS[record + 2 + same] === bytes[start + same]) same++;
    if (same === length) return record;
  }
  return 0;
}

/** The name from `start` to `end` as the compiler has it, for which `ﬁle` is `file`. */
export function nameAt(reader: Reader, start: number, end: number): string {
  const { bytes, text, byteLength } = reader;
  const record = recordOf(bytes, start, end);
  if (record !== 0) return NAMES[record];
  if (byteLength === text.length) return text.slice(start, end);
  // For a short name, a decoder takes several times as long.
  let name = "";
  for (let at = start; at < end && at < start + 12 && bytes[at] < 0x80; at++) {
    name += String.fromCharCode(bytes[at]);
  }
  return name.length === end - start ? name : textBetween(reader, start, end).normalize("NFKC");
}

/** What the name from `start` to `end` is. */
export function wordAt(bytes: Uint8Array, start: number, end: number): number {
  const record = recordOf(bytes, start, end);
  if (record !== 0) return RECORDS[record];
  return SMALL[bytes[start]] === 1 ? PLAIN : wordByShape(bytes, start, end);
}

/** For a name with a capital before its first small letter. `X_train` and `_4GiB` are variables. */
function isCapWords(bytes: Uint8Array, start: number, end: number): boolean {
  while (bytes[start] === Ascii.Underscore) start++;
  if (bytes[start] < Ascii.UpperA) return false;
  while (start < end && bytes[start] !== Ascii.Underscore) start++;
  return start === end;
}

/** One capital is not enough: `T` and `X1` are seldom constants. */
function wordByShape(bytes: Uint8Array, start: number, end: number): number {
  const isDunder = bytes[start + 1] === Ascii.Underscore && bytes[start] === Ascii.Underscore &&
    end - start > 4 && bytes[end - 1] === Ascii.Underscore && bytes[end - 2] === Ascii.Underscore;
  if (isDunder) return Word.Dunder;
  let capitals = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    const letter = byte >= 0xc0 ? caseAt(bytes, at) : undefined;
    if (SMALL[byte] === 1 || letter === "small") {
      return capitals > 0 && isCapWords(bytes, start, end) ? Word.CapWords : PLAIN;
    }
    if (CAPITAL[byte] === 1 || letter === "capital") capitals++;
  }
  return capitals > 1 ? Word.Capitals : PLAIN;
}

/** The name of every builtin. */
export function builtinNames(): string[] {
  loadWords();
  return NAMES.filter((_, record) => Word.isBuiltin(RECORDS[record]));
}
