/** Finds the file that an import means, as Python would if the folder were installed. */

import type { File, Import } from "./model.ts";

/** A module, by its path with no extension. A folder with no `__init__.py` has no file. */
export interface Module {
  readonly type: "module";
  readonly path: string;
  file: File | undefined;
}

/** Where projects keep their packages, below their root. */
const SOURCE_FOLDERS = ["", "/src", "/lib"];

function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

function isInit({ path }: File): boolean {
  return /(?:^|\/)__init__\.\w+$/.test(path);
}

/** The modules of one folder. Each path starts with a slash and the folder's own name. */
export class Modules {
  readonly #byPath = new Map<string, Module>();
  readonly #root: string;

  /** `name` is the folder's, or its dotted name if it is inside other packages. */
  constructor(name: string, files: readonly File[]) {
    this.#root = `/${name.replaceAll(".", "/")}`;
    // A package comes before a module of the same name, and a module before its stub.
    const rank = (file: File): number =>
      2 * Number(!isInit(file)) + Number(!file.path.endsWith(".py"));
    for (const file of [...files].sort((a, b) => rank(a) - rank(b))) {
      for (
        let path = this.#pathOf(file);
        path !== "" && !this.#byPath.has(path);
        path = parentOf(path)
      ) {
        this.#byPath.set(path, { type: "module", path, file: undefined });
      }
      this.of(file).file ??= file;
    }
  }

  #pathOf(file: File): string {
    const path = `${this.#root}/${file.path}`;
    return isInit(file) ? parentOf(path) : path.replace(/\.[^./]*$/, "");
  }

  /** The module that a file is, or is the stub of. */
  of(file: File): Module {
    return this.#byPath.get(this.#pathOf(file))!;
  }

  submodule({ path }: Module, name: string): Module | undefined {
    return this.#byPath.get(`${path}/${name}`);
  }

  /** The module that an import in a file names, if that is in the folder. */
  find({ level, module }: Import, importer: File): Module | undefined {
    let folder = parentOf(`${this.#root}/${importer.path}`);
    for (let left = level - 1; left > 0 && folder !== ""; left--) folder = parentOf(folder);
    const base = level > 0 ? folder : this.#rootFor(module[0], folder);
    return base === undefined ? undefined : this.#byPath.get([base, ...module].join("/"));
  }

  /** Where an absolute import finds its first name. A folder with no `__init__.py` is a last resort. */
  #rootFor(name: string, folder: string): string | undefined {
    const isPackage = (path: string): boolean => {
      const file = this.#byPath.get(path)?.file;
      return file !== undefined && isInit(file);
    };
    // A script's neighbours can be imported, and so can those of the outermost package around a module.
    let own = folder;
    for (let path = folder; path !== ""; path = parentOf(path)) {
      if (isPackage(path)) own = parentOf(path);
    }
    const shared = SOURCE_FOLDERS.map((source) => this.#root + source).filter((path) =>
      !isPackage(path)
    );
    const roots = [own, ...isPackage(this.#root) ? [] : shared, ""];
    return roots.find((root) => this.#byPath.get(`${root}/${name}`)?.file) ??
      roots.find((root) => this.#byPath.has(`${root}/${name}`));
  }
}
