/** The library gives on Bun and workerd what it gives on Deno. */

import assert from "node:assert/strict";
import { relative } from "node:path";
import * as pylight from "../../mod.ts";
import { EVERY_ROLE } from "../support/every_role.ts";
import { filesIn } from "../support/fixtures.ts";
import { succeed, writeFiles } from "../support/process.ts";
import { DIST, env, tools } from "./tools.ts";

const CODE = `${EVERY_ROLE}\n>>> größe = "🐍"`;

/** Its source runs on each runtime. */
function resultsOf({ highlight, tokenize, diagnose, decodeSource, LiveDocument }, code) {
  return JSON.stringify([
    ["html", "ansi", "tags"].map((format) => highlight(code, { format, dialect: "auto" })),
    [...tokenize(code, { errors: "recover" })],
    diagnose(code),
    new LiveDocument(code).html(3),
    decodeSource(Uint8Array.from("# coding: cp1252\n\x80", (char) => char.charCodeAt(0))),
  ]);
}

const scriptWith = (specifier) =>
  `import * as pylight from "${specifier}"; const results = () => (${resultsOf})(pylight, ${
    JSON.stringify(CODE)
  });`;

Deno.test("Bun runs the library and the command", () => {
  writeFiles(tools, { "bun.js": `${scriptWith("pylight")} console.log(results());` });
  assert.equal(succeed("bun", ["bun.js"], { cwd: tools, env }).trim(), resultsOf(pylight, CODE));
  assert.equal(
    succeed("bun", [`${DIST}/cli.js`], { env, input: CODE }),
    pylight.highlightPython(CODE),
  );
});

Deno.test("workerd runs the library", () => {
  const expected = JSON.stringify(resultsOf(pylight, CODE));
  const modules = [`${tools}/worker.js`, ...filesIn(DIST, ".js")].map((path) =>
    relative(tools, path)
  )
    .map((name) => `(name = "${name}", esModule = embed "${name}")`);
  writeFiles(tools, {
    "worker.js": `${scriptWith("./node_modules/pylight/dist/mod.js")}
      export default { test() { if (results() !== ${expected}) throw new Error(results()); console.log("same"); } };`,
    "worker.capnp": `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = (
        compatibilityDate = "2025-01-01", modules = [${modules}]))]);`,
  });
  assert.match(
    succeed("sh", ["-c", "workerd test worker.capnp 2>&1"], { cwd: tools, env }),
    /^same$/m,
  );
});
