/** The options that every entry for another highlighter takes. */

import { readingFrom } from "../dialects/dialects.ts";
import { FINE_OPTIONS, type FineOptions, type Reading } from "../dialects/reading.ts";
import { type Aliases, languagesWith } from "../dialects/languages.ts";
import { checkKeys } from "../options.ts";

/** Which blocks pylight takes, and how it reads them. */
export interface HostOptions extends FineOptions {
  /** More names for blocks, each with its dialect: `{ starlark: "python" }`. */
  aliases?: Aliases;
}

/** Checks the options. Returns how to read a block, for each language's name in lower case. */
export function readingsFrom(options: HostOptions): ReadonlyMap<string, Reading> {
  checkKeys("options", options, ["aliases", ...FINE_OPTIONS]);
  const reading = readingFrom(options, true);
  return new Map(
    [...languagesWith(options.aliases)].map(([name, dialect]) => [name, { ...reading, dialect }]),
  );
}
