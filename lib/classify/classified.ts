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

/** Text in one line that a diff adds or deletes. */
export interface ChangedRange extends ByteRange {
  readonly change: Change;
}

/** What differs within such a line. The CR of a CRLF is a token of its own. */
export interface ChangedToken extends ChangedRange {
  readonly isCr: boolean;
}

/** What a diff changes. */
export interface Changes {
  /** Each changed line in order, from its sign up to its line break. */
  readonly lines: readonly ChangedRange[];
  /** What differs within those lines, in order. */
  findTokens(): ChangedToken[];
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
