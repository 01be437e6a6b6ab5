/** Reading files and standard input. A path of `-` is standard input. */

import { MAX_SOURCE_LENGTH, TOO_LARGE } from "../../source/limits.ts";
import { host } from "./host.ts";

/** What messages call an input. */
export function nameOf(path: string): string {
  return path === STDIN ? "<stdin>" : path;
}

/** All of an input. It stops reading as soon as the size limit is passed. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  // On Deno, loading `node:fs` takes 20 ms, which few paths need to pay.
  const file = path.includes("..") ? (await import("./system_path.ts")).systemPath(path) : path;
  for await (const chunk of host.read(descriptorOf(path) === 0 ? undefined : file)) {
    length += chunk.length;
    if (length > MAX_SOURCE_LENGTH) throw new RangeError(TOO_LARGE);
    chunks.push(chunk);
  }
  return joinChunks(chunks);
}

/** The chunks as one array. */
export function joinChunks(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** The path that stands for standard input. */
export const STDIN = "-";

const STANDARD = ["/dev/stdin", "/dev/stdout", "/dev/stderr"];

/** The descriptor that a path names, if it does. Deno opens such a path only with `--allow-all`. */
export function descriptorOf(path: string): number | undefined {
  if (path === STDIN) return 0;
  if (STANDARD.includes(path)) return STANDARD.indexOf(path);
  const number = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1];
  return number === undefined ? undefined : Number(number);
}
