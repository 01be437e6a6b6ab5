/** `pylight tokenize [-e] [--json] [FILE]` */

import { listToken } from "../../tokenize/listing.ts";
import type { Token } from "../../tokenize/token.ts";
import { tokenize, type TokenizeOptions } from "../../tokenize/tokenize.ts";
import type { Flags } from "../flag_table.ts";
import { STDIN } from "../io/input.ts";
import { printInBatches, toJsonLine } from "../io/printing.ts";
import { withOneSource } from "../one_source.ts";

/** Prints a file's tokens, and returns whether it has no error. */
export function run(flags: Flags, paths: string[]): Promise<boolean> {
  const options: TokenizeOptions = {
    errors: flags.recover ? "recover" : "throw",
    fstrings: flags["whole-fstrings"] ? "whole" : "split",
  };
  const list = flags.json ? toJsonLine : (token: Token) => listToken(token, flags.exact === true);
  return withOneSource("tokenize", paths, async ({ path, bytes, text }) => {
    // CPython reads a file as bytes and standard input as text, which has no ENCODING token.
    const source = path === STDIN ? text : bytes;
    // It lists standard input as it goes, but a file only if all of it tokenizes.
    // A trial pass finds that out without holding millions of tokens.
    if (path !== STDIN && !flags.json) { for (const _token of tokenize(source, options)); }
    await printInBatches(mapped(tokenize(source, options), list));
  });
}

function* mapped(tokens: Iterable<Token>, list: (token: Token) => string): Iterable<string> {
  for (const token of tokens) yield list(token);
}
