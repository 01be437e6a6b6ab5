/** Collects the parts of a span from places in its text. */

import { utf8Length } from "../../source/utf8.ts";
import type { Parts } from "../span_list.ts";

/** Takes ranges of a text in order, as string offsets, and counts their bytes. */
export class PartList {
  readonly #text: string;
  readonly #parts: number[] = [];
  #offset = 0;
  #byteOffset = 0;

  constructor(text: string) {
    this.#text = text;
  }

  get parts(): Parts {
    return this.#parts;
  }

  add(start: number, end: number, role: number): void {
    this.#parts.push(this.#seek(start), this.#seek(end), role);
  }

  #seek(offset: number): number {
    this.#byteOffset += utf8Length(this.#text, this.#offset, offset);
    this.#offset = offset;
    return this.#byteOffset;
  }
}
