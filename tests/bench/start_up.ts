/** What the command adds to an empty script, beside the last release. NODE may name another Node. */

import { ROOT } from "../support/fixtures.ts";
import { succeed, writeFiles } from "../support/process.ts";
import { built } from "../support/runtimes.ts";
import { interleave, reportTable, shellJob } from "./measure.ts";
import { RELEASE, withRelease } from "./release.ts";

const NODE = Deno.env.get("NODE") ?? "node";

const INPUTS = {
  "a module": `${ROOT}testdata/sample.py`,
  "a module with doctests": `${ROOT}testdata/tricky.py`,
  "a diff, on standard input": `< ${ROOT}testdata/sample.diff`,
};

await withRelease(async (release) => {
  writeFiles(release, { "empty.mjs": "" });
  const runtimes = {
    "Deno, from source": [
      `${Deno.execPath()} run --no-config -A`,
      `${release}/cli.ts`,
      `${ROOT}cli.ts`,
    ],
    [`Node ${succeed(NODE, ["--version"]).trim()}`]: [
      NODE,
      `${release}/dist/cli.js`,
      `${built()}/cli.js`,
    ],
  };
  const rows = [];
  for (const [runtime, [run, old, now]] of Object.entries(runtimes)) {
    for (const [name, input] of Object.entries(INPUTS)) {
      const times = await interleave({
        empty: shellJob(`${run} ${release}/empty.mjs`),
        old: shellJob(`${run} ${old} --color=256 ${input}`),
        now: shellJob(`${run} ${now} --color=256 ${input}`),
      }, { rounds: 41, leastTurn: 0 });
      const [before, after] = [times.old - times.empty, times.now - times.empty];
      rows.push([runtime, name, before, after, after / before]);
    }
  }
  reportTable("Milliseconds more than an empty script", ["", "", RELEASE, "now", "ratio"], rows);
});
