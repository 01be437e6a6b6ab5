/** Themes as CSS. */

import { entryFor, type Role, ROLES } from "../classify/roles.ts";
import { checkKeys, choose, reject } from "../options.ts";
import { CLASS_NAMES, CLASS_SCHEMES, type ClassScheme } from "./class_names.ts";
import { DEFAULT_PAIR, isDark, resolveThemes, styleOf, type ThemePair } from "./theme_choice.ts";
import type { Style, Theme, ThemeChoice } from "./themes.ts";

/** Options of {@linkcode stylesheet}. */
export interface StylesheetOptions {
  /** The colours. The default is `{ light: "day", dark: "night" }`. */
  theme?: ThemeChoice;
  /** The class names that the HTML uses. The default is `"pygments"`. */
  classes?: ClassScheme;
  /**
   * A selector for the page's own dark switch, such as `html.dark`, to follow instead of the
   * system.
   */
  darkSelector?: string;
}

/** The colour behind a marked line where no theme gives one. It suits light and dark alike. */
export const NEUTRAL_MARK = "#8883";

/** The layout of a block. */
export const BLOCK_CSS = "padding:1em;overflow-x:auto;line-height:1.5;tab-size:4";

const LAYOUT_RULES = `pre.pylight{${BLOCK_CSS};border-radius:6px}
pre.pylight>code{display:block;width:max-content;min-width:100%}
.pylight .line:target{display:inline-block;min-width:100%;background:var(--pylight-mark)}
.pylight .control::before{content:attr(title);padding:0 .2em;font-size:.75em;font-style:normal}
`;

function fontDeclarations({ bold, italic, underline }: Style): string[] {
  return [
    bold ? "font-weight:bold" : "",
    italic ? "font-style:italic" : "",
    underline ? "text-decoration:underline" : "",
  ];
}

/** A colour for a style attribute, which follows the colour scheme if there are two themes. */
export function inlineColor({ light, dark }: ThemePair, pick: (theme: Theme) => string): string {
  return dark === undefined ? pick(light) : `light-dark(${pick(light)},${pick(dark)})`;
}

/** The style attribute of a role. It is empty for a role that the themes leave plain. */
export function inlineStyle(pair: ThemePair, role: Role): string {
  const hasColor = [pair.light, pair.dark].some((theme) => theme && styleOf(theme, role).color);
  const color = inlineColor(pair, (theme) => styleOf(theme, role).color ?? theme.foreground);
  return [hasColor ? `color:${color}` : "", ...fontDeclarations(styleOf(pair.light, role))]
    .filter(Boolean).join(";");
}

/** The colour of line numbers. */
export function lineNumberColor(theme: Theme): string {
  return styleOf(theme, "comment").color ?? theme.foreground;
}

/** The value of `color-scheme` for these themes. */
export function colorScheme({ light, dark }: ThemePair): string {
  return dark !== undefined ? "light dark" : isDark(light) ? "dark" : "light";
}

/** Every rule sets every property, so that it overrides the light theme and shorter class lists. */
function themeRules(theme: Theme, scheme: ClassScheme, scope: string): string {
  const rules = new Map<string, string>([
    [
      scope,
      `color:${theme.foreground};background:${theme.background};` +
      `color-scheme:${colorScheme({ light: theme })};--pylight-mark:${
        theme.marked ?? NEUTRAL_MARK
      }`,
    ],
    [`${scope} .linenos`, `color:${lineNumberColor(theme)}`],
    [`${scope} .hll`, "background:var(--pylight-mark)"],
  ]);
  for (const role of ROLES) {
    const names = entryFor(CLASS_NAMES[scheme].roles, role);
    const selector = `${scope} .${names?.replaceAll(" ", ".")}`;
    if (names === undefined || rules.has(selector)) continue;
    const { color = "inherit", bold, italic, underline } = styleOf(theme, role);
    rules.set(
      selector,
      `color:${color};font-weight:${bold ? "bold" : "normal"};` +
        `font-style:${italic ? "italic" : "normal"};` +
        `text-decoration:${underline ? "underline" : "none"}`,
    );
  }
  return [...rules].map(([selector, body]) => `${selector}{${body}}\n`).join("");
}

/**
 * The CSS for highlighted HTML inside an element of class `pylight`. With two themes, one sheet
 * holds both and follows the reader's light or dark mode.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { stylesheet } from "pylight";
 *
 * assert.match(stylesheet(), /prefers-color-scheme:dark/);
 * assert.match(stylesheet({ theme: "paper", classes: "prism" }), /\.token\.keyword/);
 * ```
 */
export function stylesheet(options: StylesheetOptions = {}): string {
  checkKeys("options", options, ["theme", "classes", "darkSelector"]);
  const { theme = DEFAULT_PAIR, darkSelector } = options;
  const scheme = choose("classes", options.classes, CLASS_SCHEMES);
  const { light, dark } = resolveThemes(theme);
  if (darkSelector !== undefined && !isSimpleSelector(darkSelector)) {
    reject("darkSelector", "a simple selector such as html.dark", darkSelector);
  }
  const sheet = LAYOUT_RULES + themeRules(light, scheme, ".pylight");
  if (dark === undefined) return sheet;
  if (darkSelector !== undefined) {
    return sheet + themeRules(dark, scheme, `${darkSelector} .pylight`);
  }
  return `${sheet}@media (prefers-color-scheme:dark){\n${themeRules(dark, scheme, ".pylight")}}\n`;
}

function isSimpleSelector(selector: unknown): boolean {
  return typeof selector === "string" &&
    /^[\w-]*(?:[.#:][\w-]+|\[[\w-]+(?:~?=(["']?)[\w-]+\1)?\])+$/.test(selector);
}
