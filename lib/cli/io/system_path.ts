/**
 * Paths that go up. After a link to a folder, the system takes `..` from where the link leads. Both
 * `node:path` and Deno's check of permissions just drop the name before it, and reach another file.
 */

import { existsSync, realpathSync } from "node:fs";
import { dirname, join, sep } from "node:path";

const STEP_UP = /(?<=^|[/\\])\.\.(?:[/\\]+|$)/;

/**
 * The same place with no `..`. A folder on the way must exist, unless `mayBeMissing`: then it counts
 * as one that will be made. Windows itself drops the name.
 */
export function systemPath(path: string, mayBeMissing = false): string {
  if (sep !== "/" || !STEP_UP.test(path)) return path;
  return path.split(STEP_UP).reduce((before, after) => {
    const folder = before || ".";
    const real = mayBeMissing && !existsSync(folder) ? folder : realpathSync(folder);
    return join(dirname(real), after);
  });
}

/** The path of something in a folder, spelt as the folder was. */
export function below(folder: string, name: string): string {
  if (!STEP_UP.test(folder)) return join(folder, name);
  return name === "" || folder.endsWith(sep) ? folder + name : folder + sep + name;
}
