/**
 * Colours the Python code blocks of a web page.
 *
 * @module
 */

import {
  type FenceReader,
  fenceReader,
  type PluginOptions,
  renderBlock,
} from "./markdown/fence.ts";
import { languageOf } from "./dialects/languages.ts";
import { readingFrom } from "./dialects/dialects.ts";
import { PYGMENTS_BLOCKS, pygmentsLanguageOf, recolour } from "./hosts/pygments_page.ts";
import { choose } from "./options.ts";
import { stylesheet } from "./theme/css.ts";

export type { PluginOptions };

/** Options of {@linkcode highlightAll}. */
export interface HighlightAllOptions extends PluginOptions {
  /** Where to look. The default is the whole document. */
  root?: ParentNode;
  /** Whether to add the theme's stylesheet to the page. The default is true. */
  addStylesheet?: boolean;
}

/** The text that each block had after it was coloured, so that a second call passes over it. */
const coloured = new WeakMap<Element, string>();

let addedSheet: CSSStyleSheet | HTMLStyleElement | undefined;

/** A Content Security Policy may refuse a `style` element, but Safari has no other way before 16.4. */
function setStylesheet(css: string): void {
  if (addedSheet === undefined && document.adoptedStyleSheets) {
    addedSheet = new CSSStyleSheet();
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, addedSheet];
  }
  addedSheet ??= document.head.appendChild(document.createElement("style"));
  if (addedSheet instanceof CSSStyleSheet) addedSheet.replaceSync(css);
  else addedSheet.textContent = css;
}

/**
 * Colours each `<pre><code>` whose class names Python, such as `language-python` or `lang-pycon`,
 * and each such block that Pygments wrote for Sphinx or MkDocs, and returns how many there were.
 * `data-line="1,3-4"` on the `pre` marks lines. Call it again
 * after adding blocks: it passes over those that it has done.
 */
export function highlightAll(options: HighlightAllOptions = {}): number {
  const { root = document, addStylesheet, ...rest } = options;
  const readFence = fenceReader(rest);
  const { classes, theme } = rest;
  if (choose("addStylesheet", addStylesheet, [true, false]) && classes !== "inline") {
    setStylesheet(stylesheet({ classes, theme }));
  }
  const ours = [...root.querySelectorAll("pre > code")].filter((code) => colour(code, readFence));
  const theirs = [...root.querySelectorAll(PYGMENTS_BLOCKS)].filter((pre) =>
    colourAgain(pre, readFence)
  );
  return ours.length + theirs.length;
}

function colourAgain(pre: Element, readFence: FenceReader): boolean {
  const fence = readFence(pygmentsLanguageOf(pre) ?? "");
  if (fence === undefined || coloured.get(pre) === pre.textContent) return false;
  recolour(pre, readingFrom(fence.options, true));
  coloured.set(pre, pre.textContent);
  return true;
}

function colour(code: Element, readFence: FenceReader): boolean {
  const pre = code.parentElement!;
  const language = languageOf([...code.classList, ...pre.classList]);
  if (language === undefined || coloured.get(code) === code.textContent) return false;
  const fence = readFence(language, [["hl_lines", pre.dataset.line]]);
  if (fence === undefined) return false;
  const template = document.createElement("template");
  template.innerHTML = renderBlock(textOf(code), fence);
  const block = template.content.firstElementChild!;
  const highlighted = block.firstElementChild!;
  const spans = document.createRange();
  spans.selectNodeContents(highlighted);
  code.replaceChildren(spans.extractContents());
  coloured.set(code, code.textContent);
  adoptLook(pre, block);
  adoptLook(code, highlighted);
  pre.tabIndex = 0;
  pre.dir = "ltr";
  return true;
}

/** The text of a node, with a line feed for each `<br>` that is not ours, after a CR. */
function textOf(node: Node): string {
  if (node.nodeName === "BR") return node.previousSibling?.textContent?.endsWith("\r") ? "" : "\n";
  if (node.nodeType === node.TEXT_NODE) return node.nodeValue!;
  return [...node.childNodes].map(textOf).join("");
}

/** Adds our classes and styles to the page's own. */
function adoptLook(element: Element, ours: Element): void {
  // A `pre` needs a language of ours for Prism's stylesheets. The `code` keeps its own.
  const isKept = (name: string): boolean => element.tagName === "PRE" || !languageOf([name]);
  element.classList.add(...[...ours.classList].filter(isKept));
  (element as HTMLElement).style.cssText += ours.getAttribute("style") ?? "";
}
