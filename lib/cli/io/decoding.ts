/** Reads a file in the encoding that it declares. A refusal gives the line and the remedy. */

import { isNotebookName, isNotebookText } from "../../notebook/recognize.ts";
import { decodeSource, findCookie } from "../../source/encoding.ts";
import { NULL_BYTES, TokenError } from "../../source/token_error.ts";
import { bomLength, tryDecode } from "../../source/utf8.ts";

const IF_UTF_16 = "if it is UTF-16, save it as UTF-8";

/** The reason given for refusing bytes that are no text. */
export const BINARY = `is a binary file, not Python source; ${IF_UTF_16}`;

/** The kind of UTF-16 that a byte order mark declares, if there is one. */
export function utf16LabelOf([first, second]: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : undefined;
}

function refusal(message: string, line = 0): TokenError {
  return new TokenError("encoding", message, line);
}

/** The text that Python reads from a file. */
export function pythonTextOf(bytes: Uint8Array): string {
  if (utf16LabelOf(bytes)) throw refusal("the file is UTF-16, and Python needs UTF-8; save it so");
  try {
    return decodeSource(bytes);
  } catch (error) {
    const { kind, message, line } = error as TokenError;
    if (kind !== "encoding") throw error;
    if (message === NULL_BYTES) throw refusal(`${message}; ${IF_UTF_16}`);
    const { cookie } = findCookie(bytes);
    if (line === 0 && bomLength(bytes) > 0) {
      throw refusal(
        `the byte order mark says UTF-8, but the coding comment says ${cookie}; remove one of them`,
      );
    }
    const remedy = cookie === undefined && bomLength(bytes) === 0
      ? 'name its encoding in a first line such as "# coding: cp1251"'
      : "correct the encoding that it declares";
    throw refusal(`${message}; save the file as UTF-8, or ${remedy}`, line);
  }
}

/** The same, for a command that takes no notebook. */
export function pythonSourceOf(bytes: Uint8Array, path: string, command: string): string {
  const text = pythonTextOf(bytes);
  if (!isNotebookName(path) && !isNotebookText(text)) return text;
  throw new Error(`is a notebook, and ${command} reads only Python source`);
}

/** The text of a file to show. Unlike Python, this takes UTF-16 that has a byte order mark. */
export function shownTextOf(bytes: Uint8Array): string {
  const label = utf16LabelOf(bytes);
  if (label === undefined && bytes.includes(0)) throw new Error(BINARY);
  const text = label === undefined ? pythonTextOf(bytes) : tryDecode(bytes, label);
  if (text !== undefined && !text.includes("\0")) return text;
  throw new Error("starts as UTF-16 does, but is not valid UTF-16; save it as UTF-8");
}
