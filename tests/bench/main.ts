/**
 * `deno task bench [PART...]`. Each part runs three times, or RUNS times, each in a new process.
 * A figure is the median of the runs, and their range follows it.
 */

import { cpus } from "node:os";
import { figure, median, printTable, runScript } from "./measure.ts";

const PARTS = [
  "highlight",
  "shiki",
  "first_paint",
  "tokenize",
  "parse",
  "check",
  "browse",
  "names",
  "start_up",
  "entries",
  "footprint",
  "sizes",
  "scaling",
  "host_scaling",
  "live",
  "editors",
];

const unknown = Deno.args.find((part) => !PARTS.includes(part));
if (unknown !== undefined) {
  console.error(`bench: there is no part ${unknown}; choose from ${PARTS.join(", ")}`);
  Deno.exit(2);
}

function summary(values) {
  if (typeof values[0] !== "number") return values[0];
  const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)].map(
    figure,
  );
  return least === most ? middle : `${middle} (${least}–${most})`;
}

console.log(
  `Deno ${Deno.version.deno}, V8 ${Deno.version.v8}, ${cpus().length} x ${cpus()[0].model}`,
);
for (const part of Deno.args.length > 0 ? Deno.args : PARTS) {
  const runs = Array.from({ length: Number(Deno.env.get("RUNS") ?? 3) }, () => runScript(part));
  runs[0].forEach(({ title, head, rows }, table) => {
    const cellAt = (row, column) => summary(runs.map((tables) => tables[table].rows[row][column]));
    printTable(
      title,
      head,
      rows.map((cells, row) => cells.map((_, column) => cellAt(row, column))),
    );
  });
}
