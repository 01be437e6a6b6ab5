/** What works in Shiki without pylight works with it. */

import assert from "node:assert/strict";
import { transformerColorizedBrackets } from "@shikijs/colorized-brackets";
import * as all from "@shikijs/transformers";
import { bundledThemes, createCssVariablesTheme, createHighlighter } from "shiki";
import pylight, { codeToTokens, isPython } from "pylight/shiki";
import { textOf } from "../../support/html.ts";
import { anyText, forAll } from "../../support/properties.ts";

const DUAL = { light: "github-light", dark: "vitesse-dark" };
const shiki = await createHighlighter({ langs: ["python", "js"], themes: Object.values(DUAL) });
const BASE = { lang: "python", theme: "github-light", tokenizeTimeLimit: 0 };

/** The grammar is right about all of it. */
const CODE = `# [!code word:rows]
def total(rows, start=0):  # [!code focus]
    """Sum (some)."""
    # TODO: round
    found = re.split(r"\\s+|,", "(a")  # [!code --]
    log.info("got %d", len([rows[0], {1: (2,)}]))  # [!code ++]

\tif rows:  # [!code highlight]
        return rows # [!code error]
    return "# [\\\\!code ++]"  # [\\!code ++]
    pass  # [!code mine]  `;

const withAndWithout = (code, options, make = () => []) =>
  [[pylight()], []].map((ours) =>
    shiki.codeToHtml(code, { ...options, transformers: [...make(), ...ours] })
  );

const SET_UP = {
  transformerCompactLineOptions: [[{ line: 2, classes: ["picked"] }]],
  transformerNotationMap: [{ classMap: { mine: "mine" } }],
};

const TRANSFORMERS = Object.entries({ ...all, transformerColorizedBrackets })
  .filter(([name]) => name.startsWith("transformer"));

for (const [name, make] of TRANSFORMERS) {
  Deno.test(`${name} has the same effect with pylight as without`, () => {
    const includeExplanation = name === "transformerRemoveComments" && "scopeName";
    const options = { ...BASE, includeExplanation, meta: { __raw: "{2} /rows/ showLineNumbers" } };
    const [ours, theirs] = withAndWithout(CODE, options, () => [make(...SET_UP[name] ?? [])]);
    assert.equal(ours, theirs);
    assert.notEqual(theirs, shiki.codeToHtml(CODE, options));
  });
}

Deno.test("each way of cutting tokens gives Shiki's own markup", () => {
  const choices = [
    { mergeWhitespaces: "never" },
    { mergeWhitespaces: false },
    { mergeSameStyleTokens: true },
    { tokenizeMaxLineLength: 45 },
    { structure: "inline" },
    { decorations: [{ start: 22, end: 30, properties: { class: "picked" } }] },
  ];
  for (const choice of choices) {
    assert.equal(...withAndWithout(CODE, { ...BASE, ...choice }), JSON.stringify(choice));
  }
});

Deno.test("underlined, struck and slanted tokens are cut and styled as Shiki does it", () => {
  const lined = {
    name: "lined",
    settings: [
      { settings: { foreground: "#000000", background: "#ffffff" } },
      { scope: "constant.numeric", settings: { fontStyle: "underline" } },
      { scope: "keyword", settings: { fontStyle: "italic" } },
      { scope: "keyword.control", settings: { fontStyle: "strikethrough" } },
    ],
  };
  const choices = [
    { theme: lined },
    { theme: lined, mergeSameStyleTokens: true },
    { themes: { light: "github-light", dark: lined } },
  ];
  for (const choice of choices) {
    assert.equal(...withAndWithout("if a:\n  return 1, b(c) or d", { lang: "python", ...choice }));
  }
});

Deno.test("a limit on lines that another transformer sets is kept", () => {
  const limit = () => [{ preprocess: (_, options) => void (options.tokenizeMaxLineLength = 5) }];
  assert.equal(...withAndWithout("pass\nif a: pass", { ...BASE }, limit));
});

Deno.test("a notation after a shadowed builtin leaves no blank", () => {
  const htmls = withAndWithout(
    "def f(id):\n  return id # [!code ++]",
    BASE,
    () => [all.transformerNotationDiff()],
  );
  assert.deepEqual(htmls.map(textOf), Array(2).fill("def f(id):\n  return id"));
});

Deno.test("a block that goes on from other code is left to the grammar", () => {
  const before = 's = """\n';
  const states = [{ grammarContextCode: before }, {
    grammarState: shiki.getLastGrammarState(before, BASE),
  }];
  for (const state of states) assert.equal(...withAndWithout('if """ if', { ...BASE, ...state }));
});

Deno.test("options may be frozen, and come back as they were", () => {
  const code = "def f(id): return id";
  const options = { ...BASE, lang: "pycon", tokenizeMaxLineLength: 99, transformers: [pylight()] };
  const before = { ...options };
  shiki.codeToHtml(code, options);
  assert.deepEqual(options, before);
  const failing = Object.assign({}, options, { theme: "not loaded" });
  assert.throws(() => shiki.codeToHtml(code, failing), /not found/);
  assert.equal(
    shiki.codeToHtml(code, Object.assign(failing, { theme: BASE.theme })),
    shiki.codeToHtml(code, options),
  );
  const python = { ...options, lang: "py" };
  assert.equal(
    shiki.codeToHtml(code, Object.freeze({ ...python })),
    shiki.codeToHtml(code, python),
  );
});

Deno.test("another transformer sees the language, and may change it", () => {
  const toJs = () => [{
    preprocess(_, options) {
      assert.equal(options.lang, "py");
      options.lang = "js";
    },
  }];
  assert.equal(...withAndWithout("let a = null", { ...BASE, lang: "py" }, toJs));
});

Deno.test("a sample never runs out of time", () => {
  const { now } = Date;
  let time = 0;
  Date.now = () => time += 1000;
  try {
    const options = { ...BASE, tokenizeTimeLimit: undefined, transformers: [pylight()] };
    assert.equal(shiki.codeToHtml(CODE, options), shiki.codeToHtml(CODE, BASE));
  } finally {
    Date.now = now;
  }
});

Deno.test("a path in a raw string has one colour, and it is a string's", () => {
  const [path, plain] = ['r"C:\\data.txt"', '"a"'].map((text) =>
    withAndWithout(`open(${text})`, BASE)[0].match(/color:(#\w+)">"[^<]*"</)[1]
  );
  assert.equal(path, plain);
});

const [light, dark] = await Promise.all(
  Object.values(DUAL).map(async (name) => (await bundledThemes[name]()).default),
);

Deno.test("codeToTokens gives Shiki's own result", () => {
  const themes = { dark, light };
  const choices = [
    { theme: light },
    { theme: createCssVariablesTheme() },
    { theme: light, colorReplacements: { "#d73a49": "red", "github-light": { "#fff": "none" } } },
    { theme: light, tokenizeMaxLineLength: 30, includeExplanation: "tokenType" },
    { themes },
    { themes, defaultColor: "dark", colorsRendering: "none" },
    { themes, defaultColor: false, cssVariablePrefix: "--s-" },
    { themes, defaultColor: "light-dark()", tokenizeMaxLineLength: 30 },
  ];
  const code = 'def f(a):\r\n\n    return len(a) + 1, "b"  # TODO c\n    @d\n';
  for (const choice of choices) {
    const [ours, theirs] = [codeToTokens, shiki.codeToTokens].map((tokenize) =>
      JSON.parse(
        JSON.stringify({
          ...tokenize(code, { lang: "python", ...choice }),
          grammarState: undefined,
        }),
      )
    );
    assert.deepEqual(ours, theirs);
  }
});

Deno.test("codeToTokens has Shiki's lines and offsets for any text", () =>
  forAll(anyText, (text) => {
    const { tokens } = codeToTokens(text, { theme: light });
    assert.deepEqual(
      tokens.map((line) => line.map(({ content }) => content).join("")),
      text.split(/\r?\n/),
    );
    for (const { content, offset } of tokens.flat()) assert.ok(text.startsWith(content, offset));
  }));

Deno.test("codeToTokens refuses what it cannot do, by name", () => {
  assert.throws(() => codeToTokens("", { theme: "nord" }), /a theme must be an object/);
  assert.throws(
    () => codeToTokens("", { lang: "js", theme: light }),
    /lang must be a name of Python/,
  );
  assert.throws(
    () => codeToTokens("", { themes: { dark } }),
    /themes must be an object that has light/,
  );
  assert.deepEqual(["Py", "pycon", "js"].map((lang) => isPython(lang)), [true, true, false]);
});

Deno.test("a notation marks its own line, where that is not Python too", () => {
  const lines = [
    "!pip install a",
    "%pip install 'a # b'",
    "$ python a.py",
    "Traceback (most recent call last):",
    '  File "a.py", line 1, in f',
    "    a[1]",
    "KeyError: 1",
    "OSError: it's gone",
  ];
  lines.forEach((line, at) => {
    const code = lines.with(at, `${line}  # [!code ++]`).join("\n");
    const [ours, theirs] = withAndWithout(code, BASE, () => [all.transformerNotationDiff()])
      .map((html) =>
        html.split("\n").map((each) => [textOf(each).trimEnd(), each.includes("diff add")])
      );
    assert.deepEqual(ours, lines.map((each, index) => [each, index === at]));
    // The grammar takes the last line's apostrophe for a quote.
    if (at < lines.length - 1) assert.deepEqual(ours, theirs);
  });
});
