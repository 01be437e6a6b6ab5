/** An editor's theme as one of ours. */

import { entryFor, type FineRole, KEYS, parentOf } from "../classify/roles.ts";
import { type Fields, fieldsOf, reject } from "../options.ts";
import { parseJsonWithComments } from "./json_with_comments.ts";
import { ROLE_SAMPLES } from "./role_samples.ts";
import { ROOT_SCOPE, scopedAs } from "./scopes.ts";
import { HEX_COLOR, Selectors } from "./selectors.ts";
import { SEMANTIC_TYPES, settingsWith } from "./semantic_types.ts";
import { DEFAULT_COLORS, themeSourceOf } from "./theme_source.ts";
import { channelsOf, isDark } from "../theme/theme_choice.ts";
import type { Style, Theme } from "../theme/themes.ts";

/** The first of `values` that is a colour. An editor passes over the others too. */
function firstColor(...values: unknown[]): string | undefined {
  return values.find((value) => typeof value === "string" && HEX_COLOR.test(value)) as string;
}

/** The colour as it shows over `behind`. A terminal has no translucent text. */
function opaque(color: string, behind: string): string {
  const digits = color.length < 7 ? color.replace(/\w/g, "$&$&") : color;
  const alpha = parseInt(digits.slice(7) || "ff", 16) / 255;
  const under = channelsOf(behind);
  const mixed = channelsOf(digits.slice(0, 7)).map((value, at) =>
    Math.round(value * alpha + under[at] * (1 - alpha)).toString(16).padStart(2, "0")
  );
  return `#${mixed.join("")}`;
}

/** Whether a theme's text is dark: its plain text, or else most of its colours. */
function hasDarkText(plain: string | undefined, entries: readonly Fields[]): boolean {
  const colors = plain
    ? [plain]
    : entries.flatMap(({ settings }) => firstColor(fieldsOf(settings).foreground) ?? []);
  return colors.filter((color) => isDark({ background: opaque(color, "#808080") })).length >
    colors.length / 2;
}

function styleFor(
  role: FineRole,
  source: Fields,
  rules: Selectors,
  { background, foreground }: Theme,
): Style {
  const scopes = [ROOT_SCOPE, ...scopedAs(entryFor(ROLE_SAMPLES, role)!).scopes];
  const settings = settingsWith(source, rules, scopes, SEMANTIC_TYPES[role]);
  const color = opaque(settings.foreground ?? foreground, background);
  const switches = ["bold", "italic", "underline"].filter((name) =>
    settings.fontStyle?.split(" ").includes(name)
  );
  return {
    ...color === foreground ? {} : { color },
    ...Object.fromEntries(switches.map((name) => [name, true])),
  };
}

/**
 * Turns a VS Code or Shiki theme into one of ours. It takes the theme as an object, or as the text
 * of its file, which may have comments and trailing commas.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { highlight, themeFromTextMate } from "pylight";
 *
 * const theme = themeFromTextMate({
 *   colors: { "editor.background": "#101010", "editor.foreground": "#e0e0e0" },
 *   tokenColors: [{ scope: "keyword.control", settings: { foreground: "#ff7700" } }],
 * });
 * assert.match(highlight("pass", { classes: "inline", theme }), /color:#ff7700/);
 * ```
 */
export function themeFromTextMate(json: unknown): Theme {
  const source = fieldsOf(typeof json === "string" ? parseJsonWithComments(json) : json);
  const { rules: entries, colors, foregrounds, backgrounds } = themeSourceOf(source) ??
    reject(
      "an editor theme's tokenColors, or its settings,",
      "a list of rules",
      source.tokenColors,
    );
  // A converted .tmTheme may give its rule with no scope a name.
  const defaults = fieldsOf(entries.find(({ scope }) => !scope)?.settings);
  const ink = firstColor(defaults.foreground, ...foregrounds);
  const isLight = source.type === undefined
    ? hasDarkText(ink, entries)
    : /light/i.test(String(source.type));
  const base = isLight ? "#ffffff" : DEFAULT_COLORS.dark.background;
  const behind = firstColor(source.bg, defaults.background, ...backgrounds);
  const background = opaque(behind ?? base, base);
  const text = ink ?? DEFAULT_COLORS[isDark({ background }) ? "dark" : "light"].foreground;
  const mark = firstColor(colors["editor.lineHighlightBackground"], defaults.lineHighlight);
  const marked = mark && opaque(mark, background);
  const styles: Partial<Record<FineRole, Style>> = {};
  const theme = { background, foreground: opaque(text, background), styles };
  const rules = new Selectors(entries, firstColor);
  for (const role of KEYS.slice(1)) {
    const style = styleFor(role, source, rules, theme);
    const inherited = entryFor(styles, parentOf(role)) ?? {};
    if (JSON.stringify(style) !== JSON.stringify(inherited)) styles[role] = style;
  }
  return marked && marked !== background ? { ...theme, marked } : theme;
}
