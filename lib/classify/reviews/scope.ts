/** Python's scopes, and how each name is bound in them. */

import * as Use from "./use.ts";

/** What makes a scope. Type parameters have one of their own, around the definition's. */
export type ScopeKind = "module" | "class" | "function" | "comprehension" | "type parameters";

/** One appearance of a name that is followed: a builtin's, or with `semantic` any. */
export interface Mention {
  /** The index of its span. */
  span: number;
  readonly name: string;
  /** Its role if it is bound, and the binding does not say as what. */
  plainRole: number;
  scope: Scope;
  use: Use.Any;
}

/** Deeper than Python allows. Without a limit, look-ups in broken text could be quadratic. */
const MAX_DEPTH = 300;

/** The column of a scope that no dedent closes. */
export const NO_COLUMN = -1;

/** What a scope does with one name. */
interface Entry {
  uses: Use.Any;
  /** For each use that stands more than once, how many more times. Live editing takes them away. */
  repeats: number[] | undefined;
}

/** In a class, the compiler puts the class's name before such a name. */
function isPrivate(name: string): boolean {
  return name[0] === "_" && name[1] === "_" && !name.endsWith("__");
}

/** A scope. */
export class Scope {
  readonly kind: ScopeKind;
  readonly parent: Scope | undefined;
  /** The column of its `def` or `class`. A line at or left of it is outside. */
  readonly column: number;
  readonly depth: number;
  /** A scope inside it whose header is being edited, for `open` to give out again. */
  spare: Scope | undefined = undefined;
  #entries: Map<string, Entry> | undefined = undefined;

  constructor(kind: ScopeKind, parent: Scope | undefined, column: number) {
    this.kind = kind;
    this.parent = parent;
    this.column = column;
    this.depth = parent === undefined ? 0 : parent.depth + 1;
  }

  /** A new scope inside this one. */
  open(kind: ScopeKind, column: number = NO_COLUMN): Scope {
    const { spare } = this;
    if (spare?.kind === kind && spare.column === column) {
      this.spare = undefined;
      return spare;
    }
    return this.depth < MAX_DEPTH ? new Scope(kind, this, column) : this;
  }

  /** The module that it is in. */
  get module(): Scope {
    return this.kind === "module" ? this : this.parent!.module;
  }

  /** The scope in which `:=` binds from here. */
  get outsideComprehensions(): Scope {
    return this.kind === "comprehension" ? this.parent!.outsideComprehensions : this;
  }

  /**
   * Adds 1 or -1 to the count of one use of a name. If that can change what the name means,
   * returns the outermost scope in which it can.
   */
  count(name: string, use: Use.Any, change: 1 | -1): Scope | undefined {
    let entry = (this.#entries ??= new Map()).get(name);
    if (entry === undefined) this.#entries.set(name, entry = { uses: 0, repeats: undefined });
    const bit = 31 - Math.clz32(use);
    if (change > 0 ? entry.uses & use : entry.repeats?.[bit]) {
      entry.repeats ??= [];
      entry.repeats[bit] = (entry.repeats[bit] ?? 0) + change;
      return undefined;
    }
    const exported = this.#exported(entry.uses) ^ this.#exported(entry.uses ^= use);
    for (let kind = 1; kind <= exported; kind <<= 1) {
      if (exported & kind) this.module.count(name, kind, change);
    }
    return exported === 0 ? this : this.module;
  }

  /** The bindings that a name refers to from here, combined, or 0 if the text has none. */
  bindingsOf(name: string): Use.Any {
    return this.#find(name, true);
  }

  /** A class's names are seen from its own body and type parameters, and not from its methods. */
  #find(name: string, seesClass: boolean): Use.Any {
    const { kind, parent } = this;
    const uses = seesClass || kind !== "class" ? this.#entries?.get(name)?.uses ?? 0 : 0;
    if (uses & Use.Global && kind !== "module") return this.module.bindingsOf(name);
    const own = uses & Use.Binding;
    // An excerpt may not show the function that a `nonlocal` refers to.
    if (uses & Use.Nonlocal) return own | Use.Variable | (parent ? parent.#find(name, false) : 0);
    if (own !== 0 || parent === undefined) return own;
    // class Box[__T]:     has the only such name that is seen from outside its body
    if (kind === "class" && isPrivate(name)) {
      return parent.kind === "type parameters" ? parent.#entries?.get(name)?.uses ?? 0 : 0;
    }
    return parent.#find(name, seesClass && kind === "type parameters");
  }

  /** Of a name's uses here, the bindings that a `global` makes the module's. */
  #exported(uses: Use.Any): Use.Any {
    return uses & Use.Global && this.kind !== "module" ? uses & Use.Binding : 0;
  }
}
