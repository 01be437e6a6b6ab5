/** Prism's entry and `classes: "prism"`, judged by computed styles under every published theme. */

import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import "prism-themes/package.json" with { type: "json" };
import { themes as reactThemes } from "prism-react-renderer";
import Prism from "prismjs";
import { highlight } from "pylight";
import pylight from "pylight/prism";
import { browserTest } from "../support/chromium.ts";
import { EVERY_ROLE, offsetsOfRoles } from "../support/every_role.ts";
import { filesIn } from "../support/fixtures.ts";

pylight(Prism);

const sheetsBeside = (specifier) =>
  filesIn(fileURLToPath(new URL(".", import.meta.resolve(specifier))), ".css")
    .filter((path) => !path.endsWith(".min.css"))
    .map((path) => [path.split("/").at(-1), Deno.readTextFileSync(path).replace(/@import.*/g, "")]);

/** prism-react-renderer applies a theme by a token's types, as this sheet does by its classes. */
const sheetOf = ({ styles }) =>
  styles.filter(({ languages }) => languages?.includes("python") ?? true).map(
    ({ types, style }) => {
      const body = Object.entries(style).map(([name, value]) =>
        `${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}:${value}`
      );
      return `${types.map((type) => `.token.${type}`)}{${body.join(";")}}`;
    },
  ).join("");

const SHEETS = [
  ...sheetsBeside("prismjs/themes/prism.css"),
  ...sheetsBeside("prism-themes/themes/prism-vs.css"),
  ...Object.entries(reactThemes).map(([name, theme]) => [name, sheetOf(theme)]),
];

/** The token whose colour each part of a string has. */
const PARTS = {
  "string.placeholder": "variable",
  "string.pattern.class": "regex char-class",
  "string.pattern.escape": "regex escape",
  "string.pattern.group": "punctuation",
  "string.pattern.name": "variable",
  "string.pattern.quantifier": "number",
  "string.pattern.anchor": "function",
  "string.pattern.alternation": "keyword",
  "string.pattern.comment": "comment",
};

const WAYS = {
  entry: Prism.highlight(EVERY_ROLE, Prism.languages.python, "python"),
  classes: highlight(EVERY_ROLE, { dialect: "auto", classes: "prism" }),
};

/** In the page: the colour at each offset of each block, and whether it is struck or boxed. */
function looksIn(blocks) {
  return blocks.map((code) => {
    const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
    const looks = [];
    while (walker.nextNode()) {
      const { length, parentElement } = walker.currentNode;
      const style = getComputedStyle(parentElement);
      const isDrawn = /line-through/.test(style.textDecorationLine) ||
        style.backgroundColor !== "rgba(0, 0, 0, 0)" || style.borderBottomWidth !== "0px";
      looks.push(
        ...Array(length).fill({ color: style.color, isDrawn: isDrawn && parentElement !== code }),
      );
    }
    return looks;
  });
}

browserTest(
  "under every theme an exception is neither struck nor boxed, and a part has its own colour",
  async (page) => {
    assert.ok(SHEETS.length > 60);
    const offsets = offsetsOfRoles();
    const models = ["", ...Object.values(PARTS)].map((type) =>
      `<span class="token ${type}">a</span>`
    );
    const html = [models.join(""), ...Object.values(WAYS)].map((spans) =>
      `<pre class="language-python"><code class="language-python">${spans}</code></pre>`
    ).join("");
    await page.setContent(`<style></style>${html}`);
    for (const [name, css] of SHEETS) {
      await page.locator("style").evaluate((style, css) => style.textContent = css, css);
      const [[plain, ...own], ...ways] = await page.locator("code").evaluateAll(looksIn);
      Object.keys(WAYS).forEach((way, at) => {
        for (const role of ["error.exception", "error.message"]) {
          assert.ok(!ways[at][offsets[role]].isDrawn, `${role}: ${way} under ${name}`);
        }
        Object.keys(PARTS).forEach((role, part) => {
          // Where a theme has no colour for the token, a part may keep its string's.
          if (own[part].color === plain.color && way === "classes") return;
          assert.equal(
            ways[at][offsets[role]].color,
            own[part].color,
            `${role}: ${way} under ${name}`,
          );
        });
      });
    }
  },
);
