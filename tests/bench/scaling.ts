/** Time and memory at 1 MB and 10 MB, each in a process of its own. */

import { fileURLToPath } from "node:url";
import { run } from "../support/process.ts";
import { printTable } from "./measure.ts";
import { OPERATIONS, SHAPES } from "./shapes.ts";

const SCRIPT = fileURLToPath(new URL("shapes.ts", import.meta.url));
let mostHeld = 0;

function cell(shape, operation) {
  const [small, large] = ["1", "10"].map((size) => {
    const args = [
      "run",
      "-A",
      "--no-config",
      "--v8-flags=--expose-gc",
      SCRIPT,
      shape,
      operation,
      size,
    ];
    const { stdout, stderr } = run(Deno.execPath(), args);
    if (stdout === "") throw new Error(stderr);
    return JSON.parse(stdout);
  });
  mostHeld = Math.max(mostHeld, large.held);
  const both = (key) => `${small[key].toFixed(0)} → ${large[key].toFixed(0)}`;
  return `${both("time")} ms, ${both("peak")} MB`;
}

printTable(
  "From 1 MB to 10 MB of input: time, and growth of peak memory",
  ["", ...Object.keys(OPERATIONS)],
  Object.keys(SHAPES).map((
    shape,
  ) => [shape, ...Object.keys(OPERATIONS).map((operation) => cell(shape, operation))]),
);
console.log(`\nThe most memory still held after a 10 MB call: ${mostHeld.toFixed(1)} MB`);
