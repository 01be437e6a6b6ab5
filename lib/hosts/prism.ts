/**
 * Makes Prism use pylight for Python, and with it Docusaurus, prism-react-renderer, refractor and
 * react-syntax-highlighter.
 *
 * @module
 */

import type { Classified } from "../classify/classified.ts";
import { entryFor, isUnder, keysFor } from "../classify/roles.ts";
import * as SpanFlag from "../classify/span_flags.ts";
import { roleOf, visitSpans } from "../classify/spans.ts";
import { classifyInPlace } from "../dialects/classify_text.ts";
import type { Reading } from "../dialects/reading.ts";
import { reject } from "../options.ts";
import { PRISM_TOKENS } from "../theme/prism_tokens.ts";
import { DIFF_TYPES, diffBlocks, type Run } from "./prism_diff.ts";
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
  /** Cuts a text by a grammar. */
  tokenize?(text: string, grammar: object): unknown[];
}

const NO_GRAMMAR = {};
const NOTHING = /(?!)/;

/** The types of a style, joined by blanks. What is plain in a doctest is its docstring's. */
function typesOf(style: number, { changes, semantic }: Classified): string {
  // Only an example in a docstring has output of its own in a diff.
  if (changes && !(style & SpanFlag.Example) && isUnder(roleOf(style), "output")) {
    return DIFF_TYPES[roleOf(style)] ?? "coord";
  }
  const types = entryFor(PRISM_TOKENS, roleOf(style, keysFor(semantic))) ?? "";
  const isPlain = types === "" || types.startsWith("pl-");
  return isPlain && style & SpanFlag.Example
    ? `${PRISM_TOKENS["string.doc"]} ${types}`.trim()
    : types;
}

/** Runs of text with the same types. Each mark stands alone, or match-braces could not pair them. */
function runsOf(classified: Classified): Run[] {
  const code = classified.source.text;
  const runs: Run[] = [];
  const known: string[] = [];
  visitSpans(classified, "fine", (start, end, style) => {
    const [types, last] = [known[style] ??= typesOf(style, classified), runs.at(-1)];
    const isMark = types.endsWith("punctuation") && roleOf(style) !== "name.decorator";
    if (types === last?.[0] && !isMark) last[1] += code.slice(start, end);
    else runs.push([types, code.slice(start, end)]);
  });
  return runs;
}

/**
 * Plug-ins such as autolinker and show-invisibles work by adding rules to an element's grammar.
 * They get this one, which matches nothing itself, and their rules then run inside our tokens.
 */
class PluginRules {
  readonly grammar: Record<string, { pattern: RegExp; inside?: object }> = {
    comment: { pattern: NOTHING },
    string: { pattern: NOTHING },
    other: { pattern: NOTHING },
  };

  /** The rules for a type of token, or with "" for plain text, if a plug-in has added any. */
  inside(type: string): object | undefined {
    const { grammar } = this;
    return type === "" ? grammar.string.inside && grammar : (grammar[type] ?? grammar.other).inside;
  }
}

function takeOver(prism: PrismLike, options: HostOptions = {}): undefined {
  const { hooks, Token } = prism ?? {};
  if (!hooks || !Token) reject("prism", "Prism or refractor", prism);
  const readings = readingsFrom(options);
  const readingOf = (language: unknown): Reading | undefined =>
    readings.get(String(language).toLowerCase());
  const grammars = prism.languages as Record<string, object>;
  const rules = new PluginRules();
  // A grammar that is there stays, for the languages that embed it and for `Prism.tokenize`.
  for (const name of readings.keys()) grammars[name] ??= {};
  const tokenOf = ([types, text]: Run): unknown => {
    const [type, ...aliases] = types.split(" ");
    const inside = rules.inside(type);
    let content: unknown = inside ? prism.tokenize!(text, inside) : text;
    // match-braces would pair a group's brackets with the code's, unless they hold an element.
    if (aliases.includes("group")) content = new Token("pl-part", content as string, [], text);
    return type === "" ? content : new Token(type, content as string, aliases, text);
  };
  hooks.add("before-sanity-check", (env) => {
    if (readingOf(env.language)) env.grammar = rules.grammar;
  });
  hooks.add("before-tokenize", (env) => {
    env.language ||= [...readings.keys()].find((name) => grammars[name] === env.grammar);
    if (readingOf(env.language)) env.grammar = NO_GRAMMAR;
  });
  hooks.add("after-tokenize", (env) => {
    const reading = readingOf(env.language);
    if (reading === undefined) return;
    const classified = classifyInPlace(env.code as string, reading);
    const runs = runsOf(classified);
    env.tokens = classified.changes === undefined
      ? runs.flatMap(tokenOf)
      : diffBlocks(runs).flatMap(({ types: [type, ...aliases], runs }) => {
        const content = runs.flatMap(tokenOf);
        return type === undefined ? content : new Token(type, content as never, aliases, "");
      });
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
