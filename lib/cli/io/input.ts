/** Reading files and standard input. A path of `-` is standard input. */

import { MAX_SOURCE_LENGTH, TOO_LARGE } from "../../source/limits.ts";
import { tryDecode } from "../../source/utf8.ts";
import { host } from "./host.ts";

/** What messages call an input. */
export function nameOf(path: string): string {
  return path === STDIN ? "<stdin>" : path;
}

/** All of an input. It stops reading as soon as the size limit is passed. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  // Few paths pay for loading the file system's module.
  const file = path.includes("..") ? (await import("./system_path.ts")).systemPath(path) : path;
  for await (const chunk of host.read(descriptorOf(path) === 0 ? undefined : file)) {
    length += chunk.length;
    if (length > MAX_SOURCE_LENGTH) throw new RangeError(TOO_LARGE);
    chunks.push(chunk);
  }
  return joinChunks(chunks);
}

/** The text of an input to highlight: what Python reads, and what Windows editors save too. */
export async function decodeInput(
  bytes: Uint8Array,
  path: string,
): Promise<string> {
  const text = bytes.includes(0) ? undefined : tryDecode(bytes, "utf-8");
  // Nearly every file ends here, and never pays for loading the codecs.
  if (text !== undefined && !/coding[:=](?![ \t]*utf-8\s)/.test(text.split("\n", 2).join("\n"))) {
    return text;
  }
  const { decodeLeniently } = await import("./lenient_decoding.ts");
  return await decodeLeniently(bytes, nameOf(path));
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
