/** A diff's two looks in a terminal. */

import assert from "node:assert/strict";
import { highlight, themes } from "../../mod.ts";
import { paletteColor } from "../../lib/render/ansi_colors.ts";
import { channelsOf } from "../../lib/theme/theme_choice.ts";
import { contrastOf, hueOf } from "../support/contrast.ts";
import { EVERY_ROLE } from "../support/every_role.ts";
import { charsOf, screenOf } from "../support/screen.ts";

const [RED, GREEN] = [1, 2];

const PATCH = " f('a')\n-if size > 1: 'b'\n+if size > 2: 'b'\n";
const shown = (text, options) => highlight(text, { format: "ansi", dialect: "diff", ...options });
const inksOf = (cells) => cells.map(({ ink }) => ink);
const distinct = (values) => [...new Set(values)];

const channels = (colour) => typeof colour === "string" ? channelsOf(colour) : paletteColor(colour);

const LOOKS = Object.keys(themes).flatMap((theme) =>
  ["256", "truecolor"].map((colors) => ({ theme, colors }))
);

Deno.test("with a theme and 256 colours or more, added lines are green, deleted ones red, and tokens more so", () => {
  for (const look of LOOKS) {
    const [same, deleted, added] = screenOf(shown(PATCH, look));
    assert.deepEqual(distinct([same.edge, ...same.map(({ paper }) => paper)]), [undefined]);
    for (const [cells, hue, token] of [[deleted, "red", "1"], [added, "green", "2"]]) {
      const marked = cells.filter(({ paper }) => paper !== cells.edge);
      assert.equal(charsOf(marked), token);
      const tints = [cells.edge, marked[0].paper].map(channels);
      assert.deepEqual(tints.map(hueOf), [hue, hue], JSON.stringify(look));
      const [line, stronger] = tints.map((tint) =>
        contrastOf(tint, channelsOf(themes[look.theme].background))
      );
      assert.ok(line < stronger && line < 2.5, JSON.stringify(look));
    }
  }
});

Deno.test("on a tint, every character has a colour that can be read", () => {
  const code = EVERY_ROLE.replace(/[^\n -~]/g, "");
  const patch = [
    "@@ -1,999 +1,999 @@\n-f(1)  # one two\n+f(2)  # one six\n ",
    code.replace(/^/gm, "+"),
    code.replace(/^/gm, "-"),
  ].join("\n");
  for (const look of LOOKS) {
    const cells = screenOf(shown(patch, { ...look, semantic: true })).flat().filter(({ paper }) =>
      paper !== undefined
    );
    assert.equal(distinct(cells.map(({ paper }) => paper)).length, 4);
    assert.ok(distinct(inksOf(cells)).length >= 8, JSON.stringify(look));
    for (const { char, ink, paper } of cells) {
      const ratio = contrastOf(channels(ink), channels(paper));
      assert.ok(
        ratio >= (look.colors === "256" ? 3 : 4.5),
        `${char} is ${ratio} in ${JSON.stringify(look)}`,
      );
    }
  }
});

Deno.test("a colour that is too faint on a tint changes no more than it must", () => {
  const [line] = screenOf(shown("+a  # b", { theme: "ember", colors: "256" }));
  const [name, comment] = [line[1], line.at(-1)].map(({ ink, paper }) =>
    contrastOf(channels(ink), channels(paper))
  );
  assert.ok(comment >= 3 && comment < 4 && name > 5, `${comment} and ${name}`);
});

Deno.test("on a tint, a token's effects end with it", () => {
  const [line] = screenOf(shown("+def f(self, a)", { theme: "night", colors: "truecolor" }));
  assert.equal(charsOf(line.filter(({ italic }) => italic)), "self");
  assert.equal(charsOf(line.filter(({ bold }) => bold)), "+f");
  assert.equal(line.at(-1).ink, themes.night.foreground);
});

Deno.test("otherwise a deleted line is red, and signs and changed tokens are in reverse", () => {
  for (const options of [{}, { colors: "256" }, { colors: "truecolor" }, { theme: "night" }]) {
    const [, deleted, added] = screenOf(shown(PATCH, options));
    assert.deepEqual(distinct(inksOf(deleted)), [RED]);
    assert.deepEqual(
      [...deleted, ...added].filter(({ reverse, paper }) => reverse || paper),
      [["-", RED], ["1", RED], ["+", GREEN], ["2", GREEN]].map(([char, ink]) => ({
        char,
        ink,
        reverse: true,
      })),
    );
    assert.equal(added[1].ink, screenOf(highlight("if", { format: "ansi", ...options }))[0][0].ink);
  }
});

Deno.test("there, green means added and red means deleted, and a string still has a colour", () => {
  const unchanged = EVERY_ROLE.replace(/[^\n -~]/g, "").replace(/^/gm, " ");
  const inks = inksOf(screenOf(shown(unchanged, { semantic: true })).flat());
  assert.deepEqual(inks.filter((ink) => ink === RED || ink === GREEN), []);
  assert.equal(screenOf(shown(" 'a'"))[0][1].ink, 12);
});

Deno.test("with no colour the text is unchanged, and a lone CR adds no line or number", () => {
  const patch = "-a = 1\n+a = 1\r\n";
  assert.equal(shown(patch, { colors: "none", theme: "day" }), patch);
  assert.equal(
    shown("+a\rb\n+c\n", { colors: "none", lineNumbers: true, lineRange: [1, 2] }),
    "1  +a␍b\n2  +c\n",
  );
});
