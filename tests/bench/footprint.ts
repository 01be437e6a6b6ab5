/** The size of each entry's bundle. */

import { gzipSync } from "node:zlib";
import { ROOT } from "../support/fixtures.ts";
import { inFolder } from "../support/process.ts";
import { built } from "../support/runtimes.ts";
import { reportTable } from "./measure.ts";

function deno(...args) {
  const { success, stdout, stderr } = new Deno.Command(Deno.execPath(), { args }).outputSync();
  if (!success) throw new Error(new TextDecoder().decode(stderr));
  return stdout;
}

/** What a user imports, and from which module. */
const ENTRIES = [
  ...["highlight", "highlightPython", "classify", "LiveDocument", "tokenize", "parse"].map((
    name,
  ) => [name, "mod"]),
  ["highlightAll", "lib/browser"],
  ...["markdown_it", "marked", "rehype", "shiki"].map((
    name,
  ) => ["default", `lib/markdown/${name}`]),
  ...["prism", "expressive_code"].map((name) => ["default", `lib/hosts/${name}`]),
  ...["codemirror", "monaco"].map((name) => ["default", `lib/editors/${name}`]),
];

await inFolder({}, (folder) => {
  const gzippedKb = (name, module) => {
    Deno.writeTextFileSync(`${folder}/entry.ts`, `export { ${name} } from "${module}";`);
    const bundle = deno(
      "bundle",
      "--no-config",
      "--minify",
      "--external=@*",
      `${folder}/entry.ts`,
    );
    return gzipSync(bundle).length / 1000;
  };
  reportTable(
    "Bundles, minified and gzipped, in KB",
    ["", "source", "npm"],
    ENTRIES.map(([name, path]) => [
      name === "default" ? path : name,
      ...[`${ROOT}${path}.ts`, `${built()}/${path}.js`]
        .map((module) => gzippedKb(name, module)),
    ]),
  );
});
