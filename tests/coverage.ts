/** `deno task coverage`: how much of lib/ the quick tests and the hosts' tests run, file by file. */

import { ROOT } from "./support/fixtures.ts";

const folder = `${ROOT}coverage`;

/** Deno writes a profile there for every process, so the command's runs count too. */
function deno(env, ...args) {
  const options = { args, env, cwd: ROOT, stdout: "inherit", stderr: "inherit" };
  if (!new Deno.Command(Deno.execPath(), options).outputSync().success) Deno.exitCode = 1;
}

await Deno.remove(folder, { recursive: true }).catch(() => {});
for (const task of ["test", "test:hosts"]) {
  deno({ DENO_COVERAGE_DIR: folder }, "task", task, "--coverage-raw-data-only");
}
for (const flags of [["--html"], []]) {
  deno({}, "coverage", `--include=^file://${ROOT}lib/`, ...flags, folder);
}
