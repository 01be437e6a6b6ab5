/** Every entry takes `semantic`, and gives a name the colour of its declaration. */

import { classesByOffset } from "../support/dom.ts";
import assert from "node:assert/strict";
import { defaultHighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { ExpressiveCodeEngine, ExpressiveCodeTheme } from "@expressive-code/core";
import MarkdownIt from "markdown-it";
import { Marked } from "marked";
import Prism from "prismjs";
import { highlight, themeFromTextMate } from "pylight";
import forCodeMirror from "pylight/codemirror";
import forExpressiveCode from "pylight/expressive-code";
import forMarkdownIt from "pylight/markdown-it";
import forMarked from "pylight/marked";
import forMonaco from "pylight/monaco";
import forPrism from "pylight/prism";
import forRehype from "pylight/rehype";
import forShiki, { codeToTokens } from "pylight/shiki";
import { createHighlighter } from "shiki";
import darkPlus from "shiki/themes/dark-plus.mjs";
import githubLight from "shiki/themes/github-light.mjs";
import vitesseDark from "shiki/themes/vitesse-dark.mjs";
import { highlightAll } from "../../lib/browser.ts";
import { fakeMonaco, tokenNamesIn } from "../editors/fake_monaco.ts";
import { nodesOf } from "../support/html.ts";
import { SEMANTIC_CODE as CODE, usesIn } from "../support/semantic.ts";

const semantic = true;

const attributesIn = (html) =>
  nodesOf(html).flatMap(({ value = "", parentNode }) =>
    Array(value.length).fill(parentNode?.attrs?.[0]?.value ?? "")
  );

const kinds = (mod, Order, fn, arg, other) => ({
  mod: [mod],
  Order: [Order],
  fn: [fn],
  arg: [arg],
  other: [other],
});

Deno.test("in dark-plus a module and a class are teal, a function yellow and a parameter blue", async () => {
  const expected = kinds("#4EC9B0", "#4EC9B0", "#DCDCAA", "#9CDCFE", "#D4D4D4");
  const shiki = await createHighlighter({ langs: ["python"], themes: [darkPlus] });
  const transformers = [forShiki({ semantic })];
  for (
    const html of [
      shiki.codeToHtml(CODE, { lang: "py", theme: "dark-plus", transformers }),
      highlight(CODE, { semantic, classes: "inline", theme: themeFromTextMate(darkPlus) }),
    ]
  ) {
    const styles = attributesIn(html);
    assert.deepEqual(usesIn((at) => styles[at].slice(6).toUpperCase() || "#D4D4D4"), expected);
  }
  const tokens = codeToTokens(CODE, { theme: darkPlus, semantic }).tokens.flat();
  assert.deepEqual(usesIn((at) => tokens.findLast(({ offset }) => offset <= at).color), expected);
  const engine = new ExpressiveCodeEngine({
    themes: [new ExpressiveCodeTheme(darkPlus)],
    plugins: [forExpressiveCode({ semantic })],
  });
  const [{ codeBlock }] =
    (await engine.render({ code: "import a\na", language: "py" })).renderedGroupContents;
  assert.equal(codeBlock.getLine(1).getAnnotations()[0].color, "#4EC9B0");
});

/** The colours of the names from a theme object: by `codeToTokens`, and by `themeFromTextMate`. */
function coloursUnder(theme, options = { semantic }) {
  const tokens = codeToTokens(CODE, { theme, ...options }).tokens.flat();
  const ours = themeFromTextMate(theme);
  const styles = attributesIn(highlight(CODE, { ...options, classes: "inline", theme: ours }));
  return [
    usesIn((at) => tokens.findLast(({ offset }) => offset <= at).color.toLowerCase()),
    usesIn((at) => /#\w+/.exec(styles[at])?.[0] ?? ours.foreground),
  ];
}

Deno.test("in github-light a parameter has the colour of variable.parameter, only with semantic", async () => {
  for (const { arg } of coloursUnder(githubLight)) assert.deepEqual(arg, ["#e36209"]);
  for (const { arg } of coloursUnder(githubLight, {})) assert.ok(!arg.includes("#e36209"));
  const shiki = await createHighlighter({ langs: ["python"], themes: [githubLight] });
  const transformers = [forShiki({ semantic })];
  const styles = attributesIn(
    shiki.codeToHtml(CODE, { lang: "py", theme: "github-light", transformers }),
  );
  assert.deepEqual(usesIn((at) => styles[at]).arg, ["color:#E36209"]);
  const page = highlight("def f(a): a", {
    semantic,
    wrap: "page",
    theme: themeFromTextMate(githubLight),
  });
  assert.match(
    page,
    /\.pl-parameter\.pl-semantic\{color:#e36209.*("pl-parameter pl-semantic">a.*){2}/s,
  );
});

Deno.test("a theme's semanticTokenColors come before its scopes, and those for Python first", () => {
  const { class: type, namespace } = vitesseDark.semanticTokenColors;
  for (const { Order, mod } of coloursUnder(vitesseDark)) {
    assert.deepEqual([Order, mod], [[type], [namespace]]);
  }
  const semanticTokenColors = {
    "function": "#111111",
    "function:python": { foreground: "#222222", bold: true },
  };
  const theme = { ...githubLight, semanticTokenColors };
  for (const { fn } of coloursUnder(theme)) assert.deepEqual(fn, ["#222222"]);
  assert.equal(themeFromTextMate(theme).styles["name.callable"].bold, true);
});

Deno.test("Prism gives each kind its own class", () => {
  forPrism(Prism, { semantic });
  const classes = attributesIn(Prism.highlight(CODE, Prism.languages.python, "python"));
  assert.deepEqual(
    usesIn((at) => classes[at].split(" ")[1]),
    kinds("class-name", "class-name", "function", "pl-parameter", undefined),
  );
});

Deno.test("the Markdown plug-ins and a page's script take it", () => {
  const markdown = `~~~py\n${CODE}\n~~~`;
  const code = {
    type: "element",
    tagName: "code",
    properties: { className: ["lang-py"] },
    children: [{ type: "text", value: CODE }],
  };
  forRehype({ semantic })({ type: "element", tagName: "pre", children: [code] });
  document.body.innerHTML = `<div class="highlight highlight-py"><pre>${CODE}</pre></div>`;
  highlightAll({ semantic, addStylesheet: false });
  const results = [
    new MarkdownIt().use(forMarkdownIt, { semantic }).render(markdown),
    new Marked(forMarked({ semantic })).parse(markdown),
    JSON.stringify(code),
    document.body.innerHTML,
  ];
  for (const result of results) assert.equal(result.match(/pl-module/g).length, 3);
});

Deno.test("both editors take it", { sanitizeOps: false, sanitizeResources: false }, () => {
  const options = { semantic, diagnostics: false };
  const monaco = fakeMonaco();
  forMonaco(monaco, options);
  const names = tokenNamesIn(monaco, monaco.open(CODE).getModel());
  assert.deepEqual(
    usesIn((at) => names[at]),
    kinds(
      "type.identifier.module",
      "type.identifier",
      "identifier.function",
      "identifier.parameter",
      "identifier",
    ),
  );
  const view = new EditorView({
    doc: CODE,
    extensions: [forCodeMirror(options), syntaxHighlighting(defaultHighlightStyle)],
  });
  const classes = [...view.contentDOM.children].flatMap((line) => [...classesByOffset(line), ""]);
  const { mod, Order, fn, other } = usesIn((at) => classes[at]);
  assert.equal(new Set([...mod, ...Order, ...fn, ...other]).size, 4);
  assert.deepEqual([mod, Order, fn].map(({ length }) => length), [1, 1, 1]);
  view.destroy();
});
