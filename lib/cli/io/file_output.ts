/** `-o`: highlighting into a file, or into a mirrored tree. */

import { basename, extname } from "node:path";
import type { Format } from "../../render/formats.ts";
import type { Output } from "../../render/writer.ts";
import { descriptorOf, nameOf } from "./input.ts";
import { isFolder } from "./paths.ts";
import { attempt, report, UsageError } from "./report.ts";
import { SafeWriter, SOURCE_NAME } from "./safe_writer.ts";
import { findSources } from "./source_tree.ts";
import { below } from "./system_path.ts";
import { type Job, writeTree } from "./tree_writer.ts";

/** Where output goes, and in what format. */
export interface Destination {
  readonly path: string;
  readonly isFolder: boolean;
  readonly format: Format;
}

type Render = (path: string, title: string) => Promise<Output>;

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
  const { path, format } = destination;
  const jobOf = (input: string, relative: string): Job => ({
    name: input,
    path: `${relative}.${format}`,
    hasOwnEscapes: format === "ansi",
    render: () => render(input, relative),
  });
  const jobs: Job[] = [];
  let allWell = true;
  for (const input of inputs) {
    if (!isFolder(input)) {
      jobs.push(jobOf(input, basename(input)));
      continue;
    }
    const { paths, isComplete } = await findSources(input, SOURCE_NAME);
    for (const relative of paths) jobs.push(jobOf(below(input, relative), relative));
    if (isComplete && paths.length === 0) await report(`${input}: holds no Python files`);
    allWell &&= isComplete && paths.length > 0;
  }
  const writer = new SafeWriter([...jobs.map(({ name }) => name), ...otherInputs]);
  return await writeTree(jobs, path, writer) && allWell;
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
