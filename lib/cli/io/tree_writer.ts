/** Writes many files below a folder. None overwrites another, and one that fails does not stop the rest. */

import type { Output } from "../../render/writer.ts";
import { host } from "./host.ts";
import { identityOf, statOf } from "./paths.ts";
import { attempt, report, showProgress } from "./report.ts";
import type { SafeWriter } from "./safe_writer.ts";
import { below } from "./system_path.ts";

/** One file to write. */
export interface Job {
  /** What a message calls the thing that it is made from. */
  readonly name: string;
  /** Below the folder. */
  readonly path: string;
  readonly hasOwnEscapes?: boolean;
  render(): Output | Promise<Output>;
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

/** Returns whether every file was written. */
export async function writeTree(jobs: Job[], folder: string, writer: SafeWriter): Promise<boolean> {
  const outputs = new Outputs();
  let written = 0;
  for (const [index, { name, path, hasOwnEscapes, render }] of jobs.entries()) {
    const target = below(folder, path);
    await showProgress(`${index + 1}/${jobs.length} ${path.slice(-60)}`);
    let output: Output = [];
    const isWritten = await attempt(name, async () => {
      await outputs.checkFree(target);
      output = await render();
    }) && await attempt(target, () => writer.write(target, output, hasOwnEscapes));
    if (!isWritten) continue;
    outputs.add(target, name);
    written++;
  }
  if (host.isTerminal("stderr")) {
    await report(`wrote ${written} of ${jobs.length} files to ${folder}`);
  }
  return written === jobs.length;
}
