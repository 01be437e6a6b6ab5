/** Decodes input as it arrives. It cannot see the whole, so a bad byte spoils nothing but itself. */

import * as Ascii from "../../source/ascii.ts";
import { isContinuationByte, sequenceLength, tryDecode } from "../../source/utf8.ts";
import { joinChunks } from "../io/input.ts";
import { BINARY, NOT_IN_TEXT, utf16Label } from "../io/sniffing.ts";
import { report } from "../io/report.ts";
import { UNDECODED, UNFINISHED } from "./escapes.ts";

/** Shows each byte of a text that is not UTF-8: in a diff as `<E9>`, and elsewhere as windows-1252. */
export type Mend = (text: string, isDiff: boolean) => Promise<string>;

/** A coding comment is in the first two lines, and a real one is not further in than this. */
const MAX_HEAD_BYTES = 4096;

/** The first bytes as text, well enough to tell what they are. One NUL does not make them UTF-16. */
export function previewOf(bytes: Uint8Array): string {
  return new TextDecoder(labelOf(bytes)).decode(bytes.subarray(0, MAX_HEAD_BYTES));
}

function labelOf(bytes: Uint8Array): string {
  const hasOneNul = bytes[0] < 0xfe && bytes.indexOf(0) === bytes.lastIndexOf(0);
  return !hasOneNul && utf16Label(bytes) || "utf-8";
}

/** Whether input is plainly no text: its start is full of controls that no text has. */
export function isBinary(bytes: Uint8Array): boolean {
  const start = previewOf(bytes.subarray(0, 1024));
  const controls = start.split(NOT_IN_TEXT).length - 1;
  return controls > Math.max(start.length / 32, 1);
}

/** How many of the bytes make whole characters of UTF-8, or can be none. */
function lengthOfWhole(bytes: Uint8Array): number {
  let last = bytes.length - 1;
  while (last > bytes.length - 4 && isContinuationByte(bytes[last])) last--;
  return last + sequenceLength(bytes[last] ?? 0) > bytes.length ? last : bytes.length;
}

/** Takes bytes that may end anywhere, even inside a character. It warns once at most. */
export class LineDecoder {
  readonly #name: string;
  readonly #isDiff: boolean;
  #held: Uint8Array = new Uint8Array();
  #unfinished = "";
  /** The first bytes, while a coding comment may still come in them. */
  #head: Uint8Array | undefined = new Uint8Array();
  #isFirst = true;
  #utf16: TextDecoder | undefined;
  #declared: ((bytes: Uint8Array) => string) | undefined;
  #hasWarned = false;

  /** A diff may quote any bytes, so it is never refused as binary. */
  constructor(name: string, isDiff: boolean) {
    this.#name = name;
    this.#isDiff = isDiff;
  }

  /** The text of the whole characters and escapes so far, or with `isLast` of all. */
  async decode(chunk: Uint8Array, isLast: boolean): Promise<string> {
    const bytes = joinChunks([this.#held, chunk]);
    const isFirst = this.#isFirst;
    if (isFirst && !this.#isDiff && isBinary(bytes)) throw new Error(BINARY);
    if (isFirst && labelOf(bytes) !== "utf-8") this.#utf16 = new TextDecoder(labelOf(bytes));
    await this.#seekCookie(chunk, isLast);
    // In another encoding, only an ASCII control or blank is sure to end a character.
    const length = isLast || this.#utf16
      ? bytes.length
      : this.#declared
      ? bytes.findLastIndex((byte) => byte <= Ascii.Space) + 1 || lengthOfWhole(bytes)
      : lengthOfWhole(bytes);
    const whole = bytes.subarray(0, length);
    this.#held = bytes.slice(length);
    this.#isFirst &&= length === 0;
    const text = this.#utf16?.decode(whole, { stream: !isLast }) ?? this.#declared?.(whole) ??
      tryDecode(whole, "utf-8", true) ??
      (await import("../io/lenient_decoding.ts")).decodeMixed(whole);
    if (text.includes("\0")) await this.#warn("has a NUL byte, which text seldom has");
    const all = this.#unfinished + (isFirst ? text.replace(/^\ufeff/, "") : text);
    this.#unfinished = isLast ? "" : UNFINISHED.exec(all.slice(-4096))![0];
    return all.slice(0, all.length - this.#unfinished.length);
  }

  /** A `Mend`. */
  async mend(text: string, isDiff: boolean): Promise<string> {
    if (!UNDECODED.test(text)) return text;
    if (!isDiff) await this.#warn("not UTF-8 in places, so those bytes are read as windows-1252");
    const cp1252 = (await import("../../source/codecs.ts")).codecFor("cp1252");
    return text.replace(new RegExp(UNDECODED, "gu"), (char) => {
      const byte = char.charCodeAt(0) & 0xff;
      return isDiff ? `<${byte.toString(16).toUpperCase()}>` : cp1252(Uint8Array.of(byte), false)!;
    });
  }

  async #seekCookie(chunk: Uint8Array, isLast: boolean): Promise<void> {
    if (this.#head === undefined) return;
    const head = joinChunks([this.#head, chunk.subarray(0, MAX_HEAD_BYTES - this.#head.length)]);
    this.#head = head.length < MAX_HEAD_BYTES ? head : undefined;
    const lines = isLast ? head : head.subarray(
      0,
      head.findLastIndex((byte) => byte === Ascii.LineFeed || byte === Ascii.Return) + 1,
    );
    if (!/coding[:=]/.test(previewOf(lines))) return;
    this.#declared ??= (await import("../io/lenient_decoding.ts")).declaredCodec(lines);
  }

  async #warn(warning: string): Promise<void> {
    if (!this.#hasWarned) await report(`${this.#name}: warning: ${warning}`);
    this.#hasWarned = true;
  }
}
