import assert from "node:assert/strict";
import * as fc from "fast-check";
import minDark from "shiki/themes/min-dark.mjs";
import { highlight, themeFromTextMate } from "../../mod.ts";
import { anyDialect, anyText, forAll, patchLike } from "../support/properties.ts";

const ansi = (code, options) => highlight(code, { format: "ansi", ...options });

Deno.test("each colour depth has its own sequences", () => {
  const theme = {
    background: "#000",
    foreground: "#fff",
    styles: { keyword: { color: "#d70000", bold: true } },
  };
  assert.deepEqual(
    ["16", "256", "truecolor", "none"].map((colors) => ansi("pass", { colors, theme })),
    [
      "\x1b[1;31mpass\x1b[0m",
      "\x1b[1;38;5;160mpass\x1b[0m",
      "\x1b[1;38;2;215;0;0mpass\x1b[0m",
      "pass",
    ],
  );
});

Deno.test("colour ends with each line of a long string", () => {
  assert.equal(ansi("a, '''b\r\n\nc'''"), "a, \x1b[32m'''b\x1b[0m\r\n\n\x1b[32mc'''\x1b[0m");
});

Deno.test("lines are numbered, marked and cut", () => {
  const options = {
    colors: "none",
    lineNumbers: true,
    firstLineNumber: 8,
    markLines: [3],
    lineRange: [2, Infinity],
  };
  assert.equal(ansi("a\nb\nc\n", options), "   9  b\n> 10  c\n");
});

Deno.test("before a text with a tab, the gutter ends at a tab stop", () => {
  const choices = [{ lineNumbers: true }, {
    lineNumbers: true,
    firstLineNumber: 1e6,
    markLines: [1],
  }, { markLines: [1] }];
  for (const choice of choices) {
    const lines = ansi("if x:\n\tA", { colors: "none", ...choice }).split("\n");
    assert.deepEqual([lines[0].indexOf("if") % 8, lines[1].indexOf("\t")], [
      0,
      lines[0].indexOf("if"),
    ]);
  }
});

Deno.test("a blank that is an error is named, and one in a string or a comment is not", () => {
  assert.equal(
    ansi("\ufeffx\u00a0= y\u200b + あ\u3000'\u00a0\u3000'  # \u00a0", { colors: "none" }),
    "\ufeffx<U+00A0>= y<U+200B> + あ<U+3000>'\u00a0\u3000'  # \u00a0",
  );
});

Deno.test("a pair of themes is refused", () => {
  assert.throws(() => ansi("", { theme: { light: "day", dark: "night" } }), /a single theme/);
});

Deno.test("any text gives only our sequences, each reset within its line", async () => {
  await forAll(anyText, anyDialect, (text, dialect) => {
    const plain = ansi(text, { dialect, colors: "256" }).replace(
      /\x1b\[[\d;]+m([^\x1b\n]+)\x1b\[0m/g,
      "$1",
    );
    assert.doesNotMatch(plain, /(?![\t\n]|\r\n)[\p{Cc}\p{Bidi_Control}]/u);
    assert.equal(plain, ansi(text, { dialect, colors: "none" }));
    if (!/[^\P{C}\t\n]|[^\P{Z} ]/u.test(text)) assert.equal(plain, text);
  });
});

const BARE_THEME = { background: "#000", foreground: "#fff", styles: {} };
const anyLook = fc.record({
  theme: fc.constantFrom("day", "ember", BARE_THEME, themeFromTextMate(minDark)),
  colors: fc.constantFrom("16", "256", "truecolor"),
  dialect: fc.oneof(anyDialect, fc.constant("diff")),
  lineNumbers: fc.boolean(),
  markLines: fc.constant([[2, 3]]),
  lineRange: fc.constant([2, 4]),
}, { requiredKeys: ["dialect"] });

Deno.test("every line ends with nothing switched on", () =>
  forAll(fc.oneof(patchLike, anyText), anyLook, (text, options) => {
    for (const line of ansi(text, options).split("\n")) {
      assert.equal(line.match(/\x1b\[[\d;]*m/g)?.at(-1) ?? "\x1b[0m", "\x1b[0m", line);
    }
  }));
