/** What the compiler refuses of declarations, and of `:=` in a comprehension. The scopes are asked. */

import { sitesOf } from "../names/binder.ts";
import type { Site } from "../names/sites.ts";
import type { Range } from "../parse/cursor.ts";
import type { Parsed } from "../parse/parse.ts";
import type { Scope } from "../scopes/scope.ts";
import * as Use from "../scopes/use.ts";

/** Takes an error. */
export type Refuse = (message: string, range: Range) => void;

/** Refuses the one name that nothing may bind. */
export function checkBound(name: string | null, range: Range, refuse: Refuse): void {
  if (name === "__debug__") refuse("cannot assign to __debug__", range);
}

/** Refuses each name that an earlier one has, and `__debug__`. */
export function checkDistinct<Named extends Range>(
  all: readonly Named[],
  nameOf: (each: Named, at: number) => string | null,
  word: (name: string) => string,
  refuse: Refuse,
): void {
  const seen = all.length > 1 ? new Set<string>() : undefined;
  for (let at = 0; at < all.length; at++) {
    const each = all[at];
    const name = nameOf(each, at);
    if (name === null) continue;
    checkBound(name, each, refuse);
    if (seen?.has(name)) refuse(word(name), each);
    seen?.add(name);
  }
}

/** What a scope has done with a name so far. */
interface History {
  uses: Use.Any;
  isRead: boolean;
  isAssigned: boolean;
  isAnnotated: boolean;
}

function declarationError({ name, use, scope }: Site, history: History): string | undefined {
  const keyword = use === Use.Global ? "global" : "nonlocal";
  if (history.uses & Use.Parameter) return `name '${name}' is parameter and ${keyword}`;
  if (history.isRead) return `name '${name}' is used prior to ${keyword} declaration`;
  if (history.isAnnotated) return `annotated name '${name}' can't be ${keyword}`;
  if (history.isAssigned) return `name '${name}' is assigned to before ${keyword} declaration`;
  if (history.uses & (Use.Global | Use.Nonlocal)) return undefined;
  const uses = scope.ownUsesOf(name);
  if (uses & Use.Global && uses & Use.Nonlocal) return `name '${name}' is nonlocal and global`;
  if (use === Use.Global) return undefined;
  if (scope.kind === "module") return "nonlocal declaration not allowed at module level";
  const { kind } = scope.resolve(name, true);
  if (kind === "type parameters") {
    return `nonlocal binding not allowed for type parameter '${name}'`;
  }
  return kind === "module" ? `no binding for nonlocal '${name}' found` : undefined;
}

/** Refuses each error. `annotated` has the start of each name that has an annotation. */
export function checkNames(parsed: Parsed, annotated: ReadonlySet<number>, refuse: Refuse): void {
  const histories = new Map<Scope, Map<string, History>>();
  function historyOf(scope: Scope, name: string): History {
    if (!histories.has(scope)) histories.set(scope, new Map());
    const byName = histories.get(scope)!;
    if (!byName.has(name)) {
      byName.set(name, { uses: 0, isRead: false, isAssigned: false, isAnnotated: false });
    }
    return byName.get(name)!;
  }

  /** A `:=` binds outside the comprehensions around it, and none of those may bind the name too. */
  function checkWalrus(site: Site): void {
    const { name, around } = site;
    for (let scope = around.scope; scope !== site.scope; scope = scope.parent!) {
      if (historyOf(scope, name).uses & Use.Binding) {
        return refuse(
          `assignment expression cannot rebind comprehension iteration variable '${name}'`,
          site,
        );
      }
    }
    historyOf(around.scope, name).isAssigned = true;
  }

  for (const site of sitesOf(parsed)) {
    const { name, scope, use, around } = site;
    // The compiler has replaced __debug__ by its value.
    if (use === Use.Read && (around.isLazy || name === "__debug__")) continue;
    const history = historyOf(scope, name);
    if (use & (Use.Global | Use.Nonlocal)) {
      const message = declarationError(site, history);
      if (message !== undefined) refuse(message, site);
    } else if (scope !== around.scope) {
      checkWalrus(site);
    } else if (scope.kind === "comprehension") {
      if (use && history.isAssigned) {
        refuse(
          `comprehension inner loop cannot rebind assignment expression target '${name}'`,
          site,
        );
      }
    } else if (annotated.has(site.start)) {
      history.isAnnotated = true;
      if (history.uses & (Use.Global | Use.Nonlocal) && scope.kind !== "module") {
        refuse(
          `annotated name '${name}' can't be ${history.uses & Use.Global ? "global" : "nonlocal"}`,
          site,
        );
      }
    }
    history.uses |= use;
    history.isRead ||= site.access === "read";
    history.isAssigned ||= scope.kind !== "comprehension" &&
      (use & Use.Binding & ~Use.Imported) !== 0;
  }
}
