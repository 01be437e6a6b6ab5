/** The grammar tells more parts of a regular expression apart than roles do. */

import { entryFor } from "../classify/roles.ts";
import { inPattern, ROLE_SAMPLES } from "./role_samples.ts";
import type { Word } from "./word_samples.ts";

/** A piece of a class, an anchor or a group, each with its sample and any character that it must follow. */
const PIECES: Readonly<Record<string, readonly (readonly [RegExp, string, string?])[]>> = {
  "string.pattern.class": [
    [/\\[dDsSwW]/y, "«\\d»"],
    [/\\(?:x\w\w|.)/y, "[«\\.»]"],
    [/\^/y, "[«^»a]", "["],
    [/\[/y, "«[»a]"],
    [/\]/y, "[a«]»"],
    [/\./y, "«.»", "]"],
    [/[^][^\\\]]*/y, "[«a»]"],
  ],
  "string.pattern.anchor": [[/\\./y, "«\\b»"], [/\$/y, "«$»"], [/[^]/y, "«^»"]],
  "string.pattern.group": [
    [/\(\?[aiLmsux]+\)/y, "«(?i)»"],
    [/\?P[<=]|>/y, "(?P<«a»>a)"],
    [/\)/y, "(a«)»"],
    [/\((?:\?(?!P)[^()]*)?|[^]/y, "«(»a)"],
  ],
};

/** Cuts a part of a pattern into pieces: the length of each, and its sample. */
export function* patternSamples({ text, role }: Word): Iterable<[length: number, sample: string]> {
  const pieces = PIECES[role];
  if (pieces === undefined) return yield [text.length, entryFor(ROLE_SAMPLES, role)!];
  for (let at = 0; at < text.length;) {
    // A class starts outside any set, as it would after one.
    const last = text[at - 1] ?? "]";
    const [pattern, part] = pieces.find(([each, , before = last]) => {
      each.lastIndex = at;
      return before === last && each.test(text);
    })!;
    const length = pattern.lastIndex - at;
    at += length;
    yield [length, inPattern(part)];
  }
}
