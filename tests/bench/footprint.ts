/** The size of each entry's bundle, beside the last release's. */

import { gzipSync } from "node:zlib";
import { ROOT } from "../support/fixtures.ts";
import { built } from "../support/runtimes.ts";
import { reportTable } from "./measure.ts";
import { RELEASE, withRelease } from "./release.ts";

function deno(...args) {
  const { success, stdout, stderr } = new Deno.Command(Deno.execPath(), { args }).outputSync();
  if (!success) throw new Error(new TextDecoder().decode(stderr));
  return stdout;
}

/** What a user imports, and from which module. */
const ENTRIES = [
  ...["highlight", "highlightPython", "classify", "LiveDocument", "tokenize"].map((
    name,
  ) => [name, "mod"]),
  ["highlightAll", "lib/browser"],
  ...["markdown_it", "marked", "rehype", "shiki"].map((
    name,
  ) => ["default", `lib/markdown/${name}`]),
  ...["prism", "expressive_code"].map((name) => ["default", `lib/hosts/${name}`]),
  ...["codemirror", "monaco"].map((name) => ["default", `lib/editors/${name}`]),
];

await withRelease((release) => {
  const gzippedKb = (name, module) => {
    Deno.writeTextFileSync(`${release}/entry.ts`, `export { ${name} } from "${module}";`);
    const bundle = deno(
      "bundle",
      "--no-config",
      "--minify",
      "--external=@*",
      `${release}/entry.ts`,
    );
    return gzipSync(bundle).length / 1000;
  };
  reportTable(
    "Bundles, minified and gzipped, in KB",
    ["", `source, ${RELEASE}`, "source, now", `npm, ${RELEASE}`, "npm, now"],
    ENTRIES.map(([name, path]) => [
      name === "default" ? path : name,
      ...[
        `${release}/${path}.ts`,
        `${ROOT}${path}.ts`,
        `${release}/dist/${path}.js`,
        `${built()}/${path}.js`,
      ]
        .map((module) => gzippedKb(name, module)),
    ]),
  );
});
