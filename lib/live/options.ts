/** How a text that changes is read. */

import { type DialectOptions, type Reading, readingFrom } from "../dialects/dialects.ts";

/** Checks the options. */
export function liveReadingFrom(options: DialectOptions): Reading {
  const reading = readingFrom(options, true);
  if (reading.dialect !== "diff") return reading;
  throw new TypeError(
    'dialect "diff" cannot be edited live, because later lines of a hunk decide how it is read; use highlight or classify',
  );
}
