/** The flags that choose colours. */

import { choose } from "../options.ts";
import { THEME_NAMES } from "../theme/theme_choice.ts";
import type { Theme, ThemeChoice, ThemeName } from "../theme/themes.ts";
import { asUsage, type Flags } from "./flags.ts";
import { reasonOf, UsageError } from "./io/report.ts";

/** The flags that highlighting and `css` share. */
export const THEME_FLAGS = {
  "theme": { type: "string", short: "t" },
  "dark-theme": { type: "string" },
  "classes": { type: "string" },
} as const;

async function loadTheme(flag: string, value: string, files: string[]): Promise<ThemeName | Theme> {
  if (!/\.jsonc?$/i.test(value)) return asUsage(() => choose(flag, value, THEME_NAMES));
  try {
    return await (await import("./io/theme_file.ts")).readTheme(value, files);
  } catch (error) {
    throw new UsageError(`${flag} ${value}: ${reasonOf(error)}`);
  }
}

/** The theme or themes that the flags name, read from their files if need be, which join `files`. */
export async function themeFrom(
  flags: Flags<typeof THEME_FLAGS>,
  files: string[] = [],
): Promise<ThemeChoice | undefined> {
  const light = flags.theme === undefined
    ? undefined
    : await loadTheme("--theme", flags.theme, files);
  if (flags["dark-theme"] === undefined) return light;
  return {
    light: light ?? "day",
    dark: await loadTheme("--dark-theme", flags["dark-theme"], files),
  };
}
