/** The formats, and the way from source to any of them. An entry loads only the renderers that it needs. */

import { classifyInPlace } from "../dialects/classify_text.ts";
import { readingFrom } from "../dialects/dialects.ts";
import { type DialectOptions, FINE_OPTIONS } from "../dialects/reading.ts";
import { checkKeys, choose } from "../options.ts";
import type { AnsiOptions } from "./ansi.ts";
import type { HtmlOptions } from "./html.ts";
import type { Renderer } from "./painter.ts";
import type { TagOptions } from "./tags.ts";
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

const COMMON = ["format", "dialect", ...FINE_OPTIONS];
const STYLED = [...COMMON, "theme", "lineNumbers", "firstLineNumber", "markLines", "lineRange"];

/** The options that each format takes. */
export const OPTIONS_OF: Readonly<Record<Format, readonly string[]>> = {
  html: [...STYLED, "wrap", "classes", "allSpans", "title", "lineAnchors", "decorations"],
  ansi: [...STYLED, "colors"],
  tags: [...COMMON, "escape", "wrapOther"],
};

/** Reads the options, and returns what writes a format by them. */
export type RendererMaker = (options: HighlightOptions) => Renderer;

/** The format that the options ask for, if it takes them all. */
export function formatOf(options: HighlightOptions): Format {
  const format = choose("format", options?.format, FORMATS);
  checkKeys(`the ${format} options`, options, OPTIONS_OF[format]);
  return format;
}

/** Whether the options' format shows fine roles. */
export function showsFineRoles({ format }: HighlightOptions): boolean {
  return format !== "tags";
}

/** What `highlight` gives, before it is joined. */
export function highlightWith(
  rendererFor: RendererMaker,
  code: string,
  options: HighlightOptions,
): Output {
  const render = rendererFor(options);
  return render(classifyInPlace(code, readingFrom(options, showsFineRoles(options))));
}
