/** The samples of words and operators whose own text or neighbours say more than their role. */

import { entryFor, type FineRole } from "../classify/roles.ts";
import type { Level } from "./nest.ts";
import { ROLE_SAMPLES } from "./role_samples.ts";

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

/** The colon that ends what a keyword starts. */
export const COLON_AFTER: ReadonlyMap<string, string> = new Map([
  ["def", "def f()«:» pass"],
  ["class", "class C«:» pass"],
  ["lambda", "lambda«:» a"],
]);

const KNOWN_DECORATOR = /^(?:classmethod|staticmethod|property)$/;

/** The sample, a whole statement, of a mark or a `self` that is part of a signature itself. */
export function signatureSample({ text, role }: Word, last: Word | undefined): string | undefined {
  if (role === "name.self" && (last?.text === "(" || last?.text === ",")) return "def f(«□»): pass";
  if (role !== "operator") return undefined;
  if (text === "*" || text === "**") return "def f(«□»a): pass";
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
  return ownSample(word, last, next, level) ?? entryFor(ROLE_SAMPLES, word.role)!;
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
      return BY_TEXT.get(text) ?? "«□» a";
    case "operator":
      if (last?.role === "name.argument") return "f(a«=»a)";
      if (level.name === "call" && (last?.text === "(" || last?.text === ",") && text[0] === "*") {
        return "f(«*»a)";
      }
      if (last?.text === "(" || last?.text === ",") return "«□»a";
      return BY_TEXT.get(text) ?? "a «□» a";
    case "name.builtin":
    case "name.builtin.type":
    case "name.builtin.exception":
      if (level.name === "bases") return "class C(«□»): pass";
      return next?.text === "(" ? "«□»()" : "«□»";
    case "name":
      return next?.text === "[" ? "«a»[a]" : undefined;
    case "name.attribute":
      return next?.text === "[" ? "a.«a»[a]" : undefined;
    case "name.argument":
      return level.name === "bases" && text === "metaclass"
        ? "class C(«metaclass»=a): pass"
        : undefined;
    case "name.call":
      return last?.text === "." ? "a.«f»()" : undefined;
    case "name.decorator":
      if (text === "@") return "«@»d";
      if (text === ".") return "@d«.»d";
      return KNOWN_DECORATOR.test(text) ? "@«□»" : undefined;
    case "name.self":
    case "name.dunder":
      return "«□»";
    case "name.call.dunder":
      return "«□»()";
    case "name.function.dunder":
      return "def «□»(): pass";
  }
}
