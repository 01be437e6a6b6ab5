/** A new Node process loads a highlighter and colours 20 blocks of 20 lines: as installed, and bundled. */

import { succeed } from "../support/process.ts";
import { coldTimes, inProject, TIMER } from "./cold.ts";
import { blocksOf } from "./corpus.ts";
import { reportTable } from "./measure.ts";

const FILES = {
  "blocks.json": JSON.stringify(blocksOf(20, 20)),
  "time.mjs": TIMER,
  "pylight.mjs": 'export { highlight } from "pylight";',
  // prism.js itself has four other languages in it.
  "prism.mjs": `import Prism from "prismjs/components/prism-core.js";
    import "prismjs/components/prism-python.js";
    export const highlight = (code) => Prism.highlight(code, Prism.languages.python, "python");`,
};

const TOOLS = ["pylight", "prism"];

await inProject(FILES, ["prismjs"], (cwd) => {
  for (const tool of TOOLS) {
    const flags = ["--minify", "--platform=browser", "-o", `${tool}.min.mjs`];
    succeed(Deno.execPath(), ["bundle", ...flags, `${tool}.mjs`], { cwd });
  }
  const rows = [["installed from npm", ""], ["bundled", ".min"]].map(([name, suffix]) => {
    const [ours, ...others] = coldTimes(cwd, TOOLS.map((tool) => `${tool}${suffix}.mjs`), 20, 41);
    return [name, ours, ...others.map((time) => ours / time)];
  });
  const title = `First paint, on Node ${succeed("node", ["--version"]).trim()}`;
  reportTable(title, ["", "pylight, ms", "over Prism's"], rows);
});
