/** From source to any of the formats. */

import { classifyInPlace } from "../dialects/classify_text.ts";
import { type DialectOptions, FINE_OPTIONS, readingFrom } from "../dialects/dialects.ts";
import { checkKeys, choose } from "../options.ts";
import { type AnsiOptions, ansiRenderer } from "./ansi.ts";
import { type HtmlOptions, htmlRenderer } from "./html.ts";
import type { Renderer } from "./painter.ts";
import { type TagOptions, tagRenderer } from "./tags.ts";
import type { Output } from "./writer.ts";

/** An output format. */
export type Format = "html" | "ansi" | "tags";

/** Options of {@linkcode highlight}. One that the chosen format cannot honour is an error. */
export interface HighlightOptions extends DialectOptions, HtmlOptions, AnsiOptions, TagOptions {
  /** The output format. The default is `"html"`. */
  format?: Format;
}

/** Every format, the default first. */
export const FORMATS: readonly Format[] = ["html", "ansi", "tags"];

const RENDERERS = { html: htmlRenderer, ansi: ansiRenderer, tags: tagRenderer };

const COMMON = ["format", "dialect", ...FINE_OPTIONS];
const STYLED = [...COMMON, "theme", "lineNumbers", "firstLineNumber", "markLines", "lineRange"];

/** The options that each format takes. */
export const OPTIONS_OF: Readonly<Record<Format, readonly string[]>> = {
  html: [...STYLED, "wrap", "classes", "allSpans", "title", "lineAnchors"],
  ansi: [...STYLED, "colors"],
  tags: [...COMMON, "escape", "wrapOther"],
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
  return highlightInPieces(code, options).join("");
}

/** What `highlight` gives, before it is joined. */
export function highlightInPieces(code: string, options: HighlightOptions): Output {
  const { render, isFine } = rendererFor(options);
  return render(classifyInPlace(code, readingFrom(options, isFine)));
}

/** Reads the options. Returns what writes their format, and whether that shows fine roles. */
export function rendererFor(options: HighlightOptions): { render: Renderer; isFine: boolean } {
  const format = choose("format", options?.format, FORMATS);
  checkKeys(`the ${format} options`, options, OPTIONS_OF[format]);
  return { render: RENDERERS[format](options), isFine: format !== "tags" };
}
