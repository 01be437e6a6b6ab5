/** One-line messages on standard error. */

import { showControls } from "../../render/controls.ts";
import { host } from "./host.ts";

/** A mistake in the command line. */
export class UsageError extends Error {}

const CLEAR_LINE = "\r\x1b[K";

/** Windows' cmd leaves a wildcard to the program. */
const WILDCARD_ADVICE = "; wildcards are not expanded, so name the folder instead";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EISDIR: "is a folder",
  ENOTDIR: "a part of the path is not a folder",
  EEXIST: "a part of the path is not a folder",
  ENOSPC: "no space left on the device",
  ELOOP: "too many symbolic links",
};

/** The system's code for an error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

/** The cause of an error, in a few words. */
export function reasonOf(error: unknown): string {
  return REASONS[codeOf(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
}

/** A file name or a message as one line that cannot act on a terminal. */
export function oneLine(text: string): string {
  return showControls(text.replaceAll("\n", "\u240a"));
}

let showsProgress = false;

/** Shows a line on a terminal until the next line or message takes its place. */
export async function showProgress(line: string): Promise<void> {
  showsProgress = host.isTerminal("stderr");
  if (showsProgress) await host.write("stderr", `${CLEAR_LINE}${oneLine(line)}`);
}

/** Prints a line on standard error. */
export async function report(message: string): Promise<void> {
  const clear = showsProgress ? CLEAR_LINE : "";
  showsProgress = false;
  await host.write("stderr", `${clear}pylight: ${oneLine(message)}\n`);
}

/** Runs `work`. If it fails, reports why beside the file's name and returns false. */
export async function attempt(name: string, work: () => void | Promise<void>): Promise<boolean> {
  try {
    await work();
    return true;
  } catch (error) {
    if (codeOf(error) === "EPIPE") throw error;
    const hasWildcard = codeOf(error) === "ENOENT" && /[*?]/.test(name);
    await report(`${name}: ${reasonOf(error)}${hasWildcard ? WILDCARD_ADVICE : ""}`);
    return false;
  }
}

/** A number and its noun:   1 file     2 files */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
