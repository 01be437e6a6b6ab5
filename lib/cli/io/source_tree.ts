/** The one walk over a folder. It takes a project's own files, and nothing private or borrowed. */

import { type Dirent, existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isFolder } from "./paths.ts";
import { attempt, counted, report } from "./report.ts";
import { below, systemPath } from "./system_path.ts";

/** The files found, as paths below the root, and whether every folder could be read. */
export interface Found {
  readonly paths: string[];
  readonly isComplete: boolean;
}

function isEnvironment(folder: string): boolean {
  return ["pyvenv.cfg", "conda-meta"].some((marker) => existsSync(join(folder, marker)));
}

/**
 * The files below `root` that have such a name, in order. It skips what is hidden, virtual
 * environments, and links to anything that it would not reach by itself, and says how many.
 */
export async function findSources(root: string, fileName: RegExp): Promise<Found> {
  const files: { path: string; isLink: boolean }[] = [];
  const entered = new Set<string>();
  const skipped = new Map<string, number>();
  const skip = (kind: string): void => void skipped.set(kind, (skipped.get(kind) ?? 0) + 1);
  const placeOf = (relative: string): string => systemPath(below(root, relative));
  let isComplete = true;

  async function visit(folder: string): Promise<void> {
    let entries: Dirent[] = [];
    isComplete = await attempt(below(root, folder), () => {
      entries = readdirSync(placeOf(folder), { withFileTypes: true });
      entered.add(realpathSync(placeOf(folder)));
    }) && isComplete;
    for (const entry of entries.sort((a, b) => a.name < b.name ? -1 : 1)) {
      const [path, isLink] = [join(folder, entry.name), entry.isSymbolicLink()];
      if (entry.isDirectory()) {
        if (isEnvironment(placeOf(path))) skip("virtual environment");
        else if (entry.name.startsWith(".")) skip("hidden folder");
        else await visit(path);
      } else if (isLink && isFolder(placeOf(path))) skip("link");
      else if (!fileName.test(entry.name) || !isLink && !entry.isFile()) continue;
      else if (entry.name.startsWith(".")) skip("hidden file");
      else files.push({ path, isLink });
    }
  }

  /** A link that leads nowhere is kept, so that reading it reports why. */
  function leadsAway(link: string): boolean {
    if (!existsSync(placeOf(link))) return false;
    const target = realpathSync(placeOf(link));
    return !entered.has(dirname(target)) || basename(target).startsWith(".");
  }

  await visit("");
  const paths: string[] = [];
  for (const { path, isLink } of files) {
    if (isLink && leadsAway(path)) skip("link");
    else paths.push(path);
  }
  const counts = [...skipped].map(([kind, count]) => counted(count, kind));
  if (counts.length > 0) await report(`${root}: skipped ${counts.join(", ")}`);
  return { paths, isComplete };
}
