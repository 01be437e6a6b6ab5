/** `pylight css` */

import { stylesheet, type StylesheetOptions } from "../../theme/css.ts";
import type { Flags } from "../flag_table.ts";
import { asUsage } from "../flags.ts";
import { host } from "../io/host.ts";
import { UsageError } from "../io/report.ts";
import { themeFrom } from "../theme_flags.ts";

/** Prints a stylesheet. */
export async function run(flags: Flags, paths: string[]): Promise<boolean> {
  if (paths.length > 0) throw new UsageError(`css takes no file, but got ${paths[0]}; try --theme`);
  if (flags["dark-selector"] && flags.theme && !flags["dark-theme"]) {
    throw new UsageError("--dark-selector needs --dark-theme, since --theme names only one theme");
  }
  const options = {
    theme: await themeFrom(flags),
    classes: flags.classes,
    darkSelector: flags["dark-selector"],
  } as StylesheetOptions;
  await host.write("stdout", asUsage(() => stylesheet(options)));
  return true;
}
