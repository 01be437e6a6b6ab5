/** The flags that choose colours. */

import { choose } from "../options.ts";
import { THEME_NAMES } from "../theme/theme_choice.ts";
import type { Theme, ThemeChoice, ThemeName } from "../theme/themes.ts";
import type { Flags } from "./flag_table.ts";
import { asUsage } from "./flags.ts";
import { reasonOf, UsageError } from "./io/report.ts";

/** The name of a file that holds a theme. */
export const THEME_FILE = /\.jsonc?$/i;

async function loadTheme(flag: string, value: string, files: string[]): Promise<ThemeName | Theme> {
  if (!THEME_FILE.test(value)) return asUsage(() => choose(flag, value, THEME_NAMES));
  // Few runs need the code for editors' themes, and it slows the start.
  const { readTheme } = await import("./io/theme_file.ts");
  try {
    return await readTheme(value, files);
  } catch (error) {
    throw new UsageError(`${flag} ${value}: ${reasonOf(error)}`);
  }
}

/** The theme or themes that the flags name, read from their files if need be, which join `files`. */
export async function themeFrom(
  flags: Flags,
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
