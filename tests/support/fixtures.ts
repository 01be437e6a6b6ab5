/** Where the fixtures are. */

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const GOLDEN = join(ROOT, "testdata", "golden");
export const CPYTHON = join(ROOT, "testdata", "cpython");

export const NO_CPYTHON_SUITE =
  "Skipped CPython's own tokenize tests: no installed Python has test/test_tokenize.py.\n" +
  "Install one with pyenv or `apt-get install libpython3.11-testsuite`, " +
  "or run `deno task golden --suite PATH`.";

/** The paths of the files below `folder` that end with `suffix`, in order. */
export function filesIn(folder: string, suffix: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(suffix)).sort().map((name) => join(folder, name));
}

/** The fixtures in a folder, or the one whose source, tokens or tree is at `path`. */
export function fixturesAt(path: string): string[] {
  return /\.(?:py|tokens|ast)$/.test(path) ? [path.replace(/\w+$/, "py")] : filesIn(path, ".py");
}

/** The text of the committed fixtures in a folder, other than those on encodings. */
export function goldenSources(which = ""): string[] {
  return filesIn(join(GOLDEN, which), ".py").filter((path) => !/encoding_\w+\.py$/.test(path))
    .map((path) => Deno.readTextFileSync(path));
}

/** Where CPython's tokens or tree of a fixture are. */
export function goldenPath(path: string, kind: "tokens" | "ast"): string {
  return path.replace(/py$/, kind);
}

/** The text of a file in a development dependency. Deno has it only if a test imports from it. */
export function packageFile(specifier: string): string {
  return Deno.readTextFileSync(new URL(import.meta.resolve(specifier)));
}
