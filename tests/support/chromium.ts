/** Tests in headless Chromium, which are skipped where there is none. */

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { needs } from "./process.ts";

const executablePath = Deno.env.get("CHROMIUM") ??
  ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => Deno.env.get("PATH").split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));

const launch = () => chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });

async function usePage(browser, use, options) {
  const page = await browser.newPage({
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  try {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    await use(page);
    if (errors.length > 0) throw errors[0];
  } finally {
    await page.close();
  }
}

/** Calls `use` with a new page, and fails if a script on it does. */
export async function withPage(use, options) {
  const browser = await launch();
  await usePage(browser, use, options).finally(() => browser.close());
}

let shared;

/** A test with a new page. The tests of a file share a browser, which is slow to start. */
export function browserTest(name, use, options) {
  Deno.test.afterAll(() => shared?.close());
  Deno.test(
    name,
    needs(executablePath !== undefined),
    async () => usePage(shared ??= await launch(), use, options),
  );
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
