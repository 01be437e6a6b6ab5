/** The names that people give to blocks of Python. */

import { type Dialect, DIALECTS } from "./reading.ts";
import { choose, reject } from "../options.ts";

/**
 * A site's own names for blocks, each with its dialect: `{ starlark: "python" }`.
 *
 * @internal
 */
export type Aliases = Readonly<Record<string, Dialect>>;

/** People write `python` on a block whatever is in it, so no name stands for Python alone. */
const NAMES: Readonly<Record<Exclude<Dialect, "python">, string>> = {
  auto: "python py python3 py3 python2 py2 pyi pyw",
  console: "pycon python-repl python-console doctest",
  ipython: "ipython ipython2 ipython3 ipy",
  traceback: "pytb py3tb py2tb traceback python-traceback",
  diff: "diff-python diff-py",
};

/** Each name in lower case, with its dialect. It checks the aliases. */
export function languagesWith(aliases: Aliases = {}): Map<string, Dialect> {
  if (typeof aliases !== "object" || aliases === null || Array.isArray(aliases)) {
    reject("aliases", 'an object such as { starlark: "python" }', aliases);
  }
  const languages = new Map<string, Dialect>();
  for (const [dialect, names] of Object.entries(NAMES)) {
    for (const name of names.split(" ")) languages.set(name, dialect as Dialect);
  }
  for (const [name, given] of Object.entries(aliases)) {
    const dialect = choose(`aliases.${name}`, given, DIALECTS);
    languages.set(name.toLowerCase(), dialect === "python" ? "auto" : dialect);
  }
  return languages;
}

/** The language that a list of HTML classes names, as `language-python` or `lang-py` does. */
export function languageOf(classes: Iterable<string>): string | undefined {
  for (const name of classes) {
    const language = /^lang(?:uage)?-(.+)/.exec(name)?.[1];
    if (language !== undefined) return language;
  }
  return undefined;
}
