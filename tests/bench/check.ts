/** `pylight check` on the standard library of PYTHON, beside its `compileall` and, on one thread, the ruff that RUFF names. */

import { CLI, inFolder, run } from "../support/process.ts";
import { copyLibrary, VERSION } from "./library.ts";
import { interleave, PYTHON, reportTable, shellJob } from "./measure.ts";

const RUFF = Deno.env.get("RUFF") ?? "ruff";

await inFolder({}, async (folder) => {
  copyLibrary(folder);
  // This rule costs nothing, so ruff does little more than report syntax errors.
  const ruff =
    `env RAYON_NUM_THREADS=1 ${RUFF} check --isolated --no-cache --exit-zero --select E902 --target-version py314`;
  const times = await interleave({
    "pylight check": shellJob(`${Deno.execPath()} run --no-config -A ${CLI} check ${folder}`),
    "compileall": shellJob(`${PYTHON} -m compileall -qf -j1 ${folder}`),
    ...run(RUFF, ["--version"]).status === 0 && { ruff: shellJob(`${ruff} ${folder}`) },
  }, { rounds: 5, warmUps: 1 });
  reportTable(
    `Checking the library of ${VERSION}, without its tests`,
    ["", "seconds", "faster than compileall by"],
    Object.entries(times).map(([name, time]) => [name, time / 1000, times.compileall / time]),
  );
});
