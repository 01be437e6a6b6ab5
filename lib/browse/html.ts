/** What the pages of a site share: their addresses, and the frame around each. */

import { showControls } from "../render/controls.ts";
import { escapeHtml, startTag } from "../render/html_markup.ts";

export const INDEX = "index.html";
export const STYLESHEET = "pylight-browse.css";

/** It tells an index that we wrote from anyone else's. */
export const GENERATOR = '<meta name="generator" content="pylight browse">';

/** The paths, in the site, of a file's page and of the page that lists the uses of its definitions. */
export const pageOf = (path: string): string => `${path}.html`;
export const usesPageOf = (path: string): string => `${path}.uses.html`;

/** A user's text as HTML that stays text. */
export function text(value: string): string {
  return escapeHtml(showControls(value.toWellFormed()));
}

/** A link around some HTML. */
export function link(href: string, html: string, title = ""): string {
  return `${startTag("a", { href, title })}${html}</a>`;
}

/** The relative address of one path in the site, for the page at another. */
export function hrefTo(path: string, from: string): string {
  if (path === from) return "";
  const [parts, folders] = [path.split("/"), from.split("/").slice(0, -1)];
  let shared = 0;
  while (shared < parts.length - 1 && parts[shared] === folders[shared]) shared++;
  return "../".repeat(folders.length - shared) +
    parts.slice(shared).map(encodeURIComponent).join("/");
}

/** The id, in the index, of a folder's entry. It needs no escape in an address. */
export function idOfFolder(path: string): string {
  return `in/${path.replace(/[^\w./-]/g, (char) => `~${char.charCodeAt(0).toString(16)}~`)}`;
}

/** The way from the index to a file, as links. `last` is the HTML for the file itself. */
export function trailTo(path: string, packageName: string, last: string): string {
  const index = hrefTo(INDEX, path);
  const folders = path.split("/").slice(0, -1).map((name, at, all) =>
    link(`${index}#${idOfFolder(all.slice(0, at + 1).join("/"))}`, text(name))
  );
  return `<header><nav aria-label="Path">${
    [link(index, text(packageName)), ...folders, last].join(" / ")
  }</nav></header>`;
}

/** The whole page at a path. It has no line break in its body, where Firefox would copy one. */
export function page(path: string, title: string, kind: string, body: string): string {
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
${GENERATOR}
<title>${text(title)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${hrefTo(STYLESHEET, path)}">
</head>
<body class="${kind}">${body}</body>
</html>
`;
}
