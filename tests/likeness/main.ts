/** `deno task likeness [TOOL...]`: how much of a library gets the other tool's colours. */

import { FILES } from "../bench/corpus.ts";
import { printTable } from "../bench/measure.ts";
import { likenessToPrism } from "./prism.ts";
import { likenessToPygments } from "./pygments.ts";
import { likenessToShiki } from "./shiki.ts";
import { topDifferences } from "./tally.ts";

const TOOLS = {
  shiki: likenessToShiki,
  tokens: (files) => likenessToShiki(files, undefined, false),
  pygments: likenessToPygments,
  prism: likenessToPrism,
};

for (const tool of Deno.args.length > 0 ? Deno.args : Object.keys(TOOLS)) {
  if (!Object.hasOwn(TOOLS, tool)) {
    console.error(
      `likeness: there is no tool ${tool}; choose from ${Object.keys(TOOLS).join(", ")}`,
    );
    Deno.exit(2);
  }
  const tallies = await TOOLS[tool](FILES);
  const rows = Object.entries(tallies).map(([name, { share }]) => [name, share]);
  const mean = rows.reduce((sum, [, share]) => sum + share, 0) / rows.length;
  printTable(
    `Beside ${tool}, on ${FILES.length} files: non-blank characters of the same colour`,
    ["", "%"],
    [...rows.sort((a, b) => a[1] - b[1]), ["mean", mean]].map((
      [name, share],
    ) => [name, share.toFixed(2)]),
  );
  printTable(
    "The top differences",
    ["", "mean %", "example"],
    topDifferences(Object.values(tallies), 12),
  );
}
