/** Every dialect. */

import { DIFF_GRAMMARS } from "./diff/classifier.ts";
import { LINE_GRAMMARS } from "./line_grammars.ts";
import { type DialectOptions, type Grammars, type Reading, readingWith } from "./reading.ts";

/** Their table. */
export const GRAMMARS: Grammars = { ...LINE_GRAMMARS, ...DIFF_GRAMMARS };

/** Checks the options. Without `isFine` there is no use for the fine ones. */
export function readingFrom(options: DialectOptions, isFine: boolean): Reading {
  return readingWith(GRAMMARS, options, isFine);
}
