/** What the commands share that read one file as CPython's own do. */

import type { TokenError } from "../source/token_error.ts";
import { listError } from "../tokenize/listing.ts";
import { pythonSourceOf } from "./io/decoding.ts";
import { host } from "./io/host.ts";
import { nameOf, readBytes, STDIN } from "./io/input.ts";
import { attempt, oneLine, UsageError } from "./io/report.ts";

/** The file, or standard input. */
interface Source {
  readonly path: string;
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly text: string;
}

/** Reads the file and has `print` deal with it. Reports any syntax error, and returns whether all went well. */
export async function withOneSource(
  command: string,
  paths: string[],
  print: (source: Source) => Promise<void>,
): Promise<boolean> {
  if (paths.length > 1) throw new UsageError(`${command} takes one file, but got ${paths.length}`);
  const [path = STDIN] = paths;
  const name = nameOf(path);
  let isValid = true;
  return await attempt(name, async () => {
    const bytes = await readBytes(path);
    try {
      await print({ path, name, bytes, text: pythonSourceOf(bytes, path, command) });
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const { line, column, message } = error as TokenError;
      await host.write(
        "stderr",
        listError({ line, column, message: oneLine(message) }, oneLine(name)),
      );
      isValid = false;
    }
  }) && isValid;
}
