import assert from "node:assert/strict";
import { transformerNotationDiff } from "@shikijs/transformers";
import * as shiki4 from "shiki";
import * as shiki2 from "shiki-2";
import * as shiki3 from "shiki-3";
import pylight from "pylight/shiki";
import { nodesOf, textOf } from "../../support/html.ts";
import { anyText, forAll } from "../../support/properties.ts";

/** Code on which the grammar is right, so that the two must agree to the byte. */
const AGREED = `import os

@cache
def area(self, side: int = 2):
    """Say."""
    if side and os.name in ["a", 'b\\n']:  # why
        return f"{side:>3} m" + str(round(side, ndigits=0x1))`;

const DUAL = { light: "vitesse-light", dark: "one-dark-pro" };

/** The style of each character that is not blank. */
const stylesOf = (html) =>
  nodesOf(html).filter(({ nodeName }) => nodeName === "#text").flatMap(({ value, parentNode }) =>
    [...value.replace(/\s/g, "")].map((char) => `${char} ${parentNode.attrs[0]?.value}`)
  );

for (
  const [version, { createHighlighter }] of Object.entries({ 2: shiki2, 3: shiki3, 4: shiki4 })
) {
  const themes = ["github-dark", ...Object.values(DUAL)];
  const shiki = await createHighlighter({ langs: ["python", "js"], themes });
  const transformer = pylight({ aliases: { starlark: "python" } });
  const theme = "github-dark";
  const render = (code, lang, more = []) =>
    shiki.codeToHtml(code, { lang, theme, transformers: [transformer, ...more] });

  Deno.test(`Shiki ${version} keeps its themes and its markup`, () => {
    const choices = [
      { theme },
      { theme, colorReplacements: { "#f97583": "var(--keyword)" } },
      { theme: shiki.getTheme("one-dark-pro") },
      { themes: DUAL },
      { themes: DUAL, defaultColor: false, cssVariablePrefix: "--s-" },
    ];
    for (const choice of choices) {
      const options = { lang: "python", ...choice, transformers: [transformer] };
      const [ours, theirs] = [options, { ...options, transformers: [] }]
        .map((each) => shiki.codeToHtml(AGREED, each));
      assert.deepEqual(stylesOf(ours), stylesOf(theirs));
      assert.equal(ours.split("<code>")[0], theirs.split("<code>")[0]);
      assert.equal(options.lang, "python");
    }
  });

  Deno.test(`Shiki ${version} shows what pylight decides`, () => {
    const html = render("def f(id): return id, len", "py");
    assert.match(html, /#E1E4E8"> id, <\/span><span style="color:#79B8FF">len/);
    assert.equal(render("def f(id): return id, len", "starlark"), html);
    for (const lang of ["pycon", "python", "txt"]) {
      assert.match(render(">>> None\nNone", lang), /#79B8FF">None<.*\n.*#E1E4E8">None</);
    }
    assert.match(
      render("'>>> len(a)'", "py"),
      /#79B8FF">len<\/span><span style="color:#9ECBFF">\(a\)'/,
    );
    assert.match(render("%ls\npass", "ipython"), /#F97583">pass/);
    assert.match(render("KeyError: 7", "pytb"), /#79B8FF">KeyError/);
  });

  Deno.test(`Shiki ${version} keeps other languages, and other transformers`, () => {
    for (const lang of ["js", "text"]) {
      assert.equal(render(">>> 1", lang), shiki.codeToHtml(">>> 1", { lang, theme }));
    }
    const label = {
      pre(node) {
        node.properties.lang = this.options.lang;
      },
    };
    const html = render("a = 1  # [!code ++]\nb", "python", [transformerNotationDiff(), label]);
    assert.match(html, /lang="python".*class="line diff add"/);
    assert.doesNotMatch(html, /!code/);
  });

  Deno.test(`Shiki ${version} has the same text with the transformer as without`, async () => {
    await forAll(anyText, (text) => {
      const linesOf = (transformers) => {
        const { children } = shiki.codeToHast(text, { lang: "text", theme, ...transformers });
        const join = (node) => node.value ?? node.children.map(join).join("");
        return children[0].children[0].children.map(join);
      };
      assert.deepEqual(linesOf({ lang: "ipython", transformers: [transformer] }), linesOf({}));
    });
    assert.equal(textOf(render("'<b>{{ a }}'", "python")), "'<b>{{ a }}'");
  });
}

Deno.test("without Python's grammar, Shiki says so, and a guess stays plain", async () => {
  const shiki = await shiki4.createHighlighter({ langs: [], themes: ["nord"] });
  const render = (lang) =>
    shiki.codeToHtml(">>> 1", { lang, theme: "nord", transformers: [pylight()] });
  assert.throws(() => render("pycon"), /`python` not found/);
  assert.equal(textOf(render("txt")), ">>> 1");
});

Deno.test("the transformer refuses bad options", () => {
  assert.throws(() => pylight({ theme: "day" }), /unknown key "theme"/);
  assert.throws(() => pylight({ aliases: { bzl: "starlark" } }), /aliases\.bzl must be one of/);
});
