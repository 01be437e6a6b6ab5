/** Where our tree and our errors differ from the oracle's. Each check returns a description, or undefined. */

import { diagnose, parse, walk } from "../../mod.ts";
import { dumpOf } from "../../lib/parse/dump.ts";
import { ask } from "./cpython.ts";
import { NO_ANSWER } from "./differences.ts";

/** We do not carry Unicode's names, so we cannot refuse one. */
const UNKNOWN_NAME = /unknown Unicode character name/;

/** Gives each `\N{...}` its character, as a user with a table of names would. */
function withCharacters(tree) {
  for (const node of walk(tree)) {
    if (!node.pieces) continue;
    node.pieces = node.pieces.map((piece) => piece.name ? ask("character", piece.name) : piece);
  }
  return tree;
}

/** Compares every node's shape, values and place, and whether the text is valid. Adds to `counts`. */
export function treeDifference(source, counts = {}) {
  const expected = ask("dump", source.replace(/^\ufeff/, ""));
  if (expected === null || UNKNOWN_NAME.test(expected.error?.[0])) return NO_ANSWER;
  const { errors, ...tree } = parse(source, { errors: "recover" });
  if (expected.error) return errors.length > 0 ? undefined : `missed: ${expected.error[0]}`;
  if (errors.length > 0) return `valid, but refused: ${errors[0].message}, at ${errors[0].start}`;
  counts.nodes = (counts.nodes ?? 0) + [...walk(tree)].length;
  const ours = [...dumpOf(withCharacters(tree), source)].join("") + "\n";
  if (ours === expected.tree) return undefined;
  const [theirLines, ourLines] = [expected.tree, ours].map((text) => text.split("\n"));
  const at = theirLines.findIndex((line, index) => line !== ourLines[index]);
  // In f"{a:{b}{c=}}", CPython 3.14.2 starts the text of the second field at the first.
  if (/^ *value=.*\}.*\{.*= *['"],$/.test(theirLines[at]) && !ourLines[at].includes("}")) {
    return NO_ANSWER;
  }
  const row = theirLines.slice(at).find((line) => line.includes("lineno="))?.trim();
  return `the tree has ${ourLines[at]?.trim()} for CPython's ${theirLines[at]?.trim()} near ${row}`;
}

/** Compares whether the text compiles. */
export function verdictDifference(source) {
  const expected = ask("compile_error", source.replace(/^\ufeff/, ""));
  const isCrash = expected?.[1] === 0 && !source.includes("\0");
  if (isCrash || UNKNOWN_NAME.test(expected?.[0])) return NO_ANSWER;
  const [first] = diagnose(source);
  if (expected === null) {
    return first && `valid, but diagnosed: ${first.message}, at ${first.start}`;
  }
  return first ? undefined : `not diagnosed: ${expected[0]}`;
}
