/** From a package to the files of its site. */

import type { ThemeChoice } from "../theme/themes.ts";
import { sourcePage, usedIn, usesPage } from "./file_pages.ts";
import { INDEX, pageOf, STYLESHEET, usesPageOf } from "./html.ts";
import { indexPage } from "./index_page.ts";
import type { Package } from "./package.ts";
import { siteStylesheet } from "./style.ts";

/** A file of a site. Each is made only when it is asked for, so that few are in memory at once. */
export interface SiteFile {
  /** Below the site's folder, with `/` between its parts. */
  readonly path: string;
  make(): string;
}

/** Every file of a package's site. */
export function siteOf(pack: Package, theme?: ThemeChoice): SiteFile[] {
  const pages = pack.sources.flatMap((source) => {
    const { path } = source.file;
    const main = { path: pageOf(path), make: () => sourcePage(pack, source, theme) };
    const uses = { path: usesPageOf(path), make: () => usesPage(pack, source) };
    return usedIn(pack, source).length > 0 ? [main, uses] : [main];
  });
  return [{ path: INDEX, make: () => indexPage(pack) }, {
    path: STYLESHEET,
    make: () => siteStylesheet(theme),
  }, ...pages];
}
