/** What classifying gives, and all that a renderer or a host knows of a text. */

import type { Reader } from "../reader.ts";
import type { SpanList } from "./span_list.ts";

/** A range of a text's bytes. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** What a diff does with a line. */
export type Change = "inserted" | "deleted";

/** A line of a diff, from its sign up to its line break. */
export interface ChangedLine extends ByteRange {
  readonly change: Change;
  /** Whether its text has the roles of code, so that only its sign has a change's role. */
  readonly isCode: boolean;
}

/** What a diff changes. */
export interface Changes {
  /** In order. */
  readonly lines: readonly ChangedLine[];
}

/** A text and its spans. */
export interface Classified {
  readonly source: Reader;
  readonly spans: SpanList;
  /** Whether every name was followed through its scopes. */
  readonly semantic?: boolean;
  /** Only a diff has these, even if it changes nothing. */
  readonly changes?: Changes;
}
