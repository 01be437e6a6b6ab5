/** What every dialect's classifier can do. */

import type { Lexer } from "../lex/lexer.ts";
import type { Reader } from "../reader.ts";

/** A classifier's memory between two lines: plain data, compared by value, and scopes. */
export type State = readonly unknown[];

/** Asked between two lines, with the cursor at the second: whether a classifier may go on. */
export type MayGoOn = (reader: Reader, startsStatement: boolean) => boolean;

/** Adds spans to a list, a line at a time. */
export interface LineClassifier<S extends State = State> {
  /** Whether no statement is under way, so that no later text can revise a span so far. */
  readonly atLogicalLineStart: boolean;
  /** Whether one call takes several lines, none of which can be shown until all have come. */
  readonly readsAhead?: boolean;
  /** Classifies from the reader's cursor through the next line break, or to the end. */
  classifyLine(reader: Reader): void;
  /**
   * Classifies as many of the next lines as it can at once, perhaps none, for a caller who saves no
   * state between them. Returns whether the text is finished.
   */
  classifyPlainLines?(reader: Reader): boolean;
  /** Ends the logical line, whatever it left open. */
  abandonLine(): void;
  save(): S;
  restore(state: S): void;
}

/** A classifier of what is typed at a prompt. */
export interface CodeClassifier<S extends State = State> extends LineClassifier<S> {
  /** Whether the next line starts inside a string. */
  readonly isInString: boolean;
  classifyPlainLines(reader: Reader, mayGoOn?: MayGoOn): boolean;
}

/** Adds the spans of the doctests in a string. */
export interface ExampleFinder<S extends State = State> {
  /** Reads the string, or the line of one, that `lexer` has just passed. `role` is the string's. */
  scan(lexer: Lexer, role: number): void;
  /** Forgets a string that will not be closed. */
  abandon(): void;
  save(): S;
  restore(state: S): void;
}
