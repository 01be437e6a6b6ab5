/** The fences `diff-python` and `diff-py`, in each entry. */

import "../support/dom.ts";
import assert from "node:assert/strict";
import MarkdownIt from "markdown-it";
import { Marked } from "marked";
import { serialize } from "parse5";
import Prism from "prismjs";
import { highlight } from "pylight";
import forCodeMirror from "pylight/codemirror";
import forMarkdownIt from "pylight/markdown-it";
import forMarked from "pylight/marked";
import forMonaco from "pylight/monaco";
import forPrism from "pylight/prism";
import forRehype from "pylight/rehype";
import forShiki, { codeToTokens } from "pylight/shiki";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { createHighlighter } from "shiki";
import githubDark from "shiki/themes/github-dark.mjs";
import { unified } from "unified";
import { highlightAll } from "../../lib/browser.ts";
import { highlightToHast } from "../../lib/render/hast.ts";
import { fakeMonaco } from "../editors/fake_monaco.ts";
import { nodesOf, textOf } from "../support/html.ts";

const PATCH = ' def f():\n-    """Old größe\n+    """New größe\n     """\n     pass\n';

const MARKDOWN = [
  (text) => new MarkdownIt().use(forMarkdownIt).render(text),
  (text) => new Marked(forMarked()).parse(text),
  (text) =>
    String(
      unified().use(remarkParse).use(remarkRehype).use(forRehype).use(rehypeStringify).processSync(
        text,
      ),
    ),
];

const spansIn = (html) =>
  nodesOf(html).filter(({ tagName }) => tagName === "span").map(({ attrs }) => attrs);

Deno.test("the Markdown plug-ins and a page take them, and leave `diff`", () => {
  const expected = spansIn(highlight(PATCH, { dialect: "diff" }));
  assert.equal(expected.filter(([{ value }]) => value === "pl-changed").length, 2);
  for (
    const [language, spans] of [["diff-python", expected], ["diff-py", expected], ["diff", []]]
  ) {
    for (const render of MARKDOWN) {
      assert.deepEqual(
        spansIn(render(`~~~${language}\n${PATCH}~~~`)),
        spans,
      );
    }
    document.body.innerHTML = `<pre><code class="language-${language}">${PATCH}</code></pre>`;
    highlightAll({ addStylesheet: false });
    assert.deepEqual(spansIn(document.body.innerHTML), spans);
  }
});

Deno.test("a tree has the same marks as a string, on a CR too", () => {
  const patch = "-größe = f('a b', 1)\n+größe = f('a c' + d, 1) \r\n";
  const marksIn = (html) =>
    nodesOf(html).filter(({ attrs }) => attrs?.[0]?.value === "pl-changed").map((
      node,
    ) => [node.attrs, serialize(node)]);
  const tree = highlightToHast(patch, { dialect: "diff" });
  const fromTree = unified().use(rehypeStringify).stringify(tree).replace("\r", "&#13;");
  assert.equal(marksIn(fromTree).length, 4);
  assert.deepEqual(marksIn(fromTree), marksIn(highlight(patch, { dialect: "diff" })));
});

Deno.test("Shiki gives signs the theme's colours, with or without its grammar of diffs", async () => {
  const { colors } = githubDark;
  const signsWith = {
    diff: ["#FDAEB7", "#85E89D"],
    python: [colors["terminal.ansiRed"], colors["terminal.ansiGreen"]],
  };
  for (const [grammar, [deleted, inserted]] of Object.entries(signsWith)) {
    const shiki = await createHighlighter({ langs: ["python", grammar], themes: [githubDark] });
    const html = shiki.codeToHtml(PATCH, {
      lang: "diff-py",
      theme: "github-dark",
      transformers: [forShiki()],
    });
    assert.match(
      html,
      new RegExp(
        `background:#\\w{8}"><span style="color:${deleted}">-<.*\n.*background.*color:${inserted}">\\+<`,
      ),
    );
    assert.match(html, /#F97583"> +pass/);
  }
  const { tokens } = codeToTokens(PATCH, { lang: "diff-python", theme: githubDark });
  assert.deepEqual([tokens[1][0].color, tokens[2][0].color], signsWith.diff);
});

Deno.test("Prism gets the markup of its diff-highlight plug-in", () => {
  forPrism(Prism);
  const patch = `@@ -1,4 +1,4 @@\n${PATCH}`;
  const html = Prism.highlight(patch, Prism.languages["diff-python"], "diff-python");
  assert.equal(textOf(html), patch);
  const blocks = nodesOf(html)[0].childNodes.flatMap(({ attrs }) => attrs?.[0].value ?? []);
  assert.deepEqual(blocks.map((names) => /coord|unchanged|\w+-sign/.exec(names)[0]), [
    "coord",
    "unchanged",
    "deleted-sign",
    "inserted-sign",
    "unchanged",
  ]);
  assert.match(html, /prefix deleted">-<.*prefix inserted">\+<.*keyword">pass/s);
});

Deno.test("the editors refuse the dialect", () => {
  assert.throws(() => forCodeMirror({ dialect: "diff" }), /"diff" cannot be edited live/);
  assert.throws(() => forMonaco(fakeMonaco(), { dialect: "diff" }), /"diff" cannot be edited live/);
});
