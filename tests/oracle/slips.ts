/**
 * `deno task slips [--python PATH] [COUNT] [SEED]`: makes one slip in each of many real definitions. It
 * judges our errors by the oracle's compiler, and counts the trees that keep all their other statements.
 * SHOW may name a measure, whose misses are then printed.
 */

import { diagnose, parse, walk } from "../../mod.ts";
import { printTable } from "../bench/measure.ts";
import { seededRandom } from "../support/mutate.ts";
import { SLIP_KINDS, slipIn } from "../support/slips.ts";
import { ask, bundledLibrary, choosePython } from "./cpython.ts";

/** Whether each simple statement off the damaged line is in the tree, at its range. */
function keepsStatements(code, { start, end, text, broken }) {
  const lineStart = code.lastIndexOf("\n", start - 1) + 1;
  const lineEnd = code.indexOf("\n", end);
  const moved = (offset) => offset > start ? offset + text.length - (end - start) : offset;
  const nodes = new Set(
    [...walk(parse(broken, { errors: "recover" }))].map((node) =>
      `${node.nodeType},${node.start},${node.end}`
    ),
  );
  return ask("simple_statements", code).every(([type, from, to]) =>
    from <= lineEnd && to >= lineStart || nodes.has(`${type},${moved(from)},${moved(to)}`)
  );
}

/** Tries `count` slips that CPython refuses. Returns a record of each, and the false alarms on the others. */
export function trySlips(count, seed, corpus = bundledLibrary()) {
  const random = seededRandom(seed);
  const definitions = corpus.flatMap((text) => ask("definitions", text));
  const [records, falseAlarms] = [[], []];
  while (records.length < count) {
    const code = definitions[random(definitions.length)];
    const kind = SLIP_KINDS[records.length % SLIP_KINDS.length];
    const slip = slipIn(code, kind, random);
    if (slip === undefined) continue;
    const [expected, errors] = [ask("compile_error", slip.broken), diagnose(slip.broken)];
    if (expected === null && errors.length > 0) falseAlarms.push(slip.broken);
    if (expected === null) continue;
    const measures = {
      "found": errors.length > 0,
      "line": errors[0]?.start[0] === expected[1],
      "words": errors[0]?.message.startsWith(expected[0]) === true,
      "one error": errors.length === 1,
      "rest kept": keepsStatements(code, slip),
    };
    records.push({ kind, slip, expected, errors, measures });
  }
  return { records, falseAlarms };
}

/** The percentage of some records that meet each measure. */
export function sharesOf(records) {
  return Object.fromEntries(
    Object.keys(records[0].measures).map((name) => [
      name,
      100 * records.filter(({ measures }) => measures[name]).length / records.length,
    ]),
  );
}

function show({ kind, slip: { broken, start }, expected, errors }) {
  const row = broken.slice(0, start).split("\n").length;
  console.log(`\n${kind} on line ${row}. CPython, ${expected[1]}: ${expected[0]}`);
  for (const { start, message } of errors) console.log(`  ${start[0]}: ${message}`);
  console.log(broken.split("\n").slice(Math.max(row - 2, 0), row + 2).join("\n"));
}

if (import.meta.main) {
  const [count = 7000, seed = 1] = choosePython(Deno.args).map(Number);
  const { records, falseAlarms } = trySlips(count, seed);
  records.filter(({ measures }) => measures[Deno.env.get("SHOW")] === false).forEach(show);
  const groups = [...Map.groupBy(records, ({ kind }) => kind), ["all", records]];
  printTable(
    `${count} slips that CPython refuses, in %. False alarms on those that it takes: ${falseAlarms.length}`,
    ["", ...Object.keys(records[0].measures)],
    groups.map(([kind, some]) => [kind, ...Object.values(sharesOf(some))]),
  );
  Deno.exit(falseAlarms.length === 0 && sharesOf(records).found === 100 ? 0 : 1);
}
