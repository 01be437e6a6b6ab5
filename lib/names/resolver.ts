/** Sorts sites into variables. The scopes say which is which, and the order of evaluation does the rest. */

import { keepShape } from "../keep_shape.ts";
import { builtinNames } from "../lex/word_table.ts";
import { isClassCell, type Scope } from "../scopes/scope.ts";
import * as Use from "../scopes/use.ts";
import { MAX_SOURCE_LENGTH } from "../source/limits.ts";
import type { Site } from "./sites.ts";

/** One place where a variable's name stands. A `global` or `nonlocal` neither reads nor binds. */
export interface Occurrence {
  /** The string offset of its first character. */
  start: number;
  /** The string offset after its last character. */
  end: number;
  /** Whether it reads the variable. `n += 1` both reads and binds. */
  reads: boolean;
  /** Whether it binds the variable. For the compiler, `del n` and `n: int` do too. */
  binds: boolean;
  /** Whether it is in a `del`. */
  deletes: boolean;
  /** Whether it is inside a string: in `__all__`, or in a quoted type. */
  inString: boolean;
}

/** A variable, and every place where it stands. */
export interface Variable {
  /** Its name as the compiler has it: in NFKC, and `_Box__item` for `__item` in `class Box`. */
  name: string;
  /** How it is bound. A `"type"` is an alias or a type parameter. The last two are bound by nothing. */
  kind: "parameter" | "function" | "class" | "type" | "import" | "variable" | "builtin" | "unbound";
  /** The kind of scope that owns it. A lambda is a function. */
  scope: "module" | "class" | "function" | "comprehension" | "type parameters";
  /** Whether it is read before its scope gives it a value, and so needs one from outside. */
  readFirst: boolean;
  /** In order. */
  occurrences: Occurrence[];
}

/** What the interpreter puts in a module, and in the body of a class. */
const IN_MODULE = "name file doc spec package loader path cached builtins annotations annotate";
const IN_CLASS = ["__module__", "__qualname__", "__firstlineno__"];

let builtins: Set<string> | undefined;

/** Whether every module has a name without binding it. */
export function isBuiltin(name: string): boolean {
  builtins ??= new Set([...builtinNames(), ...IN_MODULE.split(" ").map((stem) => `__${stem}__`)]);
  return builtins.has(name);
}

/** A variable while its sites are being added. */
interface Tracked {
  readonly variable: Variable;
  readonly owner: Scope;
  /** Whether it has a value after the sites so far, and whether it ever had one. */
  hasValue: boolean;
  hadValue: boolean;
  isRead: boolean;
  /** The least and the last start of its occurrences, and whether they came in order. */
  first: number;
  last: number;
  isInOrder: boolean;
}

/** Whether a site runs as its owner's statements do, and not when something is called later. */
function runsInOrder({ around }: Site, owner: Scope): boolean {
  return !around.isLazy && around.runner.depth <= owner.depth;
}

class Resolver {
  readonly all: Tracked[] = [];
  readonly #byScope = new Map<Scope, Map<string, Tracked>>();
  /** The scope that was last asked for, with its names. Most sites are in the scope of the one before. */
  #scope: Scope | undefined = undefined;
  #names = new Map<string, Tracked>();

  add(site: Site): Variable {
    const { start, end, access, use, kind } = site;
    const tracked = this.#find(site);
    const { variable } = tracked;
    const reads = access === "read" || access === "read and bind";
    const deletes = access === "delete";
    const binds = (use & Use.Binding) !== 0;
    variable.occurrences.push({
      start,
      end,
      reads,
      binds,
      deletes,
      inString: site.around.quotedAs !== undefined,
    });
    tracked.isInOrder &&= start > tracked.last;
    tracked.first = Math.min(tracked.first, tracked.last = start);
    tracked.isRead ||= reads;
    // The first binding that is more than an assignment says the most.
    if (kind && (variable.kind === "unbound" || variable.kind === "variable")) variable.kind = kind;
    if ((reads || deletes) && !tracked.hadValue) {
      variable.readFirst ||= runsInOrder(site, tracked.owner);
    }
    if (binds && access !== "annotate") {
      tracked.hadValue = (tracked.hasValue = !deletes) || tracked.hadValue;
    }
    return variable;
  }

  /** In a function a name always means one variable, so it is resolved only once there. */
  #find(site: Site): Tracked {
    const { name, scope } = site;
    const known = scope.kind === "function" ? this.#namesOf(scope) : undefined;
    let tracked = known?.get(name);
    if (tracked !== undefined) return tracked;
    const owner = scope.resolve(name, site.use !== Use.Read);
    tracked = known && owner === scope ? this.#track(owner, name) : this.#variableAt(site, owner);
    known?.set(name, tracked);
    return tracked;
  }

  /** The variable that a site means at run time. The compiler's `owner` is right, except in a class. */
  #variableAt(site: Site, owner: Scope): Tracked {
    const { name, scope, access, around } = site;
    if (owner.kind !== "class") {
      const isSupplied = scope.kind === "class" && owner.kind === "module" &&
        IN_CLASS.includes(name);
      return isSupplied ? this.#variableOf(scope, name, "builtin") : this.#variableOf(owner, name);
    }
    const isFromMethod = scope !== owner && scope.kind !== "type parameters";
    if (isFromMethod && isClassCell(name)) {
      return this.#variableOf(owner, name, "builtin", `${name} cell`);
    }
    const own = this.#variableOf(owner, name);
    const reads = access === "read" || access === "read and bind";
    if (!reads || own.hasValue || IN_CLASS.includes(name)) return own;
    // A class's body falls back on the module, for a name that has no value in the class yet.
    const isInModule = owner.module.ownUsesOf(name) & Use.Binding || isBuiltin(name);
    if (!isInModule && (own.hadValue || around.isInLoop || around.isLazy)) return own;
    const global = this.#variableOf(owner.module, name);
    // Two variables that can only be renamed together are one. In   n += 1   one name is both, and
    // without the class's binding, the read would find an enclosing function's variable.
    const isTied = access === "read and bind" || owner.parent!.resolve(name).kind === "function";
    if (isTied && own.last < 0) this.#namesOf(owner).set(name, global);
    return global;
  }

  #variableOf(owner: Scope, name: string, kind?: "builtin", key = name): Tracked {
    const names = this.#namesOf(owner);
    let tracked = names.get(key);
    if (tracked === undefined) names.set(key, tracked = this.#track(owner, name, kind));
    return tracked;
  }

  #track(owner: Scope, name: string, kind: Variable["kind"] = "unbound"): Tracked {
    const variable: Variable = { name, kind, scope: owner.kind, readFirst: false, occurrences: [] };
    const tracked = {
      variable,
      owner,
      hasValue: false,
      hadValue: false,
      isRead: false,
      first: MAX_SOURCE_LENGTH,
      last: -1,
      isInOrder: true,
    };
    this.all.push(tracked);
    return tracked;
  }

  #namesOf(scope: Scope): Map<string, Tracked> {
    if (scope === this.#scope) return this.#names;
    let names = this.#byScope.get(this.#scope = scope);
    if (names === undefined) this.#byScope.set(scope, names = new Map());
    return this.#names = names;
  }
}

/** The variables of some sites in order of first occurrence, and the variable of each site. */
export function resolveNames(
  sites: readonly Site[],
): { variables: Variable[]; ofSites: Variable[] } {
  const resolver = new Resolver();
  const ofSites = sites.map((site) => resolver.add(site));
  keepShape("resolver", () => new Resolver());
  const all = resolver.all.filter(({ last }) => last >= 0).sort((a, b) => a.first - b.first);
  for (const { variable, hadValue, isRead, isInOrder } of all) {
    if (!isInOrder) variable.occurrences.sort((a, b) => a.start - b.start);
    variable.readFirst ||= isRead && !hadValue;
    if (variable.kind === "unbound" && isBuiltin(variable.name)) variable.kind = "builtin";
  }
  return { variables: all.map(({ variable }) => variable), ofSites };
}
