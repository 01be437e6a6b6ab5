/** `deno task golden`: writes .tokens and .ast files from the oracle. */

import { Buffer } from "node:buffer";
import { existsSync, globSync, mkdirSync, rmSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import {
  CPYTHON,
  filesIn,
  fixturesAt,
  GOLDEN,
  goldenPath,
  NO_CPYTHON_SUITE,
  ROOT,
} from "../support/fixtures.ts";
import { pathGiven } from "../support/process.ts";

const HELP = `Writes .tokens and .ast files from CPython, and says which of them changed.

Usage:
  deno task golden PATH...    These fixtures, or folders of them, in testdata/golden
  deno task golden            Every fixture, and the inputs of CPython's own test_tokenize.py

      --suite PATH    That test_tokenize.py, or a folder above it (default: the newest installed)
      --cpython-only  Only CPython's inputs
  -h, --help          Print this text`;

function fail(message, status = 1) {
  console.error(`golden: ${message}`);
  Deno.exit(status);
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

function suiteAt(given) {
  const path = pathGiven(given);
  if (!existsSync(path)) fail(`${given} does not exist`);
  if (!statSync(path).isDirectory()) return path;
  return filesIn(path, "test_tokenize.py")[0] ?? fail(`there is no test_tokenize.py in ${given}`);
}

function fixturesNamed(given) {
  const path = pathGiven(given);
  if (relative(GOLDEN, path).startsWith("..")) fail(`${given} is not in testdata/golden`);
  const paths = existsSync(path.replace(/\.(?:tokens|ast)$/, ".py"))
    ? fixturesAt(path)
    : fail(`${given} does not exist`);
  return paths.length > 0 ? paths : fail(`${given} holds no .py file`);
}

function writeOurs(paths) {
  let changed = 0;
  for (const path of paths) {
    const [name, bytes] = [relative(ROOT, path), Deno.readFileSync(path)];
    const tokens = ask("golden", bytes) ?? fail(`${name} crashes CPython`);
    const folder = /^<source>.*\n$/m.test(tokens) ? "invalid" : "valid";
    if (!path.startsWith(join(GOLDEN, folder, "/"))) fail(`${name} belongs in ${folder}/`);
    const stale = Object.entries({ tokens, ast: ask("golden_tree", bytes) }).filter(
      ([kind, text]) => {
        const file = goldenPath(path, kind);
        const old = existsSync(file) ? Deno.readTextFileSync(file) : undefined;
        if (text === old) return false;
        Deno.writeTextFileSync(file, text);
        console.log(`${old === undefined ? "new" : "changed"}: ${goldenPath(name, kind)}`);
        return true;
      },
    );
    changed += Number(stale.length > 0);
  }
  console.log(`${changed} of ${paths.length} fixtures in testdata/golden changed.`);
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
    Deno.writeTextFileSync(join(CPYTHON, `${name}.ast`), ask("golden_tree", bytes));
    written++;
  }
  console.log(`Wrote ${written} fixtures in testdata/cpython from ${suite}.`);
}

function commandLine() {
  const options = {
    "suite": { type: "string" },
    "cpython-only": { type: "boolean" },
    "help": { type: "boolean", short: "h" },
  };
  try {
    return parseArgs({ args: Deno.args, options, allowPositionals: true });
  } catch (error) {
    fail(`${error.message.split(/\.\s/)[0]}; see deno task golden --help`, 2);
  }
}

const { values, positionals } = commandLine();
if (values.help) {
  console.log(HELP);
  Deno.exit();
}
const ours = positionals.length > 0 ? positionals.flatMap(fixturesNamed) : fixturesAt(GOLDEN);
const wantsCpythons = positionals.length === 0 || values.suite || values["cpython-only"];
const suite = wantsCpythons && (values.suite ? suiteAt(values.suite) : findSuite());

// The specifier is not a literal, so that Deno downloads the oracle only if we get this far.
const { ask } = await import(import.meta.resolve("./cpython.ts"));
if (!values["cpython-only"]) writeOurs(ours);
if (suite) writeCpythons(suite);
else if (wantsCpythons) console.log(NO_CPYTHON_SUITE);
