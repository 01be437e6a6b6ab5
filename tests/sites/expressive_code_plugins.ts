/** Expressive Code's plug-ins build the same frame and marks with pylight as with Shiki alone. */

import assert from "node:assert/strict";
import { nodesOf, textOf } from "../support/html.ts";
import { build, PROJECTS } from "./home.ts";

const CODE = `# app.py
def greet(id):
    !pip install a
    return id, len  # done`;

const META = 'ins={2} del={3} mark="return id" /len/ collapse={1-1} showLineNumbers wrap';

const PLUGINS = {
  oldest: "const plugins = () => [];",
  newest: `import { pluginLineNumbers } from "@expressive-code/plugin-line-numbers";
    import { pluginCollapsibleSections } from "@expressive-code/plugin-collapsible-sections";
    const plugins = () => [pluginLineNumbers(), pluginCollapsibleSections()];`,
};

/** Every element but the spans of colours, with its attributes. */
const skeletonOf = (html) =>
  nodesOf(html).filter(({ tagName, attrs }) =>
    tagName && (tagName !== "span" || attrs[0]?.name !== "style")
  )
    .map(({ tagName, attrs }) => [tagName, attrs]);

for (const age of Object.keys(PROJECTS)) {
  Deno.test(`the ${age} Expressive Code's plug-ins`, () => {
    const script = `${PLUGINS[age]} import { writeFileSync } from "node:fs";
      import { ExpressiveCode } from "expressive-code"; import { toHtml } from "expressive-code/hast";
      import pylight from "pylight/expressive-code";
      const block = ${JSON.stringify({ code: CODE, language: "py", meta: META })};
      for (const [name, more] of [["theirs", []], ["ours", [pylight()]]]) {
        const { renderedGroupAst } = await new ExpressiveCode({ plugins: [...plugins(), ...more] }).render(block);
        writeFileSync(name, toHtml(renderedGroupAst));
      }`;
    const site = build(`../${age}/expressive-code`, { "main.mjs": script }, "node", "main.mjs");
    const [ours, theirs] = ["ours", "theirs"].map((name) =>
      Deno.readTextFileSync(`${site}/${name}`)
    );
    assert.deepEqual([skeletonOf(ours), textOf(ours)], [skeletonOf(theirs), textOf(theirs)]);
    assert.match(ours, /<mark>.*>!pip install a<|>!pip install a<.*<mark>/s);
    assert.doesNotMatch(theirs, />!pip install a</);
  });
}

const TYPED = ' def f():\n-    """Old\n+    """New\n     """\n     return 1';

for (const age of Object.keys(PROJECTS)) {
  Deno.test(`the ${age} Expressive Code's diffs keep their marks, and swap nothing`, () => {
    const blocks = [TYPED, `@@ -1,4 +1,4 @@\n${TYPED}`].map((code) => ({
      code,
      language: "diff",
      meta: 'lang="python"',
    }));
    const script = `import { writeFileSync } from "node:fs";
      import { ExpressiveCode } from "expressive-code"; import { toHtml } from "expressive-code/hast";
      import pylight from "pylight/expressive-code";
      const render = async (plugins, block) => toHtml((await new ExpressiveCode({ plugins }).render(block)).renderedGroupAst);
      const results = [];
      for (const block of ${JSON.stringify(blocks)}) {
        const fence = { code: block.code, language: "diff-python" };
        results.push([await render([], block), await render([pylight()], block), await render([pylight()], fence)]);
      }
      writeFileSync("results", JSON.stringify(results));`;
    const site = build(
      `../${age}/expressive-code-diff`,
      { "main.mjs": script },
      "node",
      "main.mjs",
    );
    for (const [theirs, ours, fence] of JSON.parse(Deno.readTextFileSync(`${site}/results`))) {
      assert.deepEqual([skeletonOf(ours), textOf(ours), fence], [
        skeletonOf(theirs),
        textOf(theirs),
        ours,
      ]);
      const colourOf = (word) => new RegExp(`--0:(#\\w+)[^>]*>[^<]*${word}`).exec(ours)[1];
      assert.deepEqual([colourOf("return"), colourOf("New")], [colourOf("def"), colourOf("Old")]);
    }
  });
}
