/** What both editors take. */

import { type DialectOptions, FINE_OPTIONS, type Reading } from "../dialects/reading.ts";
import { liveReadingFrom } from "../live/options.ts";
import { checkKeys, choose } from "../options.ts";

/** Options of an editor's entry. */
export interface EditorOptions extends DialectOptions {
  /** Whether syntax errors are underlined. The default is true. */
  diagnostics?: boolean;
}

/** Those options, checked and copied. */
export interface EditorSettings {
  readonly reading: Reading;
  readonly diagnostics: boolean;
}

/** Checks the options. */
export function settingsFrom(options: EditorOptions): EditorSettings {
  checkKeys("options", options, ["dialect", ...FINE_OPTIONS, "diagnostics"]);
  return {
    reading: liveReadingFrom(options),
    diagnostics: choose("diagnostics", options.diagnostics, [true, false]),
  };
}
