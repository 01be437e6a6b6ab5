/** Follows an editor's text, for as long as that is within the size limit. */

import type { Reading } from "../dialects/reading.ts";
import { ClassifiedLines, type Revision } from "../live/classified_lines.ts";
import { MAX_SOURCE_LENGTH } from "../source/limits.ts";

/** A replacement, in the offsets of the text as the edits before it have left it. */
export type Edit = readonly [start: number, end: number, text: string];

/** An editor's whole text as it is now. Reading it takes time, so its length comes apart. */
export interface Source {
  readonly length: number;
  read(): string;
}

/** Whether pylight takes a text. */
export function fits({ length }: Source): boolean {
  return length <= MAX_SOURCE_LENGTH;
}

/** The classified lines of an editor's text. */
export class EditedText {
  /** Undefined while the text is too large. */
  lines: ClassifiedLines | undefined;
  readonly #reading: Reading;

  constructor(source: Source, reading: Reading) {
    this.#reading = reading;
    this.reset(source);
  }

  /** Classifies the whole text anew. */
  reset(source: Source): void {
    this.lines = fits(source) ? new ClassifiedLines(source.read(), this.#reading) : undefined;
  }

  /** Follows the edits that have led to `source`. Returns undefined if all was classified anew. */
  follow(edits: readonly Edit[], source: Source): Revision[] | undefined {
    const { lines } = this;
    if (lines === undefined || !fits(source)) return void this.reset(source);
    return edits.map((edit) => lines.edit(...edit));
  }
}
