import assert from "node:assert/strict";
import { dirname, join, relative } from "node:path";
import { filesIn, ROOT } from "./support/fixtures.ts";

const LIB = join(ROOT, "lib");

/** A part may import itself, and the parts on earlier rows. */
const LAYERS = [
  ["options.ts", "keep_shape.ts"],
  ["source"],
  ["reader.ts"],
  ["lex"],
  ["tokenize", "classify"],
  ["diagnose", "untokenize", "dialects", "theme"],
  ["render"],
  ["live", "markdown", "cli"],
  ["browser.ts"],
];

const partOf = (path) => relative(LIB, path).split("/")[0];
const layerOf = (part) => LAYERS.findIndex((parts) => parts.includes(part));

Deno.test("imports run one way, and only the command imports the runtime's modules", () => {
  for (const path of filesIn(LIB, ".ts")) {
    const part = partOf(path);
    const code = Deno.readTextFileSync(path).replace(/^ \*.*/gm, "");
    for (const [, specifier] of code.matchAll(/(?: from |import\()"([^"]+)"/g)) {
      const target = partOf(join(dirname(path), specifier));
      const isAllowed = specifier.startsWith(".")
        ? target === part || layerOf(target) >= 0 && layerOf(target) < layerOf(part)
        : specifier.startsWith("node:") && part === "cli";
      assert.ok(isAllowed, `${path} imports ${specifier}`);
    }
  }
});
