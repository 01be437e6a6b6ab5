/** Starlight, Docusaurus, Sphinx and MkDocs. Each of their features must work on Python as on JavaScript. */

import assert from "node:assert/strict";
import { DEBIAN_PYTHON } from "../support/process.ts";
import { build, home, recipe } from "./home.ts";
import {
  assertAlike,
  codeOf,
  colorOf,
  CONSOLE,
  copiedBy,
  JAVASCRIPT,
  markdownWith,
  PYTHON,
  visit,
} from "./page.ts";

/** Both blocks have each feature as often, and their buttons copy the source. */
async function checkFeatures(
  page,
  { python, javascript },
  frameOf,
  features,
  button,
  copies = [PYTHON, JAVASCRIPT],
) {
  for (const [at, [block, source]] of [[python, PYTHON], [javascript, JAVASCRIPT]].entries()) {
    const frame = frameOf(block);
    for (const [selector, count] of Object.entries(features)) {
      const expected = count === "each line" ? source.split("\n").length : count;
      assert.equal(await frame.locator(selector).count(), expected, selector);
    }
    await block.hover();
    assert.equal(await copiedBy(page, frame.locator(button)), copies[at]);
  }
  await assertAlike(python, javascript, "backgroundColor", "font");
  assert.equal(await colorOf(python, "import"), await colorOf(javascript, "import"));
}

const setTheme = (name, value) => (page) =>
  page.evaluate(([name, value]) => {
    for (const node of [document.documentElement, document.body]) node.setAttribute(name, value);
  }, [name, value]);

Deno.test("Starlight", () => {
  const more = `<Code lang="py" code="def f(id): return id, len" />\n\n` +
    '```diff lang="py"\n def g(id):\n-  pass\n+  return id, len\n```\n';
  const site = build(
    "starlight",
    {
      ...recipe("ec.config.mjs"),
      "astro.config.mjs": `import starlight from "@astrojs/starlight";
      import { pluginLineNumbers } from "@expressive-code/plugin-line-numbers";
      export default { integrations: [starlight({ title: "Docs", pagefind: false })] };`,
      "src/content.config.ts": `import { defineCollection } from "astro:content";
      import { docsLoader } from "@astrojs/starlight/loaders"; import { docsSchema } from "@astrojs/starlight/schema";
      export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
      "src/content/docs/index.mdx":
        `---\ntitle: Page\n---\nimport { Code } from "@astrojs/starlight/components";\n\n` +
        markdownWith(' title="a" {1} ins={3} del={4} "name"', more),
      "package.json": Deno.readTextFileSync(`${home}/package.json`),
    },
    "sh",
    "-c",
    `sed -i 's|^import|import { pluginLineNumbers } from "@expressive-code/plugin-line-numbers"; &|
    s|plugins: \\[|&pluginLineNumbers(), |' ec.config.mjs && astro build`,
  );
  return visit(
    "starlight",
    `${site}/dist`,
    async (page, blocks) => {
      const features = {
        ".title": 1,
        ".ec-line.mark": 1,
        ".ec-line.ins": 1,
        ".ec-line.del": 1,
        ".ln": "each line",
      };
      await checkFeatures(page, blocks, (block) => block.locator(".."), features, ".copy button");
      assert.ok(await blocks.python.locator("mark").count() > 1);
      for (const block of (await page.locator("pre").all()).slice(3)) {
        assert.notEqual(await colorOf(block, "id,"), await colorOf(block, "len"));
      }
    },
    setTheme("data-theme", "dark"),
    { lines: ".ec-line .code" },
  );
});

Deno.test("Docusaurus", () => {
  const site = build(
    "docusaurus",
    {
      ...recipe("pylight.js"),
      ...recipe("docusaurus.config.js"),
      "site.config.js":
        `import { themes } from "prism-react-renderer"; import config from "./docusaurus.config.js";
      export default { ...config, title: "Docs", url: "http://localhost", baseUrl: "/",
        presets: [["classic", { docs: false, blog: false }]],
        themeConfig: { prism: { theme: themes.oneLight, darkTheme: themes.dracula } } };`,
      "src/pages/index.md": markdownWith(' title="a" {1,3} showLineNumbers'),
      "package.json": "{}",
    },
    "docusaurus",
    "build",
    "--config",
    "site.config.js",
    "--no-minify",
  );
  // The page is coloured before any script runs, too.
  assert.match(Deno.readTextFileSync(`${site}/build/index.html`), /token class-name exception/);
  const darken = async (page) => {
    await page.evaluate(() => localStorage.setItem("theme", "dark"));
    await page.reload({ waitUntil: "networkidle" });
  };
  return visit(
    "docusaurus",
    `${site}/build`,
    (page, blocks) => {
      const features = {
        "[class*=codeBlockTitle]": 1,
        ".theme-code-block-highlighted-line": 2,
        "[class*=codeLineNumber]": "each line",
      };
      return checkFeatures(
        page,
        blocks,
        (block) => block.locator("../.."),
        features,
        "button[title=Copy]",
      );
    },
    darken,
    { lines: ".token-line", telling: "stdin" },
  );
});

const script = () => Deno.readFileSync(`${home}/node_modules/pylight/dist/pylight.js`);

/** What the first two buttons copy on the same page without our script. */
async function hostsOwnCopies(page, button) {
  const bare = await page.context().browser().newPage({
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await bare.route("**/pylight.js*", (route) => route.abort());
  await bare.goto(page.url(), { waitUntil: "networkidle" });
  assert.equal(await bare.locator(".pl-parameter").count(), 0);
  const copies = [];
  for (const at of [0, 1]) copies.push(await copiedBy(bare, bare.locator(button).nth(at)));
  await bare.close();
  return copies;
}

async function checkNoRedBox(page) {
  const exception = page.getByText("KeyError", { exact: true });
  await assertAlike(exception, exception.locator(".."), "borderTopWidth");
  assert.equal(await page.locator(".err").count(), 0);
}

Deno.test("Sphinx", () => {
  const indented = (code) => code.replace(/^/gm, "   ");
  const block = (language, code, options = "") =>
    `.. code-block:: ${language}\n${options}\n${indented(code)}\n\n`;
  const options = "   :caption: a\n   :linenos:\n   :emphasize-lines: 1,3\n";
  const site = build(
    "sphinx",
    {
      "conf.py": `${recipe("conf.py")["conf.py"]}
extensions = ["sphinx_copybutton", "sphinx.ext.viewcode", "sphinx.ext.autodoc"]
html_css_files = ["dark.css"]
import sys; sys.path.insert(0, ".")`,
      "_static/pylight.js": script(),
      "index.rst":
        `Greeting\n========\n\n${block("python", PYTHON, options)}${
          block("js", JAVASCRIPT, options)
        }` +
        `${CONSOLE}\n\n${block("text", "def f(): pass")}.. autofunction:: part.greet\n`,
      "part.py": `${PYTHON}\n`,
    },
    "sh",
    "-c",
    `${DEBIAN_PYTHON} -m pygments -S native -f html -a '[data-theme=dark] .highlight' >_static/dark.css &&
    echo '[data-theme=dark] .highlight pre{background:none}' >>_static/dark.css && ${DEBIAN_PYTHON} -m sphinx . out && cp -rL out site`,
  );
  return visit(
    "sphinx",
    `${site}/site`,
    async (page, blocks) => {
      const features = {
        ".caption-text": 1,
        "a.headerlink": 1,
        ".hll": 2,
        ".linenos": "each line",
      };
      await checkFeatures(
        page,
        blocks,
        (block) => block.locator("../../.."),
        features,
        "button.copybtn",
        await hostsOwnCopies(page, "button.copybtn"),
      );
      await checkNoRedBox(page);
      assert.equal(await page.locator(".highlight-text span[class]").count(), 0);
      // A module's source has links inside its block.
      const source = await page.context().browser().newPage();
      await source.goto(new URL("_modules/part.html", page.url()).href);
      assert.equal(
        await source.locator("pre .viewcode-block a.viewcode-back").textContent(),
        "[docs]",
      );
      assert.equal((await codeOf(source.locator("pre"))).replace("[docs]", "").trim(), PYTHON);
      assert.equal(await source.locator(".pl-parameter").count(), 2);
      await source.close();
    },
    setTheme("data-theme", "dark"),
    { hasOwnLayout: true },
  );
});

Deno.test("MkDocs Material", () => {
  const site = build(
    "mkdocs",
    {
      "mkdocs.yml": `${
        recipe("mkdocs.yml")["mkdocs.yml"].replace(
          "pygments_lang_class: true",
          "$&\n      anchor_linenums: true",
        )
      }
site_name: Docs
theme: { name: material, font: false, palette: { scheme: default } }`,
      "docs/pylight.js": script(),
      "docs/index.md": markdownWith(' title="a" linenums="1" hl_lines="1 3"'),
    },
    DEBIAN_PYTHON,
    "-m",
    "mkdocs",
    "build",
  );
  return visit(
    "mkdocs",
    `${site}/site`,
    async (page, blocks) => {
      const features = {
        "span.filename": 1,
        ".hll": 2,
        ".linenos a": "each line",
        "code a[id]": "each line",
      };
      const frameOf = (block) =>
        block.locator("xpath=ancestor::div[contains(@class, 'language-')]");
      await checkFeatures(
        page,
        blocks,
        frameOf,
        features,
        "button.md-clipboard",
        await hostsOwnCopies(page, "button.md-clipboard"),
      );
      await checkNoRedBox(page);
    },
    setTheme("data-md-color-scheme", "slate"),
    { blocks: "pre:not(.linenos pre)", hasOwnLayout: true, telling: "stdin" },
  );
});
