/** The `highlight` function, which has every format and every dialect. */

import { ansiRenderer } from "./ansi.ts";
import {
  type Format,
  formatOf,
  type HighlightOptions,
  highlightWith,
  type RendererMaker,
} from "./formats.ts";
import { htmlRenderer } from "./html.ts";
import { tagRenderer } from "./tags.ts";

/** What makes each format's renderer. */
export const RENDERERS: Readonly<Record<Format, RendererMaker>> = {
  html: htmlRenderer,
  ansi: ansiRenderer,
  tags: tagRenderer,
};

/**
 * Highlights Python. Any text is accepted, and none of it is lost. By default the result is a
 * fragment of HTML spans with Pygments' class names.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { highlight } from "pylight";
 *
 * assert.equal(highlight("x < 1"), 'x <span class="o">&lt;</span> <span class="m">1</span>');
 * assert.equal(highlight("pass", { format: "ansi" }), "\x1b[35mpass\x1b[0m");
 * ```
 */
export function highlight(code: string, options: HighlightOptions = {}): string {
  return highlightWith(RENDERERS[formatOf(options)], code, options).join("");
}
