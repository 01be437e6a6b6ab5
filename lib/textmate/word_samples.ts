/** The samples of words and operators whose own text or neighbours say more than their role. */

import { entryFor, type FineRole } from "../classify/roles.ts";
import type { Level } from "./nest.ts";
import { SCOPES } from "./role_scopes.ts";

/** A word or a mark. */
export interface Word {
  readonly text: string;
  readonly role: FineRole;
}

/** Those that need more around them than their kind does. */
export const BY_TEXT: ReadonlyMap<string, string> = new Map(Object.entries({
  "def": "«def» f(): pass",
  "class": "«class» C: pass",
  "lambda": "«lambda»: a",
  "match": "«match» a:",
  "case": "«case» a:",
  "type": "«class» C: pass",
  "lazy": "«import» a",
  "print": "«pass»",
  "exec": "«pass»",
  "_": "«a»",
  "->": "def f() «->» a: pass",
  ";": "a«;» a",
  "\\": "a «\\»",
  "`": "a «+» a",
  "<>": "a «!=» a",
}));

const KNOWN_DECORATOR = /^(?:classmethod|staticmethod|property)$/;

/** The sample, a whole statement, of a mark that is part of a signature itself. */
export function signatureSample({ text }: Word, last: Word | undefined): string | undefined {
  if (text === "*" || text === "**") return `def f(«${text}»a): pass`;
  if (text !== "=") return undefined;
  return last?.role === "name.parameter" ? "def f(a«=»a): pass" : "def f(a: a «=» a): pass";
}

/** The sample of a word that stands directly in `level`. */
export function wordSample(
  word: Word,
  last: Word | undefined,
  next: Word | undefined,
  level: Level,
): string {
  return ownSample(word, last, next, level) ?? entryFor(SCOPES, word.role)!.sample;
}

function ownSample(
  { text, role }: Word,
  last: Word | undefined,
  next: Word | undefined,
  level: Level,
): string | undefined {
  switch (role) {
    case "keyword.operator":
      return text === "in" && level.isInLoopHead ? "[a for a «in» a]" : undefined;
    case "keyword":
    case "keyword.import":
    case "keyword.declaration":
      if (text === "async" && role !== "keyword") return "«async» def f(): pass";
      if (text === "from") return role === "keyword" ? "raise a «from» a" : "«from» a import a";
      return BY_TEXT.get(text) ?? `«${text}» a`;
    case "operator":
      if (last?.role === "name.argument") return "f(a«=»a)";
      if (last?.text === "(" || last?.text === ",") return `«${text}»a`;
      return BY_TEXT.get(text) ?? `a «${text}» a`;
    case "name.builtin":
    case "name.builtin.type":
    case "name.builtin.exception":
      return next?.text === "(" ? `«${text}»()` : `«${text}»`;
    case "name.self":
      return level.name === "signature" ? `a, «${text}»` : `«${text}»`;
    case "name.call":
      return last?.text === "." ? "a.«f»()" : undefined;
    case "name.decorator":
      if (text === "@") return "«@»d";
      if (text === ".") return "@d«.»d";
      return KNOWN_DECORATOR.test(text) ? `@«${text}»` : undefined;
    case "name.dunder":
      return `«${text}»`;
    case "name.call.dunder":
      return `«${text}»()`;
    case "name.function.dunder":
      return `def «${text}»(): pass`;
  }
}
