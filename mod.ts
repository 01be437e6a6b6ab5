/**
 * Tokenizes and parses Python exactly as CPython 3.14 does, and highlights it.
 *
 * - To publish or show code: {@linkcode highlight}, {@linkcode stylesheet},
 *   {@linkcode themeFromTextMate} and {@linkcode highlightPython}.
 * - To colour it yourself: {@linkcode classify}, or {@linkcode LiveDocument} as it changes.
 * - To build Python tools: {@linkcode parse}, {@linkcode walk}, {@linkcode locator},
 *   {@linkcode tokenize}, {@linkcode untokenize}, {@linkcode diagnose},
 *   {@linkcode variables}, {@linkcode outline}, {@linkcode literalValue} and
 *   {@linkcode decodeSource}.
 * - To write a lexer of your own: {@linkcode Reader}.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { highlight } from "pylight";
 *
 * assert.equal(
 *   highlight("def f(): ..."),
 *   '<span class="k">def</span> <span class="nf">f</span>(): ...',
 * );
 * ```
 *
 * @module
 */

export { type Cursor, type Position, Reader } from "./lib/reader.ts";
export { decodeSource, detectEncoding } from "./lib/source/encoding.ts";

export { diagnose } from "./lib/diagnose/diagnose.ts";
export * from "./lib/parse.ts";
export { type Literal, literalValue } from "./lib/tokenize/literal_value.ts";
export * from "./lib/tokenize.ts";

export { type Definition, outline } from "./lib/names/outline.ts";
export type { Occurrence, Variable } from "./lib/names/resolver.ts";
export { variables } from "./lib/names/variables.ts";

export type { SourceOptions } from "./lib/dialects/python_only.ts";
export type { FineRole, Role } from "./lib/classify/roles.ts";
export { classify, type ClassifyOptions } from "./lib/dialects/classify.ts";
export type { Detail, Span } from "./lib/classify/spans.ts";
export type { Dialect, DialectOptions, FineOptions } from "./lib/dialects/reading.ts";

export type { AnsiOptions } from "./lib/render/ansi.ts";
export type { ColorDepth } from "./lib/render/ansi_colors.ts";
export type { ClassScheme } from "./lib/theme/class_names.ts";
export { stylesheet, type StylesheetOptions } from "./lib/theme/css.ts";
export { highlight } from "./lib/render/highlight.ts";
export type { Format, HighlightOptions } from "./lib/render/formats.ts";
export type { Decoration } from "./lib/render/decorations.ts";
export type { HtmlOptions } from "./lib/render/html.ts";
export type { LookOptions } from "./lib/render/html_look.ts";
export type { LineOptions, LineRange } from "./lib/render/line_options.ts";
export { highlightPython, type TagOptions } from "./lib/render/tags.ts";
export { themeFromTextMate } from "./lib/textmate/editor_theme.ts";
export {
  type Style,
  type Theme,
  type ThemeChoice,
  type ThemeName,
  themes,
} from "./lib/theme/themes.ts";

export type { LineChange } from "./lib/live/classified_lines.ts";
export { LiveDocument, type LiveOptions } from "./lib/live/live_document.ts";
