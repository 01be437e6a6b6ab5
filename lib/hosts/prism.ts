/**
 * Makes Prism use pylight for Python, and with it Docusaurus, prism-react-renderer, refractor and
 * react-syntax-highlighter.
 *
 * @module
 */

import { entryFor, type RoleTable } from "../classify/roles.ts";
import * as SpanFlag from "../classify/span_flags.ts";
import { roleOf, visitSpans } from "../dialects/classify.ts";
import { classifyInPlace } from "../dialects/classify_text.ts";
import type { Reading } from "../dialects/dialects.ts";
import { reject } from "../options.ts";
import { type HostOptions, readingsFrom } from "./options.ts";

export type { HostOptions };

/** The part of Prism, or of refractor, that pylight uses. */
export interface PrismLike {
  /** Its grammars, by name. */
  languages: object;
  /** Its hooks. refractor has them, though its types leave them out. */
  hooks?: { add(name: string, callback: (env: Record<string, unknown>) => void): void };
  /** Its class of tokens, likewise. */
  Token?: new (type: string, content: string, alias: string[], matched: string) => unknown;
}

const DOCSTRING = "triple-quoted-string string";

/** A token's type and then its aliases, as Prism's own grammar has them. Other roles are plain. */
const TYPES: RoleTable<string> = {
  "comment": "comment",
  "comment.tag": "comment important",
  "keyword": "keyword",
  "keyword.constant": "boolean",
  "name.function": "function",
  "name.class": "class-name",
  "name.decorator": "decorator annotation punctuation",
  "name.builtin": "builtin",
  "name.builtin.exception": "",
  "number": "number",
  "string": "string",
  "string.doc": DOCSTRING,
  "string.field": "interpolation punctuation",
  "string.placeholder": "placeholder variable",
  "string.pattern.class": "char-class regex",
  "string.pattern.escape": "escape regex",
  "string.pattern.group": "group punctuation",
  "string.pattern.name": "group-name variable",
  "string.pattern.quantifier": "quantifier number",
  "string.pattern.anchor": "anchor function",
  "string.pattern.alternation": "alternation keyword",
  "string.pattern.comment": "comment",
  "operator": "operator",
  "punctuation": "punctuation",
  "error": "error important",
  "error.exception": "exception class-name",
  "error.message": "",
  "prompt": "prompt prolog",
  "output.header": "traceback keyword",
  "output.file": "string",
  "output.line": "number",
  "output.function": "function",
  "output.caret": "operator",
  "magic": "magic function",
};

const NO_GRAMMAR = {};

function tokensOf(
  Token: NonNullable<PrismLike["Token"]>,
  code: string,
  reading: Reading,
): unknown[] {
  const runs: { types: string; start: number }[] = [];
  visitSpans(classifyInPlace(code, reading), "fine", (start, _end, style) => {
    // What is plain in a doctest keeps its docstring's colour.
    const types = entryFor(TYPES, roleOf(style)) || (style & SpanFlag.Example ? DOCSTRING : "");
    if (types !== runs.at(-1)?.types) runs.push({ types, start });
  });
  return runs.map(({ types, start }, at) => {
    const text = code.slice(start, runs[at + 1]?.start);
    const [type, ...aliases] = types.split(" ");
    return type === "" ? text : new Token(type, text, aliases, text);
  });
}

function takeOver(prism: PrismLike, options: HostOptions = {}): undefined {
  const { hooks, Token } = prism ?? {};
  if (!hooks || !Token) reject("prism", "Prism or refractor", prism);
  const readings = readingsFrom(options);
  const readingOf = (language: unknown): Reading | undefined =>
    readings.get(String(language).toLowerCase());
  // A grammar that is there stays, for the languages that embed it and for `Prism.tokenize`.
  for (const name of readings.keys()) (prism.languages as Record<string, object>)[name] ??= {};
  hooks.add("before-tokenize", (env) => {
    if (readingOf(env.language)) env.grammar = NO_GRAMMAR;
  });
  hooks.add("after-tokenize", (env) => {
    const reading = readingOf(env.language);
    if (reading !== undefined) env.tokens = tokensOf(Token, env.code as string, reading);
  });
}

/** A function that is also what refractor's `register` takes. */
export interface PrismPlugin {
  /** Takes over Python in `prism`. */
  (prism: PrismLike, options?: HostOptions): undefined;
  /** refractor passes over a name that it has a grammar for, so this is not "python". */
  displayName: string;
  /** Other names of that. */
  aliases: string[];
}

/**
 * Has `prism` take the tokens of Python, its consoles, IPython and tracebacks from pylight. It need
 * not have a grammar for any of them.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import Prism from "prismjs";
 * import pylight from "pylight/prism";
 *
 * pylight(Prism);
 * const html = Prism.highlight(">>> 1", Prism.languages.pycon, "pycon");
 * assert.match(html, /<span class="token number">1<\/span>/);
 * ```
 */
const prismPylight: PrismPlugin = Object.assign(takeOver, { displayName: "pylight", aliases: [] });

export default prismPylight;
