/** Decodes input a few lines at a time. It cannot see the whole, so a bad byte spoils only its line. */

import * as Ascii from "../../source/ascii.ts";
import { codecFor } from "../../source/codecs.ts";
import { detectEncoding, findCookie } from "../../source/encoding.ts";
import { bomLength, tryDecode } from "../../source/utf8.ts";
import { joinChunks } from "../io/chunks.ts";
import { BINARY, utf16Label, warnOfGuess } from "../io/lenient_decoding.ts";

/** A coding comment is in the first two lines, and a real one is not further in than this. */
const MAX_HEAD_BYTES = 4096;

/** Takes bytes that may end anywhere, even inside a character. */
export class LineDecoder {
  readonly #name: string;
  readonly #isDiff: boolean;
  /** The bytes after the last line break. They are joined once, however long the line grows. */
  #held: Uint8Array[] = [];
  /** The first bytes that were decoded. */
  #head: Uint8Array = new Uint8Array();
  #utf16: TextDecoder | undefined;
  #hasWarned = false;

  /** A diff may quote any bytes, so it is never refused as binary. */
  constructor(name: string, isDiff: boolean) {
    this.#name = name;
    this.#isDiff = isDiff;
  }

  /** How many bytes wait for the end of their line. */
  get heldLength(): number {
    return this.#held.reduce((sum, chunk) => sum + chunk.length, 0);
  }

  /** The text up to the last line break at least, or with `isLast` all of it. */
  async decode(chunk: Uint8Array, isLast: boolean): Promise<string> {
    const end = isLast || this.#utf16
      ? chunk.length
      : Math.max(chunk.lastIndexOf(Ascii.LineFeed), chunk.lastIndexOf(Ascii.Return)) + 1;
    this.#held.push(chunk);
    if (end === 0 && !isLast) return "";
    const bytes = joinChunks(this.#held);
    const isFirst = this.#head.length === 0;
    const label = isFirst ? utf16Label(bytes) : undefined;
    if (label !== undefined) this.#utf16 = new TextDecoder(label);
    const taken = this.#utf16 ? bytes : bytes.subarray(0, bytes.length - chunk.length + end);
    this.#held = [bytes.slice(taken.length)];
    this.#head = joinChunks([this.#head, taken.subarray(0, MAX_HEAD_BYTES - this.#head.length)]);
    if (this.#utf16) return this.#utf16.decode(taken, { stream: !isLast });
    if (isFirst && !this.#isDiff && this.#head.includes(0)) {
      throw new Error(`${BINARY}: it has a NUL byte`);
    }
    return await this.#decodeLines(taken.subarray(isFirst ? bomLength(taken) : 0));
  }

  async #decodeLines(bytes: Uint8Array): Promise<string> {
    const { cookie, headEnd } = findCookie(this.#head);
    if (cookie !== undefined) {
      return codecFor(detectEncoding(this.#head.subarray(0, headEnd)))(bytes, false)!;
    }
    const whole = tryDecode(bytes, "utf-8", true);
    if (whole !== undefined) return whole;
    if (!this.#hasWarned) await warnOfGuess(this.#name);
    this.#hasWarned = true;
    let text = "";
    for (let at = 0; at < bytes.length;) {
      const line = bytes.subarray(at, at = bytes.indexOf(Ascii.LineFeed, at) + 1 || bytes.length);
      text += tryDecode(line, "utf-8", true) ?? codecFor("cp1252")(line, false);
    }
    return text;
  }
}
