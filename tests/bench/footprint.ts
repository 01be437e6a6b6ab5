/** The command's start-up, and the sizes of bundles. */

import { gzipSync } from "node:zlib";
import { ROOT } from "../support/fixtures.ts";
import { CLI, inFolder } from "../support/process.ts";
import { built } from "../support/runtimes.ts";
import { interleave, reportTable } from "./measure.ts";

function deno(...args) {
  const { success, stdout, stderr } = new Deno.Command(Deno.execPath(), { args }).outputSync();
  if (!success) throw new Error(new TextDecoder().decode(stderr));
  return stdout;
}

await inFolder({ "empty.ts": "" }, async (folder) => {
  const start = (...args) => () => deno("run", "--no-config", "-A", ...args);
  const { empty, command } = await interleave({
    empty: start(`${folder}/empty.ts`),
    command: start(CLI, `${ROOT}testdata/sample.py`, "--format=ansi"),
  }, { rounds: 41, leastTurn: 0 });
  reportTable("Start-up", ["", "ms"], [["an empty script", empty], [
    "the command, more",
    command - empty,
  ]]);

  const gzippedKb = (name, module) => {
    Deno.writeTextFileSync(`${folder}/entry.ts`, `export { ${name} } from "${module}";`);
    const bundle = deno("bundle", "--no-config", "--minify", `${folder}/entry.ts`);
    return gzipSync(bundle).length / 1000;
  };
  reportTable(
    "Bundles, minified and gzipped, in KB",
    ["", "from the source", "from the npm package"],
    ["highlight", "tokenize"].map((name) => [
      name,
      gzippedKb(name, `${ROOT}mod.ts`),
      gzippedKb(name, `${built()}/mod.js`),
    ]),
  );
});
