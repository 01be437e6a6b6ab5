/** The names that people give to blocks of Python. */

import { type Dialect, DIALECTS } from "./dialects.ts";
import { choose, reject } from "../options.ts";

/**
 * A site's own names for blocks, each with its dialect: `{ starlark: "python" }`.
 *
 * @internal
 */
export type Aliases = Readonly<Record<string, Dialect>>;

const NAMES: Readonly<Record<Dialect, string>> = {
  python: "python py python3 py3 python2 py2 pyi pyw",
  console: "pycon python-repl python-console doctest",
  ipython: "ipython ipython2 ipython3 ipy",
  traceback: "pytb py3tb py2tb traceback python-traceback",
};

/** Each name in lower case, with its dialect. It checks the aliases. */
export function languagesWith(aliases: Aliases = {}): Map<string, Dialect> {
  if (typeof aliases !== "object" || aliases === null || Array.isArray(aliases)) {
    reject("aliases", 'an object such as { starlark: "python" }', aliases);
  }
  const languages = new Map<string, Dialect>();
  for (const dialect of DIALECTS) {
    for (const name of NAMES[dialect].split(" ")) languages.set(name, dialect);
  }
  for (const [name, dialect] of Object.entries(aliases)) {
    languages.set(name.toLowerCase(), choose(`aliases.${name}`, dialect, DIALECTS));
  }
  return languages;
}

/** The dialect of a block. One that is called Python and starts with a prompt is a transcript. */
export function dialectFor(named: Dialect, code: string): Dialect {
  return named === "python" && /^\s*>>> /.test(code) ? "console" : named;
}

/** The language that a list of HTML classes names, as `language-python` or `lang-py` does. */
export function languageOf(classes: Iterable<string>): string | undefined {
  for (const name of classes) {
    const language = /^lang(?:uage)?-(.+)/.exec(name)?.[1];
    if (language !== undefined) return language;
  }
  return undefined;
}
