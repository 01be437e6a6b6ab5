import assert from "node:assert/strict";
import MarkdownIt from "markdown-it";
import { Marked } from "marked";
import { markedHighlight } from "marked-highlight";
import rehypeHighlight from "rehype-highlight";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import markdownItPylight from "pylight/markdown-it";
import markedPylight from "pylight/marked";
import rehypePylight from "pylight/rehype";
import { highlight } from "../mod.ts";
import { nodesOf } from "./support/html.ts";

const other = () => '<span class="hljs-keyword">let</span>';

/** Each host, with another highlighter already set up. */
const HOSTS = {
  "markdown-it": (text, options) =>
    new MarkdownIt({ highlight: other }).use(markdownItPylight, options).render(text),
  "marked": (text, options) =>
    new Marked(markedHighlight({ highlight: other }), markedPylight(options)).parse(text),
  "rehype": (text, options) =>
    String(
      unified().use(remarkParse).use(remarkRehype).use(rehypeHighlight).use(rehypePylight, options)
        .use(rehypeStringify).processSync(text),
    ),
};

const CODE = ">>> s = '''<a>&\n\u202e\n\n'''\n%ls\n";

/** The elements and text, whichever way they were escaped. */
const shapeOf = (html) =>
  nodesOf(html.trim()).map((
    { nodeName, value, attrs },
  ) => [
    nodeName,
    value,
    attrs?.map(({ name, value }) => `${name}=${value.replace(/ hljs$/, "")}`).sort(),
  ]);

for (const [host, render] of Object.entries(HOSTS)) {
  const assertFence = (info, expected, options) =>
    assert.deepEqual(
      shapeOf(render(`~~~${info}\n${CODE}~~~\n`, options)),
      shapeOf(highlight(CODE, { wrap: "block", ...options, ...expected })),
    );

  Deno.test(`${host} takes each Python fence`, () => {
    for (const info of ["python", "py", "python3", "Python title=a.py"]) assertFence(info, {});
    assertFence("pycon", { dialect: "console" });
    assertFence("ipython", { dialect: "ipython" });
  });

  Deno.test(`${host} marks and numbers lines`, () => {
    for (const info of ["python {1,3-4}", "py{1, 3-4}"]) {
      assertFence(info, { markLines: [1, [3, 4]] });
    }
    assertFence('python title="{2}" showLineNumbers', { lineNumbers: true });
    assertFence("python {4-1}", {});
  });

  Deno.test(`${host} takes options, and refuses bad ones`, () => {
    assertFence("python", {}, { classes: "inline", theme: "night", lineNumbers: true });
    assert.throws(() => render("", { theme: "noon" }), /theme must be one of/);
  });

  Deno.test(`${host} leaves other languages to the other highlighter`, () => {
    const html = render("~~~js\nlet\n~~~\n\n`pass`\n\n    pass\n");
    assert.match(html, /hljs-keyword">let/);
    assert.doesNotMatch(html, /pylight|class="k"/);
  });
}
