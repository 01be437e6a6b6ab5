/** The command's start-up, and the size of a bundle. */

import { gzipSync } from "node:zlib";
import { ROOT } from "../support/fixtures.ts";
import { CLI, inFolder } from "../support/process.ts";
import { interleave, printTable } from "./measure.ts";

function deno(...args) {
  const { success, stdout, stderr } = new Deno.Command(Deno.execPath(), { args }).outputSync();
  if (!success) throw new Error(new TextDecoder().decode(stderr));
  return stdout;
}

await inFolder(
  { "empty.ts": "", "entry.ts": `export { highlight } from "${ROOT}mod.ts";` },
  async (folder) => {
    const start = (...args) => () => deno("run", "--no-config", "-A", ...args);
    const sample = `${ROOT}testdata/sample.py`;
    const { empty, ...times } = await interleave({
      "empty": start(`${folder}/empty.ts`),
      "a small file": start(CLI, sample),
      "with --format ansi": start(CLI, sample, "--format", "ansi"),
      "with --format=ansi, which loads parseArgs": start(CLI, sample, "--format=ansi"),
    }, { rounds: 61, leastTurn: 0 });
    printTable(
      `Start-up, over an empty script's ${empty.toFixed(0)} ms`,
      ["", "more ms"],
      Object.entries(times).map(([name, time]) => [name, time - empty]),
    );
    const bundle = deno("bundle", "--no-config", "--minify", `${folder}/entry.ts`);
    printTable("A bundle of highlight", ["minified KB", "gzipped KB"], [[
      bundle.length / 1000,
      gzipSync(bundle, { level: 9 }).length / 1000,
    ]]);
  },
);
