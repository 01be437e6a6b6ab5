/** `deno task fuzz [--python PATH] [COUNT] [SEED]`: a differential fuzzer against the oracle. */

import { tokenize, untokenize } from "../../mod.ts";
import { goldenSources } from "../support/fixtures.ts";
import { mutants } from "../support/mutate.ts";
import { programs } from "../support/programs.ts";
import { ask, bundledLibrary, choosePython } from "./cpython.ts";
import { NO_ANSWER, roleDifference, tokenDifference } from "./differences.ts";
import { feedDifference, outlineDifference, variableDifference } from "./name_differences.ts";
import { treeDifference, verdictDifference } from "./tree_differences.ts";

/** Checks `count` inputs, and returns counts and the differences. */
export function fuzz(count: number, seed: number) {
  const counts = { inputs: 0, crashes: 0, errors: 0, tokens: 0 };
  const differences = [];
  const streams = [mutants([...bundledLibrary(), ...goldenSources()], seed), programs(seed)];
  for (let turn = 0; counts.inputs < count; turn++) {
    const source = streams[turn % 2].next().value;
    const difference = tokenDifference(source, counts);
    if (difference === NO_ANSWER) {
      counts.crashes++;
      continue;
    }
    counts.inputs++;
    const isRestored = untokenize(tokenize(source, { errors: "recover" })) === source;
    // The colours do not follow all that only the parser takes, such as an f-string in a pattern.
    const isColoured = turn % 2 === 0 || ask("compile_error", source) === null;
    const found = [
      difference,
      treeDifference(source),
      verdictDifference(source),
      isColoured && roleDifference(source),
      variableDifference(source),
      isColoured && feedDifference(source),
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
