/** The oracle: CPython 3.14, compiled to WebAssembly. */

import { Buffer } from "node:buffer";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { loadPyodide } from "pyodide";
import { installedPython } from "./installed.ts";

export const pyodide = await loadPyodide();

/** The oracle's questions, as Python. Each file uses the names of those before it. */
const QUESTIONS = [
  "oracle",
  "scopes",
  "kinds",
  "roles",
  "examples",
  "codec_facts",
  "suite",
  "patterns",
  "trees",
  "names",
]
  .map((name) => fileURLToPath(new URL(`${name}.py`, import.meta.url)));

for (const path of QUESTIONS) pyodide.runPython(Deno.readTextFileSync(path));

let call = pyodide.globals.get("call");

/** Takes `--python PATH` out of a task's arguments, and puts every later question to that Python. */
export function choosePython(args: string[]): string[] {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { python: { type: "string" } },
  });
  if (values.python !== undefined) call = installedPython(values.python, QUESTIONS);
  console.log(`CPython ${ask("version")}`);
  return positionals;
}

/** Calls a function of the Python files beside this one. Arguments and result travel as JSON. */
export function ask(name, ...args) {
  const encoded = args.map((arg) =>
    arg instanceof Uint8Array ? { base64: Buffer.from(arg).toString("base64") } : arg
  );
  return JSON.parse(call(name, JSON.stringify(encoded)));
}

/** The top-level modules of the standard library inside the oracle, by their names. */
export function bundledModules(): Record<string, string> {
  return JSON.parse(pyodide.runPython(`
import json, sys, zipfile
archive = zipfile.ZipFile(next(path for path in sys.path if path.endswith(".zip")))
names = sorted(name for name in archive.namelist() if name.endswith(".py") and "/" not in name)
json.dumps({name: archive.read(name).decode() for name in names})`));
}

/** Their texts. */
export const bundledLibrary = () => Object.values(bundledModules());
