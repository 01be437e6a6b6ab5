/** The order of a session's top-level bindings, each of which holds until the next of its name. */

import type * as Use from "./use.ts";

/** A stretch of text whose spans are counted from 0. A later one has a higher rank. */
export interface Stretch {
  readonly rank: number;
}

/** Where a name stands, and what is done with it there. */
export interface Turn {
  readonly stretch: Stretch;
  /** The index of its span in the stretch. */
  readonly span: number;
  use: Use.Any;
}

/** The bindings of one name, in order. */
export class Turns {
  readonly #all: Turn[] = [];

  get last(): Turn | undefined {
    return this.#all.at(-1);
  }

  add(turn: Turn): void {
    this.#all.splice(this.#countUpTo(turn), 0, turn);
  }

  /** Takes back an `add`. */
  undo(turn: Turn): void {
    this.#all.splice(this.#all.lastIndexOf(turn, this.#countUpTo(turn) - 1), 1);
  }

  /** The latest binding at or before a place, or the one `skipped` before that. */
  inForceAt(place: Turn, skipped: number): Turn | undefined {
    const index = this.#countUpTo(place) - 1 - skipped;
    return index < 0 ? undefined : this.#all[index];
  }

  #countUpTo({ stretch, span }: Turn): number {
    let [low, high] = [0, this.#all.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const turn = this.#all[middle];
      if ((turn.stretch.rank - stretch.rank || turn.span - span) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
