/** Keeps the names of a changing text resolved, without going over all of it. */

import { recount } from "../scopes/counts.ts";
import { familyOf, type Scope } from "../scopes/scope.ts";
import { resolvedRole } from "../classify/names/name_roles.ts";
import { isSame, type Line } from "./pass.ts";

/** Stands for a scope around all others. Each docstring's examples are a module of their own. */
const WHOLE_TEXT = {};

/** Which lines mention each name, in each scope and those inside it. */
export class NameIndex {
  readonly #readers = new WeakMap<object, Map<string, Set<Line>>>();
  readonly #semantic: boolean;

  constructor(semantic: boolean) {
    this.#semantic = semantic;
  }

  /** Whether any line but those in `lines` mentions a name. */
  isMentionedOutside(name: string, lines: ReadonlySet<Line>): boolean {
    for (const line of this.#readers.get(WHOLE_TEXT)?.get(familyOf(name)) ?? []) {
      if (!lines.has(line)) return true;
    }
    return false;
  }

  /** Puts `added` in the place of `removed`. Returns the other lines whose roles that changes. */
  replace(removed: readonly Line[], added: readonly Line[]): Set<Line> {
    const stale = new Set<Set<Line>>();
    const [now, before] = [added, removed].map((lines) =>
      lines.flatMap(({ mentions }) => mentions)
    );
    recount(now, before, (scope, name) => stale.add(this.#readersOf(scope, name)));
    for (const line of removed) this.#forEachList(line, (readers) => readers.delete(line));
    const changed = new Set<Line>();
    for (const readers of stale) {
      for (const line of readers) if (resolve(line, this.#semantic)) changed.add(line);
    }
    for (const line of added) {
      resolve(line, this.#semantic);
      this.#forEachList(line, (readers) => readers.add(line));
    }
    return changed;
  }

  /** The lines that read a name, anywhere in `scope`. */
  #readersOf(scope: Scope | typeof WHOLE_TEXT, name: string): Set<Line> {
    let byName = this.#readers.get(scope);
    if (byName === undefined) this.#readers.set(scope, byName = new Map());
    const family = familyOf(name);
    let readers = byName.get(family);
    if (readers === undefined) byName.set(family, readers = new Set());
    return readers;
  }

  #forEachList(line: Line, visit: (readers: Set<Line>) => void): void {
    for (const { scope, name } of line.mentions) {
      visit(this.#readersOf(WHOLE_TEXT, name));
      for (let at: Scope | undefined = scope; at !== undefined; at = at.parent) {
        visit(this.#readersOf(at, name));
      }
    }
  }
}

/** Works out the roles of a line's bound names. Returns whether they have changed. */
function resolve(line: Line, semantic: boolean): boolean {
  const resolved: number[] = [];
  for (const mention of line.mentions) {
    const role = resolvedRole(mention, semantic);
    if (role !== undefined) resolved.push(mention.span, role);
  }
  if (isSame(resolved, line.resolved)) return false;
  line.resolved = resolved;
  return true;
}
