/** What both editors take. */

import { type DialectOptions, FINE_OPTIONS, type Reading } from "../dialects/reading.ts";
import { liveReadingFrom } from "../live/options.ts";
import { checkKeys, choose } from "../options.ts";

/** Options of an editor's entry. */
export interface EditorOptions extends DialectOptions {
  /** Whether syntax errors are underlined. The default is true. */
  diagnostics?: boolean;
  /** Whether one can go to a definition, and see a variable's occurrences. The default is true. */
  navigation?: boolean;
}

/** Those options, checked and copied. */
export interface EditorSettings {
  readonly reading: Reading;
  readonly diagnostics: boolean;
  readonly navigation: boolean;
}

/** Checks the options. */
export function settingsFrom(options: EditorOptions): EditorSettings {
  checkKeys("options", options, ["dialect", ...FINE_OPTIONS, "diagnostics", "navigation"]);
  return {
    reading: liveReadingFrom(options),
    diagnostics: choose("diagnostics", options.diagnostics, [true, false]),
    navigation: choose("navigation", options.navigation, [true, false]),
  };
}
