/** The variables of a module: its scopes say which is which, and the order of evaluation does the rest. */

import { dialectFrom, pythonOnly, type SourceOptions } from "../dialects/python_only.ts";
import * as Word from "../lex/word.ts";
import { loadWords, wordAt } from "../lex/word_table.ts";
import { type Parsed, parseModule } from "../parse/parse.ts";
import { isClassCell, type Scope } from "../scopes/scope.ts";
import * as Use from "../scopes/use.ts";
import { checkCode } from "../source/limits.ts";
import { encodeUtf8 } from "../source/utf8.ts";
import { sitesOf } from "./binder.ts";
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
const IN_MODULE =
  /^__(?:name|file|doc|spec|package|loader|path|cached|builtins|annotations|annotate)__$/;
const IN_CLASS = /^__(?:module|qualname|firstlineno)__$/;

function isBuiltin(name: string): boolean {
  loadWords();
  const { bytes, length } = encodeUtf8(name);
  return Word.isBuiltin(wordAt(bytes, 0, length)) || IN_MODULE.test(name);
}

/** A variable, with what tools inside pylight need to know of it. */
export interface Resolved {
  readonly variable: Variable;
  readonly owner: Scope;
  /** In the order of evaluation. */
  readonly sites: Site[];
  /** Whether it has a value after those, and whether it ever had one. */
  hasValue: boolean;
  hadValue: boolean;
}

/** Sorts sites into variables. */
class Resolver {
  readonly all: Resolved[] = [];
  readonly #byOwner = new Map<Scope, Map<string, Resolved>>();

  add(site: Site): void {
    const { name, scope, access } = site;
    const resolved = this.#variableAt(site, scope.resolve(name, site.use !== Use.Read));
    const { variable } = resolved;
    resolved.sites.push(site);
    // The first binding that is more than an assignment says the most.
    if (site.kind && (variable.kind === "unbound" || variable.kind === "variable")) {
      variable.kind = site.kind;
    }
    if (access === "annotate" || access === "declare") return;
    if (access !== "bind" && !resolved.hadValue && runsInOrder(site, resolved.owner)) {
      variable.readFirst = true;
    }
    if (access === "read") return;
    resolved.hasValue = access !== "delete";
    resolved.hadValue ||= resolved.hasValue;
  }

  /** The variable that a site means at run time. The compiler's `owner` is right, except in a class. */
  #variableAt(site: Site, owner: Scope): Resolved {
    const { name, scope, access, around } = site;
    if (owner.kind !== "class") {
      const isSupplied = scope.kind === "class" && owner.kind === "module" && IN_CLASS.test(name);
      return isSupplied
        ? this.#variableOf(scope, name, name, "builtin")
        : this.#variableOf(owner, name);
    }
    const isFromMethod = scope !== owner && scope.kind !== "type parameters";
    if (isFromMethod && isClassCell(name)) {
      return this.#variableOf(owner, name, `${name} cell`, "builtin");
    }
    const own = this.#variableOf(owner, name);
    if (own.hasValue || IN_CLASS.test(name) || access !== "read" && access !== "read and bind") {
      return own;
    }
    // A class's body falls back on the module, for a name that has no value in the class yet.
    const isInModule = owner.module.ownUsesOf(name) & Use.Binding || isBuiltin(name);
    if (!isInModule && (own.hadValue || around.isInLoop || around.isLazy)) return own;
    const global = this.#variableOf(owner.module, name);
    // n += 1     reads one variable and binds another, so they can only be renamed together.
    if (access === "read and bind") this.#byOwner.get(owner)!.set(name, global);
    return global;
  }

  #variableOf(
    owner: Scope,
    name: string,
    key = name,
    kind: Variable["kind"] = "unbound",
  ): Resolved {
    let byName = this.#byOwner.get(owner);
    if (byName === undefined) this.#byOwner.set(owner, byName = new Map());
    let resolved = byName.get(key);
    if (resolved === undefined) {
      const variable: Variable = {
        name,
        kind,
        scope: owner.kind,
        readFirst: false,
        occurrences: [],
      };
      byName.set(key, resolved = { variable, owner, sites: [], hasValue: false, hadValue: false });
      this.all.push(resolved);
    }
    return resolved;
  }
}

/** Whether a site runs as its owner's statements do, and not when something is called later. */
function runsInOrder({ around }: Site, owner: Scope): boolean {
  return !around.isLazy && around.runner.depth <= owner.depth;
}

function occurrenceAt({ start, end, access, use, around }: Site): Occurrence {
  return {
    start,
    end,
    reads: access === "read" || access === "read and bind",
    binds: (use & Use.Binding) !== 0,
    deletes: access === "delete",
    inString: around.isInString,
  };
}

/** The variables of a module, in order of first occurrence. */
export function resolveNames(parsed: Parsed): Resolved[] {
  const resolver = new Resolver();
  for (const site of sitesOf(parsed)) resolver.add(site);
  const all = resolver.all.filter(({ sites }) => sites.length > 0);
  for (const { variable, sites, hadValue } of all) {
    const occurrences = variable.occurrences = sites.map(occurrenceAt);
    if (occurrences.some(({ start }, at) => at > 0 && start < occurrences[at - 1].start)) {
      occurrences.sort((a, b) => a.start - b.start);
    }
    if (!hadValue) variable.readFirst ||= occurrences.some(({ reads }) => reads);
    if (variable.kind === "unbound" && isBuiltin(variable.name)) variable.kind = "builtin";
  }
  return all.sort((a, b) => a.variable.occurrences[0].start - b.variable.occurrences[0].start);
}

/** Parses the Python in a text. */
export function parseSource(code: string, options: SourceOptions): Parsed {
  checkCode(code);
  return parseModule(pythonOnly(code, dialectFrom(options)));
}

/**
 * Each variable of a module, in order of first occurrence. Two occurrences are one variable when they
 * are one as the program runs. Any text is accepted.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { variables } from "pylight";
 *
 * const found = variables("def double(n): return n * 2");
 * assert.deepEqual(found.map(({ name, kind }) => [name, kind]), [["double", "function"], ["n", "parameter"]]);
 * const { start, reads, binds } = found[1].occurrences[1];
 * assert.deepEqual([start, reads, binds], [22, true, false]);
 * ```
 */
export function variables(code: string, options: SourceOptions = {}): Variable[] {
  return resolveNames(parseSource(code, options)).map(({ variable }) => variable);
}
