/** Every dialect. */

import { DiffClassifier } from "./diff/classifier.ts";
import { LINE_GRAMMARS } from "./line_grammars.ts";
import { type DialectOptions, type Grammars, type Reading, readingWith } from "./reading.ts";

/** Their table. */
const GRAMMARS: Grammars = {
  ...LINE_GRAMMARS,
  diff: (reading, draft) => new DiffClassifier(draft, reading),
};

/** Checks the options. Without `isFine` there is no use for the fine ones. */
export function readingFrom(options: DialectOptions, isFine: boolean): Reading {
  return readingWith(GRAMMARS, options, isFine);
}
