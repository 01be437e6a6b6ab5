/** The oracle: CPython 3.14, compiled to WebAssembly. */

import { Buffer } from "node:buffer";
import { loadPyodide } from "pyodide";

export const pyodide = await loadPyodide();

for (
  const file of [
    "oracle.py",
    "scopes.py",
    "kinds.py",
    "roles.py",
    "examples.py",
    "codec_facts.py",
    "suite.py",
    "patterns.py",
  ]
) {
  pyodide.runPython(Deno.readTextFileSync(new URL(file, import.meta.url)));
}

const call = pyodide.globals.get("call");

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
