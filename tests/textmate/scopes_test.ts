import assert from "node:assert/strict";
import { bundledThemes, createHighlighter } from "shiki";
import { highlight, stylesheet, themeFromTextMate } from "../../mod.ts";
import { classifyInPlace } from "../../lib/dialects/classify_text.ts";
import { readingFrom } from "../../lib/dialects/dialects.ts";
import { piecesOf } from "../../lib/textmate/pieces.ts";
import { SEMANTIC_TYPES } from "../../lib/textmate/semantic_types.ts";
import { ROLE_SAMPLES } from "../../lib/textmate/role_samples.ts";
import { SCOPE_TABLE } from "../../lib/textmate/scope_table.ts";
import { ROOT_SCOPE, scopedAs } from "../../lib/textmate/scopes.ts";
import { TokenTheme } from "../../lib/textmate/token_theme.ts";
import { scopesOf, scopeTable } from "./scope_table.ts";
import { ROOT } from "../support/fixtures.ts";
import { anyDialect, anyText, forAll } from "../support/properties.ts";
import { styleOf } from "../../lib/theme/theme_choice.ts";

const shiki = await createHighlighter({ langs: ["python"], themes: Object.keys(bundledThemes) });

/** Shiki's token for the marked text of a sample. */
function tokenOf(sample, options) {
  const at = sample.indexOf("«");
  const { tokens } = shiki.codeToTokens(sample.replace(/[«»]/g, ""), {
    lang: "python",
    tokenizeTimeLimit: 0,
    ...options,
  });
  return tokens[0].findLast(({ offset }) => offset <= at);
}

Deno.test("the table of scopes is what the grammar gives; `deno task scopes` writes it", () => {
  assert.ok(scopeTable() === Deno.readTextFileSync(`${ROOT}lib/textmate/scope_table.ts`));
});

Deno.test("the table has the form of every piece of any text", () =>
  forAll(anyText, anyDialect, (text, dialect) => {
    for (const { form } of piecesOf(classifyInPlace(text, readingFrom({ dialect }, true)))) {
      assert.ok(SCOPE_TABLE[form], form);
    }
  }));

Deno.test("under each of Shiki's themes, our matcher styles every stack as Shiki's does", async () => {
  const samples = Object.entries(SCOPE_TABLE).flatMap(([form, stacks]) =>
    Object.values(stacks).map((words) => scopedAs(form, words.split(" ")[0]).sample)
  );
  const inSettings = ["…", "f((…))", "def f(a=…): pass"].flatMap((setting, at) =>
    samples.filter((sample) => at === 0 || !/^(?:def|class|@|if|async)|[#\n]/.test(sample))
      .map((sample) => setting.replace("…", () => sample))
  );
  const stacks = new Map(inSettings.map((sample) => [scopesOf(sample), sample]));
  for (const [name, load] of Object.entries(bundledThemes)) {
    const theme = TokenTheme.of((await load()).default);
    for (const [stack, sample] of stacks) {
      const { color, fontStyle } = tokenOf(sample, { theme: name });
      const ours = theme.styleOf([ROOT_SCOPE, ...stack.split(" ").filter(Boolean)]);
      assert.deepEqual(ours, { color, fontStyle }, `${stack} in ${name}`);
    }
  }
});

Deno.test("each of Shiki's themes gives each role the style that Shiki does", async () => {
  for (const [name, load] of Object.entries(bundledThemes)) {
    const theme = themeFromTextMate((await load()).default);
    assert.match(stylesheet({ theme }), /\.pylight \.k\{/);
    for (const [role, sample] of Object.entries(ROLE_SAMPLES).slice(1)) {
      // Shiki knows nothing of semantic tokens.
      if (role in SEMANTIC_TYPES) continue;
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
