/**
 * The first rule of "auto" and "ipython": among code, a line that starts as a statement does is
 * Python, whatever the rest of it looks like. Only other lines meet the patterns for output.
 */

import { LOOSE_NAME_PART } from "../../lex/names.ts";
import { prefixStyle } from "../../lex/strings.ts";
import { BLANKS } from "../../lex/whitespace.ts";
import * as Word from "../../lex/word.ts";
import { wordAt } from "../../lex/word_table.ts";
import type { Reader } from "../../reader.ts";
import * as Ascii from "../../source/ascii.ts";
import { byteSet } from "../../source/utf8.ts";

/** A comment, a string, a decorator or an empty line. */
const STARTS_ONLY_PYTHON = byteSet("#'\"@\r\n");
const NAME_START = byteSet("a-zA-Z_");
const DOTTED_NAME_PART = byteSet("a-zA-Z0-9_.");
const AUGMENTING = byteSet("-+*/%&|^");

/** `In[1]:`, `Out[*]:` and a log's `app[7]:` start as an item does. */
const STARTS_COUNTER = byteSet("0-9 *]");

/** How `>>>` and the lines of a traceback start. They end a statement even inside a bracket. */
const MAY_INTERRUPT = byteSet("A-Z>");

function skip(bytes: Uint8Array, at: number, set: Uint8Array): number {
  while (set[bytes[at]] === 1) at++;
  return at;
}

/** Whether a name is called, indexed or assigned to by what stands at `end`. */
function isNameUsed(bytes: Uint8Array, end: number): boolean {
  if (bytes[end] === Ascii.LeftParen) return true;
  if (bytes[end] === Ascii.LeftBracket) return STARTS_COUNTER[bytes[end + 1]] === 0;
  const next = skip(bytes, end, BLANKS);
  return bytes[next + AUGMENTING[bytes[next]]] === Ascii.Equals;
}

/** Whether the line at the cursor plainly starts a statement, or plainly goes on with one. */
export function isPlainPython(reader: Reader, startsStatement: boolean): boolean {
  const { bytes } = reader;
  const start = skip(bytes, reader.saveCursor(), BLANKS);
  const first = bytes[start];
  if (startsStatement ? STARTS_ONLY_PYTHON[first] === 1 : MAY_INTERRUPT[first] === 0) return true;
  if (NAME_START[first] === 0) return false;
  const end = skip(bytes, start, LOOSE_NAME_PART);
  if (isNameUsed(bytes, skip(bytes, end, DOTTED_NAME_PART))) return true;
  if (!startsStatement) return bytes[end] !== Ascii.Space;
  const isString = bytes[end] === Ascii.Quote || bytes[end] === Ascii.DoubleQuote;
  return isString
    ? prefixStyle(bytes, start, end) !== 0
    : Word.isKeyword(wordAt(bytes, start, end));
}
