/** `pylight css` */

import { stylesheet, type StylesheetOptions } from "../../theme/css.ts";
import { asUsage, parseFlags } from "../flags.ts";
import { host } from "../io/host.ts";
import { UsageError } from "../io/report.ts";
import { THEME_FLAGS, themeFrom } from "../theme_flags.ts";

const CSS_FLAGS = { ...THEME_FLAGS, "dark-selector": { type: "string" } } as const;

/** Prints a stylesheet. */
export async function runCss(args: string[]): Promise<boolean> {
  const { flags, paths } = parseFlags(args, CSS_FLAGS);
  if (paths.length > 0) throw new UsageError(`css takes no file, but got ${paths[0]}; try --theme`);
  const options = {
    theme: await themeFrom(flags),
    classes: flags.classes,
    darkSelector: flags["dark-selector"],
  } as StylesheetOptions;
  await host.write("stdout", asUsage(() => stylesheet(options)));
  return true;
}
