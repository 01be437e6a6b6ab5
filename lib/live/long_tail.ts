/** Text that is being streamed onto a long last line, and is not yet classified. */

import type { ClassifiedLines } from "./classified_lines.ts";
import type { NameIndex } from "./name_index.ts";
import type { Line } from "./pass.ts";

/** A last line longer than this is classified when it is read, and not at each `append`. */
export const LONG_LINE = 2048;

/** A name, with the quote before it if there is one. Those are bound nowhere, which spares JSON's keys. */
const NAME = /(['"]?)([\p{XID_Start}_]\p{XID_Continue}*)/gu;

/** No real name is longer. */
const MAX_NAME_LENGTH = 256;

/**
 * Classifying the line again for each chunk would take quadratic time. Without that, the lines that
 * a chunk changes are not known, so this keeps those that it can change: its statement's, or all of
 * them once the statement has a name that is followed above it, and so may bind it.
 */
export class LongTail {
  /** What has been added to the line since it was classified. */
  text = "";
  /** The first line that may have changed. */
  firstAffected: number;
  readonly #names: NameIndex;
  readonly #statement = new Set<Line>();
  /** The quote or the name that the text ends with, which the next chunk may go on with. */
  #unfinished = "";

  constructor({ store, names }: ClassifiedLines) {
    let first = store.count - 1;
    while (!store.get(first).checkpoint.isSettled) first--;
    for (let at = first; at < store.count; at++) this.#statement.add(store.get(at));
    this.firstAffected = first;
    this.#names = names;
    const last = store.get(store.count - 1);
    for (const line of this.#statement) {
      if (line === last || line.mentions.length > 0) this.#search(line.text);
    }
  }

  /** Adds a chunk that has no line break. */
  add(chunk: string): void {
    this.text += chunk;
    this.#search(this.#unfinished + chunk);
  }

  #search(text: string): void {
    this.#unfinished = text.slice(-1);
    for (const { 0: whole, 1: quote, 2: name, index } of text.matchAll(NAME)) {
      if (this.firstAffected === 0) return;
      if (index + whole.length === text.length) this.#unfinished = whole.slice(-MAX_NAME_LENGTH);
      const mayBind = quote === "" &&
        this.#names.isMentionedOutside(name.normalize("NFKC"), this.#statement);
      if (mayBind) this.firstAffected = 0;
    }
  }
}
