/** `pylight tokenize [-e] [--json] [FILE]` */

import { TokenError } from "../../source/token_error.ts";
import { listError, listToken } from "../../tokenize/listing.ts";
import type { Token } from "../../tokenize/token.ts";
import { tokenize, type TokenizeOptions } from "../../tokenize/tokenize.ts";
import { printInBatches, toJsonLine } from "../io/printing.ts";
import type { Flags } from "../flag_table.ts";
import { pythonSourceOf } from "../io/decoding.ts";
import { host } from "../io/host.ts";
import { nameOf, readBytes, STDIN } from "../io/input.ts";
import { attempt, oneLine, UsageError } from "../io/report.ts";

/** Prints a file's tokens, and returns whether it has no error. */
export async function run(flags: Flags, paths: string[]): Promise<boolean> {
  if (paths.length > 1) throw new UsageError(`tokenize takes one file, but got ${paths.length}`);
  const [path = STDIN] = paths;
  const options: TokenizeOptions = {
    errors: flags.recover ? "recover" : "throw",
    fstrings: flags["whole-fstrings"] ? "whole" : "split",
  };
  let isValid = true;
  const isRead = await attempt(nameOf(path), async () => {
    const bytes = await readBytes(path);
    try {
      const text = pythonSourceOf(bytes, path, "tokenize");
      // CPython reads a file as bytes and standard input as text, which has no ENCODING token.
      const source = path === STDIN ? text : bytes;
      // CPython lists standard input as it goes, but a file only if all of it tokenizes.
      // A trial pass finds that out without holding millions of tokens.
      if (path !== STDIN && !flags.json) { for (const _token of tokenize(source, options)); }
      const list = flags.json
        ? toJsonLine
        : (token: Token) => listToken(token, flags.exact === true);
      await printInBatches(mapped(tokenize(source, options), list));
    } catch (error) {
      if (!(error instanceof TokenError)) throw error;
      await host.write("stderr", listError(error, oneLine(nameOf(path))));
      isValid = false;
    }
  });
  return isRead && isValid;
}

function* mapped(tokens: Iterable<Token>, list: (token: Token) => string): Iterable<string> {
  for (const token of tokens) yield list(token);
}
