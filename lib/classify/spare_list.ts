/** Reuses a list of spans from call to call, since making one costs as much as a short text does. */

import { SpanList } from "./span_list.ts";

/**
 * The list that one piece of code used last. A list is taken before it is filled, and offered back
 * once it is. It may still be read after that, but only until the same code runs again.
 */
export class SpareList {
  #list: SpanList | undefined;

  /** An empty list. */
  take(): SpanList {
    const list = this.#list ?? new SpanList();
    this.#list = undefined;
    list.truncate(0);
    return list;
  }

  /** Keeps a list for the next call, unless it has grown too large to hold on to. */
  offer(list: SpanList): void {
    if (list.isWorthKeeping) this.#list = list;
  }
}
