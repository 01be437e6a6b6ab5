/** What the plug-ins share: their options, and the block that a fence becomes. */

import { type Dialect, FINE_OPTIONS, type FineOptions } from "../dialects/reading.ts";
import { checkKeys } from "../options.ts";
import { showControls } from "../render/controls.ts";
import { type HighlightOptions, highlightWith } from "../render/formats.ts";
import { htmlRenderer } from "../render/html.ts";
import type { LookOptions } from "../render/html_look.ts";
import { escapeHtml } from "../render/html_markup.ts";
import type { LineRange } from "../render/line_options.ts";
import { type InfoItem, parseInfo } from "./info_string.ts";
import { type Aliases, languagesWith } from "../dialects/languages.ts";

/** Options of a plug-in. */
export interface PluginOptions extends LookOptions, FineOptions {
  /** Whether to number the lines of every block. A fence can ask for itself, or refuse. */
  lineNumbers?: boolean;
  /** More names for blocks, each with its dialect: `{ starlark: "python" }`. */
  aliases?: Aliases;
}

/** How to show one block of code. */
export interface Fence {
  readonly options: Omit<PluginOptions, "aliases"> & {
    dialect: Dialect;
    firstLineNumber?: number;
    markLines?: LineRange[];
  };
  readonly caption: string | undefined;
}

/** Says how to show a block with this info string, or undefined if it is not Python. */
export type FenceReader = (
  info: string,
  moved?: readonly InfoItem[],
) => Fence | undefined;

/** The class of the `figure` around a block that has a caption. */
export const FIGURE_CLASS = "pylight-figure";

/** Refuses bad options when the plug-in is set up, rather than at some later fence. */
export function fenceReader(given: PluginOptions): FenceReader {
  const keys = ["classes", "theme", "allSpans", "lineNumbers", "aliases", ...FINE_OPTIONS];
  checkKeys("options", given, keys);
  const { aliases, ...common } = given;
  htmlOf("", common);
  const languages = languagesWith(aliases);
  return (text, moved) => {
    const info = parseInfo(text, moved);
    const dialect = info.languages.map((name) => languages.get(name)).find(Boolean);
    if (dialect === undefined) return undefined;
    const lineNumbers = info.lineNumbers ?? common.lineNumbers;
    return {
      options: {
        ...common,
        dialect,
        lineNumbers,
        firstLineNumber: lineNumbers ? info.firstLineNumber : undefined,
        markLines: info.markLines,
      },
      caption: info.title ? showControls(info.title) : undefined,
    };
  };
}

/** A block's HTML, under its caption if it has one. */
export function withCaption(block: string, caption: string | undefined): string {
  if (caption === undefined) return block;
  const heading = `<figcaption>${escapeHtml(caption)}</figcaption>`;
  return `<figure class="${FIGURE_CLASS}">${heading}${block}</figure>`;
}

/** What `highlight` gives, with no other format in a bundle. */
export function htmlOf(code: string, options: HighlightOptions): string {
  return highlightWith(htmlRenderer, code, options).join("");
}

/** The `pre` element of a fence. */
export function renderBlock(code: string, { options }: Fence): string {
  return htmlOf(code, { ...options, wrap: "block" });
}
