/** The entry of dist/pylight.js, which a script tag loads. It colours the page, and later ones. */

import { highlightAll, type HighlightAllOptions } from "./browser.ts";

interface Page {
  /** A site sets this in a script of its own. */
  pylightOptions?: HighlightAllOptions;
  /** Material for MkDocs announces each page here, since it may swap them with no reload. */
  document$?: { subscribe(callback: () => void): void };
}

function start(): void {
  const { pylightOptions, document$ } = globalThis as Page;
  highlightAll(pylightOptions);
  document$?.subscribe(() => highlightAll(pylightOptions));
}

Object.assign(globalThis, { pylight: { highlightAll } });
if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
else start();
