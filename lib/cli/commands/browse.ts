/** `pylight browse FOLDER -o SITE` */

import { existsSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { GENERATOR, INDEX } from "../../browse/html.ts";
import { Package, type Source, sourceOf } from "../../browse/package.ts";
import { siteOf } from "../../browse/site.ts";
import type { Flags } from "../flag_table.ts";
import { shownTextOf } from "../io/decoding.ts";
import { readBytes } from "../io/input.ts";
import { isFolder, statOf } from "../io/paths.ts";
import { attempt, report, showProgress, UsageError } from "../io/report.ts";
import { SafeWriter } from "../io/safe_writer.ts";
import { findSources } from "../io/source_tree.ts";
import { below, systemPath } from "../io/system_path.ts";
import { writeTree } from "../io/tree_writer.ts";
import { themeFrom } from "../theme_flags.ts";

/** A folder's name, after those of any packages that it is in. */
function dottedNameOf(folder: string): string {
  const outer = dirname(folder);
  const isInside = outer !== folder &&
    [folder, outer].every((each) => existsSync(join(each, "__init__.py")));
  return (isInside ? `${dottedNameOf(outer)}.` : "") + basename(folder);
}

function refuseOthersIndex(site: string): void {
  const index = below(site, INDEX);
  const stats = statOf(index);
  if (
    stats === undefined ||
    stats.isFile() && readFileSync(systemPath(index), "utf8").includes(GENERATOR)
  ) return;
  throw new Error(
    `${index}: pylight browse did not write it, and will not overwrite it; give -o another folder`,
  );
}

/** Writes a site, and returns whether every file is in it. */
export async function run(flags: Flags, paths: string[]): Promise<boolean> {
  const [[folder], site] = [paths, flags.output];
  if (paths.length !== 1 || !site || site === "-") {
    throw new UsageError(
      "browse takes one folder, and -o with another: pylight browse src -o site",
    );
  }
  const themeFiles: string[] = [];
  const theme = await themeFrom(flags, themeFiles);
  if (!isFolder(folder)) {
    throw new Error(`${folder}: ${statOf(folder) ? "is not a folder" : "no such folder"}`);
  }
  if (statOf(site) && !isFolder(site)) throw new Error(`${site}: is not a folder`);
  refuseOthersIndex(site);
  const found = await findSources(folder, /\.py[iw]?$/i);
  const inputs = found.paths.map((path) => below(folder, path));
  const sources: Source[] = [];
  for (const [at, path] of found.paths.entries()) {
    await showProgress(`reading ${at + 1}/${inputs.length} ${path.slice(-60)}`);
    await attempt(inputs[at], async () => {
      sources.push(sourceOf(path.replaceAll(sep, "/"), shownTextOf(await readBytes(inputs[at]))));
    });
  }
  if (inputs.length === 0) await report(`${folder}: holds no Python files`);
  if (sources.length === 0) return false;
  const pack = new Package(dottedNameOf(realpathSync(systemPath(folder))), sources);
  const jobs = siteOf(pack, theme).map(({ path, make }) => ({
    name: path,
    path,
    render: () => [make()],
  }));
  const isWritten = await writeTree(jobs, site, new SafeWriter([...inputs, ...themeFiles]));
  return isWritten && found.isComplete && sources.length === inputs.length;
}
