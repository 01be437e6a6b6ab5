/** Themes as CSS. */

import type { Change } from "../classify/classified.ts";
import { type FineRole, KEYS } from "../classify/roles.ts";
import { checkKeys, choose, reject } from "../options.ts";
import { CHANGE_COLORS } from "./change_colors.ts";
import { CLASS_NAMES, CLASS_SCHEMES, type ClassScheme } from "./class_names.ts";
import { classesOf } from "./role_classes.ts";
import {
  DEFAULT_PAIR,
  isDark,
  lineNumberColor,
  resolveThemes,
  styleOf,
  type ThemePair,
} from "./theme_choice.ts";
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

/** The layout of a block. A marked line reads the padding, to reach over it. */
export const BLOCK_CSS = "--pylight-padding:1em;padding:var(--pylight-padding);overflow-x:auto;" +
  "line-height:1.5;tab-size:4";

/** Undoes what a site or another highlighter gives to `code`. */
export const CODE_CSS = "color:inherit;background:none;text-shadow:none;padding:0;border:0";

/** As wide as the longest line, or as the block if lines wrap. */
export const LINES_CSS = "display:block;width:fit-content;min-width:100%;box-sizing:border-box";

/** Keeps text out of a selection. */
export const NOT_COPIED = "-webkit-user-select:none;user-select:none";

/** The box around a character that cannot be seen. */
export const CONTROL_CSS =
  "display:inline-block;min-width:1ch;min-height:1em;font-size:inherit;border:1px solid #e32636";

/** The room for a changed CR, which has no width of its own. */
export const CR_CSS = "padding-left:1ch";

/** A printed exception keeps an error's classes, but not the box that stylesheets give them. */
export const UNBOXED = "border:0;background:none";

/** Only our sheets set `--pylight-mark`. In brackets it is a value that unsets any property. */
const UNDER_OURS = "--ours:(var(--pylight-mark))";

/** Lets an element have the style of another highlighter's sheet, and none under any of ours. */
export const ONLY_UNDER_OTHER_SHEETS = `${UNDER_OURS};all:var(--ours,revert-layer)`;

/** The tint of a diff's changed line. It is translucent. */
export function lineTint(change: Change): string {
  const { hue, strength } = CHANGE_COLORS[change];
  return hue + Math.round(strength.htmlLine * 255).toString(16);
}

/** The style attribute of a changed token: in some themes, or for a stylesheet that is none of ours. */
export function changedTokenCss(change: Change, pair?: ThemePair): string {
  const { light, dark, outline: color } = CHANGE_COLORS[change];
  const outline = `1px solid ${color}`;
  return pair
    ? `background:${
      inlineColor(pair, (theme) => (isDark(theme) ? dark : light).token)
    };outline:${outline}`
    : `${UNDER_OURS};background:var(--ours,${lineTint(change)});outline:var(--ours,${outline})`;
}

/** Keeps a number's link off the two blanks after it, so that a drag from there selects the code. */
export const WITHOUT_GAP = "clip-path:inset(0 2ch 0 0)";

/** A link that looks like the code around it. */
export const QUIET_LINK = "color:inherit;text-decoration:none";

/** A decoration that is no link. Its edge shows on a marked line too, and with forced colours. */
export function decorationCss(background: string): string {
  return `background:${background};outline:1px solid #888;border-radius:2px;padding:1px 0`;
}

/** Stretches a line over the padding of its block. */
export function fullWidth(usualPadding: string): string {
  const padding = `var(--pylight-padding,${usualPadding})`;
  return "display:inline-block;box-sizing:content-box;min-width:100%;min-height:1lh;" +
    `vertical-align:top;margin:0 calc(-1*${padding});padding:0 ${padding}`;
}

/**
 * Stretches a line, and draws a bar at its edge. As a border's image the bar takes no room, and shows
 * on paper and in forced colours. If the padding is not known, most of it lies outside the line.
 */
export function barredLine(usualPadding: string): string {
  const outset = `max(0px,3px - var(--pylight-padding,${usualPadding}))`;
  return `${fullWidth(usualPadding)};border:0 solid;` +
    `border-image:linear-gradient(currentColor 0 0) 1/0 0 0 4px/0 0 0 ${outset}`;
}

/** What a page needs even where colours are inline: paper cannot scroll, and cells stand apart. */
export const PAGE_RULES =
  `@media print{pre.pylight,pre.pylight>code{white-space:pre-wrap!important;overflow-wrap:anywhere;overflow:visible!important}}
.pylight-cell{margin:1em;border:1px solid #8885;border-radius:6px;overflow:hidden}
.pylight-cell:has(>.pylight-prose){border-color:transparent}
.pylight-cell>div>pre.pylight{margin:0;border-radius:0}
.pylight-input>pre.pylight{background-image:linear-gradient(#8881,#8881)!important}
.pylight-output>pre.pylight{box-shadow:inset 3px 0 #888a}
.pylight-prose>pre.pylight{white-space:pre-wrap!important;overflow-wrap:anywhere}
.pylight-prose>pre.pylight>code{white-space:inherit}
`;

/**
 * All that the HTML's style attributes say is here too, since a policy or a sanitizer may drop them.
 * A number is then generated content, in the place of the attribute's list marker. If its own
 * attribute is gone as well, it is counted.
 */
const LAYOUT_RULES = `.pylight{direction:ltr;counter-reset:pylight}
pre.pylight{${BLOCK_CSS};border-radius:6px;text-align:left}
pre.pylight>code{${LINES_CSS};white-space:inherit}
pre.pylight>code[class]{${CODE_CSS};overflow:visible}
pre.pylight:has(.linenos){text-indent:5ch hanging each-line;text-indent:attr(data-gutter ch,5ch) hanging each-line}
.pylight .linenos[data-line-number]{display:inline!important;text-decoration:none}
.pylight .linenos[data-line-number]::before{content:attr(data-line-number) "  ";white-space:pre}
.pylight a.linenos:empty{${WITHOUT_GAP}}
.pylight .linenos:empty:not([style],[data-line-number])::before{counter-increment:pylight;content:counter(pylight);display:inline-block;width:3ch;margin-right:2ch;text-align:right}
@supports not (display:inline list-item){.pylight .linenos::before{content:var(--n);white-space:pre}}
.pylight .line.hll{${barredLine("0px")}}
.pylight .line.pl-inserted{${fullWidth("0px")};background:${lineTint("inserted")}}
.pylight .line.pl-deleted{${fullWidth("0px")};background:${lineTint("deleted")}}
.pylight .pl-changed[title]{${CR_CSS}}
:where(.pylight span.pl-decorated){${decorationCss("var(--pylight-mark)")}}
.pylight a.pl-decorated{${QUIET_LINK}}
.pylight a.pl-decorated:is(:hover,:focus){text-decoration:underline}
.pylight .line:target{display:inline-block;min-width:100%;background:var(--pylight-mark)}
.pylight .control{${CONTROL_CSS}}
.pylight .control::before{content:attr(title);padding:0 .2em;font-size:.75em;font-style:normal}
.pylight .err.gr{${UNBOXED}}
.pylight .pl-part{all:unset!important}
.pylight-figure{margin:1em 0}
.pylight-figure>figcaption{font:.85em/2 ui-monospace,monospace;padding:0 1em}
.pylight-figure>pre{margin-top:0}
${PAGE_RULES}`;

function selectorOf(names: string): string {
  return `.${names.replaceAll(" ", ".")}`;
}

/** A transcript's prompts are not copied. A doctest's are part of the source. */
function promptRule(scheme: ClassScheme): string {
  const [prompt, docstring] = (["prompt", "string.doc"] as const)
    .map((role) => selectorOf(CLASS_NAMES[scheme].roles[role]!));
  return `.pylight ${prompt}:not(${docstring} *){${NOT_COPIED}}\n`;
}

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
export function inlineStyle(pair: ThemePair, role: FineRole): string {
  const hasColor = [pair.light, pair.dark].some((theme) => theme && styleOf(theme, role).color);
  const color = inlineColor(pair, (theme) => styleOf(theme, role).color ?? theme.foreground);
  return [hasColor ? `color:${color}` : "", ...fontDeclarations(styleOf(pair.light, role))]
    .filter(Boolean).join(";");
}

/** The value of `color-scheme` for these themes. */
export function colorScheme({ light, dark }: ThemePair): string {
  return dark !== undefined ? "light dark" : isDark(light) ? "dark" : "light";
}

/** Every rule sets every property, so that it overrides the light theme and shorter class lists. */
function themeRules(theme: Theme, pair: ThemePair, scheme: ClassScheme, outer: string): string {
  const scope = `${outer}.pylight`;
  const rules = new Map<string, string>([
    [
      // The second outranks Prism's stylesheets.
      `${scope},${outer}pre.pylight[class*=language-]`,
      `color:${theme.foreground};background:${theme.background};text-shadow:none;` +
      `color-scheme:${colorScheme({ light: theme })};` +
      `--pylight-mark:${theme.marked ?? NEUTRAL_MARK}`,
    ],
    [`${scope} .linenos`, `color:${lineNumberColor(theme)}`],
    [`${scope} .hll`, "background:var(--pylight-mark)"],
  ]);
  for (const change of ["inserted", "deleted"] as const) {
    const css = changedTokenCss(change, { light: theme }).replace(/;|$/g, "!important$&");
    rules.set(`${scope} .pl-${change} .pl-changed`, css);
  }
  const addRule = (names: string, role: FineRole): void => {
    const selector = `${scope} ${selectorOf(names)}`;
    if (names === "" || rules.has(selector)) return;
    const { color = "inherit", bold, italic, underline } = styleOf(theme, role);
    rules.set(
      selector,
      `color:${color};font-weight:${bold ? "bold" : "normal"};` +
        `font-style:${italic ? "italic" : "normal"};` +
        `text-decoration:${underline ? "underline" : "none"}`,
    );
  };
  const { roles, plain } = CLASS_NAMES[scheme];
  for (const role of KEYS) addRule(classesOf(scheme, role, pair), role);
  addRule(plain["punctuation.dot"] ?? "", "punctuation.dot");
  // A doctest keeps the slant of its docstring.
  rules.set(`${scope} ${selectorOf(roles["string.doc"]!)} [class]`, "font-style:inherit");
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
  const pair = resolveThemes(theme);
  const { light, dark } = pair;
  if (darkSelector !== undefined && !isSimpleSelector(darkSelector)) {
    reject("darkSelector", "a simple selector such as html.dark", darkSelector);
  }
  const sheet = LAYOUT_RULES + promptRule(scheme) + themeRules(light, pair, scheme, "");
  if (dark === undefined) return sheet;
  if (darkSelector !== undefined) {
    return sheet + themeRules(dark, pair, scheme, `${darkSelector} `);
  }
  return `${sheet}@media (prefers-color-scheme:dark){\n${themeRules(dark, pair, scheme, "")}}\n`;
}

function isSimpleSelector(selector: unknown): boolean {
  return typeof selector === "string" &&
    /^[\w-]*(?:[.#:][\w-]+|\[[\w-]+(?:~?=(["']?)[\w-]+\1)?\])+$/.test(selector);
}
