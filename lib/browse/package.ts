/** A set of texts, with their links and the uses of each definition. */

import { type Definition, outlineOf } from "../names/outline.ts";
import { parseModule } from "../parse/parse.ts";
import { locator } from "../source/locator.ts";
import { type Link, Linker, type Target } from "./links.ts";
import type { File, Word } from "./model.ts";
import { readFile } from "./read_file.ts";

/** A file, with what its pages need. */
export interface Source {
  readonly file: File;
  readonly outline: Definition[];
  /** The row of an offset, from 1. */
  rowOf(offset: number): number;
}

/** A use of a definition. */
export interface Use {
  readonly source: Source;
  readonly word: Word;
}

/** Reads a file at a path below the folder. */
export function sourceOf(path: string, text: string): Source {
  const parsed = parseModule(text);
  const locate = locator(text);
  return {
    file: readFile(path, text, parsed),
    outline: outlineOf(parsed),
    rowOf: (offset) => locate(offset)[0],
  };
}

/** Links its sources when it is made. */
export class Package {
  /** The folder's name, or its dotted name if it is inside other packages. */
  readonly name: string;
  readonly sources: readonly Source[];
  readonly #byFile: Map<File, { source: Source; links: Link[] }>;
  readonly #uses = new Map<Target, Use[]>();

  constructor(name: string, sources: readonly Source[]) {
    this.name = name;
    this.sources = sources;
    const linker = new Linker(name, sources.map(({ file }) => file));
    this.#byFile = new Map(
      sources.map((source) => [source.file, { source, links: linker.linksOf(source.file) }]),
    );
    for (const { source, links } of this.#byFile.values()) {
      for (const { word, target } of links) {
        if (
          !("kind" in target) ||
          target.isLocal && target.kind !== "function" && target.kind !== "class"
        ) continue;
        if (!this.#uses.has(target)) this.#uses.set(target, []);
        this.#uses.get(target)!.push({ source, word });
      }
    }
  }

  sourceOf(file: File): Source {
    return this.#byFile.get(file)!.source;
  }

  linksOf({ file }: Source): readonly Link[] {
    return this.#byFile.get(file)!.links;
  }

  /** The uses of a definition, in order. Those of a local variable are not kept. */
  usesOf(target: Target): readonly Use[] {
    return this.#uses.get(target) ?? [];
  }
}
