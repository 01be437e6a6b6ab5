/** Writes as a shell's `>` does, but never over an input, and whole or not at all where it can. */

import * as fs from "node:fs";
import { dirname, sep } from "node:path";
import { showControls } from "../../render/controls.ts";
import { descriptorOf } from "./descriptors.ts";
import { host } from "./host.ts";
import { followLinks, statOf } from "./paths.ts";
import { codeOf } from "./report.ts";

/** Why a file that can be written may yet not be replaced: its folder, its owner or a mount. */
const CANNOT_REPLACE = ["EACCES", "EPERM", "EROFS", "EBUSY", "EXDEV", "EINVAL", "NotCapable"];

/** The same for every path to one file, through links or not. */
function identityOf(stats: fs.BigIntStats | undefined): string | undefined {
  return stats && `${stats.dev}:${stats.ino}`;
}

/** Writes a new file beside `path`, like the old one, and renames it. Returns false if it may not. */
function replace(path: string, text: string, old: fs.BigIntStats | undefined): boolean {
  const temporary = `${dirname(path)}${sep}.pylight-${crypto.randomUUID()}`;
  let isMade = false;
  try {
    fs.writeFileSync(temporary, "", { flag: "wx", mode: old ? 0o600 : 0o666 });
    isMade = true;
    fs.writeFileSync(temporary, text);
    if (old !== undefined) {
      const { uid, gid } = fs.statSync(temporary, { bigint: true });
      if (uid !== old.uid || gid !== old.gid) {
        fs.chownSync(temporary, Number(old.uid), Number(old.gid));
      }
      fs.chmodSync(temporary, Number(old.mode) & 0o7777);
    }
    fs.renameSync(temporary, path);
    return true;
  } catch (error) {
    if (isMade) fs.rmSync(temporary, { force: true });
    if (CANNOT_REPLACE.includes(codeOf(error) ?? (error as Error).name)) return false;
    throw error;
  }
}

/** A writer that knows which files are inputs. */
export class SafeWriter {
  readonly #inputs: Set<string | undefined>;

  constructor(inputs: string[]) {
    this.#inputs = new Set(inputs.map((path) => identityOf(statOf(path))));
  }

  /** `hasOwnEscapes` is for ANSI, whose source's controls are already shown as placeholders. */
  async write(path: string, text: string, hasOwnEscapes: boolean): Promise<void> {
    const target = followLinks(path);
    const old = statOf(target);
    if (old?.isFile() && this.#inputs.has(identityOf(old))) {
      throw new Error("is an input, and will not be overwritten");
    }
    const descriptor = descriptorOf(target);
    if (descriptor === 1 || descriptor === 2) {
      const stream = descriptor === 1 ? "stdout" : "stderr";
      await host.write(
        stream,
        host.isTerminal(stream) && !hasOwnEscapes ? showControls(text) : text,
      );
    } else if (descriptor !== undefined) {
      // The shell has already emptied it, or has chosen not to.
      fs.appendFileSync(target, text);
    } else {
      const folder = dirname(path);
      if (old === undefined && !fs.existsSync(folder)) fs.mkdirSync(folder, { recursive: true });
      if (!this.#isReplaceable(target, old) || !replace(target, text, old)) {
        fs.writeFileSync(target, text);
      }
    }
  }

  #isReplaceable(target: string, old: fs.BigIntStats | undefined): boolean {
    // A loop of links is still a link here.
    if (old === undefined) return fs.lstatSync(target, { throwIfNoEntry: false }) === undefined;
    // A device or a pipe must stay one, and so must a file with several names or one that we print to.
    const isPrintedTo = ["/dev/stdout", "/dev/stderr"].some((stream) =>
      identityOf(statOf(stream)) === identityOf(old)
    );
    if (!old.isFile() || old.nlink > 1 || isPrintedTo) return false;
    // This refuses a read-only file, which a rename would not.
    fs.closeSync(fs.openSync(target, fs.constants.O_WRONLY));
    return true;
  }
}
