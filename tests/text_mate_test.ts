import assert from "node:assert/strict";
import { bundledThemes, createHighlighter } from "shiki";
import { highlight, stylesheet, themeFromTextMate } from "../mod.ts";
import { SCOPES } from "../lib/textmate/role_scopes.ts";
import { styleOf } from "../lib/theme/theme_choice.ts";

const shiki = await createHighlighter({ langs: ["python"], themes: Object.keys(bundledThemes) });

/** Shiki's token for the marked text of a sample. */
function tokenOf(sample, options) {
  const at = sample.indexOf("«");
  const { tokens } = shiki.codeToTokens(sample.replace(/[«»]/g, ""), {
    lang: "python",
    ...options,
  });
  return tokens[0].findLast(({ offset }) => offset <= at);
}

Deno.test("each role's scopes are those that the grammar gives its sample", () => {
  for (const { sample, scopes } of Object.values(SCOPES)) {
    const { offset, explanation } = tokenOf(sample, {
      theme: "nord",
      includeExplanation: "scopeName",
    });
    let end = offset;
    const part = explanation.find(({ content }) => (end += content.length) > sample.indexOf("«"));
    const names = part.scopes.slice(1).map(({ scopeName }) => scopeName.replace(/\.python$/, ""));
    assert.equal(names.join(" "), scopes, sample);
  }
});

Deno.test("each of Shiki's themes gives each role the style that Shiki does", async () => {
  for (const [name, load] of Object.entries(bundledThemes)) {
    const theme = themeFromTextMate((await load()).default);
    assert.match(stylesheet({ theme }), /\.pylight \.k\{/);
    for (const [role, { sample }] of Object.entries(SCOPES).slice(1)) {
      const token = tokenOf(sample, { theme: name });
      const { color = theme.foreground, italic, bold } = styleOf(theme, role);
      assert.equal((italic ? 1 : 0) | (bold ? 2 : 0), token.fontStyle & 3, `${role} in ${name}`);
      // A translucent colour is blended, and has no equal there.
      if (/^#\w{6}$/.test(token.color)) {
        assert.equal(color, token.color.toLowerCase(), `${role} in ${name}`);
      }
    }
  }
});

Deno.test("a theme's file may have comments, trailing commas and translucent colours", () => {
  const theme = themeFromTextMate(`\ufeff{ // "a"
    "name": "a // b, ]", /* , */
    "colors": { "editor.background": "#000", },
    "tokenColors": [
      { "scope": "string, keyword", "settings": { "foreground": "#ffffff80", "fontStyle": "bold" } },
      { "scope": ["comment"], "settings": { "foreground": "red}</style>" } }, null, // last
    ],
  }`);
  assert.equal(
    highlight("pass # a", { format: "ansi", colors: "truecolor", theme }),
    "\x1b[1;38;2;128;128;128mpass\x1b[0m # a",
  );
});

Deno.test("what is no editor theme is refused by what it lacks", () => {
  for (const json of [{}, null, { tokenColors: "./a.tmTheme" }]) {
    assert.throws(() => themeFromTextMate(json), /tokenColors.* must be a list of rules/);
  }
});
