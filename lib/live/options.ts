/** How a text that changes is read. */

import {
  type DialectOptions,
  idleClassifier,
  type Reading,
  readingFrom,
} from "../dialects/dialects.ts";

/** Checks the options. */
export function liveReadingFrom(options: DialectOptions): Reading {
  const reading = readingFrom(options, true);
  if (!idleClassifier(reading).readsAhead) return reading;
  throw new TypeError(
    `dialect "${reading.dialect}" cannot be edited live, because later lines of a hunk decide how it is read; use highlight or classify`,
  );
}
