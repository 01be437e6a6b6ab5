/** Text that is being streamed onto a long last line, and is not yet classified. */

import type { ClassifiedLines } from "./classified_lines.ts";
import type { Line } from "./pass.ts";

/** A last line longer than this is classified when it is read, and not at each `append`. */
export const LONG_LINE = 2048;

/** More than a builtin's name and the character before it. */
const OVERLAP = 32;

/**
 * Classifying the line again for each chunk would take quadratic time. Without that, the lines that
 * a chunk changes are not known, so this keeps those that it can change: its statement's, or all of
 * them once the statement has the name of a builtin that is read above it, and so may bind it.
 */
export class LongTail {
  /** What has been added to the line since it was classified. */
  text = "";
  /** The first line that may have changed. */
  firstAffected: number;
  readonly #namesReadAbove: RegExp | undefined;
  /** The end of the text, where a name may be unfinished. */
  #recent = "";

  constructor({ store, names }: ClassifiedLines) {
    let first = store.count - 1;
    const statement: Line[] = [store.get(first)];
    while (!store.get(first).checkpoint.isSettled) statement.push(store.get(--first));
    this.firstAffected = first;
    const read = names.readOutside(new Set(statement)).join("|");
    // What follows a quote is bound nowhere, which spares the "id" and "type" of JSON.
    this.#namesReadAbove = read === "" ? undefined : new RegExp(`[^'"](?:${read})\\b`);
    for (const { text, mentions } of statement.slice(1)) {
      if (mentions.length > 0) this.#search(` ${text}`);
    }
    this.#search(` ${statement[0].text}`);
  }

  /** Adds a chunk that has no line break. */
  add(chunk: string): void {
    this.text += chunk;
    this.#search(this.#recent + chunk);
  }

  #search(text: string): void {
    if (this.#namesReadAbove?.test(text)) this.firstAffected = 0;
    this.#recent = text.slice(-OVERLAP);
  }
}
