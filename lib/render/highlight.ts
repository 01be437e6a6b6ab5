/** From source to any of the formats. */

import { classifyInPlace, type ClassifyOptions } from "../dialects/classify.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import { checkKeys, choose } from "../options.ts";
import { type AnsiOptions, renderAnsi } from "./ansi.ts";
import { type HtmlOptions, renderHtml } from "./html.ts";
import { renderTags, type TagOptions } from "./tags.ts";

/** An output format. */
export type Format = "html" | "ansi" | "tags";

/** Options of {@linkcode highlight}. One that the chosen format cannot honour is an error. */
export interface HighlightOptions extends ClassifyOptions, HtmlOptions, AnsiOptions, TagOptions {
  /** The output format. The default is `"html"`. */
  format?: Format;
}

/** Every format, the default first. */
export const FORMATS: readonly Format[] = ["html", "ansi", "tags"];

const COMMON = ["format", "dialect"];
const STYLED = [...COMMON, "theme", "lineNumbers", "firstLineNumber", "markLines", "lineRange"];

/** The options that each format takes. */
export const OPTIONS_OF: Readonly<Record<Format, readonly string[]>> = {
  html: [...STYLED, "wrap", "classes", "title", "lineAnchors"],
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
  const format = choose("format", options?.format, FORMATS);
  checkKeys(`the ${format} options`, options, OPTIONS_OF[format]);
  const classified = classifyInPlace(code, choose("dialect", options.dialect, DIALECTS));
  if (format === "html") return renderHtml(classified, options);
  return format === "ansi" ? renderAnsi(classified, options) : renderTags(classified, options);
}
