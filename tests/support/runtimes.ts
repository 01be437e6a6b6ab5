/** The command on each runtime: from source under Deno's documented permissions, and built, on Node. */

import { existsSync } from "node:fs";
import { CLI, inFolder, run, succeed, temporaryFolder, writeFiles } from "./process.ts";

const PERMISSIONS = "--allow-read --allow-write --allow-env=NO_COLOR,FORCE_COLOR,COLORTERM,TERM";

// Test files run side by side, and share a folder that tests/run.ts has made.
let shared = Deno.env.get("PYLIGHT_SHARED");

/** The folder of the npm build. The first test to ask makes it, and any others wait. */
export function built() {
  shared ??= temporaryFolder();
  const dist = `${shared}/dist`;
  using lock = Deno.openSync(`${shared}/lock`, { create: true, write: true });
  lock.lockSync(true);
  if (!existsSync(`${dist}/package.json`)) {
    succeed(Deno.execPath(), ["task", "--quiet", "build", dist]);
    writeFiles(dist, { "package.json": '{ "type": "module", "sideEffects": ["./cli.js"] }' });
  }
  return dist;
}

const COMMANDS = {
  Deno: () => `'${Deno.execPath()}' run --no-config --no-prompt ${PERMISSIONS} '${CLI}'`,
  Node: () => `node '${built()}/cli.js'`,
};

/** Root may write anywhere, unless it gives that up. */
export const AS_USER = Deno.uid() === 0
  ? "setpriv --bounding-set=-dac_override,-chown,-fowner --inh-caps=-all"
  : "";

/**
 * A test for each runtime, in a folder that holds `files`. `use` gets a function that runs a shell
 * script there, in which `pylight` is the command, and one that reads a file.
 */
export function commandTest(name, files, use, options = {}) {
  for (const [runtime, command] of Object.entries(COMMANDS)) {
    Deno.test(
      `${runtime}: ${name}`,
      options,
      () =>
        inFolder({ ".bin/pylight": `#!/bin/sh\nexec ${command()} "$@"\n`, ...files }, (cwd) => {
          Deno.chmodSync(`${cwd}/.bin/pylight`, 0o755);
          const shell = (script, more) =>
            run("bash", ["-c", `PATH="$PWD/.bin:$PATH"; ${script}`], { cwd, ...more });
          return use(shell, (path) => Deno.readTextFileSync(`${cwd}/${path}`));
        }),
    );
  }
}
