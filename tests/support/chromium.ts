/** Tests in headless Chromium, which are skipped where there is none. */

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const executablePath = Deno.env.get("CHROMIUM") ??
  ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => Deno.env.get("PATH").split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));

// The test task runs this file after the tests, because their reporter hides what they print.
if (import.meta.main && executablePath === undefined) {
  if (Deno.env.get("PYLIGHT_NO_SKIPS")) throw new Error("Chromium is not installed");
  console.log(
    "Skipped browser tests: install Chromium (apt-get install chromium), or set CHROMIUM to its path.",
  );
}

/** Calls `use` with a new page, and fails if a script on it does. */
export async function withPage(use, options = {}) {
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic"],
  });
  try {
    const page = await browser.newPage({
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    await use(page);
    if (errors.length > 0) throw errors[0];
  } finally {
    await browser.close();
  }
}

export function browserTest(name, use, options) {
  Deno.test({ name, ignore: executablePath === undefined, fn: () => withPage(use, options) });
}

/** A computed style of the first element that matches. */
export function styleOf(page, selector, property = "color") {
  return page.locator(selector).first().evaluate(
    (node, name) => getComputedStyle(node)[name],
    property,
  );
}

/** `#rrggbb` as a browser reports it. */
export function rgb(color) {
  return `rgb(${color.match(/\w\w/g).map((pair) => parseInt(pair, 16)).join(", ")})`;
}

/** The colour of each character of the page's first block. */
export function colorsByCharacter(page) {
  return page.locator("pre").first().evaluate((pre) => {
    const walker = document.createTreeWalker(pre, NodeFilter.SHOW_TEXT);
    const colors = [];
    while (walker.nextNode()) {
      const { length, parentElement } = walker.currentNode;
      colors.push(...Array(length).fill(getComputedStyle(parentElement).color));
    }
    return colors;
  });
}
