/** The last release, from this repository's history. */

import { inFolder, succeed } from "../support/process.ts";

export const RELEASE = "b147dfe";

/** Calls `use` with a folder that holds it, and its npm build in `dist`. */
export function withRelease(use) {
  return inFolder({}, (folder) => {
    succeed("git", ["clone", "--quiet", "--no-checkout", ".", folder]);
    succeed("git", ["checkout", "--quiet", RELEASE], { cwd: folder });
    succeed(Deno.execPath(), ["task", "--quiet", "build"], { cwd: folder });
    return use(folder);
  });
}
