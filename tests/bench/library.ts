/** The standard library of PYTHON, for the benchmarks of whole folders. */

import { cpSync } from "node:fs";
import { succeed } from "../support/process.ts";
import { PYTHON } from "./measure.ts";

/** Such as "Python 3.14.2". */
export const VERSION = succeed(PYTHON, ["-V"]).trim();

/** Copies it into a folder, without its tests. */
export function copyLibrary(folder) {
  const script = "import sysconfig; print(sysconfig.get_path('stdlib'))";
  const filter = (path) => !/\/(?:site-packages|__pycache__|test)$|\.(?:so|a)$/.test(path);
  cpSync(succeed(PYTHON, ["-c", script]).trim(), folder, { recursive: true, filter });
}
