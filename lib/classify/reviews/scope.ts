/** Python's scopes, and what is done with each name in them. */

import { type Turn, Turns } from "./turns.ts";
import * as Use from "./use.ts";

/** What makes a scope. Type parameters have one of their own, around the definition's. */
export type ScopeKind = "module" | "class" | "function" | "comprehension" | "type parameters";

/** One appearance of a name that is followed: a builtin's, or with `semantic` any. */
export interface Mention extends Turn {
  readonly name: string;
  /** Whether its span is spelt as a builtin is, and whether in CapWords. */
  readonly isBuiltin: boolean;
  readonly isCapWords: boolean;
  /** Its role if it is a variable. */
  readonly plainRole: number;
  scope: Scope;
  /** How many bindings of the name its own statement makes before it. `a = a` reads the earlier `a`. */
  ownTurns: number;
}

/** Deeper than Python allows. Without a limit, look-ups in broken text could be quadratic. */
const MAX_DEPTH = 300;

/** The column of a scope that no dedent closes. */
const NO_COLUMN = -1;

/** What a scope does with one name. */
interface Entry {
  uses: Use.Any;
  /** For each use that stands more than once, how many more times. A use lasts until all are removed. */
  surplus: number[] | undefined;
}

/** In a class, the compiler puts the class's name before such a name. */
function isPrivate(name: string): boolean {
  return name[0] === "_" && name[1] === "_" && !name.endsWith("__");
}

/** Of two scopes, one of which is inside the other, the outer. */
function outerOf(a: Scope | undefined, b: Scope | undefined): Scope | undefined {
  return a === undefined || b !== undefined && b.depth < a.depth ? b : a;
}

/** A scope. */
export class Scope {
  readonly kind: ScopeKind;
  readonly parent: Scope | undefined;
  readonly module: Scope;
  /** The column of its `def` or `class`. A line at or left of it is outside. */
  readonly column: number;
  readonly depth: number;
  #entries: Map<string, Entry> | undefined = undefined;
  /** Of a module: the bindings that hold in turn. */
  #turns: Map<string, Turns> | undefined = undefined;
  /** Of a module: each name that was ever counted in it or inside it. Few builtins are. */
  #counted: Set<string> | undefined = undefined;

  /** With no arguments, a module. */
  constructor(kind: ScopeKind = "module", parent?: Scope, column: number = NO_COLUMN) {
    this.kind = kind;
    this.parent = parent;
    this.module = parent?.module ?? this;
    this.column = column;
    this.depth = parent === undefined ? 0 : parent.depth + 1;
  }

  /** A new scope inside this one. */
  open(kind: ScopeKind, column: number = NO_COLUMN): Scope {
    return this.depth < MAX_DEPTH ? new Scope(kind, this, column) : this;
  }

  /** The scope in which `:=` binds from here. */
  get outsideComprehensions(): Scope {
    return this.kind === "comprehension" ? this.parent!.outsideComprehensions : this;
  }

  /**
   * Adds a mention that is in this scope, or with -1 removes it. If that can change what its name
   * means, returns the outermost scope in which it can.
   */
  count(mention: Mention, change: 1 | -1): Scope | undefined {
    const { name, use } = mention;
    if ((use & Use.Counted) === 0) return undefined;
    (this.module.#counted ??= new Set()).add(name);
    if (!(use & Use.InTurn)) return this.#countEach(name, use & Use.Counted, change);
    let turns = (this.#turns ??= new Map()).get(name);
    if (turns === undefined) this.#turns.set(name, turns = new Turns());
    if (change > 0) turns.add(mention);
    else turns.remove(mention);
    this.#countEach(name, use & Use.Evidence, change);
    return this;
  }

  /** Makes each name's last binding hold for all that is added from now on, and forgets the others. */
  closeTurns(): void {
    for (const [name, { last }] of this.#turns ?? []) {
      if (last === undefined) continue;
      const entry = this.#entryOf(name);
      entry.uses = entry.uses & ~Use.Binding | last.use & Use.Binding;
    }
    this.#turns = undefined;
  }

  /** All that the text does with the variable that a mention in this scope refers to. */
  usesOf(mention: Mention): Use.Any {
    return this.module.#counted?.has(mention.name) ? this.#find(mention, true) : Use.Read;
  }

  #entryOf(name: string): Entry {
    let entry = (this.#entries ??= new Map()).get(name);
    if (entry === undefined) this.#entries.set(name, entry = { uses: 0, surplus: undefined });
    return entry;
  }

  #countEach(name: string, uses: Use.Any, change: 1 | -1): Scope | undefined {
    let affected: Scope | undefined;
    for (; uses !== 0; uses &= uses - 1) {
      affected = outerOf(affected, this.#countOne(name, uses & -uses, change));
    }
    return affected;
  }

  #countOne(name: string, use: Use.Any, change: 1 | -1): Scope | undefined {
    const entry = this.#entryOf(name);
    const before = entry.uses;
    const bit = 31 - Math.clz32(use);
    if (change > 0 ? before & use : entry.surplus?.[bit]) {
      entry.surplus ??= [];
      entry.surplus[bit] = (entry.surplus[bit] ?? 0) + change;
      return undefined;
    }
    const after = entry.uses ^= use;
    if (this.parent === undefined || !((before | after) & (Use.Global | Use.Evidence))) return this;
    return outerOf(
      this.module.#exchange(name, declaredGlobal(before), declaredGlobal(after)),
      this.parent.#seenFromInside.#exchange(
        name,
        this.#aboutOuter(before),
        this.#aboutOuter(after),
      ),
    ) ?? this;
  }

  /** Counts `after` in the place of `before`, as what an inner scope says of a name here. */
  #exchange(name: string, before: Use.Any, after: Use.Any): Scope | undefined {
    return outerOf(
      this.#countEach(name, after & ~before, 1),
      this.#countEach(name, before & ~after, -1),
    );
  }

  /** The nearest scope from here outward whose names a function inside can see. */
  get #seenFromInside(): Scope {
    return this.kind === "class" ? this.parent!.#seenFromInside : this;
  }

  /** Of a name's uses here, the evidence that is about an outer scope's variable. */
  #aboutOuter(uses: Use.Any): Use.Any {
    // A class's body may read the outer name before it binds its own.
    const isOwn = uses & Use.Binding && !(uses & Use.Nonlocal) && this.kind !== "class";
    return isOwn || uses & Use.Global ? 0 : uses & Use.Evidence;
  }

  /** A class's names are seen from its own body and type parameters, and not from its methods. */
  #find(mention: Mention, seesClass: boolean): Use.Any {
    const { kind, parent } = this;
    const { name } = mention;
    const uses = seesClass || kind !== "class" ? this.#entries?.get(name)?.uses ?? 0 : 0;
    const turn = this.#turns?.get(name)?.inForceAt(mention, mention.ownTurns);
    if (turn !== undefined) return uses & Use.Evidence | turn.use & Use.Binding;
    // An excerpt may not show the function that a `nonlocal` refers to.
    if (parent === undefined) return uses & Use.Nonlocal ? uses | Use.Variable : uses;
    if (uses & Use.Global) return this.module.#find(mention, true);
    const own = uses & Use.Binding;
    if (uses & Use.Nonlocal) return own | Use.Variable | parent.#find(mention, false);
    // date: date     A field is often named after its type, and is not that type.
    if (own !== 0) return kind === "class" && name[0] >= "a" ? own : uses;
    // class Box[__T]:     has the only such name that is seen from outside its body
    if (kind === "class" && isPrivate(name)) {
      return parent.kind === "type parameters" ? parent.#entries?.get(name)?.uses ?? 0 : 0;
    }
    return parent.#find(mention, seesClass && kind === "type parameters");
  }
}

/** Of a name's uses in an inner scope, those that a `global` makes the module's. */
function declaredGlobal(uses: Use.Any): Use.Any {
  return uses & Use.Global ? uses & (Use.Binding | Use.Evidence) : 0;
}
