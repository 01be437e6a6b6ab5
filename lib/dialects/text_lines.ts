/** Reading and marking a line as text, for the parts of a dialect that are not Python. */

import { markTags } from "../classify/inside/comment_tags.ts";
import { type FineRole, RoleId } from "../classify/roles.ts";
import type { SpanList } from "../classify/span_list.ts";
import * as Kind from "../lex/kind.ts";
import { eatBlanks, eatLineBreak, eatRestOfLine } from "../lex/whitespace.ts";
import type { Reader } from "../reader.ts";
import { textBetween, utf8Length } from "../source/utf8.ts";

/** The rest of the line at the cursor, without its break. */
export function peekLine(reader: Reader): string {
  const start = reader.saveCursor();
  eatRestOfLine(reader);
  const line = textBetween(reader, start, reader.saveCursor());
  reader.restore(start);
  return line;
}

/** Gives `text`, which is at the cursor, one role, and moves past it. */
export function addText(spans: SpanList, reader: Reader, text: string, role: number): void {
  const start = reader.saveCursor();
  reader.skipBytes(utf8Length(text));
  spans.extend(start, reader.saveCursor(), role, Kind.Text);
}

/** Gives the rest of the line one role, and eats its break. */
export function addRestOfLine(spans: SpanList, reader: Reader, role: number): void {
  const start = reader.saveCursor();
  eatRestOfLine(reader);
  spans.extend(start, reader.saveCursor(), role, Kind.Text);
  eatLineBreak(reader, "compiler");
}

/** Text in quotes, a word such as `it's`, or a `#` after a blank. `element #0` is in real messages. */
const QUOTED_OR_HASH = /[a-z]{2}'[a-z]|'[^']*'|"[^"]*"|[ \t]#(?!\d)/g;

/** A line that is not Python, up to the blanks before its comment. Authors mark lines with those. */
export function beforeComment(line: string): string {
  if (!line.includes("#")) return line;
  for (const match of line.matchAll(QUOTED_OR_HASH)) {
    if (!match[0].endsWith("#")) continue;
    let end = match.index;
    while (line[end - 1] === " " || line[end - 1] === "\t") end--;
    return line.slice(0, end);
  }
  return line;
}

/** Gives the rest of the line one role, as far as its comment, and then adds that. */
export function addCommentedRest(spans: SpanList, reader: Reader, role: number): void {
  const rest = peekLine(reader);
  const text = beforeComment(rest);
  addText(spans, reader, text, role);
  if (text === rest) eatLineBreak(reader, "compiler");
  else addComment(spans, reader);
}

/** Adds the comment that comes after any blanks, and eats its break. */
export function addComment(spans: SpanList, reader: Reader): void {
  eatBlanks(reader);
  const start = reader.saveCursor();
  eatRestOfLine(reader);
  spans.extend(start, reader.saveCursor(), RoleId.comment, Kind.Comment);
  markTags(spans, reader);
  eatLineBreak(reader, "compiler");
}

/**
 * Adds the text of a match that is at the cursor, up to its last group. Each group has its role in
 * `roles`, and what lies between is output. The pattern needs the `d` flag.
 */
export function addGroups(
  spans: SpanList,
  reader: Reader,
  match: RegExpExecArray,
  roles: readonly FineRole[],
): void {
  let done = 0;
  roles.forEach((role, at) => {
    const range = match.indices![at + 1];
    if (range === undefined) return;
    addText(spans, reader, match.input.slice(done, range[0]), RoleId.output);
    addText(spans, reader, match[at + 1], RoleId[role]);
    done = range[1];
  });
}
