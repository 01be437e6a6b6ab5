import assert from "node:assert/strict";
import "highlight.js/package.json" with { type: "json" };
import "prismjs/package.json" with { type: "json" };
import { highlight, stylesheet, themes } from "../../mod.ts";
import { browserTest, colorsByCharacter, rgb, styleOf } from "../support/chromium.ts";
import { goldenSources, packageFile } from "../support/fixtures.ts";
import { inFolder, serving } from "../support/process.ts";
import { built } from "../support/runtimes.ts";

/** What the keyboard copies from a page. */
async function copyAll(page, html) {
  await page.setContent(html);
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.press("ControlOrMeta+C");
  await page.setContent("<textarea></textarea>");
  await page.locator("textarea").press("ControlOrMeta+V");
  return await page.locator("textarea").inputValue();
}

browserTest("a page's text is the source", async (page) => {
  const source = `\n${goldenSources("valid").join("\n")}'</code><script>&amp;\x9b`;
  for (const options of [{}, { markLines: [2], classes: "inline" }]) {
    await page.setContent(highlight(source, { wrap: "page", ...options }));
    assert.equal(await page.locator("pre").textContent(), source);
  }
});

browserTest(
  "a copy leaves out line numbers and prompts, with or without our stylesheet",
  async (page) => {
    const transcript = ">>> if a:\n...     b\n\nc";
    for (
      const look of [{ wrap: "page", lineAnchors: true }, { wrap: "block", classes: "prism" }, {
        wrap: "block",
        classes: "inline",
      }]
    ) {
      const html = highlight(transcript, {
        dialect: "console",
        lineNumbers: true,
        markLines: [2, 3],
        ...look,
      });
      assert.equal(await copyAll(page, html), "if a:\n    b\n\nc");
    }
  },
);

browserTest("dark mode switches, by the system or by a selector", async (page) => {
  const pages = [{ wrap: "page" }, {
    wrap: "block",
    classes: "inline",
    theme: { light: "day", dark: "night" },
  }];
  for (const options of pages) {
    await page.setContent(highlight("pass", options));
    for (const [colorScheme, theme] of [["dark", themes.night], ["light", themes.day]]) {
      await page.emulateMedia({ colorScheme });
      assert.equal(await styleOf(page, "code span"), rgb(theme.styles.keyword));
      assert.equal(await styleOf(page, "pre", "backgroundColor"), rgb(theme.background));
    }
  }
  const css = stylesheet({ darkSelector: "html.dark" });
  await page.setContent(
    `<html class="dark"><style>${css}</style>${highlight("pass", { wrap: "block" })}`,
  );
  assert.equal(await styleOf(page, ".k"), rgb(themes.night.styles.keyword));
});

for (
  const [classes, sheet] of [["prism", "prismjs/themes/prism.css"], [
    "hljs",
    "highlight.js/styles/github.css",
  ]]
) {
  browserTest(`${sheet} colours our output`, async (page) => {
    const html = highlight("def name(): return 'text', 12, len  # note", {
      wrap: "block",
      classes,
    });
    await page.setContent(`<style>${packageFile(sheet)}</style>${html}`);
    const colors = [await styleOf(page, "code")];
    for (const text of ["def", "name", "'text'", "12", "# note"]) {
      colors.push(await styleOf(page, `span:text-is("${text}")`));
    }
    assert.equal(new Set(colors).size, 6);
  });
}

browserTest("bidirectional controls are shown, and reorder nothing", async (page) => {
  await page.setContent(
    highlight("a = '\u2069\u202e\u2066', 1, 2, 3  # \u202e", { wrap: "block" }),
  );
  const lefts = await page.locator("bdi, .m").evaluateAll((nodes) =>
    nodes.map((node) => node.getBoundingClientRect().left)
  );
  assert.deepEqual(lefts, [...new Set(lefts)].sort((a, b) => a - b));
  assert.ok((await page.locator("bdi").first().boundingBox()).width > 4);
  await page.keyboard.press("Tab");
  assert.equal(await page.evaluate(() => document.activeElement.tagName), "PRE");
});

const PAGE = `<!DOCTYPE html>
<pre data-line="2"><code class="language-python">a &lt; 1\npass</code></pre>
<pre class="lang-pycon"><code>>>> 1</code></pre>
<pre><code class="language-js">pass</code></pre>`;

const WORKER = `import { highlight } from "./dist/mod.js"; postMessage(highlight("pass"));`;

browserTest(
  "the built modules run in a page and in a worker",
  (page) =>
    inFolder({ "index.html": PAGE, "worker.js": WORKER }, async (folder) => {
      Deno.symlinkSync(built(), `${folder}/dist`);
      await serving(folder, async (address) => {
        await page.goto(`${address}/index.html`);
        const results = await page.evaluate(
          `import("/dist/lib/browser.js").then(async ({ highlightAll }) => [
        highlightAll(),
        highlightAll(),
        await new Promise((resolve) => new Worker("/worker.js", { type: "module" }).onmessage = ({ data }) => resolve(data)),
      ])`,
        );
        assert.deepEqual(results, [2, 0, highlight("pass")]);
        assert.equal(await styleOf(page, ".hll .k"), rgb(themes.day.styles.keyword));
        assert.deepEqual(await page.locator("code").allTextContents(), [
          "a < 1\npass",
          ">>> 1",
          "pass",
        ]);
        assert.equal(await page.locator(".language-js span").count(), 0);
      });
    }),
);

browserTest(
  "a plain decoration shows, and a link only when it is hovered or focused",
  async (page) => {
    const code = "first = second + third";
    const decorations = [{ start: 0, end: 5 }, { start: 8, end: 16, href: "#L1" }];
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      await page.setContent(highlight(code, { wrap: "page" }));
      const colors = await colorsByCharacter(page);
      await page.mouse.move(0, 200);
      await page.setContent(highlight(code, { wrap: "page", decorations }));
      assert.deepEqual(await colorsByCharacter(page), colors);
      const { marked } = themes[colorScheme === "light" ? "day" : "night"];
      assert.equal(await styleOf(page, "span.pl-decorated", "backgroundColor"), rgb(marked));
      const underline = () => styleOf(page, "a", "textDecorationLine");
      assert.equal(await underline(), "none");
      await page.focus("a");
      assert.equal(await underline(), "underline");
      await page.focus("pre");
      await page.hover("a");
      assert.equal(await underline(), "underline");
    }
  },
);

browserTest(
  "a drag from the gap after a line's link selects the code, and a click follows the link",
  async (page) => {
    for (const classes of ["pygments", "inline"]) {
      await page.setContent(
        highlight("first\n'second'", {
          wrap: "page",
          classes,
          lineNumbers: true,
          lineAnchors: true,
        }),
      );
      const { x, y, width, height } = await page.getByText("'second'").boundingBox();
      await page.mouse.move(x - 4, y + height / 2);
      await page.mouse.down();
      await page.mouse.move(x + width + 20, y + height / 2, { steps: 5 });
      await page.mouse.up();
      assert.equal(await page.evaluate(() => String(getSelection())), "'second'", classes);
      await page.locator("#L1 a").click({ position: { x: 3, y: 8 } });
      assert.equal(await page.evaluate(() => location.hash), "#L1");
      await page.goto("about:blank");
    }
  },
);
