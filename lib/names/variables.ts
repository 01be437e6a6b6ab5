/** The variables of a module. */

import { dialectFrom, pythonOnly, type SourceOptions } from "../dialects/python_only.ts";
import { type Parsed, parseModule } from "../parse/parse.ts";
import { checkCode } from "../source/limits.ts";
import { sitesOf } from "./binder.ts";
import { resolveNames, type Variable } from "./resolver.ts";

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
  return resolveNames(sitesOf(parseSource(code, options))).variables;
}
