/** Takes the role `error` from what an author wrote on purpose, though it is no Python. */

import { RoleId } from "../classify/roles.ts";
import type { SpanList } from "../classify/span_list.ts";
import * as Kind from "../lex/kind.ts";
import type { Reader } from "../reader.ts";
import { textBetween } from "../source/utf8.ts";

/** Whether a character that is no Python is meant, given the one before it if that is none either. */
export type Excuse = (char: string, before: string) => boolean;

/** A mark for something left out. */
export const isGap: Excuse = (char) => "…⋯⋮".includes(char);

/** What starts a debugger's own variables, such as `$_retval`. */
export const isDollar: Excuse = (char) => char === "$";

/** Anything that a reader can see, and the joiner inside an emoji. */
export const isVisible: Excuse = (char, before) =>
  char === "\u200d" ? before > "\u2100" : !/[\p{Cc}\p{Cf}\p{Z}]/u.test(char);

/** Gives `role` to each error from the span `first` on that has an excuse. A number stays a number. */
export function excuseStrays(
  spans: SpanList,
  reader: Reader,
  first: number,
  excuse: Excuse,
  role: number = RoleId.punctuation,
): void {
  let [before, beforeEnd] = ["", -1];
  for (let at = first; (at = spans.indexOf(RoleId.error, at)) >= 0; at++) {
    const text = textBetween(reader, spans.start(at), spans.end(at));
    if (excuse(text, spans.start(at) === beforeEnd ? before : "")) {
      spans.revise(at, spans.syntax(at) === Kind.Number ? RoleId.number : role);
    }
    [before, beforeEnd] = [text, spans.end(at)];
  }
}
