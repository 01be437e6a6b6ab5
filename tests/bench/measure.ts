/** Timing and printing. */

import { ROOT } from "../support/fixtures.ts";
import { seededRandom } from "../support/mutate.ts";
import { run } from "../support/process.ts";

export const MB = 1e6;

let sink = 0;

/** Reads from the middle of a result, which makes the engine flatten it if it is a rope. */
export function consume(text: string) {
  sink ^= text.charCodeAt(text.length >> 1);
  return sink;
}

export function median(values: number[]) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * The median milliseconds of each job. They take turns, so that noise falls on all alike, and in a
 * shuffled order, so that none always follows the one that leaves most garbage. A quick job is
 * repeated until its turn has lasted `leastTurn` milliseconds.
 */
export async function interleave(
  jobs: Record<string, () => unknown>,
  { rounds = 15, warmUps = 3, leastTurn = 100 } = {},
) {
  const times = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]));
  const random = seededRandom(1);
  for (let round = -warmUps; round < rounds; round++) {
    for (const waiting = Object.keys(jobs); waiting.length > 0;) {
      const [name] = waiting.splice(random(waiting.length), 1);
      const start = performance.now();
      let runs = 0;
      do {
        await jobs[name]();
        runs++;
      } while (performance.now() - start < leastTurn);
      if (round >= 0) times[name].push((performance.now() - start) / runs);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

/** A job that runs a command line in a new process. */
export const shellJob = (script: string) => () => {
  const { success } = new Deno.Command("sh", { args: ["-c", `exec ${script}`] }).outputSync();
  if (!success) throw new Error(`${script} failed`);
};

export const PYTHON = Deno.env.get("PYTHON") ?? "python3";

/** A job in which a native Python times a statement on each `file`, and what gives its median by its name. */
export function nativePython(imports: string, statement: string, files: string[]) {
  const script = `import json, platform, sys, time; ${imports}
files = json.load(sys.stdin)
start = time.perf_counter()
for file in files:
    ${statement}
print(json.dumps([platform.python_version(), (time.perf_counter() - start) * 1000]))`;
  const runs = [];
  return {
    job() {
      const { status, stdout } = run(PYTHON, ["-c", script], { input: JSON.stringify(files) });
      if (status === 0) runs.push(JSON.parse(stdout));
    },
    times() {
      if (runs.length > 0) {
        return { [`CPython ${runs[0][0]}`]: median(runs.map(([, time]) => time)) };
      }
      console.error("No native Python ran: set PYTHON to one of version 3.14.");
    },
  };
}

export function figure(value: number) {
  return value >= 100 ? value.toFixed(0) : value >= 10 ? value.toFixed(1) : value.toFixed(2);
}

/** Prints a Markdown table. */
export function printTable(title: string, head: string[], rows: (string | number)[][]) {
  const cells = [head, ...rows].map((row) =>
    row.map((cell) => typeof cell === "number" ? figure(cell) : cell)
  );
  const widths = head.map((_, at) => Math.max(...cells.map((row) => row[at].length)));
  cells.splice(1, 0, widths.map((width) => "-".repeat(width)));
  const lines = cells.map((row) =>
    `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |`
  );
  console.log(`\n${title}\n\n${lines.join("\n")}`);
}

/** Hands one run's table to main.ts, which prints the medians of several. */
export function reportTable(title: string, head: string[], rows: (string | number)[][]) {
  console.log(JSON.stringify({ title, head, rows }));
}

/** Runs a script beside this one in a new process, and returns what it prints, a JSON value a line. */
export function runScript(name: string, ...args: string[]) {
  const flags = [
    "-q",
    "-A",
    "--no-check",
    "--v8-flags=--expose-gc",
    "--config",
    `${ROOT}tests/deno.json`,
  ];
  const { success, stdout } = new Deno.Command(Deno.execPath(), {
    args: ["run", ...flags, `${import.meta.dirname}/${name}.ts`, ...args],
    stderr: "inherit",
  }).outputSync();
  if (!success) Deno.exit(1);
  return new TextDecoder().decode(stdout).trim().split("\n").map((line) => JSON.parse(line));
}
