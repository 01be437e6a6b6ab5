/** Python's scopes, and what is done with each name in them. Both the colours and the tree feed them. */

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
export const NO_COLUMN = -1;

/** What a scope does with one name. */
interface Entry {
  uses: Use.Any;
  /** For undoing: how many more times than once each use stands, by its bit. It lasts until all are undone. */
  repeats: number[] | undefined;
}

/** In a class, the compiler puts the class's name before such a name. */
function isPrivate(name: string): boolean {
  return name[0] === "_" && name[1] === "_" && !name.endsWith("__");
}

/** What a name has in common with each other that can be the same variable, as `__x` and `_A__x` can. */
export function familyOf(name: string): string {
  return name[0] === "_" && !name.endsWith("__") ? name.slice(name.lastIndexOf("_")) : name;
}

/** The variables that the compiler makes in each class, for the functions inside it. */
export function isClassCell(name: string): boolean {
  return name === "__class__" || name === "__classdict__";
}

/** Whether a name starts as a variable's does, and not as a class's. */
function startsInLowerCase(name: string): boolean {
  return name[0] >= "a";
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
  /** The name of the class whose body or type parameters it is. */
  readonly className: string | undefined;
  /** The nearest scope, from here outward, that has such a name. */
  readonly #ofClass: Scope | undefined;
  #entries: Map<string, Entry> | undefined = undefined;
  /** Of a module: the bindings that hold in turn. */
  #turns: Map<string, Turns> | undefined = undefined;
  /** Of a module: each name that was ever counted in it or inside it. Few builtins are. */
  #counted: Set<string> | undefined = undefined;

  /** With no arguments, a module. */
  constructor(
    kind: ScopeKind = "module",
    parent?: Scope,
    column: number = NO_COLUMN,
    className?: string,
  ) {
    this.kind = kind;
    this.parent = parent;
    this.module = parent?.module ?? this;
    this.column = column;
    this.depth = parent === undefined ? 0 : parent.depth + 1;
    this.className = className;
    this.#ofClass = className === undefined ? parent && parent.#ofClass : this;
  }

  /** A new scope inside this one. */
  open(kind: ScopeKind, column: number = NO_COLUMN, className?: string): Scope {
    return this.depth < MAX_DEPTH ? new Scope(kind, this, column, className) : this;
  }

  /** A name as the compiler spells it here:   __item     in     class Box     is     _Box__item */
  spell(name: string, isBound = false): string {
    const owner = this.#ofClass;
    if (owner === undefined || !isPrivate(name)) return name;
    const stem = owner.className!.replace(/^_+/, "");
    const mangled = stem === "" ? name : `_${stem}${name}`;
    // In a generic class's header, only its type parameters are private.
    const isMangled = owner.kind === "class" || isBound && owner === this ||
      owner.ownUsesOf(mangled) & Use.Binding;
    return isMangled ? mangled : name;
  }

  /**
   * The scope that owns the variable which a spelt name means here. That is the module if none binds
   * it. A class's names are seen from its own body and type parameters, and not from its methods.
   */
  resolve(name: string, isBound = false): Scope {
    const { parent } = this;
    // A method's annotations, and an alias's value, look in their class before their type parameters.
    const looksInClass = this.kind === "type parameters" && this.className === undefined &&
      !isBound && parent!.kind === "class" && parent!.ownUsesOf(name) & Use.Binding;
    let scope: Scope = looksInClass ? parent! : this;
    for (let seesClass = true; scope.parent !== undefined; scope = scope.parent) {
      if (scope.kind === "class" && !seesClass) {
        if (isClassCell(name)) return scope;
        continue;
      }
      const uses = scope.ownUsesOf(name);
      if (uses & Use.Global) return this.module;
      if (uses & Use.Binding && !(uses & Use.Nonlocal)) return scope;
      seesClass &&= scope.kind === "type parameters";
    }
    return scope;
  }

  /** Counts uses of a spelt name for good. */
  declare(name: string, uses: Use.Any): void {
    const entry = this.#entryOf(name);
    if ((entry.uses & uses) !== uses) this.#setUses(name, entry, entry.uses | uses);
  }

  /** The scope in which `:=` binds from here. */
  get outsideComprehensions(): Scope {
    return this.kind === "comprehension" ? this.parent!.outsideComprehensions : this;
  }

  /**
   * Adds a mention that is in this scope, or takes it back. If that can change what its name means,
   * returns the outermost scope in which it can. Only `counts.ts` calls this and `closeTurns`.
   */
  tally(mention: Mention, isAdded: boolean): Scope | undefined {
    const { use } = mention;
    if ((use & Use.Counted) === 0) return undefined;
    const name = this.spell(mention.name, true);
    (this.module.#counted ??= new Set()).add(name);
    const uses = use & (use & Use.InTurn ? Use.Evidence : Use.Counted);
    const affected = this.#replaceUses(name, isAdded ? 0 : uses, isAdded ? uses : 0);
    if (!(use & Use.InTurn)) return affected;
    let turns = (this.#turns ??= new Map()).get(name);
    if (turns === undefined) this.#turns.set(name, turns = new Turns());
    turns[isAdded ? "add" : "undo"](mention);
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
    const isBound = (mention.use & Use.Binding) !== 0;
    const name = this.spell(mention.name, isBound);
    if (!this.module.#counted?.has(name)) return Use.Read;
    const owner = this.resolve(name, isBound);
    const uses = owner.ownUsesOf(name);
    const turn = owner.#turns?.get(name)?.inForceAt(mention, mention.ownTurns);
    if (turn !== undefined) return uses & Use.Evidence | turn.use & Use.Binding;
    // An excerpt may not show the function that a `nonlocal` refers to.
    if ((uses | this.ownUsesOf(name)) & Use.Nonlocal) {
      return uses | this.ownUsesOf(name) & Use.Binding | Use.Variable;
    }
    // date: date     A field is often named after its type, and is not that type.
    return owner.kind === "class" && startsInLowerCase(mention.name) ? uses & Use.Binding : uses;
  }

  /** What this scope itself does with a name. */
  ownUsesOf(name: string): Use.Any {
    return this.#entries?.get(name)?.uses ?? Use.Read;
  }

  #entryOf(name: string): Entry {
    let entry = (this.#entries ??= new Map()).get(name);
    if (entry === undefined) this.#entries.set(name, entry = { uses: 0, repeats: undefined });
    return entry;
  }

  /** Counts the uses `after` in the place of the uses `before`, one bit at a time. */
  #replaceUses(name: string, before: Use.Any, after: Use.Any): Scope | undefined {
    let affected: Scope | undefined;
    for (let added = after & ~before; added !== 0; added &= added - 1) {
      affected = outerOf(affected, this.#addUse(name, added & -added));
    }
    for (let undone = before & ~after; undone !== 0; undone &= undone - 1) {
      affected = outerOf(affected, this.#undoUse(name, undone & -undone));
    }
    return affected;
  }

  #addUse(name: string, use: Use.Any): Scope | undefined {
    const entry = this.#entryOf(name);
    if (!(entry.uses & use)) return this.#setUses(name, entry, entry.uses | use);
    const repeats = entry.repeats ??= [];
    repeats[bitOf(use)] = (repeats[bitOf(use)] ?? 0) + 1;
    return undefined;
  }

  #undoUse(name: string, use: Use.Any): Scope | undefined {
    const entry = this.#entryOf(name);
    if (!entry.repeats?.[bitOf(use)]) return this.#setUses(name, entry, entry.uses & ~use);
    entry.repeats[bitOf(use)]--;
    return undefined;
  }

  /** Changes a name's uses here, and passes on what they say of an outer scope's variable. */
  #setUses(name: string, entry: Entry, after: Use.Any): Scope {
    const before = entry.uses;
    entry.uses = after;
    if (this.parent === undefined || !((before | after) & (Use.Global | Use.Evidence))) return this;
    const outer = this.parent.#seenFromInside;
    return outerOf(
      this.module.#replaceUses(name, declaredGlobal(before), declaredGlobal(after)),
      outer.#replaceUses(name, this.#aboutOuter(before), this.#aboutOuter(after)),
    ) ?? this;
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
}

/** Of a name's uses in an inner scope, those that a `global` makes the module's. */
function declaredGlobal(uses: Use.Any): Use.Any {
  return uses & Use.Global ? uses & (Use.Binding | Use.Evidence) : 0;
}

/** The index of a single use's bit. */
function bitOf(use: Use.Any): number {
  return 31 - Math.clz32(use);
}
