/** The words that mark a comment as a reminder. */

import type { Reader } from "../../reader.ts";
import { MAX_DIVIDED_BYTES } from "../../source/limits.ts";
import { byteSet, textBetween } from "../../source/utf8.ts";
import { RoleId } from "../roles.ts";
import type { SpanList } from "../span_list.ts";
import { PartList } from "./parts.ts";

const TAG = /\b(?:TODO|FIXME|XXX|HACK|NOTE)\b/g;

const TAG_LETTER = byteSet("TODFIXMEHACKN");

/** Every tag has three letters or more, so one in three bytes is enough to look at first. */
function mayHoldTag(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start + 3; at < end; at += 3) {
    if (TAG_LETTER[bytes[at]] === 0) continue;
    let run = 0;
    for (let near = at - 2; near <= at + 2 && run < 3; near++) {
      run = (run + 1) * TAG_LETTER[bytes[near]];
    }
    if (run === 3) return true;
  }
  return false;
}

/** `\b` knows only ASCII. This pattern is slow to make, so it waits for a tag beside something else. */
function isLetter(char = ""): boolean {
  return char > "\x7f" && /[\p{L}\p{N}]/u.test(char);
}

/** Picks out the tags of the comment that was just added. */
export function markTags(spans: SpanList, reader: Reader): void {
  const last = spans.count - 1;
  const start = spans.start(last);
  const end = spans.end(last);
  if (end - start > MAX_DIVIDED_BYTES || !mayHoldTag(reader.bytes, start, end)) return;
  const text = textBetween(reader, start, end);
  const list = new PartList(text);
  for (let tag; (tag = TAG.exec(text)) !== null;) {
    const [from, to] = [tag.index, TAG.lastIndex];
    if (!isLetter(text[from - 1]) && !isLetter(text[to])) {
      list.add(from, to, RoleId["comment.tag"]);
    }
  }
  spans.divide(last, list.parts);
}
