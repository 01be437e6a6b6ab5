/** What both editors take, and what they underline. */

import type { Diagnostic } from "../diagnose/diagnose.ts";
import { type DialectOptions, type Reading, readingFrom } from "../dialects/dialects.ts";
import { faultsIn } from "../notebook/faults.ts";
import { checkKeys, choose } from "../options.ts";
import { fits, type Source } from "./edited_text.ts";

/** Options of an editor's entry. */
export interface EditorOptions extends DialectOptions {
  /** Whether lexical faults are underlined. The default is true. */
  diagnostics?: boolean;
}

/** The pause in typing, in milliseconds, after which faults are looked for. */
export const PAUSE = 500;

/** Text that is not Python can have a million faults, and an editor slows with each. */
const MAX_UNDERLINED = 1000;

/** Checks the options. */
export function settingsFrom(options: EditorOptions): { reading: Reading; diagnostics: boolean } {
  checkKeys("options", options, ["dialect", "doctests", "diagnostics"]);
  return {
    reading: readingFrom(options, true),
    diagnostics: choose("diagnostics", options.diagnostics, [true, false]),
  };
}

/** The faults to underline. A text past the size limit has none. */
export function faultsToShow(source: Source, { dialect }: Reading): Diagnostic[] {
  return fits(source) ? faultsIn(source.read(), dialect).slice(0, MAX_UNDERLINED) : [];
}
