/** Decodes input that has to be shown whatever it holds: a pipe as it arrives, or a diff. */

import * as Ascii from "../../source/ascii.ts";
import { type Codec, codecFor } from "../../source/codecs.ts";
import { detectEncoding, findCookie } from "../../source/encoding.ts";
import { isContinuationByte, sequenceLength } from "../../source/utf8.ts";
import { utf16LabelOf } from "./decoding.ts";
import { joinChunks } from "./input.ts";

/** A coding comment is in the first two lines, and a real one is not further in than this. */
const MAX_HEAD_BYTES = 4096;

/** The controls that no editor writes. */
const NOT_IN_TEXT = /[\0-\x06\x0e-\x19\x1c-\x1f]/;

/** What the next bytes may yet make an escape of, or a CRLF. It is shorter than 4 KiB. */
const UNFINISHED = /(?:\r|\x1b(?:\(|\[[\d;:?]*|\](?:8[^\0-\x1f]*\x1b?)?)?)?$/;

const UTF_8 = codecFor("utf-8");

/** The first bytes as text, well enough to tell what they are. */
export function previewOf(bytes: Uint8Array): string {
  return new TextDecoder(utf16LabelOf(bytes)).decode(bytes.subarray(0, MAX_HEAD_BYTES));
}

/** Whether input is plainly no text: its start is full of controls that no text has. */
export function isBinary(bytes: Uint8Array): boolean {
  const start = previewOf(bytes.subarray(0, 1024));
  return start.split(NOT_IN_TEXT).length - 1 > Math.max(start.length / 32, 1);
}

/** How many of the bytes make whole characters of UTF-8, or can be none. */
function lengthOfWhole(bytes: Uint8Array): number {
  let last = bytes.length - 1;
  while (last > bytes.length - 4 && isContinuationByte(bytes[last])) last--;
  return last + sequenceLength(bytes[last] ?? 0) > bytes.length ? last : bytes.length;
}

/** The text of some bytes, with `<E9>` for each that is no part of a character. */
function showingStrays(codec: Codec, bytes: Uint8Array): string {
  let [text, done] = ["", 0];
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    const length = [1, 2, 3, 4].find((each) => codec(bytes.subarray(at, at + each), true));
    if (length === undefined) {
      text += `${codec(bytes.subarray(done, at), false)}<${bytes[at].toString(16).toUpperCase()}>`;
      done = at + 1;
    } else at += length - 1;
  }
  return text + codec(bytes.subarray(done), false);
}

/** Takes bytes that may end anywhere, even inside a character. */
export class StreamDecoder {
  readonly #utf16: TextDecoder | undefined;
  #codec = UTF_8;
  #head: Uint8Array = new Uint8Array();
  #held: Uint8Array = new Uint8Array();
  #unfinished = "";
  #isFirst = true;

  constructor(start: Uint8Array) {
    const label = utf16LabelOf(start);
    this.#utf16 = label && new TextDecoder(label);
  }

  /** The text of the whole characters and escapes so far, or with `isLast` of all. */
  decode(chunk: Uint8Array, isLast: boolean): string {
    const text = this.#utf16?.decode(chunk, { stream: !isLast }) ??
      this.#decodeWhole(chunk, isLast);
    const all = this.#unfinished + (this.#isFirst ? text.replace(/^\ufeff/, "") : text);
    this.#isFirst &&= text === "";
    this.#unfinished = isLast ? "" : UNFINISHED.exec(all.slice(-4096))![0];
    return all.slice(0, all.length - this.#unfinished.length);
  }

  #decodeWhole(chunk: Uint8Array, isLast: boolean): string {
    if (this.#head.length < MAX_HEAD_BYTES) this.#seekCookie(chunk);
    const bytes = joinChunks([this.#held, chunk]);
    // In another encoding, only an ASCII control or blank is sure to end a character.
    const lastBlank = this.#codec === UTF_8 ? -1 : bytes.findLastIndex((b) => b <= Ascii.Space);
    const whole = bytes.subarray(0, isLast ? bytes.length : lastBlank + 1 || lengthOfWhole(bytes));
    this.#held = bytes.slice(whole.length);
    return this.#codec(whole, true) ?? showingStrays(this.#codec, whole);
  }

  #seekCookie(chunk: Uint8Array): void {
    this.#head = joinChunks([this.#head, chunk.subarray(0, MAX_HEAD_BYTES)]);
    try {
      const encoding = detectEncoding(this.#head.subarray(0, findCookie(this.#head).headEnd));
      this.#codec = encoding.startsWith("utf-8") ? UTF_8 : codecFor(encoding);
    } catch {
      // Other languages have such comments too:   # encoding: ascii-8bit
    }
  }
}
