/** The parts of a theme object of VS Code or Shiki, found where Shiki looks for them. */

import { type Fields, fieldsOf } from "../options.ts";

/** The colours of a theme that names none. */
export const DEFAULT_COLORS = {
  light: { foreground: "#333333", background: "#fffffe" },
  dark: { foreground: "#bbbbbb", background: "#1e1e1e" },
} as const;

/** A theme's rules, and the places that may give its own two colours, the best first. */
export interface ThemeSource {
  readonly rules: readonly Fields[];
  readonly colors: Fields;
  readonly foregrounds: readonly unknown[];
  readonly backgrounds: readonly unknown[];
}

/** Undefined if the theme has no list of rules. */
export function themeSourceOf(theme: Fields): ThemeSource | undefined {
  const rules = [theme.settings, theme.tokenColors].find(Array.isArray)?.map(fieldsOf);
  if (rules === undefined) return undefined;
  const colors = fieldsOf(theme.colors);
  const unnamed = rules.find(({ name, scope }) => !name && !scope)?.settings;
  const { foreground, background } = fieldsOf(theme.fg && theme.bg ? {} : unnamed);
  return {
    rules,
    colors,
    foregrounds: [foreground, theme.fg, colors["editor.foreground"]],
    backgrounds: [background, theme.bg, colors["editor.background"]],
  };
}
