/** React components that highlight in the browser. */

import assert from "node:assert/strict";
import { withPage } from "../support/chromium.ts";
import { ROOT } from "../support/fixtures.ts";
import { serving } from "../support/process.ts";
import { bundledPage, recipe } from "./home.ts";
import {
  checkBlocks,
  codeOf,
  colorOf,
  CONSOLE,
  copiedBy,
  JAVASCRIPT,
  markdownWith,
  PYTHON,
  untilColored,
  visit,
} from "./page.ts";

const REACT = `import { createElement as h } from "react"; import { flushSync } from "react-dom";
  import { createRoot } from "react-dom/client";
  const root = createRoot(document.body.appendChild(document.createElement("main")));
  const show = (element) => flushSync(() => root.render(element));`;

/** What Tailwind makes of the classes that Streamdown's blocks need. */
const UTILITIES = `<style>:root{color-scheme:light dark} code>span{display:block;min-height:1lh}
  code span span{color:var(--sdm-c)} @media (prefers-color-scheme:dark){code span span{color:var(--shiki-dark)}}
  [data-streamdown=code-block]{border:1px solid #888;margin:8px;padding:8px}</style>`;

Deno.test("Streamdown", () => {
  const text = markdownWith("");
  const site = bundledPage("streamdown", {
    ...recipe("chat.mjs"),
    "main.mjs": `${REACT} import { Answer } from "./chat.mjs";
      globalThis.show = (text) => show(h(Answer, { text })); globalThis.show(${
      JSON.stringify(text)
    });`,
  }, UTILITIES);
  const lines = "code > span";
  return visit(
    "streamdown",
    site,
    async (page, { python, javascript }) => {
      const buttons = await page.locator("[data-streamdown=code-block-copy-button]").all();
      assert.deepEqual([await copiedBy(page, buttons[0]), await copiedBy(page, buttons[1])], [
        PYTHON,
        JAVASCRIPT,
      ]);
      // The first token, because Shiki gives up on a line that takes a slow machine too long.
      await untilColored(javascript, "import", "name");
      const keyword = await colorOf(javascript, "import");
      assert.equal(await colorOf(python, "return"), keyword);
      // As it is streamed, the block always has the text so far, in colour.
      const start = text.indexOf(PYTHON);
      for (let length = 9; length < PYTHON.length; length += 23) {
        await page.evaluate((text) => globalThis.show(text), text.slice(0, start + length));
        const last = PYTHON.slice(0, length).trim().split("\n").at(-1);
        await page.waitForFunction(
          (last) => document.querySelector("pre").textContent.trimEnd().endsWith(last),
          last,
        );
        assert.equal((await codeOf(python, lines)).trimEnd(), PYTHON.slice(0, length).trimEnd());
        assert.equal(await colorOf(python, "import"), keyword);
      }
      await page.evaluate((text) => globalThis.show(text), text);
      await page.getByText("KeyError").waitFor();
    },
    undefined,
    { lines },
  );
});

Deno.test("react-syntax-highlighter", () => {
  const blocks = JSON.stringify([["python", PYTHON], ["javascript", JAVASCRIPT], [
    "pycon",
    CONSOLE,
  ]]);
  const site = bundledPage("react-syntax-highlighter", {
    ...recipe("highlighter.mjs"),
    "main.mjs": `${REACT} import { Highlighter } from "./highlighter.mjs";
      import javascript from "refractor/javascript"; Highlighter.registerLanguage("javascript", javascript);
      import style from "react-syntax-highlighter/dist/esm/styles/prism/prism.js";
      show(${blocks}.map(([language, code]) => h(Highlighter, { language, style, key: language }, code)));`,
  });
  return serving(site, (address) =>
    withPage(async (page) => {
      await page.goto(`${address}/`);
      const { python, javascript } = await checkBlocks(page);
      assert.equal(await colorOf(python, "return"), await colorOf(javascript, "return"));
      await page.screenshot({ path: `${ROOT}screenshots/react-syntax-highlighter.png` });
    }));
});
