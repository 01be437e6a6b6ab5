/** Sites that take the Shiki transformer or a Markdown plug-in. */

import assert from "node:assert/strict";
import { withPage } from "../support/chromium.ts";
import { ROOT } from "../support/fixtures.ts";
import { build, home, recipe } from "./home.ts";
import {
  assertAlike,
  checkBlocks,
  colorOf,
  JAVASCRIPT,
  markdownWith,
  PYTHON,
  visit,
  VITEPRESS_EXTRAS,
} from "./page.ts";

async function checkVitePress(page, { python, javascript }) {
  for (
    const [block, source, label] of [[python, PYTHON, "python"], [javascript, JAVASCRIPT, "js"]]
  ) {
    const frame = block.locator("..");
    await frame.hover();
    await frame.locator("button.copy").click();
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), source);
    assert.equal(await frame.locator(".lang").textContent(), label);
    assert.equal(await frame.locator(".line-number").count(), source.split("\n").length);
    const lines = source.split("\n");
    assert.deepEqual(await block.locator(".highlighted").allTextContents(), [lines[0], lines[2]]);
  }
  await assertAlike(python, javascript, "backgroundColor", "padding");
  await assertAlike(
    ...[python, javascript].map((block) => block.locator("code")),
    "font",
    "padding",
  );
  await assertAlike(
    ...[python, javascript].map((block) => block.locator(".highlighted").first()),
    "margin",
  );
  for (const [tab, text] of [["a.js", "first()"], ["b.py", "second()"]]) {
    await page.getByText(tab).click();
    assert.deepEqual(await page.locator(".vp-code-group pre:visible").allTextContents(), [text]);
  }
  assert.equal(await page.locator("pre").nth(5).textContent(), "included = '{{ a }}'");
}

const switchToDark = (page) =>
  page.locator(".VPNavBarAppearance button, .VPNavBarExtra button[role=switch]").first()
    .dispatchEvent("click");

const VITEPRESS_PAGES = {
  "index.md": markdownWith(":line-numbers {1,3}") + VITEPRESS_EXTRAS,
  "part.py": "included = '{{ a }}'\n",
};

Deno.test("VitePress, with the transformer", () => {
  const files = { ...VITEPRESS_PAGES, ...recipe(".vitepress/config.mjs") };
  const site = build("vitepress", files, "vitepress", "build");
  return visit("vitepress", `${site}/.vitepress/dist`, async (page, blocks) => {
    await checkVitePress(page, blocks);
    assert.equal(
      await colorOf(blocks.python, "return"),
      await colorOf(blocks.javascript, "return"),
    );
    assert.equal((await page.locator(".diff.add").textContent()).trimEnd(), "added()");
  }, switchToDark);
});

Deno.test("VitePress, with the markdown-it plug-in", () => {
  const files = { ...VITEPRESS_PAGES, ...recipe(".vitepress/config.mts") };
  const site = build("vitepress-plugin", files, "vitepress", "build");
  return visit("vitepress-plugin", `${site}/.vitepress/dist`, checkVitePress, switchToDark);
});

Deno.test("Astro", () => {
  const css = `pre{padding:1em} .highlighted{background:#8884} :root{color-scheme:light dark}
    @media (prefers-color-scheme:dark){.astro-code,.astro-code span{color:var(--shiki-dark)!important}
    .astro-code{background:var(--shiki-dark-bg)!important}}`;
  const site = build(
    "astro",
    {
      ...recipe("astro.config.mjs"),
      "src/layouts/Page.astro":
        `<html><head></head><body><slot /></body></html><style is:global>${css}</style>`,
      "src/pages/index.md": `---\nlayout: ../layouts/Page.astro\n---\n${markdownWith(" {1,3}")}`,
    },
    "astro",
    "build",
  );
  return visit("astro", `${site}/dist`, async (_page, { python, javascript }) => {
    await assertAlike(python, javascript, "backgroundColor", "overflowX");
    assert.equal(await colorOf(python, "return"), await colorOf(javascript, "return"));
    assert.equal(await python.getAttribute("data-language"), "python");
    for (const block of [python, javascript]) {
      assert.equal(await block.locator(".highlighted").count(), 2);
    }
  });
});

Deno.test("Eleventy", () => {
  const prism = (name) => Deno.readTextFileSync(`${home}/node_modules/prismjs/themes/${name}.css`);
  const css = `${prism("prism")} @media (prefers-color-scheme:dark){${prism("prism-okaidia")}}
    :root{color-scheme:light dark} mark{background:#8883;color:inherit}`;
  const site = build("eleventy", {
    ...recipe("eleventy.config.mjs"),
    "_includes/page.liquid":
      `<!DOCTYPE html><style>{% raw %}${css}{% endraw %}</style>{{ content }}`,
    "index.md": `---\nlayout: page.liquid\n---\n${markdownWith("/0,2")}`,
  }, "eleventy");
  return visit("eleventy", `${site}/_site`, async (_page, { python, javascript }) => {
    await assertAlike(python, javascript, "backgroundColor", "padding", "font");
    assert.equal(await colorOf(python, "return"), await colorOf(javascript, "return"));
    assert.deepEqual([
      await python.locator(".hll").count(),
      await javascript.locator("mark").count(),
    ], [2, 2]);
  });
});

/** Opens the HTML that a script on Node prints. */
async function checkPrinted(name, files, script, check) {
  const main = `import { writeFileSync } from "node:fs"; import { stylesheet } from "pylight";
    const text = ${JSON.stringify(markdownWith(" {1,3}"))}; ${script}
    writeFileSync("index.html", "<!DOCTYPE html><style>" + stylesheet() + "</style>" + html);`;
  const site = build(name, { ...files, "main.mjs": main }, "node", "main.mjs");
  await withPage(async (page) => {
    await page.goto(`file://${site}/index.html`);
    await check(page);
    await page.screenshot({ path: `${ROOT}screenshots/${name}.png` });
  });
}

Deno.test("react-markdown", () =>
  checkPrinted(
    "react-markdown",
    recipe("post.mjs"),
    `
    import { renderToStaticMarkup } from "react-dom/server"; import { Post } from "./post.mjs";
    const html = renderToStaticMarkup(Post({ text }));`,
    async (page) => assert.equal(await (await checkBlocks(page)).python.locator(".hll").count(), 2),
  ));

Deno.test("rehype-pretty-code", () =>
  checkPrinted(
    "rehype-pretty-code",
    recipe("pretty_code.mjs"),
    `
    import stringify from "rehype-stringify"; import parse from "remark-parse";
    import toRehype from "remark-rehype"; import { unified } from "unified";
    import { rehypePlugins } from "./pretty_code.mjs";
    const html = await unified().use(parse).use(toRehype).use(rehypePlugins).use(stringify).process(text);`,
    async (page) => {
      const [python, , transcript] = await page.locator("pre").all();
      // It puts a space in each empty line, of any language.
      assert.equal((await python.textContent()).replace(/^ $/gm, ""), PYTHON);
      assert.equal(await colorOf(python, "id}"), await colorOf(python, "name=}"));
      assert.notEqual(await colorOf(transcript, "KeyError"), await colorOf(transcript, "line 1"));
      assert.equal(await python.locator("[data-highlighted-line]").count(), 2);
    },
  ));
