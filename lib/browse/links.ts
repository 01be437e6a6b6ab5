/** Follows each use of a name to its definition, across the files of a package. It guesses nothing by spelling. */

import { isBuiltin } from "../names/resolver.ts";
import { linearized } from "./method_order.ts";
import type { Alias, Binding, Class, File, Import, Receiver, Reference, Word } from "./model.ts";
import { type Module, Modules } from "./modules.ts";

/** What a link leads to. */
export type Target = Binding | File;

/** A use, and its definition. */
export interface Link {
  readonly word: Word;
  readonly target: Target;
}

/** What a name is found to be. An import has been followed. */
type Found = Binding | Module | Receiver | undefined;

/** What can have attributes that we know. */
type Value = Class | Module | Receiver | undefined;

/** How many imports, aliases and bases are followed in a row. It keeps the stack small. */
const MAX_DEPTH = 200;

/** These add nothing that could hide a member of a later base. */
const EMPTY_BASES = ["object", "Generic", "Protocol", "ABC"];

function isBinding(found: Found | Import): found is Binding {
  return found !== undefined && "kind" in found;
}

/** Answers for one package. */
export class Linker {
  readonly #modules: Modules;
  // While an answer is being worked out it is known to be nothing, which ends any circle.
  readonly #aliases = new Map<Alias, Value>();
  readonly #members = new Map<Module, Map<string, Found>>();
  readonly #orders = new Map<Class, (Class | undefined)[]>();
  #depth = 0;

  constructor(name: string, files: readonly File[]) {
    this.#modules = new Modules(name, files);
  }

  /** The links of a file, in order. */
  linksOf(file: File): Link[] {
    const links: Link[] = [];
    for (const reference of file.references) {
      const words = [reference.head, ...reference.attributes];
      this.#pathOf(reference, file).forEach((found, at) => {
        const target = isBinding(found) ? found : found?.type === "module" ? found.file : undefined;
        const isItself = isBinding(found) && found.file === file && found.start === words[at].start;
        if (target !== undefined && !isItself) links.push({ word: words[at], target });
      });
    }
    return links.sort((a, b) => a.word.start - b.word.start);
  }

  /** What each name of a reference is. */
  #pathOf(reference: Reference, file: File): Found[] {
    const path = [this.#headOf(reference, file)];
    for (const { name } of reference.attributes) path.push(this.#attributeOf(path.at(-1), name));
    return path;
  }

  #deeper<T>(step: () => T): T | undefined {
    if (this.#depth === MAX_DEPTH) return undefined;
    this.#depth++;
    const result = step();
    this.#depth--;
    return result;
  }

  #headOf({ head, meaning, isGlobal }: Reference, file: File): Found {
    if (meaning !== undefined && !isBinding(meaning)) {
      return meaning.type === "import" ? this.#imported(meaning, file) : meaning;
    }
    if (!isGlobal) return meaning && this.#followed(meaning);
    // A package's `__init__.py` sees the submodules that have been imported.
    return this.#global(file, head.name, meaning) ??
      (meaning || isBuiltin(head.name)
        ? undefined
        : this.#modules.submodule(this.#modules.of(file), head.name));
  }

  /** A name of a module: from an `import *` after its binding, or else that binding. */
  #global(file: File, name: string, binding: Binding | undefined): Found {
    for (const { from, start } of [...file.stars].reverse()) {
      if (binding !== undefined && start < binding.start) break;
      const module = this.#modules.find(from, file);
      const isExported = module?.file?.exported?.has(name) ?? !name.startsWith("_");
      const found = module && isExported
        ? this.#memberOf(module, name, !module.file?.exported)
        : undefined;
      if (found !== undefined) return found;
    }
    return binding && this.#followed(binding);
  }

  /** A binding, or for an import what it imports. What lies outside the package is nothing. */
  #followed(binding: Binding): Found {
    if (binding.kind !== "import") return binding;
    return binding.meaning?.type === "import"
      ? this.#imported(binding.meaning, binding.file)
      : undefined;
  }

  #imported(imported: Import, file: File): Found {
    const module = this.#modules.find(imported, file);
    return module && imported.member !== undefined
      ? this.#memberOf(module, imported.member)
      : module;
  }

  /** With `isBoundOnly`, a submodule that the module does not name is not one of its members. */
  #memberOf(module: Module, name: string, isBoundOnly = false): Found {
    let known = this.#members.get(module);
    if (known === undefined) this.#members.set(module, known = new Map());
    const { file } = module;
    if (file !== undefined && !known.has(name)) {
      known.set(name, undefined);
      known.set(name, this.#deeper(() => this.#global(file, name, file.globals.get(name))));
    }
    const isNamed = !isBoundOnly || file?.globals.has(name);
    return known.get(name) ?? (isNamed ? this.#modules.submodule(module, name) : undefined);
  }

  /** What a name stands for, through any aliases. */
  #valueOf(found: Found): Value {
    if (!isBinding(found)) return found;
    const { meaning, file } = found;
    if (meaning?.type !== "alias") return meaning?.type === "import" ? undefined : meaning;
    if (!this.#aliases.has(meaning)) {
      this.#aliases.set(meaning, undefined);
      this.#aliases.set(
        meaning,
        this.#deeper(() => this.#valueOf(this.#pathOf(meaning.of, file).at(-1))),
      );
    }
    return this.#aliases.get(meaning);
  }

  #attributeOf(owner: Found, name: string): Found {
    const value = this.#valueOf(owner);
    if (value === undefined) return undefined;
    if (value.type === "module") return this.#memberOf(value, name);
    const order = this.#orderOf(value.type === "class" ? value : value.of).slice(
      Number(value.type === "super"),
    );
    // A base from outside the package may have the name too, and would then come first.
    const member = order.find((each) => each === undefined || each.members.has(name))?.members.get(
      name,
    );
    const isMethod = member?.kind === "function";
    const field = value.type === "instance" && !isMethod
      ? order.find((each) => each?.fields.has(name))?.fields.get(name)
      : undefined;
    return field ?? (member && this.#followed(member));
  }

  /** A class and its bases, in Python's order. One from outside the package is undefined. */
  #orderOf(own: Class): (Class | undefined)[] {
    if (!this.#orders.has(own)) {
      this.#orders.set(own, [own, undefined]);
      const order = this.#deeper(() => linearized(own, this.#ordersOfBases(own)));
      if (order !== undefined) this.#orders.set(own, order);
    }
    return this.#orders.get(own)!;
  }

  #ordersOfBases({ bases, binding }: Class): (Class | undefined)[][] {
    return bases.flatMap((reference) => {
      const base = reference && this.#valueOf(this.#pathOf(reference, binding!.file).at(-1));
      if (base?.type === "class") return [this.#orderOf(base)];
      const name = (reference?.attributes.at(-1) ?? reference?.head)?.name ?? "";
      return EMPTY_BASES.includes(name) ? [] : [[undefined]];
    });
  }
}
