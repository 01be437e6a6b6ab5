/** Where a name is defined, and where else its variable stands, in one version of an editor's text. */

import { Linker } from "../browse/links.ts";
import type { Word } from "../browse/model.ts";
import { readFile } from "../browse/read_file.ts";
import { pythonOnly } from "../dialects/python_only.ts";
import type { Dialect } from "../dialects/reading.ts";
import { sitesOf } from "../names/binder.ts";
import { type Occurrence, resolveNames, type Variable } from "../names/resolver.ts";
import { parseModule } from "../parse/parse.ts";
import type { Source } from "./edited_text.ts";

/** The text is read as the cursor moves, and a longer one would make that lag. */
const MAX_LENGTH = 2 ** 21;

/** A use, and the name that defines it. */
interface Jump {
  readonly from: Word;
  readonly to: Word;
}

/** A cursor is on a name when it is at either end of it, too. */
function isOn(offset: number, { start, end }: Word | Occurrence): boolean {
  return start <= offset && offset <= end;
}

/** Each link, and then each name with its binding. That takes a name from elsewhere to its import. */
function jumpsIn(python: string): Jump[] {
  const file = readFile("<text>.py", python, parseModule(python));
  const links = new Linker("<folder>", [file]).linksOf(file);
  const bound = file.references.map(({ head, meaning }) => ({ word: head, target: meaning }));
  return [...links, ...bound].flatMap(({ word, target }) =>
    target !== undefined && "kind" in target ? { from: word, to: target } : []
  );
}

/** It reads the text only when it is first asked. */
export class Navigation {
  readonly #python: () => string;
  #jumps: Jump[] | undefined;
  #variables: Variable[] | undefined;

  constructor({ length, read }: Source, dialect: Dialect) {
    this.#python = () => length > MAX_LENGTH ? "" : pythonOnly(read(), dialect);
  }

  /** The name that defines the one at an offset, if there is one. */
  definitionAt(offset: number): Word | undefined {
    this.#jumps ??= jumpsIn(this.#python());
    return this.#jumps.find(({ from }) => isOn(offset, from))?.to;
  }

  /** The occurrences of the variable at an offset, if there is one. */
  occurrencesAt(offset: number): readonly Occurrence[] | undefined {
    this.#variables ??= resolveNames(sitesOf(parseModule(this.#python()))).variables;
    return this.#variables.map(({ occurrences }) => occurrences)
      .find((occurrences) => occurrences.some((each) => isOn(offset, each)));
  }
}
