/** What the command adds to an empty script. NODE may name another Node. */

import { ROOT } from "../support/fixtures.ts";
import { inFolder, succeed } from "../support/process.ts";
import { built } from "../support/runtimes.ts";
import { interleave, reportTable, shellJob } from "./measure.ts";

const NODE = Deno.env.get("NODE") ?? "node";

const INPUTS = {
  "a module": `${ROOT}testdata/sample.py`,
  "a module with doctests": `${ROOT}testdata/tricky.py`,
  "a diff, on standard input": `< ${ROOT}testdata/sample.diff`,
};

await inFolder({ "empty.mjs": "" }, async (folder) => {
  const runtimes = {
    "Deno, from source": [`${Deno.execPath()} run --no-config -A`, `${ROOT}cli.ts`],
    [`Node ${succeed(NODE, ["--version"]).trim()}`]: [NODE, `${built()}/cli.js`],
  };
  const rows = [];
  for (const [runtime, [run, command]] of Object.entries(runtimes)) {
    for (const [name, input] of Object.entries(INPUTS)) {
      const times = await interleave({
        empty: shellJob(`${run} ${folder}/empty.mjs`),
        ours: shellJob(`${run} ${command} --color=256 ${input}`),
      }, { rounds: 41, leastTurn: 0 });
      rows.push([runtime, name, times.ours - times.empty]);
    }
  }
  reportTable("Milliseconds more than an empty script", ["", "", "ms"], rows);
});
