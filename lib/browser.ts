/**
 * Colours the Python code blocks of a web page.
 *
 * @module
 */

import { checkPluginOptions, languageOf, type PluginOptions, readFence } from "./markdown/fence.ts";
import { choose } from "./options.ts";
import { stylesheet } from "./theme/css.ts";
import { highlight } from "./render/highlight.ts";
import { lookFor } from "./render/html_look.ts";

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

let addedSheet: CSSStyleSheet | undefined;

/**
 * Colours each `<pre><code>` whose class names Python, such as `language-python` or `lang-pycon`,
 * and returns how many there were. `data-line="1,3-4"` on the `pre` marks lines. Call it again
 * after adding blocks: it passes over those that it has done.
 */
export function highlightAll(options: HighlightAllOptions = {}): number {
  const { root = document, addStylesheet, ...rest } = options;
  checkPluginOptions(rest);
  const { classes, theme } = rest;
  if (choose("addStylesheet", addStylesheet, [true, false]) && classes !== "inline") {
    if (addedSheet === undefined) {
      document.adoptedStyleSheets.push(addedSheet = new CSSStyleSheet());
    }
    addedSheet.replaceSync(stylesheet({ classes, theme }));
  }
  return [...root.querySelectorAll("pre > code")].filter((code) => colour(code, rest)).length;
}

function colour(code: Element, options: PluginOptions): boolean {
  const pre = code.parentElement!;
  const language = languageOf([...code.classList, ...pre.classList]);
  const fence = language && readFence(`${language} {${pre.dataset.line}}`, options);
  if (!fence || coloured.get(code) === code.textContent) return false;
  const look = lookFor(options);
  code.innerHTML = highlight(code.textContent, fence);
  coloured.set(code, code.textContent);
  pre.classList.add(...look.pre.class.split(" "));
  pre.style.cssText += look.pre.style ?? "";
  pre.tabIndex = 0;
  if (options.classes === "hljs") code.classList.add("hljs");
  return true;
}
