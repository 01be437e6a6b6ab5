/** Finding the Python files below a folder. */

import { type Dirent, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { attempt } from "./report.ts";
import { below, systemPath } from "./system_path.ts";

/** Which files to take, and which folders to enter. */
export interface Search {
  readonly fileName: RegExp;
  enters(name: string, path: string): boolean;
}

/** The files found, as paths below the root, and whether every folder could be read. */
export interface Found {
  readonly paths: string[];
  isComplete: boolean;
}

/** Whether a folder holds a project's own code: it is not hidden, nor a virtual environment. */
export function isOwnFolder(name: string, path: string): boolean {
  return !name.startsWith(".") &&
    !["pyvenv.cfg", "conda-meta"].some((marker) => existsSync(join(path, marker)));
}

/** The files below `root`, in order. Links to folders are not followed, so it cannot loop. */
export async function findSources(root: string, search: Search): Promise<Found> {
  const found: Found = { paths: [], isComplete: true };
  async function visit(relative: string): Promise<void> {
    const folder = below(root, relative);
    let entries: Dirent[] = [];
    const list = (): void =>
      void (entries = readdirSync(systemPath(folder), { withFileTypes: true }));
    if (!await attempt(folder, list)) found.isComplete = false;
    for (const entry of entries.sort((a, b) => a.name < b.name ? -1 : 1)) {
      const path = join(relative, entry.name);
      if (entry.isDirectory()) {
        if (search.enters(entry.name, systemPath(below(root, path)))) await visit(path);
      } else if (search.fileName.test(entry.name) && (entry.isFile() || entry.isSymbolicLink())) {
        found.paths.push(path);
      }
    }
  }
  await visit("");
  return found;
}
