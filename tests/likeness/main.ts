/** `deno task likeness [TOOL...]`: how much of real code gets what another tool gives it. */

import { FILES } from "../bench/corpus.ts";
import { printTable } from "../bench/measure.ts";
import { likenessToPrism } from "./prism.ts";
import { likenessToPygments } from "./pygments.ts";
import { likenessToPyright, PACKAGES } from "./pyright.ts";
import { likenessToShiki } from "./shiki.ts";
import { topDifferences } from "./tally.ts";

const COLOURS = `non-blank characters of the same colour, in ${FILES.length} files`;

/** What each tool's tallies count, and how to get them. */
const TOOLS = {
  "shiki": [COLOURS, () => likenessToShiki(FILES)],
  "tokens": [COLOURS, () => likenessToShiki(FILES, undefined, false)],
  "pygments": [COLOURS, () => likenessToPygments(FILES)],
  "prism": [COLOURS, () => likenessToPrism(FILES)],
  "basedpyright": ["names of the same kind, with `semantic`", () => likenessToPyright(PACKAGES)],
  "basedpyright-plain": [
    "names of the same kind, without it",
    () => likenessToPyright(PACKAGES, false),
  ],
};

for (const tool of Deno.args.length > 0 ? Deno.args : Object.keys(TOOLS)) {
  if (!Object.hasOwn(TOOLS, tool)) {
    console.error(
      `likeness: there is no tool ${tool}; choose from ${Object.keys(TOOLS).join(", ")}`,
    );
    Deno.exit(2);
  }
  const [counted, compare] = TOOLS[tool];
  const tallies = await compare();
  const rows = Object.entries(tallies).map(([name, { share, all }]) => [name, share, all]);
  const mean = rows.reduce((sum, [, share]) => sum + share, 0) / rows.length;
  printTable(
    `Beside ${tool}: ${counted}`,
    ["", "%", "of"],
    [...rows.sort((a, b) => a[1] - b[1]), ["mean", mean, ""]]
      .map(([name, share, all]) => [name, share.toFixed(2), String(all)]),
  );
  printTable(
    "The top differences",
    ["", "mean %", "example"],
    topDifferences(Object.values(tallies), 12),
  );
}
