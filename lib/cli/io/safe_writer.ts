/** Writes as a shell's `>` does, but never over an input, nor over a file of a kind that we read. */

import { Buffer } from "node:buffer";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { PYTHON_SHEBANG } from "../../dialects/diff/hunk.ts";
import { showControls } from "../../render/controls.ts";
import type { Output } from "../../render/writer.ts";
import { THEME_FILE } from "../theme_flags.ts";
import { descriptorOf } from "./input.ts";
import { host } from "./host.ts";
import { followLinks, identityOf, statOf } from "./paths.ts";
import { systemPath } from "./system_path.ts";

/** The names of the files that can be highlighted. */
export const SOURCE_NAME = /\.(?:py[iw]?|pycon|ipy|pytb|diff|patch|ipynb)$/i;

/** A hard link does not tell its other names, so we look for them where a user would have them. */
function namesOf(path: string, stats: fs.BigIntStats): string[] {
  if (stats.nlink === 1n) return [path];
  return [dirname(path), "."]
    .flatMap((folder) => fs.readdirSync(folder).map((name) => join(folder, name)))
    .filter((other) => identityOf(statOf(other)) === identityOf(stats));
}

/** Throws if the file that is at `target`, and that `path` leads to, is someone's work. */
function refuseSource(path: string, target: string, stats: fs.BigIntStats): void {
  const name = [path, ...namesOf(target, stats)].find((each) =>
    SOURCE_NAME.test(each) || THEME_FILE.test(each)
  );
  const isScript = (stats.mode & 0o100n) !== 0n &&
    PYTHON_SHEBANG.test(fs.readFileSync(target, "utf8"));
  if (name === undefined && !isScript) return;
  throw new Error(
    `${name && name !== path ? `leads to ${name}, which ` : ""}is a kind of file that pylight ` +
      "reads, and will not be overwritten; give -o another name",
  );
}

/** A writer that knows which files are inputs. */
export class SafeWriter {
  readonly #inputs: Set<string | undefined>;

  constructor(inputs: string[]) {
    this.#inputs = new Set(inputs.map((path) => identityOf(statOf(path))));
  }

  /** `hasOwnEscapes` is for ANSI, whose source's controls are already shown as placeholders. */
  async write(path: string, text: Output, hasOwnEscapes = false): Promise<void> {
    const target = followLinks(path);
    const [old, descriptor] = [statOf(target), descriptorOf(target)];
    if (old?.isFile() && this.#inputs.has(identityOf(old))) {
      throw new Error("is an input, and will not be overwritten");
    }
    if (descriptor === 1 || descriptor === 2) {
      const stream = descriptor === 1 ? "stdout" : "stderr";
      const needsGuard = host.isTerminal(stream) && !hasOwnEscapes;
      for (const piece of needsGuard ? [showControls(text.join(""))] : text) {
        await host.write(stream, piece);
      }
      return;
    }
    if (old?.isFile() && descriptor === undefined) refuseSource(path, target, old);
    if (old === undefined) fs.mkdirSync(dirname(systemPath(path, true)), { recursive: true });
    // The whole output may be longer than a string can be. A file that the shell opened keeps its text.
    const bytes = Buffer.concat(text.map((piece) => Buffer.from(piece)));
    fs.writeFileSync(target, bytes, { flag: descriptor === undefined ? "w" : "a" });
  }
}
