/** Prism's own plug-ins do the same with pylight as with Prism's grammar. */

import assert from "node:assert/strict";
import { withPage } from "../support/chromium.ts";
import { ROOT } from "../support/fixtures.ts";
import { build, installed, PROJECTS } from "./home.ts";

const CODE = `def get(id, rows):  # from https://example.com/a?b=1
\tif ok(rows[0], {1: (2,)}):
        return "mail me@example.com", f"{rows[1]}", re.split(r"(?:a|b)", id)
`;

const texts = (selector) => (pre) => pre.locator(selector).allTextContents();
const count = (selector) => (pre) => pre.locator(selector).count();

/** For each plug-in: the attributes that turn it on, what it is judged by, and any other content. */
const PLUGINS = {
  "match-braces": [
    'class="language-python match-braces rainbow-braces"',
    (pre) =>
      pre.locator("[id^=pair]").evaluateAll((nodes) =>
        nodes.map((node) => node.textContent + node.className.match(/level-\d+/))
      ),
  ],
  "autolinker": ['class="language-python"', texts("a[href]")],
  "show-invisibles": ['class="language-python"', texts(".tab, .space, .lf")],
  "highlight-keywords": ['class="language-python"', texts("[class*=keyword-]")],
  "line-numbers": ['class="language-python line-numbers"', count(".line-numbers-rows > span")],
  "line-highlight": ['class="language-python" data-line="1,3"', count(".line-highlight")],
  "keep-markup": ['class="language-python"', texts("mark"), CODE.replace("(id", "<mark>$&</mark>")],
  "command-line": ['class="language-python command-line" data-output="2"', count("[data-user]")],
  "diff-highlight": [
    'class="language-diff-python"',
    async (pre) => [
      ...await texts(".inserted .keyword, .prefix, .coord")(pre),
      ...await texts(".deleted-sign, .inserted-sign, .unchanged:not(.prefix)")(pre),
    ],
    "@@ -1,2 +1,2 @@\n b\n-a\n+def get(id): pass",
  ],
};

for (const [age, project] of Object.entries(PROJECTS)) {
  Deno.test(`the ${age} Prism's plug-ins`, () => {
    const site = build(
      `../${age}/prism`,
      { "main.mjs": 'import pylight from "pylight/prism"; pylight(Prism);' },
      ...["esbuild", "main.mjs", "--bundle", "--outfile=ours.js"],
    );
    const file = (path) => installed(`prismjs/${path}`, project);
    const core = ["core", "python", "diff"].map((name) => file(`components/prism-${name}.js`));
    return withPage(async (page) => {
      for (const [name, [attributes, judge, code = CODE]] of Object.entries(PLUGINS)) {
        const results = [];
        for (const ours of ["", Deno.readTextFileSync(`${site}/ours.js`)]) {
          await page.goto("about:blank");
          await page.setContent(
            `<style>${
              file("themes/prism.css")
            }</style><pre ${attributes}><code>${code}</code></pre>`,
          );
          const plugin = file(`plugins/${name}/prism-${name}.js`);
          const parts = ["Prism = { manual: true }", ...core, ours, plugin, "Prism.highlightAll()"];
          for (const content of parts.filter(Boolean)) await page.addScriptTag({ content });
          const pre = page.locator("pre");
          results.push([await judge(pre), await pre.textContent()]);
          // Only the grammar takes `id` for the builtin.
          assert.equal(await count(".builtin")(pre) === 0, ours !== "", name);
        }
        assert.deepEqual(results[1], results[0], name);
        assert.ok(results[0][0] > 0 || results[0][0].length > 0, name);
        if (name === "autolinker") await page.screenshot({ path: `${ROOT}screenshots/prism.png` });
      }
    });
  });
}
