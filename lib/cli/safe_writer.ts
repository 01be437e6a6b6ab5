/** Writes files whole or not at all, and never over an input. */

import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { STDIN } from "./input.ts";

function statOf(path: string): fs.BigIntStats | undefined {
  try {
    return path === STDIN ? fs.fstatSync(0, { bigint: true }) : fs.statSync(path, { bigint: true });
  } catch {
    // Whoever goes on to use the path reports why it fails.
    return undefined;
  }
}

/** The same for every path to one file, through links or not. */
function identityOf(stats: fs.BigIntStats | undefined): string | undefined {
  return stats && `${stats.dev}:${stats.ino}`;
}

/** Whether there is a folder at `path`. */
export function isFolder(path: string): boolean {
  return path !== STDIN && statOf(path)?.isDirectory() === true;
}

/** A writer that knows which files are inputs. */
export class SafeWriter {
  readonly #inputs: Set<string | undefined>;

  constructor(inputs: string[]) {
    this.#inputs = new Set(inputs.map((path) => identityOf(statOf(path))));
  }

  write(path: string, text: string): void {
    const old = statOf(path);
    // A device or a pipe must not be replaced by a file.
    if (old !== undefined && !old.isFile()) return fs.writeFileSync(path, text);
    if (old !== undefined && this.#inputs.has(identityOf(old))) {
      throw new Error("is an input, and will not be overwritten");
    }
    const target = old === undefined ? path : fs.realpathSync(path);
    fs.mkdirSync(dirname(target), { recursive: true });
    const temporary = join(dirname(target), `.pylight-${crypto.randomUUID()}`);
    try {
      fs.writeFileSync(temporary, text, { flag: "wx" });
      if (old !== undefined) fs.chmodSync(temporary, Number(old.mode) & 0o777);
      fs.renameSync(temporary, target);
    } finally {
      fs.rmSync(temporary, { force: true });
    }
  }
}
