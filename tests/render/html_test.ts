import assert from "node:assert/strict";
import * as fc from "fast-check";
import { highlight, stylesheet, themes } from "../../mod.ts";
import { nodesOf, textOf } from "../support/html.ts";
import { anyDialect, anyText, forAll } from "../support/properties.ts";

const withoutStyles = (html) =>
  html.replace(/ (style|aria-hidden|tabindex|data-line-number)="[^"]*"/g, "");

Deno.test("the default is a bare fragment with Pygments' classes", () => {
  assert.equal(
    highlight("f(a, 1) # b"),
    '<span class="pl-call">f</span>(a, <span class="m">1</span>) <span class="c1"># b</span>',
  );
  assert.equal(highlight(""), "");
});

Deno.test("each class scheme has its own block", () => {
  const block = (classes) => highlight("pass", { wrap: "block", classes });
  assert.equal(
    block("pygments"),
    '<pre class="pylight highlight" tabindex="0" dir="ltr"><code class="language-python" style="white-space:inherit"><span class="k">pass</span></code></pre>',
  );
  assert.match(block("prism"), /^<pre class="pylight language-python".*"token keyword"/);
  assert.match(
    block("hljs"),
    /<code class="hljs language-python" [^>]*><span class="hljs-keyword">/,
  );
  assert.match(block("inline"), /background:#fafbfd.*<span style="color:#8b2fc0">pass/);
});

Deno.test("lines are cut after lexing, then numbered and marked", () => {
  const options = {
    lineRange: [2, 3],
    lineNumbers: true,
    firstLineNumber: 8,
    markLines: [3],
    lineAnchors: "a-",
  };
  assert.equal(
    withoutStyles(highlight("x = '''\nif\nb'''\nc\n", options)),
    '<span class="line" id="a-9"><a class="linenos" href="#a-9"></a><span class="s">if</span></span>\n' +
      '<span class="line hll" id="a-10"><a class="linenos" href="#a-10"></a><span class="s">b\'\'\'</span></span>\n',
  );
  assert.equal(highlight("a\n", { lineRange: [5, 9] }), "");
});

Deno.test("the text of the HTML is the source, and it has only our elements", async () => {
  const options = fc.record({
    dialect: anyDialect,
    classes: fc.constantFrom("pygments", "prism", "hljs", "inline"),
    wrap: fc.constantFrom("fragment", "block"),
    markLines: fc.constant([2]),
    allSpans: fc.boolean(),
  }, { requiredKeys: [] });
  await forAll(anyText, options, (text, options) => {
    const html = highlight(text, { ...options });
    // HTML has no way to write NUL or a lone surrogate.
    assert.equal(textOf(html), text.toWellFormed().replaceAll("\0", "\ufffd"));
    for (const { nodeName } of nodesOf(html)) {
      assert.match(nodeName, /^(#.*|span|pre|code|bdi|br)$/);
    }
  });
});

Deno.test("with line options no span crosses a line, and a range is those lines of the whole", async () => {
  await forAll(anyText, fc.integer({ min: 1, max: 4 }), (text, first) => {
    const lines = highlight(text, { markLines: [] }).split(/(?<=\n|<br>)/);
    for (const line of lines) {
      assert.equal(line.split("<span").length, line.split("</span>").length);
    }
    assert.equal(
      highlight(text, { lineRange: [first, first + 1] }),
      lines.slice(first - 1, first + 1).join(""),
    );
  });
});

Deno.test("with allSpans every name and mark has Pygments' class", () => {
  const classes = nodesOf(highlight("import a\nf(b.c, ValueError)", { allSpans: true }))
    .flatMap(({ attrs }) => attrs?.[0].value ?? []);
  assert.deepEqual(classes, [
    "k kn",
    "nn",
    "n pl-call",
    "p",
    "n",
    "o pl-dot",
    "n",
    "p",
    "nb ne",
    "p",
  ]);
});

Deno.test("a title stays text", () => {
  const page = highlight("", { wrap: "page", title: "</title><script>&\u202e" });
  assert.match(page, /<title>&lt;\/title>&lt;script>&amp;&lt;U\+202E><\/title>/);
});

Deno.test("a theme of one's own falls back along the role tree", () => {
  const theme = {
    background: "#fff",
    foreground: "#000",
    styles: { string: "#a00", "string.doc": { bold: true } },
  };
  assert.equal(
    highlight("'a'\n'\\n'", { classes: "inline", theme }),
    `<span style="font-weight:bold">'a'</span>\n` +
      ["'", "\\n", "'"].map((text) => `<span style="color:#a00">${text}</span>`).join(""),
  );
  assert.match(stylesheet({ theme }), /\.pylight \.se\{color:#a00;/);
  assert.doesNotMatch(stylesheet({ theme }), /prefers-color-scheme/);
});

Deno.test("a bad option is refused by name", () => {
  const themed = (styles) => ({ theme: { ...themes.day, styles } });
  const cases = [
    [{ format: "pdf" }, /format must be one of "html", "ansi", "tags", not "pdf"/],
    [{ dialect: "ruby" }, /dialect/],
    [{ linenumbers: true }, /unknown key "linenumbers"/],
    [{ format: "tags", lineNumbers: true }, /unknown key "lineNumbers" in the tags options/],
    [{ lineNumbers: "yes" }, /lineNumbers/],
    [{ lineRange: [3, 2] }, /last line of lineRange/],
    [{ lineRange: 3 }, /lineRange must be \[first, last\]/],
    [{ markLines: [0] }, /markLines/],
    [{ markLines: "1" }, /markLines must be an array/],
    [{ firstLineNumber: 1.5 }, /firstLineNumber/],
    [{ lineAnchors: '"><b>' }, /lineAnchors/],
    [{ theme: "constructor" }, /theme must be one of/],
    [{ theme: { light: "day" } }, /theme/],
    [{ theme: { ...themes.day, background: "red}</style>" } }, /theme.background must be a colour/],
    [themed({ keyword: '#000"><b>' }), /theme.styles\["keyword"\]/],
    [themed({ keyword: { bold: "1m" } }), /bold/],
    [themed({ keywords: "#000" }), /unknown key "keywords"/],
    [null, /options must be an object/],
  ];
  for (const [options, message] of cases) assert.throws(() => highlight("", options), message);
  assert.throws(() => highlight(undefined), /code must be a string/);
  assert.throws(() => stylesheet({ darkSelector: "a{}</style>" }), /darkSelector/);
});
