/** The texts that are timed. */

import { bundledLibrary } from "../oracle/cpython.ts";

/** Every third top-level module of the oracle's standard library: the slowest peer sets the size. */
export const FILES = bundledLibrary().filter((_, at) => at % 3 === 0);

/** Pieces of 300 bytes that start at a `def`. */
export const SNIPPETS = FILES.flatMap((file) =>
  [...file.matchAll(/^ *def /gm)].map(({ index }) => file.slice(index, index + 300))
).map(flatten);

const WORDS = ["значение", "数据处理", "größe", "αριθμός", "パラメータ", "🐍🌿"];

/** The same files with the words of comments and docstrings, and a few names, in other scripts. */
export const NON_ASCII = FILES.filter((_, at) => at % 2 === 0).map((file) =>
  file.replace(
    /#.*|"""[^]*?"""/g,
    (prose) => prose.replace(/\b[a-z]{3,}/g, (word) => WORDS[word.length % WORDS.length]),
  )
    .replace(/\b(?:name|value|data)\b/g, (name) => WORDS[name.charCodeAt(0) % 5])
).map(flatten);

/** A string of its own, as one read from a file is. */
export function flatten(text: string) {
  return new TextDecoder().decode(new TextEncoder().encode(text));
}

export function bytesIn(texts: string[]) {
  return texts.reduce((sum, text) => sum + new TextEncoder().encode(text).length, 0);
}

/** Blocks of `lines` lines that start at a top-level `def` or `class`, from all over the files. */
export function blocksOf(lines: number, count: number) {
  const all = FILES.flatMap((file) =>
    [...file.matchAll(/^(?:def|class) /gm)].map(({ index }) => file.slice(index).split("\n", lines))
  ).filter((block) => block.length === lines);
  const step = Math.floor(all.length / count);
  return Array.from({ length: count }, (_, at) => flatten(all[at * step].join("\n")));
}
