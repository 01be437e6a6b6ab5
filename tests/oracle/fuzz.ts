/** `deno task fuzz [--python PATH] [COUNT] [SEED]`: a differential fuzzer against the oracle. */

import { diagnose, tokenize, untokenize } from "../../mod.ts";
import { goldenSources } from "../support/fixtures.ts";
import { mutants } from "../support/mutate.ts";
import { ask, bundledLibrary, choosePython } from "./cpython.ts";
import { NO_ANSWER, roleDifference, tokenDifference } from "./differences.ts";
import { outlineDifference, variableDifference } from "./name_differences.ts";

/** The parser's messages for the faults that `diagnose` must find. */
const LEXICAL =
  /^(invalid (character|non-print|digit|\w+ literal)|unterminated|unmatched|closing paren|leading zeros|unindent|inconsistent|unexpected character|bytes can only|source code|'.' (was never|and '.' prefixes))/;

function diagnoseDifference(source) {
  const error = ask("syntax_error", source.replace(/^\ufeff/, ""));
  const messages = diagnose(source).map(({ message }) => message);
  if (error === null && messages.length > 0) return `valid, but diagnosed: ${messages[0]}`;
  if (error !== null && LEXICAL.test(error[0]) && messages.length === 0) {
    return `missed: ${error[0]}`;
  }
}

/** Checks `count` inputs, and returns counts and the differences. */
export function fuzz(count: number, seed: number) {
  const counts = { inputs: 0, crashes: 0, errors: 0, tokens: 0 };
  const differences = [];
  for (const source of mutants([...bundledLibrary(), ...goldenSources()], seed)) {
    if (counts.inputs === count) break;
    const difference = tokenDifference(source, counts);
    if (difference === NO_ANSWER) {
      counts.crashes++;
      continue;
    }
    counts.inputs++;
    const isRestored = untokenize(tokenize(source, { errors: "recover" })) === source;
    const found = [
      difference,
      diagnoseDifference(source),
      roleDifference(source),
      variableDifference(source),
      outlineDifference(source),
      isRestored || "not restored",
    ]
      .find((result) => typeof result === "string");
    if (found) differences.push({ source, found });
  }
  return { counts, differences };
}

if (import.meta.main) {
  const [count = 200_000, seed = 1] = choosePython(Deno.args).map(Number);
  const { counts, differences } = fuzz(count, seed);
  differences.sort((a, b) => a.source.length - b.source.length);
  // The shortest input for each kind of difference, so that a common kind hides no other.
  const kinds = Map.groupBy(differences, ({ found }) => /^CPython \[?"[^"]*"|^\D*/.exec(found)[0]);
  for (const [{ source, found }, ...others] of kinds.values()) {
    console.log(JSON.stringify(source), found, `(and ${others.length} like it)`);
  }
  console.log(
    `${counts.inputs} inputs (${counts.errors} with a token error; ${counts.crashes} more left out ` +
      `where CPython crashes or gives a negative column), ${counts.tokens} tokens, ${differences.length} differences`,
  );
  Deno.exit(differences.length === 0 ? 0 : 1);
}
