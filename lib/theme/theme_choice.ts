/** Checks the themes that a caller asks for. Only checked values reach a page or a terminal. */

import { entryFor, type FineRole, KEYS } from "../classify/roles.ts";
import { checkKeys, choose, OFF_OR_ON, reject } from "../options.ts";
import { type Style, type Theme, type ThemeChoice, type ThemeName, themes } from "./themes.ts";

/** A theme, and its partner for dark mode if it has one. */
export interface ThemePair {
  readonly light: Theme;
  readonly dark?: Theme;
}

/** The names of the built-in themes. */
export const THEME_NAMES = /* @__PURE__ */ Object.keys(themes) as readonly ThemeName[];

/** What a stylesheet or a page uses by default. */
export const DEFAULT_PAIR: ThemeChoice = { light: "day", dark: "night" };

/** Looks up names and checks every value. A theme is copied, so it cannot change once checked. */
export function resolveThemes(choice: ThemeChoice): ThemePair {
  if (typeof choice !== "object" || choice === null || !("light" in choice)) {
    return { light: resolveTheme(choice) };
  }
  checkKeys("theme", choice, ["light", "dark"]);
  return { light: resolveTheme(choice.light), dark: resolveTheme(choice.dark) };
}

function resolveTheme(theme: ThemeName | Theme): Theme {
  if (typeof theme === "string") return themes[choose("theme", theme, THEME_NAMES)];
  checkKeys("theme", theme, ["background", "foreground", "marked", "styles"]);
  const { background, foreground, marked, styles: given } = theme;
  checkColor("theme.background", background);
  checkColor("theme.foreground", foreground);
  if (marked !== undefined) checkColor("theme.marked", marked);
  checkKeys("theme.styles", given, KEYS);
  const styles: Partial<Record<FineRole, Style>> = {};
  for (const role of KEYS) {
    const style = given[role];
    if (style !== undefined && style !== null && role !== "text") {
      styles[role] = checkedStyle(`theme.styles["${role}"]`, style);
    }
  }
  return { background, foreground, marked, styles };
}

function checkedStyle(name: string, given: Style | string): Style {
  const style = typeof given === "string" ? { color: given } : given;
  checkKeys(name, style, ["color", "bold", "italic", "underline"]);
  const { color } = style;
  if (color !== undefined) checkColor(name, color);
  const isOn = (key: keyof Style): boolean => choose(`${name}.${key}`, style[key], OFF_OR_ON);
  return { color, bold: isOn("bold"), italic: isOn("italic"), underline: isOn("underline") };
}

function checkColor(name: string, color: unknown): void {
  if (typeof color !== "string" || !/^#(?:[\da-f]{3}){1,2}$/i.test(color)) {
    reject(name, "a colour such as #1f2533", color);
  }
}

/** How `theme` shows `role`. Whitespace is never styled. */
export function styleOf(theme: Theme, role: FineRole): Style {
  const entry = role === "text" ? {} : entryFor(theme.styles, role) ?? {};
  return typeof entry === "string" ? { color: entry } : entry;
}

/** The red, green and blue of a checked colour, each from 0 to 255. */
export function channelsOf(color: string): number[] {
  const digits = color.length === 4 ? color.replace(/\w/g, "$&$&") : color;
  return [1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16));
}

/** Whether the theme's background is dark. */
export function isDark(theme: Pick<Theme, "background">): boolean {
  const [red, green, blue] = channelsOf(theme.background);
  return 0.3 * red + 0.59 * green + 0.11 * blue < 128;
}

/** The colour of line numbers. */
export function lineNumberColor(theme: Theme): string {
  return styleOf(theme, "comment").color ?? theme.foreground;
}
