/** The options that every entry for another highlighter takes. */

import { type Reading, readingFrom } from "../dialects/dialects.ts";
import { type Aliases, languagesWith } from "../dialects/languages.ts";
import { checkKeys } from "../options.ts";

/** Which blocks pylight takes, and how it reads them. */
export interface HostOptions {
  /** More names for blocks, each with its dialect: `{ starlark: "python" }`. */
  aliases?: Aliases;
  /** Whether the `>>>` examples in docstrings are highlighted. The default is true. */
  doctests?: boolean;
}

/** Checks the options. Returns how to read a block, for each language's name in lower case. */
export function readingsFrom(options: HostOptions): ReadonlyMap<string, Reading> {
  checkKeys("options", options, ["aliases", "doctests"]);
  const { doctests } = readingFrom(options, true);
  return new Map(
    [...languagesWith(options.aliases)].map(([name, dialect]) => [name, { dialect, doctests }]),
  );
}
