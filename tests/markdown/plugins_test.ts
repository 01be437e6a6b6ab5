import assert from "node:assert/strict";
import MarkdownIt from "markdown-it";
import markdownItAttrs from "markdown-it-attrs";
import { Marked } from "marked";
import * as marked4 from "marked-4";
import * as marked12 from "marked-12";
import * as marked13 from "marked-13";
import { markedHighlight } from "marked-highlight";
import rehypeHighlight from "rehype-highlight";
import rehypeRaw from "rehype-raw";
import rehypeSanitize from "rehype-sanitize";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import markdownItPylight from "pylight/markdown-it";
import markedPylight from "pylight/marked";
import rehypePylight from "pylight/rehype";
import { highlight } from "../../mod.ts";
import { nodesOf, textOf } from "../support/html.ts";

const other = () => '<span class="hljs-keyword">let</span>';

/** Each host, with another highlighter already set up. */
const HOSTS = {
  "markdown-it": (text, options) =>
    new MarkdownIt({ highlight: other }).use(markdownItPylight, options).render(text),
  "marked": (text, options) =>
    new Marked(markedHighlight({ highlight: other }), markedPylight(options)).parse(text),
  ...Object.fromEntries(
    Object.entries({ 12: marked12, 13: marked13 }).map(([version, { Marked }]) => [
      `marked ${version}`,
      (text, options) =>
        new Marked(markedHighlight({ highlight: other }), markedPylight(options)).parse(text),
    ]),
  ),
  "rehype": (text, options) =>
    String(
      unified().use(remarkParse).use(remarkRehype).use(rehypeHighlight).use(rehypePylight, options)
        .use(rehypeStringify).processSync(text),
    ),
};

const CODE = "s = '''<a>&\n\u202e\n\n'''\n%ls\n";

/** The elements and text, whichever way they were escaped. */
const shapeOf = (html) =>
  nodesOf(html.trim()).map((
    { nodeName, value, attrs },
  ) => [
    nodeName,
    value,
    attrs?.map(({ name, value }) => `${name}=${value.replace(/ hljs$/, "")}`).sort(),
  ]);

const LANGUAGES = {
  auto: [
    "python",
    "Py",
    "python2",
    "pyi",
    "{python}",
    "{.python}",
    "{#a .b .python}",
    "{.python.marimo}",
    "{python, echo=FALSE}",
    "{code-block} python",
  ],
  console: ["pycon", "doctest", "python-console"],
  ipython: ["ipython", "{code-cell} ipython3"],
  traceback: ["pytb", "traceback"],
};

const SETTINGS = {
  "python {1,3-4}": { markLines: [1, [3, 4]] },
  "py{1, 3-4}": { markLines: [1, [3, 4]] },
  "python/0,2-3": { markLines: [1, [3, 4]] },
  'py hl_lines="2 4-5"': { markLines: [2, [4, 5]] },
  'py linenums="10"': { lineNumbers: true, firstLineNumber: 10 },
  "py:line-numbers": { lineNumbers: true },
  "py:line-numbers=3{2}": { lineNumbers: true, firstLineNumber: 3, markLines: [2] },
  'py name="{2}" showLineNumbers': { lineNumbers: true },
  "py showLineNumbers{5}": { lineNumbers: true, firstLineNumber: 5 },
  '{.python .numberLines startFrom="7"}': { lineNumbers: true, firstLineNumber: 7 },
  "py ins={2} /a{2}/ [b{2}] 2 {4-1}": {},
};

for (const [host, render] of Object.entries(HOSTS)) {
  const assertFence = (info, expected, options) =>
    assert.deepEqual(
      shapeOf(render(`~~~${info}\n${CODE}~~~\n`, options)),
      shapeOf(highlight(CODE, { wrap: "block", dialect: "auto", ...options, ...expected })),
    );

  Deno.test(`${host} takes each Python fence`, () => {
    for (const [dialect, infos] of Object.entries(LANGUAGES)) {
      for (const info of infos) assertFence(info, { dialect });
    }
    for (
      const info of ["js python", "{r}", "{code-cell} julia", "js {.python}", "constructor", ""]
    ) {
      assert.doesNotMatch(render(`~~~${info}\npass\n~~~`), /pylight/, info);
    }
    assert.match(render("~~~Starlark\npass\n~~~", { aliases: { starlark: "python" } }), /"k">pass/);
    assert.match(render("~~~python\n>>> a\nb\n~~~"), /"go">b/);
  });

  Deno.test(`${host} marks and numbers lines`, () => {
    for (const [info, expected] of Object.entries(SETTINGS)) assertFence(info, expected);
    for (const info of ["py showLineNumbers=false", "py:no-line-numbers"]) {
      assertFence(info, { lineNumbers: false }, { lineNumbers: true });
    }
  });

  Deno.test(`${host} shows a title as a caption, as text`, () => {
    const nodes = nodesOf(render(`~~~py title='<b>a{2} "c"'\n1\n2\n~~~`).trim());
    assert.deepEqual(nodes.slice(1, 5).map(({ nodeName, value }) => value ?? nodeName), [
      "figure",
      "figcaption",
      '<b>a{2} "c"',
      "pre",
    ]);
    assert.doesNotMatch(JSON.stringify(nodes.map(({ attrs }) => attrs)), /hll/);
  });

  Deno.test(`${host} keeps the blank lines that end a fence`, () => {
    for (const code of ["a\n", "a\n\n", "a\n\n\n", ""]) {
      assert.equal(textOf(render(`~~~py\n${code}~~~\n`).trim()), code);
    }
  });

  Deno.test(`${host} takes options, and refuses bad ones`, () => {
    assertFence("python", {}, { classes: "inline", theme: "night", lineNumbers: true });
    assert.throws(() => render("", { theme: "noon" }), /theme must be one of/);
    assert.throws(() => render("", { aliases: "starlark" }), /aliases must be an object/);
  });

  Deno.test(`${host} leaves other languages to the other highlighter`, () => {
    const html = render("~~~js\nlet\n~~~\n\n`pass`\n\n    pass\n");
    assert.match(html, /hljs-keyword">let/);
    assert.doesNotMatch(html, /pylight|class="k"/);
  });
}

Deno.test("marked 4 gets colour", () => {
  marked4.marked.use(markedPylight());
  assert.match(marked4.marked.parse("~~~py\npass\n~~~"), /"k">pass/);
});

const preOf = (html) =>
  Object.fromEntries(
    nodesOf(html).find(({ tagName }) => tagName === "pre").attrs.map((
      { name, value },
    ) => [name, value]),
  );

Deno.test("markdown-it keeps a token's attributes, in either order of plug-ins", () => {
  for (
    const plugins of [[markdownItAttrs, markdownItPylight], [markdownItPylight, markdownItAttrs]]
  ) {
    const md = plugins.reduce((each, plugin) => each.use(plugin), new MarkdownIt());
    md.core.ruler.push("sync", ({ tokens }) => tokens[0].attrSet("data-line", "2"));
    const html = md.render("~~~python {#id .wide}\na\nb\n~~~");
    const { class: classes, ...others } = preOf(html);
    assert.deepEqual(classes.split(" ").sort(), ["highlight", "pylight", "wide"]);
    assert.deepEqual(others, { id: "id", tabindex: "0", dir: "ltr", "data-line": "2" });
    assert.doesNotMatch(html, /hll/);
    assert.match(
      md.render("~~~python {1}\na\nb\n~~~"),
      /^<pre [^1]*><code[^>]*><span class="line hll"/,
    );
    assert.match(md.render("~~~{.python}\npass\n~~~"), /"k">pass/);
    assert.match(md.render("~~~{python}\npass\n~~~"), /"k">pass/);
  }
});

Deno.test("markdown-it keeps what the host's rule puts around a block", () => {
  const md = new MarkdownIt();
  const { fence } = md.renderer.rules;
  md.renderer.rules.fence = (...args) => `<div><button></button>${fence(...args)}</div>`;
  assert.match(md.use(markdownItPylight).render("~~~py\npass\n~~~"), /^<div><button>.*"k">pass/);
  assert.equal(md.options.highlight, null);
});

Deno.test("markdown-it in VitePress writes VitePress's shape of block", () => {
  const md = new MarkdownIt();
  md.renderer.rules["container_v-pre_open"] = () => "";
  const html = md.use(markdownItPylight).render("~~~py {2}\na\n{{b}}\n~~~");
  assert.match(html, / v-pre><code><span class="line"[^\n]*\n<span class="line highlighted">/);
});

const throughRehype = (text, ...plugins) =>
  String(
    unified().use(remarkParse).use(remarkRehype, { allowDangerousHtml: true }).use(plugins)
      .use(rehypeStringify).processSync(text),
  );

Deno.test("rehype leaves a pre that holds no code", () => {
  const html = '<pre class="language-python"><b>pass</b></pre>';
  assert.equal(throughRehype(html, rehypeRaw, rehypePylight), html);
});

Deno.test("rehype keeps a break and a style", () => {
  const html = throughRehype(
    '<pre style="margin:0"><code class="language-py">a<br>b</code></pre>',
    rehypeRaw,
    [rehypePylight, { classes: "inline" }],
  );
  assert.equal(textOf(html), "a\nb");
  assert.match(preOf(html).style, /background:#fafbfd.*;margin:0$/);
});

Deno.test("rehype-sanitize goes before the plug-in, and rehype-raw drops a fence's settings", () => {
  const text = "~~~py {1}\npass\n~~~";
  assert.match(throughRehype(text, rehypeSanitize, rehypePylight), /hll.*"k">pass/);
  assert.match(throughRehype(text, rehypePylight, rehypeRaw), /hll.*"k">pass/);
  assert.doesNotMatch(throughRehype(text, rehypePylight, rehypeSanitize), /"k"/);
  assert.match(
    throughRehype(text, rehypeRaw, rehypeSanitize, rehypePylight),
    /inherit"><span class="k">/,
  );
});

Deno.test("rehype says once that Shiki has taken a block", () => {
  const warnings = [];
  const { warn } = console;
  console.warn = (message) => warnings.push(message);
  try {
    const blockOf = (language) =>
      `<pre class="astro-code" data-language="${language}"><code>a</code></pre>\n\n`;
    throughRehype(blockOf("js"), rehypeRaw, rehypePylight);
    assert.equal(warnings.length, 0);
    throughRehype(blockOf("python").repeat(2), rehypeRaw, rehypePylight);
  } finally {
    console.warn = warn;
  }
  assert.match(warnings.join("\n"), /^[^\n]*pylight\/shiki[^\n]*$/);
});
