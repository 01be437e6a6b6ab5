/** A new Node process loads a highlighter and colours 20 blocks of 20 lines: as installed, and bundled. */

import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { ROOT } from "../support/fixtures.ts";
import { inFolder, succeed } from "../support/process.ts";
import { built } from "../support/runtimes.ts";
import { blocksOf } from "./corpus.ts";
import { median, reportTable } from "./measure.ts";

const ROUNDS = 41;

const FILES = {
  "blocks.json": JSON.stringify(blocksOf(20, 20)),
  "pylight.mjs": 'export { highlight } from "pylight";',
  "prism.mjs": `import Prism from "prismjs";
    import "prismjs/components/prism-python.js";
    export const highlight = (code) => Prism.highlight(code, Prism.languages.python, "python");`,
  "time.mjs": `import { readFileSync } from "node:fs";
    const blocks = JSON.parse(readFileSync("blocks.json", "utf8"));
    const start = performance.now();
    const { highlight } = await import(process.argv[2]);
    for (const block of blocks) highlight(block).charCodeAt(9);
    console.log(performance.now() - start);`,
  "package.json": "{}",
};

await inFolder(FILES, (cwd) => {
  const install = (from, to) => cpSync(from, `${cwd}/node_modules/${to}`, { recursive: true });
  install(built(), "pylight/dist");
  install(`${ROOT}package.json`, "pylight/package.json");
  install(fileURLToPath(new URL(".", import.meta.resolve("prismjs"))), "prismjs");
  const rows = [["installed from npm", ""], ["bundled", ".min"]].map(([name, suffix]) => {
    const times = { pylight: [], prism: [] };
    for (const tool of suffix ? Object.keys(times) : []) {
      const flags = ["--minify", "--platform=browser", "-o", `${tool}.min.mjs`];
      succeed(Deno.execPath(), ["bundle", ...flags, `${tool}.mjs`], { cwd });
    }
    for (let round = 0; round < ROUNDS; round++) {
      for (const [tool, all] of Object.entries(times)) {
        all.push(Number(succeed("node", ["time.mjs", `./${tool}${suffix}.mjs`], { cwd })));
      }
    }
    const [ours, prism] = Object.values(times).map(median);
    return [name, ours, prism, ours / prism];
  });
  const title = `First paint, on Node ${succeed("node", ["--version"]).trim()}`;
  reportTable(title, ["", "pylight, ms", "Prism, ms", "our time over Prism's"], rows);
});
