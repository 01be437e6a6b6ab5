/** The samples of words and operators whose own text or neighbours say more than their role. */

import { entryFor, type FineRole, isUnder, type RoleTable } from "../classify/roles.ts";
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

function startsItem(last: Word | undefined): boolean {
  return last?.text === "(" || last?.text === ",";
}

/** The sample, a whole statement, of a mark or a `self` that is part of a signature itself. */
export function signatureSample({ text, role }: Word, last: Word | undefined): string | undefined {
  if (isUnder(role, "name.self") && startsItem(last)) return "def f(«□»): pass";
  if (!isUnder(role, "operator")) return undefined;
  if (text === "*" || text === "**") return "def f(«□»a): pass";
  if (text !== "=") return undefined;
  return last?.role === "name.parameter" ? "def f(a«=»a): pass" : "def f(a: a «=» a): pass";
}

/** What stands around a word. */
export interface Neighbours {
  readonly last: Word | undefined;
  readonly next: Word | undefined;
  /** The bracket that it is directly in. */
  readonly level: Level;
}

/** Gives a word's form, or undefined to leave it the sample of its role. */
type Rule = (word: Word, neighbours: Neighbours) => string | undefined;

function looksLike(role: FineRole, ancestor: FineRole): boolean {
  return ROLE_SAMPLES[role] === ROLE_SAMPLES[ancestor];
}

/** A role with no rule has that of the nearest role above it. */
const RULES: RoleTable<Rule> = {
  "keyword"({ text, role }) {
    if (text === "async" && role !== "keyword") return "«async» def f(): pass";
    if (text === "from") return role === "keyword" ? "raise a «from» a" : "«from» a import a";
    return BY_TEXT.get(text) ?? "«□» a";
  },
  "keyword.constant": () => undefined,
  "keyword.operator": ({ text }, { level }) =>
    text === "in" && level.isInLoopHead ? "[a for a «in» a]" : undefined,
  "operator"({ text }, { last, level }) {
    if (last?.role === "name.argument") return "f(a«=»a)";
    if (!startsItem(last)) return BY_TEXT.get(text) ?? "a «□» a";
    return level.name === "call" && text[0] === "*" ? "f(«*»a)" : "«□»a";
  },
  "name": ({ role }, { next }) =>
    next?.text === "[" && looksLike(role, "name") ? "«a»[a]" : undefined,
  "name.builtin"(_word, { next, level }) {
    if (level.name === "bases") return "class C(«□»): pass";
    return next?.text === "(" ? "«□»()" : "«□»";
  },
  "name.attribute": (_word, { next }) => next?.text === "[" ? "a.«a»[a]" : undefined,
  "name.argument": ({ text }, { level }) =>
    level.name === "bases" && text === "metaclass" ? "class C(«metaclass»=a): pass" : undefined,
  "name.call": ({ role }, { last }) =>
    last?.text === "." && looksLike(role, "name.call") ? "a.«f»()" : undefined,
  "name.decorator"({ text }) {
    if (text === "@") return "«@»d";
    if (text === ".") return "@d«.»d";
    return KNOWN_DECORATOR.test(text) ? "@«□»" : undefined;
  },
  "name.self": () => "«□»",
  "name.dunder": () => "«□»",
  "name.call.dunder": () => "«□»()",
  "name.function.dunder": () => "def «□»(): pass",
};

/** The form of a word. */
export function wordSample(word: Word, neighbours: Neighbours): string {
  return entryFor(RULES, word.role)?.(word, neighbours) ?? ROLE_SAMPLES[word.role]!;
}
