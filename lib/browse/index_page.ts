/** The first page of a site: the tree of its files, and a search for files and definitions. */

import { showControls } from "../render/controls.ts";
import { qualified } from "./file_pages.ts";
import { hrefTo, idOfFolder, INDEX, link, page, pageOf, text } from "./html.ts";
import type { Package, Source } from "./package.ts";
import { SEARCH_SCRIPT } from "./search_script.ts";

/** With more files than this, the folders start closed. */
const MOST_SHOWN = 200;

function entry(name: string, summary: string | undefined): string {
  return name + (summary ? ` <span>${text(summary)}</span>` : "");
}

/** The list of what is in a folder, whose path is "" or ends with a slash. */
function listOf(folder: string, sources: readonly Source[], isOpen: boolean): string {
  const inside = new Map<string, Source[]>();
  const files: string[] = [];
  for (const source of sources) {
    const { path, summary } = source.file;
    const [name, next] = path.slice(folder.length).split("/", 2);
    if (next === undefined) {
      files.push(`<li>${entry(link(hrefTo(pageOf(path), INDEX), text(name)), summary)}</li>`);
    } else if (inside.has(name)) inside.get(name)!.push(source);
    else inside.set(name, [source]);
  }
  const folders = [...inside].map(([name, own]) => {
    const path = folder + name;
    const summary = own.find(({ file }) => file.path === `${path}/__init__.py`)?.file.summary;
    // A browser opens the folder when an address leads to something inside it.
    return `<li><details${isOpen ? " open" : ""}><summary>${
      entry(`<b>${text(name)}/</b>`, summary)
    }</summary>` +
      `<div id="${idOfFolder(path)}">${listOf(`${path}/`, own, isOpen)}</div></details></li>`;
  });
  return `<ul>${[...folders, ...files].join("\n")}</ul>`;
}

/** For each file: its path, its address, and the name and row of each definition that others can reach. */
function searchData({ sources }: Package): string {
  const data = sources.map(({ file, rowOf }) => {
    const firsts = file.bindings.filter((binding) =>
      !binding.isLocal && binding.kind !== "import" &&
      (binding.memberOf?.members ?? file.globals).get(binding.name) === binding
    );
    const definitions = firsts.map((binding) => [qualified(binding), rowOf(binding.start)]);
    return [showControls(file.path), hrefTo(pageOf(file.path), INDEX), definitions];
  });
  return JSON.stringify(data).replaceAll("<", "\\u003c");
}

/** The page. Without JavaScript it has no search. */
export function indexPage(pack: Package): string {
  const summary = pack.sources.find(({ file }) => file.path === "__init__.py")?.file.summary;
  const body = `<main><h1>${text(pack.name)}</h1>${summary ? `<p>${text(summary)}</p>` : ""}
<input id="query" type="search" placeholder="Find a file or a definition" aria-label="Find a file or a definition"
 role="combobox" aria-controls="results" aria-expanded="false" autocomplete="off" spellcheck="false" autocapitalize="off" hidden>
<p id="count" role="status"></p><div id="results" role="listbox" aria-label="Results"></div>
<nav id="tree" aria-label="Files">${
    listOf("", pack.sources, pack.sources.length <= MOST_SHOWN)
  }</nav></main>
<script type="application/json" id="data">${searchData(pack)}</script>
<script type="module">${SEARCH_SCRIPT}</script>`;
  return page(INDEX, pack.name, "index", body);
}
