/** The command on each runtime: from source under Deno's documented permissions, and built, on Node. */

import { CLI, inFolder, run, succeed } from "./process.ts";

const PERMISSIONS = "--allow-read --allow-write --allow-env=NO_COLOR,FORCE_COLOR,COLORTERM,TERM";

// Test files run side by side, and share the build that tests/run.ts has made.
let dist = Deno.env.get("PYLIGHT_BUILT");

/** The folder of the npm build, which is made on first use. */
export function built() {
  if (dist === undefined) {
    const folder = Deno.makeTempDirSync();
    addEventListener("unload", () => Deno.removeSync(folder, { recursive: true }));
    Deno.writeTextFileSync(
      `${folder}/package.json`,
      '{ "type": "module", "sideEffects": ["./cli.js"] }',
    );
    succeed(Deno.execPath(), ["task", "--quiet", "build", folder]);
    dist = folder;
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
