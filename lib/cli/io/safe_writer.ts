/** Writes as a shell's `>` does, but never over an input, and whole or not at all where it can. */

import * as fs from "node:fs";
import { dirname, sep } from "node:path";
import { showControls } from "../../render/controls.ts";
import type { Output } from "../../render/writer.ts";
import { descriptorOf } from "./input.ts";
import { host } from "./host.ts";
import { followLinks, identityOf, statOf } from "./paths.ts";
import { codeOf } from "./report.ts";
import { systemPath } from "./system_path.ts";

/** Why a file that can be written may yet not be replaced: its folder, its owner or a mount. */
const CANNOT_REPLACE = ["EACCES", "EPERM", "EROFS", "EBUSY", "EXDEV", "EINVAL", "NotCapable"];

/** Writes a text into the file at a path, which `flag` says how to open. */
function writeText(path: string, text: Output, flag = "w"): void {
  const descriptor = fs.openSync(path, flag);
  try {
    for (const piece of text) fs.writeFileSync(descriptor, piece);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Gives a file the owner and mode of another. Returns false if the file system will not. */
function copyAccess(path: string, old: fs.BigIntStats): boolean {
  try {
    const { uid, gid } = fs.statSync(path, { bigint: true });
    if (uid !== old.uid || gid !== old.gid) fs.chownSync(path, Number(old.uid), Number(old.gid));
    fs.chmodSync(path, Number(old.mode) & 0o7777);
    return true;
  } catch {
    return false;
  }
}

/**
 * Writes to a descriptor that the shell opened. A file must be written through that very one, so that
 * the shell's next write comes after ours. Deno has no call for that, but a child inherits it.
 */
async function writeToDescriptor(descriptor: number, path: string, text: Output): Promise<void> {
  if (!fs.statSync(path).isFile()) return writeText(path, text, "a");
  if (!("Deno" in globalThis)) return text.forEach((piece) => fs.writeFileSync(descriptor, piece));
  const { spawnSync } = await import("node:child_process");
  const { error, status, stderr } = spawnSync("cat", {
    input: text.join(""),
    stdio: ["pipe", descriptor, "pipe"],
  });
  if (status !== 0) throw error ?? new Error(String(stderr).trim());
}

/** Writes a new file beside `path`, like the old one, and renames it. Returns false if it may not. */
function replace(path: string, text: Output, old: fs.BigIntStats | undefined): boolean {
  const temporary = `${dirname(path)}${sep}.pylight-${crypto.randomUUID()}`;
  let isMade = false;
  try {
    fs.writeFileSync(temporary, "", { flag: "wx", mode: old ? 0o600 : 0o666 });
    isMade = true;
    writeText(temporary, text);
    const isAlike = old === undefined || copyAccess(temporary, old);
    if (isAlike) fs.renameSync(temporary, path);
    else fs.rmSync(temporary);
    return isAlike;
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
  async write(path: string, text: Output, hasOwnEscapes: boolean): Promise<void> {
    const target = followLinks(path);
    const old = statOf(target);
    if (old?.isFile() && this.#inputs.has(identityOf(old))) {
      throw new Error("is an input, and will not be overwritten");
    }
    const descriptor = descriptorOf(target);
    if (descriptor === 1 || descriptor === 2) {
      const stream = descriptor === 1 ? "stdout" : "stderr";
      const shown = host.isTerminal(stream) && !hasOwnEscapes
        ? [showControls(text.join(""))]
        : text;
      for (const piece of shown) await host.write(stream, piece);
    } else if (descriptor !== undefined) {
      await writeToDescriptor(descriptor, target, text);
    } else {
      const folder = dirname(systemPath(path, true));
      if (old === undefined && !fs.existsSync(folder)) fs.mkdirSync(folder, { recursive: true });
      if (!this.#isReplaceable(target, old) || !replace(target, text, old)) {
        writeText(target, text);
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
