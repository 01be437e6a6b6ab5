/** What every dialect's classifier can do. */

import type { Reader } from "../reader.ts";

/** A classifier's memory between two lines: plain data, compared by value. */
export type State = readonly unknown[];

/** Adds spans to a list, a line at a time. */
export interface LineClassifier<S extends State = State> {
  /** Whether no statement is under way, so that no later text can revise a span so far. */
  readonly atLogicalLineStart: boolean;
  /** Classifies from the reader's cursor through the next line break, or to the end. */
  classifyLine(reader: Reader): void;
  /** Ends the logical line, whatever it left open. */
  abandonLine(): void;
  save(): S;
  restore(state: S): void;
}
