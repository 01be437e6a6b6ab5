/** The two pages of a file: its source with links, and the uses of its definitions. */

import type { Definition } from "../names/outline.ts";
import { showControls } from "../render/controls.ts";
import type { Decoration } from "../render/decorations.ts";
import { highlight } from "../render/highlight.ts";
import type { ThemeChoice } from "../theme/themes.ts";
import { hrefTo, link, page, pageOf, text, trailTo, usesPageOf } from "./html.ts";
import type { Target } from "./links.ts";
import type { Binding, Word } from "./model.ts";
import type { Package, Source, Use } from "./package.ts";
import { shortened } from "./statements.ts";

/** How much of a line is quoted on each side of a name. */
const CONTEXT = 80;

/** The parts of a name's line that are before it, and after it. */
function around(source: string, { start, end }: Word): [before: string, after: string] {
  const before = source.slice(Math.max(start - CONTEXT, 0), start).split(/[\r\n]/).at(-1)!;
  const after = /^[^\r\n]*/.exec(source.slice(end, end + CONTEXT + 1))![0];
  return [
    before.length === CONTEXT ? `…${before}` : before.trimStart(),
    shortened(after.trimEnd(), CONTEXT),
  ];
}

function lineOf(binding: Binding): string {
  const { file: { text: code }, start, end } = binding;
  return around(code, binding).join(code.slice(start, end));
}

/** The name with its class:   Box.open */
export function qualified(binding: Binding): string {
  const own = binding.file.text.slice(binding.start, binding.end);
  const owner = binding.memberOf?.binding;
  return owner ? `${qualified(owner)}.${own}` : own;
}

const titles = new WeakMap<Target, string>();

/** What hovering over a link shows: the signature and the docstring's first line, or else the line. */
function titleOf(target: Target): string {
  let title = titles.get(target);
  if (title !== undefined) return title;
  const head = "kind" in target ? target.signature ?? lineOf(target) : target.path;
  title = showControls([head, target.summary].filter(Boolean).join("\n").toWellFormed());
  titles.set(target, title);
  return title;
}

function idOfUses({ start }: Binding): string {
  return `d${start}`;
}

function basenameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

function outlineHtml(definitions: readonly Definition[], source: Source): string {
  const items = definitions.map(({ kind, name, nameStart, children }) =>
    `<li class="${kind}">${link(`#L${source.rowOf(nameStart)}`, text(name))}${
      outlineHtml(children, source)
    }</li>`
  );
  return items.length === 0 ? "" : `<ul>${items.join("")}</ul>`;
}

/** The definitions of a file that something uses, in order. */
export function usedIn(pack: Package, { file }: Source): Binding[] {
  return file.bindings.filter((binding) => pack.usesOf(binding).length > 0).sort((a, b) =>
    a.start - b.start
  );
}

/** The page of a file's source. */
export function sourcePage(pack: Package, source: Source, theme: ThemeChoice | undefined): string {
  const { path, text: code } = source.file;
  const own = pageOf(path);
  const decorations: Decoration[] = pack.linksOf(source).map(({ word: { start, end }, target }) => {
    const href = "kind" in target
      ? `${hrefTo(pageOf(target.file.path), own)}#L${
        pack.sourceOf(target.file).rowOf(target.start)
      }`
      : hrefTo(pageOf(target.path), own) || "#";
    return { start, end, href, title: titleOf(target) };
  });
  for (const binding of usedIn(pack, source)) {
    const { length } = pack.usesOf(binding);
    const href = `${hrefTo(usesPageOf(path), own)}#${idOfUses(binding)}`;
    const title = length === 1 ? "Show its one use" : `Show its ${length} uses`;
    decorations.push({
      start: binding.start,
      end: binding.end,
      href,
      title,
      class: "pl-definition",
    });
  }
  const block = highlight(code, {
    wrap: "block",
    lineNumbers: true,
    lineAnchors: true,
    semantic: true,
    theme,
    decorations,
  });
  const outline = outlineHtml(source.outline, source);
  const body = trailTo(path, pack.name, `<b>${text(basenameOf(path))}</b>`) +
    (outline && `<nav class="outline" aria-label="Outline">${outline}</nav>`) +
    `<main>${block}</main>`;
  return page(own, `${path} – ${pack.name}`, "source", body);
}

function usesHtml(uses: readonly Use[], from: string): string {
  return uses.map(({ source, word }, at) => {
    const { path, text: code } = source.file;
    const [before, after] = around(code, word).map(text);
    const row = source.rowOf(word.start);
    const line = `<span>${row}</span><code>${before}<b>${
      text(code.slice(word.start, word.end))
    }</b>${after}</code>`;
    const heading = uses[at - 1]?.source === source ? "" : `<h3>${text(path)}</h3>`;
    return heading + link(`${hrefTo(pageOf(path), from)}#L${row}`, line);
  }).join("\n");
}

/** The page that lists the uses of each of a file's definitions. */
export function usesPage(pack: Package, source: Source): string {
  const { path } = source.file;
  const own = usesPageOf(path);
  const back = hrefTo(pageOf(path), own);
  const sections = usedIn(pack, source).map((binding) => {
    const name = link(
      `${back}#L${source.rowOf(binding.start)}`,
      text(qualified(binding)),
      titleOf(binding),
    );
    return `<section id="${idOfUses(binding)}"><h2>Uses of ${name}</h2>${
      usesHtml(pack.usesOf(binding), own)
    }</section>`;
  });
  const trail = trailTo(path, pack.name, `${link(back, text(basenameOf(path)))} / <b>uses</b>`);
  return page(
    own,
    `Uses – ${path} – ${pack.name}`,
    "uses",
    `${trail}<main>${sections.join("\n")}</main>`,
  );
}
