/** The classified lines of a text, kept right through edits. */

import { Scope } from "../scopes/scope.ts";
import type { Reading } from "../dialects/reading.ts";
import { keepShape } from "../keep_shape.ts";
import { splitLines } from "../source/lines.ts";
import { LineStore } from "./line_store.ts";
import { NameIndex } from "./name_index.ts";
import { firstCheckpoint, isSame, type Line, Pass } from "./pass.ts";

/** Which lines an edit replaced, in the terms of `Array.prototype.splice`. */
export interface LineChange {
  /** The first line replaced, from 0. */
  line: number;
  /** How many old lines went from there on. */
  removed: number;
  /** How many new lines stand in their place. */
  added: number;
}

/** What an edit did. */
export interface Revision {
  /** The lines that look different. */
  readonly changed: LineChange;
  /** Those, and any that were classified again to the same effect. */
  readonly redone: LineChange;
}

/** A double tells ranks this close apart, in a text of any length that is allowed. */
const LEAST_RANK_STEP = 1e-6;

/** Classifies again only the lines that an edit affects. */
export class ClassifiedLines {
  readonly store: LineStore<Line> = new LineStore();
  readonly names: NameIndex;
  readonly #reading: Reading;

  constructor(text: string, reading: Reading) {
    this.#reading = reading;
    this.names = new NameIndex(reading.semantic);
    keepShape(`live ${reading.dialect}`, () => new Pass(reading, firstCheckpoint(reading)));
    const pass = new Pass(reading, firstCheckpoint(reading));
    for (const line of splitLines(text)) pass.add(line);
    const lines = pass.finish();
    this.names.replace([], lines);
    this.store.splice(0, 0, lines);
  }

  /** Replaces the text between two string offsets. */
  edit(start: number, end: number, text: string): Revision {
    const { store } = this;
    let first = store.find(start);
    // An LF that arrives here would join the CR above into one break.
    if (start === first.start && start > 0 && store.get(first.line - 1).text.endsWith("\r")) {
      first = store.find(start - 1);
    }
    const last = store.find(end);
    const texts = splitLines(
      store.get(first.line).text.slice(0, start - first.start) + text +
        store.get(last.line).text.slice(end - last.start),
    );
    if (last.line < store.count - 1) texts.pop();
    return this.#replace(first.line, last.line + 1, texts);
  }

  /** Puts `texts` in the place of the lines from `first` up to `end`. */
  #replace(first: number, end: number, texts: string[]): Revision {
    const { store } = this;
    let from = first;
    let redone: Line[] | undefined;
    // Where a statement starts is found by going back twice as far each time.
    for (let back = 0; redone === undefined; back = 2 * back + 1) {
      from = Math.max(from - back, 0);
      while (store.get(from).continuesReview) from--;
      const pass = new Pass(this.#reading, store.get(from).checkpoint);
      pass.offer(this.#scopesOpenedIn(from, end));
      redone = this.#reclassify(pass, from, first, end, texts);
    }
    const old: Line[] = [];
    const oldEnd = from + redone.length - texts.length + end - first;
    for (let at = from; at < oldEnd; at++) old.push(store.get(at));
    this.#rank(redone, from, oldEnd);
    const elsewhere = this.names.replace(old, redone);
    store.splice(from, old.length, redone);
    const whole = { line: from, removed: old.length, added: redone.length };
    if (elsewhere.size === 0) return { changed: narrowed(from, old, redone), redone: whole };
    const changed = this.#widened(whole, elsewhere);
    return { changed, redone: changed };
  }

  /**
   * Classifies from line `from` until the state agrees with the old. Undefined if that is too late
   * a start.
   */
  #reclassify(
    pass: Pass,
    from: number,
    first: number,
    end: number,
    texts: string[],
  ): Line[] | undefined {
    const { store } = this;
    for (let at = from; at < first; at++) if (!pass.add(store.get(at).text)) return undefined;
    for (const text of texts) if (!pass.add(text)) return undefined;
    for (let at = end; at < store.count && !pass.agreesWith(store.get(at)); at++) {
      if (!store.get(at).continuesReview) pass.offer(this.#scopesOpenedIn(at, at + 1));
      if (!pass.add(store.get(at).text)) return undefined;
    }
    return pass.finish();
  }

  /**
   * The scopes that some lines, with the rest of their review, leave open. If a `def` that is read again
   * got a new scope, its whole body would be classified again, and so would a `def` after that.
   */
  #scopesOpenedIn(first: number, end: number): Scope[] {
    const { store } = this;
    while (end < store.count && store.get(end).continuesReview) end++;
    const { checkpoint } = store.get(first);
    if (end === store.count || store.get(end).checkpoint === checkpoint) return [];
    const older = addScopes(checkpoint.state, new Set());
    const all = addScopes(store.get(end).checkpoint.state, new Set());
    return [...all].filter((scope) => !older.has(scope));
  }

  /** Ranks the lines that will take the place of those from `first` up to `end`. */
  #rank(lines: Line[], first: number, end: number): void {
    const { store } = this;
    const rankOf = (at: number): number => at < 0 ? 0 : store.get(at).rank;
    const stepFor = (): number =>
      end === store.count ? 1 : (rankOf(end) - rankOf(first - 1)) / (lines.length + 1);
    if (stepFor() < LEAST_RANK_STEP) {
      for (let at = 0; at < store.count; at++) {
        store.get(at).rank = at + 1 + (at < end ? 0 : lines.length);
      }
    }
    const [base, step] = [rankOf(first - 1), stepFor()];
    lines.forEach((line, at) => line.rank = base + (at + 1) * step);
  }

  /** Stretches a change over `others`, which it looks for outward, and empties. */
  #widened({ line, removed, added }: LineChange, others: Set<Line>): LineChange {
    const { store } = this;
    let above = 0;
    let below = 0;
    // Each side is searched in runs, since the store is quick only near the line last asked for.
    for (let done = 0, reach = 8; others.size > 0; done = reach, reach *= 2) {
      for (let far = done + 1; far <= reach && far <= line; far++) {
        if (others.delete(store.get(line - far))) above = far;
      }
      for (let far = done + 1; far <= reach && line + added + far <= store.count; far++) {
        if (others.delete(store.get(line + added + far - 1))) below = far;
      }
    }
    return { line: line - above, removed: removed + above + below, added: added + above + below };
  }
}

/** Leaves out the lines at either end that came out as they were. */
function narrowed(line: number, old: Line[], now: Line[]): LineChange {
  let removed = old.length;
  let added = now.length;
  let same = 0;
  while (same < removed && same < added && looksSame(old[same], now[same])) same++;
  while (same < removed && same < added && looksSame(old[removed - 1], now[added - 1])) {
    removed--;
    added--;
  }
  return { line: line + same, removed: removed - same, added: added - same };
}

function looksSame(a: Line, b: Line): boolean {
  return a.text === b.text && isSame(a.spans, b.spans) && isSame(a.resolved, b.resolved);
}

function addScopes(state: unknown, scopes: Set<Scope>): Set<Scope> {
  if (Array.isArray(state)) { for (const part of state) addScopes(part, scopes); }
  else if (state instanceof Scope) addScopes(state.parent, scopes.add(state));
  return scopes;
}
