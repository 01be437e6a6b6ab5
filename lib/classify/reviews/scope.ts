/** Python's scopes, as far as they decide whether a builtin's name means the builtin. */

/** What makes a scope. Type parameters have one of their own, around the definition's. */
export type ScopeKind = "module" | "class" | "function" | "comprehension" | "type parameters";

/** What a statement does with a name. `nonlocal` counts as binding, since something outside does. */
export type Use = "read" | "bind" | "global";

/** One appearance of a builtin's name. */
export interface Mention {
  /** The index of its span. */
  span: number;
  /** Its `wordId`. */
  readonly name: number;
  /** The role that it has if it is shadowed. */
  readonly plainRole: number;
  scope: Scope;
  use: Use;
}

/** Deeper than Python allows. Without a limit, look-ups in broken text could be quadratic. */
const MAX_DEPTH = 300;

/** The column of a scope that no dedent closes. */
export const NO_COLUMN = -1;

/**
 * A scope. It counts its bindings, rather than just noting them, so that live editing can take one
 * away again.
 */
export class Scope {
  declare readonly kind: ScopeKind;
  declare readonly parent: Scope | undefined;
  /** The column of its `def` or `class`. A line at or left of it is outside. */
  declare readonly column: number;
  declare readonly depth: number;
  /** A scope inside it whose header is being edited, for `open` to give out again. */
  spare: Scope | undefined = undefined;
  #counts: Map<number, number> | undefined = undefined;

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
   * Adds 1 or -1 to the uses of a name. If that can change what the name means, returns the
   * outermost scope in which it can.
   */
  count(name: number, use: Use, change: number): Scope | undefined {
    const wasExported = this.#exports(name);
    const key = keyOf(name, use);
    const before = this.#counts?.get(key) ?? 0;
    (this.#counts ??= new Map()).set(key, before + change);
    if (before !== 0 && before + change !== 0) return undefined;
    return this.#exports(name) !== wasExported && this.module.count(name, "bind", change) || this;
  }

  /** Whether the name, read here, is anything but the builtin. */
  shadows(name: number): boolean {
    return this.#finds(name, true);
  }

  /** A class's names are seen from its own body and type parameters, and not from its methods. */
  #finds(name: number, seesClass: boolean): boolean {
    if (seesClass || this.kind !== "class") {
      if (this.#isGlobalHere(name)) return this.module.shadows(name);
      if (this.#has(name, "bind")) return true;
    }
    return this.parent !== undefined &&
      this.parent.#finds(name, seesClass && this.kind === "type parameters");
  }

  #has(name: number, use: Use): boolean {
    return this.#counts !== undefined && this.#counts.get(keyOf(name, use))! > 0;
  }

  #isGlobalHere(name: number): boolean {
    return this.#has(name, "global") && this.kind !== "module";
  }

  #exports(name: number): boolean {
    return this.#isGlobalHere(name) && this.#has(name, "bind");
  }
}

function keyOf(name: number, use: Use): number {
  return use === "bind" ? name : -name;
}
