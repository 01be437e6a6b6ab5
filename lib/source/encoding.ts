/** From a source file's bytes to its text, by the rules of PEP 263. */

import { reject } from "../options.ts";
import * as Ascii from "./ascii.ts";
import { codecFor, isKnownEncoding } from "./codecs.ts";
import { MAX_SOURCE_LENGTH, TOO_LARGE } from "./limits.ts";
import { nextLineStart } from "./lines.ts";
import { NULL_BYTES, TokenError } from "./token_error.ts";
import { bomLength } from "./utf8.ts";

const COOKIE = /^[ \t\f]*#[^\n]*?coding[:=][ \t]*([\w.-]+)/;
const BLANK_OR_COMMENT = /^[ \t\f]*(?:[#\r\n]|$)/;

/** Refuses anything but bytes within the limit. */
function checkBytes(bytes: Uint8Array): void {
  if (!(bytes instanceof Uint8Array)) reject("bytes", "a Uint8Array", bytes);
  if (bytes.length > MAX_SOURCE_LENGTH) throw new TokenError("limit", TOO_LARGE);
}

/** Finds where the line that begins at `start` ends. */
type LineEnd = (bytes: Uint8Array, start: number) => number;

/** The tokenize module ends a line only at LF. */
const afterLineFeed: LineEnd = (bytes, start) =>
  bytes.indexOf(Ascii.LineFeed, start) + 1 || bytes.length;

/** The compiler ends one at a lone CR too. */
const afterLineBreak: LineEnd = (bytes, start) => {
  const next = nextLineStart(bytes, start, bytes.length);
  return next < 0 ? bytes.length : next;
};

/** The name in the coding comment, if there is one, and where the lines that were read end. */
export function findCookie(
  bytes: Uint8Array,
  lineEnd: LineEnd = afterLineBreak,
): { cookie?: string; headEnd: number } {
  let headEnd = bomLength(bytes);
  for (let row = 1; row <= 2; row++) {
    // Only the ASCII matters, and UTF-8 keeps that whatever stands around it.
    const line = codecFor("utf-8")(
      bytes.subarray(headEnd, headEnd = lineEnd(bytes, headEnd)),
      false,
    )!;
    const cookie = COOKIE.exec(line)?.[1];
    if (cookie !== undefined) return { cookie, headEnd };
    if (!BLANK_OR_COMMENT.test(line)) break;
  }
  return { headEnd };
}

/** CPython gives its two commonest encodings one name each, and ignores Emacs's suffixes. */
function normalName(cookie: string): string {
  const start = cookie.slice(0, 12).toLowerCase().replaceAll("_", "-");
  if (/^utf-8(?:-|$)/.test(start)) return "utf-8";
  return /^(?:latin|iso-8859|iso-latin)-1(?:-|$)/.test(start) ? "iso-8859-1" : cookie;
}

/**
 * The encoding of a source file, as CPython's `tokenize.detect_encoding` names it: from a
 * byte-order mark (`"utf-8-sig"`), from a coding comment in the first two lines, or `"utf-8"`.
 *
 * @throws {TokenError} If the encoding is unknown or unsupported, or those lines contradict it.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { detectEncoding } from "pylight";
 *
 * const bytes = new TextEncoder().encode("# -*- coding: latin-1 -*-\n");
 * assert.equal(detectEncoding(bytes), "iso-8859-1");
 * ```
 */
export function detectEncoding(bytes: Uint8Array): string {
  const { encoding, head } = declarationOf(bytes, afterLineFeed);
  if (codecFor(encoding)(head, true) !== undefined) return encoding;
  throw new TokenError("encoding", "invalid or missing encoding declaration");
}

/** The encoding that a file declares, and the lines that were read to find that out. */
function declarationOf(
  bytes: Uint8Array,
  lineEnd: LineEnd,
): { encoding: string; head: Uint8Array } {
  checkBytes(bytes);
  const { cookie = "utf-8", headEnd } = findCookie(bytes, lineEnd);
  const encoding = normalName(cookie);
  const hasBom = bomLength(bytes) > 0;
  if (encoding !== "utf-8") {
    if (!isKnownEncoding(encoding)) {
      throw new TokenError("encoding", `unknown encoding: ${encoding}`);
    }
    if (hasBom) throw new TokenError("encoding", "encoding problem: utf-8");
  }
  const head = bytes.subarray(0, headEnd);
  if (head.includes(0)) throw new TokenError("encoding", NULL_BYTES);
  return { encoding: hasBom ? "utf-8-sig" : encoding, head };
}

/**
 * The text of a source file, as CPython reads it to run it. The encoding is the one that
 * {@linkcode detectEncoding} finds, except that here a lone CR ends a line. A byte-order mark is
 * dropped, and line endings stay as they are.
 *
 * @throws {TokenError} If the encoding cannot be found, or any byte is invalid in it.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { decodeSource } from "pylight";
 *
 * const bytes = Uint8Array.of(...new TextEncoder().encode("# coding: cp1252\n"), 0x80);
 * assert.equal(decodeSource(bytes), "# coding: cp1252\n€");
 * ```
 */
export function decodeSource(bytes: Uint8Array): string {
  const { encoding } = declarationOf(bytes, afterLineBreak);
  const decode = codecFor(encoding);
  const text = decode(bytes.subarray(bomLength(bytes)), true);
  if (text !== undefined) return text;
  let row = 1;
  for (let at = 0; at < bytes.length; row++) {
    if (decode(bytes.subarray(at, at = afterLineBreak(bytes, at)), true) === undefined) break;
  }
  throw new TokenError("encoding", `line ${row} is not valid ${encoding}`, row);
}
