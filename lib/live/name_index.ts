/** Keeps the builtins' names of a changing text resolved, without going over all of it. */

import type { Mention, Scope } from "../classify/reviews/scope.ts";
import { isShadowed } from "../classify/reviews/shadowing.ts";
import { wordText } from "../lex/word_table.ts";
import type { Line } from "./pass.ts";

/** Stands for a scope around all others. Each docstring's examples are a module of their own. */
const WHOLE_TEXT = {};

/** Which lines read each builtin's name, in each scope and those inside it. */
export class NameIndex {
  readonly #readers = new WeakMap<object, Map<number, Set<Line>>>();

  /** The names that any line but those in `lines` reads. */
  readOutside(lines: ReadonlySet<Line>): string[] {
    const names: string[] = [];
    for (const [name, readers] of this.#readers.get(WHOLE_TEXT) ?? []) {
      const inside = [...lines].filter((line) => readers.has(line)).length;
      if (readers.size > inside) names.push(wordText(name));
    }
    return names;
  }

  /** Puts `added` in the place of `removed`. Returns the other lines whose roles that changes. */
  replace(removed: readonly Line[], added: readonly Line[]): Set<Line> {
    const stale = new Set<Set<Line>>();
    // In this order, a binding that is merely typed again is never missing.
    for (const line of added) this.#count(line, 1, stale);
    for (const line of removed) {
      this.#count(line, -1, stale);
      this.#forEachList(line, (readers) => readers.delete(line));
    }
    const changed = new Set<Line>();
    for (const readers of stale) for (const line of readers) if (resolve(line)) changed.add(line);
    for (const line of added) {
      resolve(line);
      this.#forEachList(line, (readers) => readers.add(line));
    }
    return changed;
  }

  /** The lines that read a name, anywhere in `scope`. */
  #readersOf(scope: Scope | typeof WHOLE_TEXT, name: number): Set<Line> {
    let byName = this.#readers.get(scope);
    if (byName === undefined) this.#readers.set(scope, byName = new Map());
    let readers = byName.get(name);
    if (readers === undefined) byName.set(name, readers = new Set());
    return readers;
  }

  /** Counts a line's bindings, and adds to `stale` the lists of the readers that they may affect. */
  #count(line: Line, change: number, stale: Set<Set<Line>>): void {
    for (const { scope, name, use } of line.mentions) {
      const affected = use !== "read" && scope.count(name, use, change);
      if (affected) stale.add(this.#readersOf(affected, name));
    }
  }

  #forEachList(line: Line, visit: (readers: Set<Line>) => void): void {
    for (const { scope, name, use } of line.mentions) {
      if (use !== "read") continue;
      visit(this.#readersOf(WHOLE_TEXT, name));
      for (let at: Scope | undefined = scope; at !== undefined; at = at.parent) {
        visit(this.#readersOf(at, name));
      }
    }
  }
}

/** Works out which of a line's names are shadowed. Returns whether that has changed. */
function resolve(line: Line): boolean {
  if (line.mentions.length === 0) return false;
  const before = line.shadowed;
  line.shadowed = line.mentions.filter(isShadowed);
  return !hasSameShadowed(line.shadowed, before);
}

/** Whether two lists of mentions are of the same spans. */
export function hasSameShadowed(a: readonly Mention[], b: readonly Mention[]): boolean {
  return a.length === b.length && a.every(({ span }, at) => span === b[at].span);
}
