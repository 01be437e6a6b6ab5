/** Where we differ from the oracle on one source. Each check returns a description, or undefined. */

import { classify, TokenError, tokenize } from "../../mod.ts";
import { ask } from "./cpython.ts";

/** Returned where the oracle has no answer: it crashes, gives nonsense, or cannot parse the source. */
export const NO_ANSWER = Symbol("no answer");

function ourTokens(source) {
  const tokens = [];
  let lastLine;
  try {
    for (const { type, exactType, string, start, end, line } of tokenize(source)) {
      tokens.push([type, exactType, string, ...start, ...end, line === lastLine ? null : line]);
      lastLine = line;
    }
  } catch (error) {
    if (!(error instanceof TokenError)) throw error;
    return { tokens, error: [error.message, error.line, error.column] };
  }
  return { tokens, error: null };
}

/** Compares every field of every token, and the error. Adds to `counts`. */
export function tokenDifference(source, counts = { tokens: 0, errors: 0 }) {
  const expected = ask("tokens", source);
  // A negative column is a fault in CPython that we do not copy: see docs/tokenize.md.
  if (expected === null || expected.tokens.some((token) => token[4] < 0)) return NO_ANSWER;
  counts.tokens += expected.tokens.length;
  if (expected.error) counts.errors++;
  const actual = ourTokens(source);
  const [theirs, ours] = [expected, actual].map(({ tokens, error }) => [...tokens, error]);
  const at = theirs.findIndex((item, i) => JSON.stringify(item) !== JSON.stringify(ours[i]));
  if (at >= 0) return `CPython ${JSON.stringify(theirs[at])}, pylight ${JSON.stringify(ours[at])}`;
}

/** Compares the role of each name, number, string and `@` with what `ast` implies. Adds to `counts`. */
export function roleDifference(source, counts = {}) {
  // With a lone CR, CPython's parser and its tokenize module count lines differently.
  const expected = /\r(?!\n)/.test(source) ? null : ask("roles", source);
  if (expected === null) return NO_ANSWER;
  const roleAt = new Array(source.length);
  for (const { start, end, role } of classify(source)) {
    if (role === "error") return `an error at ${JSON.stringify(source.slice(start, end + 20))}`;
    roleAt.fill(role, start, end);
  }
  const offsets = new Map();
  for (const { start, offset } of tokenize(source)) offsets.set(String(start), offset);
  for (const [row, column, text, role] of expected) {
    const isSoft = role === "keyword" && ["match", "case", "type", "_"].includes(text);
    const label = isSoft ? "soft keyword" : role;
    counts[label] = (counts[label] ?? 0) + 1;
    const actual = roleAt[offsets.get(`${row},${column}`)];
    if (actual.replace(/\.(call|self)$/, "") !== role.replace("shadowed", "name")) {
      return `${row}:${column} ${text} is ${role}, not ${actual}`;
    }
  }
}

/** The roles that `semantic` may give a name of each kind. */
const ROLES_OF_KIND = {
  "parameter": /^name(?:\.call)?\.parameter$/,
  "type": /^name(?:\.call)?\.type$/,
  "module": /^name\.(?:module|call)$/,
  "callable": /^name\.(?:callable|call)$/,
  "maybe a type": /^name(?!.*(?:parameter|module|callable))/,
  "unknown": /^name(?:\.builtin.*|\.call|\.constant|(?:\.call)?\.dunder)?$/,
};

/** Compares the role of each name, under `semantic`, with its kind by `symtable`. Adds to `counts`. */
export function kindDifference(source, counts = {}) {
  const expected = /\r(?!\n)/.test(source) ? null : ask("name_kinds", source);
  if (expected === null) return NO_ANSWER;
  const roleAt = new Map(
    classify(source, { detail: "fine", semantic: true }).map(({ start, role }) => [start, role]),
  );
  const offsets = new Map(
    [...tokenize(source)].map(({ start, offset }) => [String(start), offset]),
  );
  for (const [row, column, name, kind] of expected) {
    const role = roleAt.get(offsets.get(`${row},${column}`));
    // These have their roles by rules of their own, which `roleDifference` checks.
    if (/^(?:name\.(?:self|decorator)|keyword)$/.test(role)) continue;
    counts[`name, ${kind}`] = (counts[`name, ${kind}`] ?? 0) + 1;
    if (!ROLES_OF_KIND[kind].test(role)) return `${row}:${column} ${name} is ${kind}, not ${role}`;
  }
}

/** The faults that depend on other groups, or on more than syntax. We take such a pattern as good. */
const BEYOND_SYNTAX =
  /group (?:name|reference|number)|open group|flag|conditional|character name|bad escape \\[pPuUN\d]|look-behind|octal/;

/** Compares the parts of a pattern, as `call` writes it, with the `re` parser's. */
export function patternPartsDifference({ call, pattern, parts, names, error }) {
  const spans = classify(call, { detail: "fine" });
  const hasParts = spans.some(({ role }) => role.startsWith("string.pattern"));
  if (error !== undefined) {
    return hasParts && !BEYOND_SYNTAX.test(error)
      ? `${call} has parts, despite: ${error}`
      : undefined;
  }
  // Only a literal that is written as it reads has the parser's offsets.
  const start = call.search(/['"]/) + (/^[^'"]*("""|''')/.test(call) ? 3 : 1);
  if (!call.startsWith(pattern, start) || !call.slice(start + pattern.length).match(/^['"]/)) {
    return hasParts || !/\w{2}/.test(pattern) ? undefined : `${call} has no parts`;
  }
  const offsets = [0];
  for (const char of pattern) offsets.push(offsets.at(-1) + char.length);
  for (const [last, part] of parts) {
    const { role } = spans.find(({ end }) => end > start + offsets[last]);
    if (role !== `string.pattern${part && "."}${part}`) {
      return `${call} at ${last} is ${part}, not ${role}`;
    }
  }
  const ours = spans.filter(({ role, end }) => role === "string.pattern.name" && call[end] === ">");
  if (String(ours.map(({ start, end }) => call.slice(start, end))) !== String(names)) {
    return `${call} has the groups ${names}`;
  }
}

/** Does so for each pattern that a module gives to `re`. Adds to `counts`. */
export function patternDifference(source, counts = {}) {
  if (!/\bre\./.test(source) || /\r(?!\n)/.test(source)) return undefined;
  const patterns = ask("patterns_in", source);
  counts.pattern = (counts.pattern ?? 0) + patterns.length;
  return patterns.map(patternPartsDifference).find(Boolean);
}

/** Compares the lines that have a prompt with those that doctest takes as source. Adds to `counts`. */
export function doctestDifference(source, counts = {}) {
  if (!source.includes(">>>") || /\r(?!\n)/.test(source)) return undefined;
  const [expected, unjudged] = ask("doctest_lines", source);
  const actual = [];
  let row = 1;
  for (const { start, end, role } of classify(source, { detail: "fine" })) {
    if (role === "prompt" && !unjudged.includes(row)) actual.push(row);
    row += source.slice(start, end).split("\n").length - 1;
  }
  counts["doctest line"] = (counts["doctest line"] ?? 0) + expected.length;
  const odd = [...new Set(expected).symmetricDifference(new Set(actual))];
  if (odd.length > 0) return `doctest differs on line ${odd[0]}`;
}
