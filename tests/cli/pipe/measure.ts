/** `deno task pipes FOLDER...`: pipes each text file. Python must look as its file does, and any other as it came. */

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { decodeSource, highlight } from "../../../mod.ts";
import { piped } from "../../support/pipe.ts";
import { pathGiven } from "../../support/process.ts";

const PYTHON = /\.py[iw]?$/;

/** Neither Python nor plainly something else. */
const LEFT_OUT = /\/\.git\/|\.(?:diff|patch|ipynb|pyc)$/;

/** What should be written, or undefined for a file that is no text. */
function expectedOf(path, bytes) {
  if (bytes.includes(0)) return undefined;
  try {
    return PYTHON.test(path)
      ? highlight(decodeSource(bytes), { format: "ansi" })
      : new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

for (const folder of Deno.args) {
  const counts = { "Python": [0, 0], "other": [0, 0] };
  for (const entry of readdirSync(pathGiven(folder), { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (!entry.isFile() || LEFT_OUT.test(path)) continue;
    const bytes = Deno.readFileSync(path);
    const expected = expectedOf(path, bytes);
    if (expected === undefined) continue;
    const count = counts[PYTHON.test(path) ? "Python" : "other"];
    if (piped(bytes) === expected) count[0]++;
    else console.log(`  differs: ${path}`);
    count[1]++;
  }
  const figures = Object.entries(counts).map(([kind, [right, all]]) =>
    `${right} of ${all} ${kind}`
  );
  console.log(`${folder}: right for ${figures.join(" and ")} files`);
}
