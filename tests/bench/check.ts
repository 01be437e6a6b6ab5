/** `pylight check` on the standard library of PYTHON, beside its `compileall` and, on one thread, the ruff that RUFF names. */

import { cpSync } from "node:fs";
import { CLI, inFolder, run, succeed } from "../support/process.ts";
import { interleave, PYTHON, reportTable, shellJob } from "./measure.ts";

const RUFF = Deno.env.get("RUFF") ?? "ruff";
const library = succeed(PYTHON, ["-c", "import sysconfig; print(sysconfig.get_path('stdlib'))"])
  .trim();

await inFolder({}, async (folder) => {
  const filter = (path) => !/\/(?:site-packages|__pycache__|test)$|\.(?:so|a)$/.test(path);
  cpSync(library, folder, { recursive: true, filter });
  // This rule costs nothing, so ruff does little more than report syntax errors.
  const ruff =
    `env RAYON_NUM_THREADS=1 ${RUFF} check --isolated --no-cache --exit-zero --select E902 --target-version py314`;
  const times = await interleave({
    "pylight check": shellJob(`${Deno.execPath()} run --no-config -A ${CLI} check ${folder}`),
    "compileall": shellJob(`${PYTHON} -m compileall -qf -j1 ${folder}`),
    ...run(RUFF, ["--version"]).status === 0 && { ruff: shellJob(`${ruff} ${folder}`) },
  }, { rounds: 5, warmUps: 1 });
  reportTable(
    `Checking the library of ${succeed(PYTHON, ["-V"]).trim()}, without its tests`,
    ["", "seconds", "faster than compileall by"],
    Object.entries(times).map(([name, time]) => [name, time / 1000, times.compileall / time]),
  );
});
