/** `deno task golden [--suite PATH] [--cpython-only]`: writes every .tokens file from the oracle. */

import { Buffer } from "node:buffer";
import { existsSync, globSync, mkdirSync, rmSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import {
  CPYTHON,
  filesIn,
  GOLDEN,
  NO_CPYTHON_SUITE,
  ROOT,
  tokensPath,
} from "../support/fixtures.ts";
import { ask } from "./cpython.ts";

function fail(message) {
  console.error(`golden: ${message}`);
  Deno.exit(1);
}

/** The test_tokenize.py of the newest installed Python 3 that has one. */
function findSuite() {
  const pyenv = Deno.env.get("PYENV_ROOT") ?? join(homedir(), ".pyenv");
  const prefixes = [
    `${pyenv}/versions/*`,
    `${homedir()}/.local/share/uv/python/*`,
    "/usr",
    "/usr/local",
    "/opt/homebrew/Frameworks/Python.framework/Versions/*",
    "/Library/Frameworks/Python.framework/Versions/*",
    ...(Deno.env.get("PATH") ?? "").split(":").filter(Boolean).map((bin) => join(bin, "..")),
  ];
  const minor = (path) => Number(/python3\.(\d+)\/test/.exec(path)?.[1]);
  return globSync(prefixes.map((prefix) => `${prefix}/lib/python3.*/test/test_tokenize.py`))
    .filter(minor).sort((a, b) => minor(b) - minor(a))[0];
}

function writeOurs() {
  const paths = filesIn(GOLDEN, ".py");
  for (const path of paths) {
    const name = relative(ROOT, path);
    const listing = ask("golden", Deno.readFileSync(path)) ?? fail(`${name} crashes CPython`);
    const isInvalid = /^<source>.*\n$/m.test(listing);
    if (isInvalid !== relative(GOLDEN, path).startsWith("invalid")) {
      fail(`${name} belongs in ${isInvalid ? "invalid" : "valid"}/`);
    }
    Deno.writeTextFileSync(tokensPath(path), listing);
  }
  console.log(`Wrote ${paths.length} fixtures in testdata/golden.`);
}

function writeCpythons(suite) {
  const inputs = ask("suite_inputs", Deno.readTextFileSync(suite));
  if (inputs.length === 0) fail(`found no inputs in ${suite}`);
  rmSync(CPYTHON, { recursive: true, force: true });
  mkdirSync(CPYTHON);
  let written = 0;
  for (const [name, base64] of inputs) {
    const bytes = Buffer.from(base64, "base64");
    const listing = ask("golden", bytes);
    if (listing === null) continue;
    Deno.writeFileSync(join(CPYTHON, `${name}.py`), bytes);
    Deno.writeTextFileSync(join(CPYTHON, `${name}.tokens`), listing);
    written++;
  }
  console.log(`Wrote ${written} fixtures in testdata/cpython from ${suite}.`);
}

const { values } = parseArgs({
  args: Deno.args,
  options: { suite: { type: "string" }, "cpython-only": { type: "boolean" } },
});
let suite = values.suite ? resolve(Deno.env.get("INIT_CWD") ?? ".", values.suite) : findSuite();
if (suite && existsSync(suite) && statSync(suite).isDirectory()) {
  suite = filesIn(suite, "test_tokenize.py")[0] ?? fail(`there is no test_tokenize.py in ${suite}`);
}
if (suite && !existsSync(suite)) fail(`${suite} does not exist`);

if (!values["cpython-only"]) writeOurs();
if (suite) writeCpythons(suite);
else console.log(NO_CPYTHON_SUITE);
