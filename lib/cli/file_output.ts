/** `-o`: highlighting into a file, or into a mirrored tree. */

import { readdirSync } from "node:fs";
import { basename, extname, join, resolve } from "node:path";
import type { Format } from "../render/highlight.ts";
import { host } from "./host.ts";
import { nameOf, STDIN } from "./input.ts";
import { attempt, report, showProgress, UsageError } from "./report.ts";
import { isFolder, SafeWriter } from "./safe_writer.ts";

/** Where output goes, and in what format. */
export interface Destination {
  readonly path: string;
  readonly isFolder: boolean;
  readonly format: Format;
}

type Render = (path: string, title: string) => Promise<string>;

/** A file to read, and its path below the output folder. */
interface Job {
  readonly input: string;
  readonly relative: string;
}

const FORMAT_BY_EXTENSION: Readonly<Record<string, Format>> = {
  ".html": "html",
  ".htm": "html",
  ".ansi": "ansi",
  ".ans": "ansi",
  ".tags": "tags",
};

const SOURCE_FILE = /\.(?:py|pyi|pyw|pycon|ipy)$/i;

/** What the value of `-o` means for these inputs. */
export function destinationOf(path: string, inputs: string[], chosen?: Format): Destination {
  if (path === "") throw new UsageError("-o needs a value");
  if (/[/\\]$/.test(path) || isFolder(path) || inputs.some(isFolder)) {
    if (inputs.includes(STDIN)) {
      throw new UsageError("standard input needs an output file, not a folder");
    }
    return { path, isFolder: true, format: chosen ?? "html" };
  }
  const format = chosen ?? FORMAT_BY_EXTENSION[extname(path).toLowerCase()];
  if (format === undefined) {
    throw new UsageError(
      `cannot tell a format from ${path}; use .html, .ansi or .tags, or --format`,
    );
  }
  return { path, isFolder: false, format };
}

/** Highlights the inputs into the destination, and returns whether all went well. */
export async function writeAll(
  inputs: string[],
  otherInputs: string[],
  destination: Destination,
  render: Render,
): Promise<boolean> {
  if (!destination.isFolder) {
    return await writeOne(
      inputs,
      destination.path,
      new SafeWriter([...inputs, ...otherInputs]),
      render,
    );
  }
  const jobs: Job[] = [];
  let allWell = true;
  for (const input of inputs) {
    const before = jobs.length;
    if (!isFolder(input)) jobs.push({ input, relative: basename(input) });
    else if (!await findSources(input, "", jobs)) allWell = false;
    else if (jobs.length === before) {
      await report(`${input}: holds no Python files`);
      allWell = false;
    }
  }
  const writer = new SafeWriter([...jobs.map(({ input }) => input), ...otherInputs]);
  return await writeTree(jobs, destination, writer, render) && allWell;
}

/** Writes nothing unless every input can be read. */
async function writeOne(
  inputs: string[],
  path: string,
  writer: SafeWriter,
  render: Render,
): Promise<boolean> {
  const parts: string[] = [];
  for (const input of inputs) {
    await attempt(
      nameOf(input),
      async () => void parts.push(await render(input, basename(nameOf(input)))),
    );
  }
  return parts.length === inputs.length &&
    await attempt(path, () => writer.write(path, parts.join("\n")));
}

/** Adds the sources below `root/relative`. Links to folders are not followed, so it cannot loop. */
async function findSources(root: string, relative: string, jobs: Job[]): Promise<boolean> {
  const folder = join(root, relative);
  let allRead = true;
  const isRead = await attempt(folder, async () => {
    const entries = readdirSync(folder, { withFileTypes: true });
    for (const entry of entries.sort((a, b) => a.name < b.name ? -1 : 1)) {
      const path = join(relative, entry.name);
      if (entry.isDirectory()) {
        if (!await findSources(root, path, jobs)) allRead = false;
      } else if (SOURCE_FILE.test(entry.name) && (entry.isFile() || entry.isSymbolicLink())) {
        jobs.push({ input: join(root, path), relative: path });
      }
    }
  });
  return isRead && allRead;
}

async function writeTree(
  jobs: Job[],
  to: Destination,
  writer: SafeWriter,
  render: Render,
): Promise<boolean> {
  const sourceOf = new Map<string, string>();
  let written = 0;
  for (const [index, { input, relative }] of jobs.entries()) {
    const target = join(to.path, `${relative}.${to.format}`);
    await showProgress(`${index + 1}/${jobs.length} ${relative.slice(-60)}`);
    let output = "";
    const isWritten = await attempt(input, async () => {
      const earlier = sourceOf.get(resolve(target));
      if (earlier !== undefined) throw new Error(`${target} already holds ${earlier}`);
      sourceOf.set(resolve(target), input);
      output = await render(input, relative);
    }) && await attempt(target, () => writer.write(target, output));
    if (isWritten) written++;
  }
  if (host.isTerminal("stderr")) {
    await report(`wrote ${written} of ${jobs.length} files to ${to.path}`);
  }
  return written === jobs.length;
}
