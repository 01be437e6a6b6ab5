/** New Node processes, in a project that has pylight and its peers installed. */

import { cpSync } from "node:fs";
import { ROOT } from "../support/fixtures.ts";
import { inFolder, succeed } from "../support/process.ts";
import { built } from "../support/runtimes.ts";
import { median } from "./measure.ts";

/** Calls `use` with a folder that has `files`, our build, and these packages as tests/deno.json pins them. */
export function inProject(files, packages, use) {
  const { imports } = JSON.parse(Deno.readTextFileSync(`${ROOT}tests/deno.json`));
  return inFolder({ ...files, "package.json": "{}" }, (cwd) => {
    const pinned = packages.map((name) => imports[name].replace("npm:", ""));
    succeed("npm", ["install", "--no-audit", "--no-fund", ...pinned], { cwd });
    cpSync(built(), `${cwd}/node_modules/pylight/dist`, { recursive: true });
    cpSync(`${ROOT}package.json`, `${cwd}/node_modules/pylight/package.json`);
    return use(cwd);
  });
}

/** A script that imports `highlight` from a module, colours some blocks, and prints the time of both. */
export const TIMER = `import { readFileSync } from "node:fs";
  const blocks = JSON.parse(readFileSync("blocks.json", "utf8")).slice(0, process.argv[3]);
  const start = performance.now();
  const { highlight } = await import(process.argv[2]);
  for (const block of blocks) JSON.stringify(highlight(block));
  console.log(performance.now() - start);`;

/** The median milliseconds of each module on `count` blocks. They take turns. */
export function coldTimes(cwd, modules, count, rounds) {
  const times = modules.map(() => []);
  for (let round = 0; round < rounds; round++) {
    modules.forEach((name, at) =>
      times[at].push(Number(succeed("node", ["time.mjs", `./${name}`, String(count)], { cwd })))
    );
  }
  return times.map(median);
}
