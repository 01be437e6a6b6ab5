/** Time and memory for large inputs, each in a process of its own. */

import { fileURLToPath } from "node:url";
import { run } from "../support/process.ts";
import { reportTable } from "./measure.ts";
import { OPERATIONS, SHAPES } from "./shapes.ts";

const SCRIPT = fileURLToPath(new URL("shapes.ts", import.meta.url));
const FLAGS = ["-A", "--no-config", "--v8-flags=--expose-gc"];
let mostHeld = 0;

function measure(shape, operation, megabytes) {
  const args = ["run", ...FLAGS, SCRIPT, shape, operation, megabytes];
  const { stdout, stderr } = run(Deno.execPath(), args);
  if (stdout === "") throw new Error(stderr);
  return JSON.parse(stdout);
}

/** At twice these sizes, the HTML of some diffs would pass the limit on output. */
function cells(shape, operation) {
  const [small, large] = [0.5, 5].map((size) => measure(shape, operation, size));
  mostHeld = Math.max(mostHeld, large.held);
  return [large.time, large.time / small.time, large.peak];
}

reportTable(
  "A first call on 5 MB: ms, how many times the time of 0.5 MB that is, and MB of peak memory",
  ["", ...Object.keys(OPERATIONS).flatMap((operation) => [`${operation}, ms`, "times", "MB"])],
  Object.keys(SHAPES).map((shape) => [
    shape,
    ...Object.keys(OPERATIONS).flatMap((operation) => cells(shape, operation)),
  ]),
);
reportTable("Memory still held after a 5 MB call", ["", "MB"], [["at most", mostHeld]]);
