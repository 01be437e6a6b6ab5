/** The entry of dist/pylight.js, which a script tag loads. It colours the page, and later ones. */

import { highlightAll } from "../lib/browser.ts";

/** Material for MkDocs announces each page here, since it may swap them with no reload. */
type Page = { document$?: { subscribe(callback: () => void): void } };

function start(): void {
  highlightAll();
  (globalThis as Page).document$?.subscribe(() => highlightAll());
}

Object.assign(globalThis, { pylight: { highlightAll } });
if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
else start();
