/** How a text that changes is read. */

import { LINE_GRAMMARS } from "../dialects/line_grammars.ts";
import { type DialectOptions, type Reading, readingWith } from "../dialects/reading.ts";

/** Checks the options. */
export function liveReadingFrom(options: DialectOptions): Reading {
  const reading = readingWith(LINE_GRAMMARS, options, true);
  if (reading.dialect in LINE_GRAMMARS) return reading;
  throw new TypeError(
    `dialect "${reading.dialect}" cannot be edited live, because later lines of a hunk decide how it is read; use highlight or classify`,
  );
}
