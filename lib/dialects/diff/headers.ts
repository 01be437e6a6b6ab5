/** The lines of a diff that are in no hunk. */

import { anyOf, regex } from "../regex.ts";

/** @@ -3,7 +3,8 @@ def main():     A merge's has a range for each parent:   @@@ -3,7 -3,6 +3,8 @@@ */
export const COUNTED_HUNK = /^(@{2,9} (?:-\d+(?:,\d+)? ){1,8}\+\d+(?:,\d+)? @{2,9}) ?(.+)?/d;

/** @@     @@ ... @@     as people type it */
export const TYPED_HUNK = /^@@(?: |$)/;

/** diff --git a/app.py b/app.py     diff -ru old/app.py new/app.py     Index: app.py */
export const FILE_START = /^(?:diff -[-a-zA-Z]|Index: \S+(?![^\r\n]))/;

/** The first line of a commit, from `git log`, with or without a graph, and from `git format-patch`. */
export const COMMIT = /^(?:(?:\* +)?commit [\da-f]{7,64}(?!\S)|From [\da-f]{40,64} )/;

/** A line of `git diff --stat`:     app.py | 3 ++- */
export const DIFFSTAT = /^ \S.* \| +(?:\d+ [-+]+(?![^\r\n])|Bin )/;

/** 2026-03-01 09:05:01     Sun Mar  1 09:05:01 2026 */
const DATE = /(?:\d{4}-\d\d-\d\d|[A-Z][a-z]{2} [A-Z][a-z]{2} +\d)(?:[ T\d][-+\d:. ]{1,40})?/;

/** What may follow a name. A blank may stand for the tab:   ⇥anything     a date     (working copy) */
const AFTER_NAME = regex`\t[^]*| {1,16}(?:${DATE}|\([^()]{1,40}\))$`;

/** --- a/app.py     +++ app.py⇥2026-03-01 09:05:01 */
export const FILE_NAME: RegExp = new RegExp(
  regex`^(?:---|\+\+\+) ([^\t]+?)(?=${AFTER_NAME}|$)`,
  "d",
);

/** What a file's name says of it. With no extension, only its first line can say more. */
export type Language = "python" | "unnamed" | "other";

/** The language of the file whose name, perhaps in quotes, ends a header. */
export function languageOfFile(header: string): Language {
  const path = header.replace(AFTER_NAME, "").trimEnd();
  const name = path.slice(path.lastIndexOf("/") + 1);
  if (/\.py[iw]?"?$/i.test(name)) return "python";
  return name.includes(".", 1) ? "other" : "unnamed";
}

/** The headers that only a tool writes. */
export const FROM_A_TOOL: RegExp = /* @__PURE__ */ anyOf(
  COUNTED_HUNK,
  FILE_START,
  COMMIT,
);
