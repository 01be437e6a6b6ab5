/** What importing each of the library's entries adds to an empty script. */

import { ROOT } from "../support/fixtures.ts";
import { inFolder, succeed } from "../support/process.ts";
import { built } from "../support/runtimes.ts";
import { interleave, reportTable, shellJob } from "./measure.ts";

const ENTRIES = {
  "pylight": "mod",
  "pylight/tokenize": "lib/tokenize",
  "pylight/parse": "lib/parse",
  "pylight/reader": "lib/reader",
};

await inFolder({ "empty.mjs": "" }, async (folder) => {
  const added = async (run, module) => {
    Deno.writeTextFileSync(`${folder}/main.mjs`, `import "${module}";`);
    const { empty, main } = await interleave({
      empty: shellJob(`${run} ${folder}/empty.mjs`),
      main: shellJob(`${run} ${folder}/main.mjs`),
    }, { rounds: 41, leastTurn: 0 });
    return main - empty;
  };
  const rows = [];
  for (const [name, path] of Object.entries(ENTRIES)) {
    const source = `${ROOT}${path}.ts`;
    const graph = JSON.parse(succeed(Deno.execPath(), ["info", "--no-config", "--json", source]));
    rows.push([
      name,
      String(graph.modules.length),
      await added(`${Deno.execPath()} run --no-config`, source),
      await added("node", `${built()}/${path}.js`),
    ]);
  }
  reportTable("Importing an entry", ["", "modules from a URL", "ms on Deno", "ms on Node"], rows);
});
