import assert from "node:assert/strict";
import {
  ExpressiveCodeEngine,
  ExpressiveCodeTheme,
  InlineStyleAnnotation,
} from "@expressive-code/core";
import pylight from "pylight/expressive-code";
import { assertByRole, EVERY_ROLE } from "../support/every_role.ts";

const SCOPES = `comment keyword storage constant string variable.parameter entity.name.function
entity.name.type entity.other support.function support.type invalid`.split(/\s/);

/** A theme in which a colour's blue is its scope's index. */
const themeOf = (red, fontStyle) =>
  new ExpressiveCodeTheme({
    name: red,
    type: "dark",
    colors: { "editor.foreground": "#ffffff", "editor.background": "#000000" },
    tokenColors: SCOPES.map((scope, at) => ({
      scope,
      settings: { foreground: `#${red}ff${String(at).padStart(2, "0")}`, fontStyle },
    })),
  });

/** The block's language, and for each theme the annotation at each offset. */
async function render(code, language, ...before) {
  const themes = [themeOf("aa", ""), themeOf("bb", "bold underline")];
  const plugins = [...before, pylight({ aliases: { bzl: "python" } })];
  const engine = new ExpressiveCodeEngine({
    themes,
    plugins,
    minSyntaxHighlightingColorContrast: 0,
  });
  const [{ codeBlock }] = (await engine.render({ code, language })).renderedGroupContents;
  const byTheme = [0, 1, undefined].map((theme) =>
    codeBlock.getLines().flatMap((line) =>
      Array.from(
        { length: line.text.length + 1 },
        (_, column) =>
          line.getAnnotations().find(({ styleVariantIndex, inlineRange }) =>
            styleVariantIndex === theme && inlineRange?.columnStart <= column &&
            column < inlineRange.columnEnd
          ),
      )
    )
  );
  return { language: codeBlock.language, byTheme };
}

Deno.test("each role has the colour of its scope", async () => {
  const { byTheme: [first] } = await render(EVERY_ROLE, "python");
  assertByRole((at) => SCOPES[Number(first[at].color.slice(-2))] ?? "plain", {
    "comment": "comment comment.shebang",
    "keyword": "keyword keyword.import keyword.operator operator comment.tag prompt output.header",
    "storage": "keyword.declaration",
    "constant": "keyword.constant number name.constant string.escape string.field output.line",
    "string": "string.doc string.pattern output.file",
    "variable.parameter": "name.parameter name.argument name.self",
    "entity.name.function": "name.function name.decorator output.function magic",
    "entity.name.type": "name.class",
    "entity.other": "name.base",
    "support.function": "name.builtin name.function.dunder",
    "support.type": "name.builtin.type name.builtin.exception error.exception",
    "invalid": "error",
    "plain": "name name.call name.attribute name.module punctuation output error.message",
  });
});

Deno.test("each theme has its own colours and fonts", async () => {
  const { byTheme } = await render("\npass", "py");
  const styles = byTheme.slice(0, 2).map((
    [, { color, bold, italic, underline }],
  ) => [color, bold, italic, underline]);
  assert.deepEqual(styles, [["#AAFF01", false, false, false], ["#BBFF01", true, false, true]]);
});

Deno.test("only a name that Shiki lacks is changed, and its dialect is kept", async () => {
  const blocks = await Promise.all(
    ["py", "PyCon", "bzl", "js"].map((name) => render("pass", name)),
  );
  assert.deepEqual(blocks.map(({ language, byTheme }) => [language, byTheme[0][0]?.color]), [
    ["py", "#AAFF01"],
    ["python", "#FFFFFF"],
    ["python", "#AAFF01"],
    ["js", undefined],
  ]);
});

Deno.test("Shiki's colours go, and another plug-in's stay", async () => {
  const painter = {
    name: "painter",
    hooks: {
      performSyntaxAnalysis({ codeBlock }) {
        for (const styleVariantIndex of [0, undefined]) {
          const inlineRange = { columnStart: 0, columnEnd: 4 };
          codeBlock.getLine(0).addAnnotation(
            new InlineStyleAnnotation({ styleVariantIndex, color: "#123456", inlineRange }),
          );
        }
      },
    },
  };
  const { byTheme } = await render("pass", "py", painter);
  assert.deepEqual(byTheme.map(([{ color }]) => color), ["#AAFF01", "#BBFF01", "#123456"]);
});

/** Does what Expressive Code's own plug-in does with the signs of a `diff` block. */
const signsToMarkers = {
  name: "signs",
  hooks: {
    preprocessCode({ codeBlock }) {
      codeBlock.props.useDiffSyntax = true;
      for (const line of codeBlock.getLines()) {
        const markerType = { "-": "del", "+": "ins" }[line.text[0]];
        line.editText(0, 1, "");
        line.addAnnotation({ markerType, render: ({ nodesToTransform }) => nodesToTransform });
      }
    },
  },
};

Deno.test("each side of a diff is read in the block's own dialect", async () => {
  const coloursOf = async (...block) => (await render(...block)).byTheme[0].map((at) => at?.color);
  const blocks = [
    ["ipython", "-%time f(1)\n+%timeit f(1)"],
    ["pycon", ' >>> def f():\n ...     """Doc"""\n >>> f()\n-not one\n+not two'],
    ["python", ' Traceback (most recent call last):\n   File "a", line 1\n-KeyError: 1'],
    ["python", ' >>> a = """b"""\n+>>> a\n+not one'],
  ];
  for (const [language, diff] of blocks) {
    const code = diff.replace(/^./gm, "");
    assert.deepEqual(
      await coloursOf(diff, language, signsToMarkers),
      await coloursOf(code, language),
    );
  }
  const inDocstring = await coloursOf('-Is old."""\n+Is new."""\n pass', "python", signsToMarkers);
  assert.deepEqual([inDocstring[0], inDocstring.at(-2)], ["#AAFF04", "#AAFF01"]);
});
