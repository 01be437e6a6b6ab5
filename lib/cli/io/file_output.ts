/** `-o`: highlighting into a file, or into a mirrored tree. */

import { basename, extname } from "node:path";
import type { Format } from "../../render/formats.ts";
import type { Output } from "../../render/writer.ts";
import { host } from "./host.ts";
import { descriptorOf, nameOf } from "./input.ts";
import { identityOf, isFolder, statOf } from "./paths.ts";
import { attempt, report, showProgress, UsageError } from "./report.ts";
import { SafeWriter, SOURCE_NAME } from "./safe_writer.ts";
import { findSources } from "./source_tree.ts";
import { below } from "./system_path.ts";

/** Where output goes, and in what format. */
export interface Destination {
  readonly path: string;
  readonly isFolder: boolean;
  readonly format: Format;
}

type Render = (path: string, title: string) => Promise<Output>;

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

/** What the value of `-o` means for these inputs. */
export function destinationOf(path: string, inputs: string[], chosen?: Format): Destination {
  if (path === "") throw new UsageError("-o needs a value");
  if (/[/\\]$/.test(path) || isFolder(path) || inputs.some(isFolder)) {
    if (inputs.some((input) => descriptorOf(input) === 0)) {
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
export async function writeOutputs(
  inputs: string[],
  otherInputs: string[],
  destination: Destination,
  render: Render,
): Promise<boolean> {
  if (!destination.isFolder) {
    return await writeOne(
      inputs,
      destination,
      new SafeWriter([...inputs, ...otherInputs]),
      render,
    );
  }
  const jobs: Job[] = [];
  let allWell = true;
  for (const input of inputs) {
    if (!isFolder(input)) {
      jobs.push({ input, relative: basename(input) });
      continue;
    }
    const { paths, isComplete } = await findSources(input, SOURCE_NAME);
    for (const relative of paths) jobs.push({ input: below(input, relative), relative });
    if (isComplete && paths.length === 0) await report(`${input}: holds no Python files`);
    allWell &&= isComplete && paths.length > 0;
  }
  const writer = new SafeWriter([...jobs.map(({ input }) => input), ...otherInputs]);
  return await writeTree(jobs, destination, writer, render) && allWell;
}

/** Writes nothing unless every input can be read. */
async function writeOne(
  inputs: string[],
  { path, format }: Destination,
  writer: SafeWriter,
  render: Render,
): Promise<boolean> {
  const parts: Output[] = [];
  for (const input of inputs) {
    await attempt(
      nameOf(input),
      async () => void parts.push(await render(input, basename(nameOf(input)))),
    );
  }
  const output = parts.flatMap((part) => ["\n", ...part]).slice(1);
  return parts.length === inputs.length &&
    await attempt(path, () => writer.write(path, output, format === "ansi"));
}

/** The files that a run has written. */
class Outputs {
  /** By the file itself, since a file system may take two names for one. */
  readonly #inputs = new Map<string | undefined, string>();
  readonly #byFoldedName = new Map<string, string>();

  add(target: string, input: string): void {
    const stats = statOf(target);
    if (stats?.isFile()) this.#inputs.set(identityOf(stats), input);
    this.#byFoldedName.set(folded(target), target);
  }

  /** Throws if writing there would lose an earlier output, and warns if it would on other systems. */
  async checkFree(target: string): Promise<void> {
    const earlier = this.#inputs.get(identityOf(statOf(target)));
    if (earlier !== undefined) throw new Error(`${target} already holds ${earlier}`);
    const twin = this.#byFoldedName.get(folded(target));
    if (twin === undefined) return;
    await report(
      `${target}: warning: differs only in case from ${twin}, so macOS and Windows can keep only one`,
    );
  }
}

function folded(path: string): string {
  return path.normalize().toLowerCase();
}

async function writeTree(
  jobs: Job[],
  to: Destination,
  writer: SafeWriter,
  render: Render,
): Promise<boolean> {
  const outputs = new Outputs();
  let written = 0;
  for (const [index, { input, relative }] of jobs.entries()) {
    const target = below(to.path, `${relative}.${to.format}`);
    await showProgress(`${index + 1}/${jobs.length} ${relative.slice(-60)}`);
    let output: Output = [];
    const isWritten = await attempt(input, async () => {
      await outputs.checkFree(target);
      output = await render(input, relative);
    }) && await attempt(target, () => writer.write(target, output, to.format === "ansi"));
    if (!isWritten) continue;
    outputs.add(target, input);
    written++;
  }
  if (host.isTerminal("stderr")) {
    await report(`wrote ${written} of ${jobs.length} files to ${to.path}`);
  }
  return written === jobs.length;
}
