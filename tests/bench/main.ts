/** `deno task bench [PART...]`. Each part runs in its own process, so none warms up another. */

import { cpus } from "node:os";
import { ROOT } from "../support/fixtures.ts";

const PARTS = ["highlight", "tokenize", "footprint", "scaling", "live"];

const unknown = Deno.args.find((part) => !PARTS.includes(part));
if (unknown !== undefined) {
  console.error(`bench: there is no part ${unknown}; choose from ${PARTS.join(", ")}`);
  Deno.exit(2);
}
console.log(
  `Deno ${Deno.version.deno}, V8 ${Deno.version.v8}, ${cpus().length} x ${cpus()[0].model}`,
);
for (const part of Deno.args.length > 0 ? Deno.args : PARTS) {
  const args = [
    "run",
    "-A",

    "--config",
    "tests/deno.json",
    `tests/bench/${part}.ts`,
  ];
  const { code } = await new Deno.Command(Deno.execPath(), { args, cwd: ROOT }).spawn().status;
  if (code !== 0) Deno.exit(code);
}
