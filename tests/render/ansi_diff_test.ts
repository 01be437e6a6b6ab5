/** A diff's two looks in a terminal. */

import assert from "node:assert/strict";
import { highlight, themes } from "../../mod.ts";
import { channelsOf } from "../../lib/theme/theme_choice.ts";
import { contrastOf } from "../support/contrast.ts";
import { EVERY_ROLE } from "../support/every_role.ts";
import { charsOf, screenOf } from "../support/screen.ts";

const PATCH = " f('a')\n-if size > 1: 'b'\n+if size > 2: 'b'\n";
const shown = (text, options) => highlight(text, { format: "ansi", dialect: "diff", ...options });
const inksOf = (cells) => cells.map(({ ink }) => ink);
const distinct = (values) => [...new Set(values)];

Deno.test("with a theme and 256 colours or more, lines and tokens are tinted under Python's colours", () => {
  for (const theme of ["day", "night"]) {
    for (const colors of ["256", "truecolor"]) {
      const output = shown(PATCH, { theme, colors });
      const [same, ...changed] = screenOf(output).slice(0, 3);
      assert.deepEqual(distinct(same.map(({ paper }) => paper)), [undefined]);
      const tints = changed.flatMap((cells) => {
        const [code] = screenOf(
          highlight(`f();${charsOf(cells.slice(1))}`, { format: "ansi", theme, colors }),
        );
        assert.deepEqual(inksOf(cells.slice(1)), inksOf(code.slice(4)));
        const [{ paper }] = cells;
        assert.match(charsOf(cells.filter((cell) => cell.paper !== paper)), /^[12]$/);
        assert.equal(cells.edge, paper);
        return distinct(cells.map(({ paper }) => paper));
      });
      assert.equal(distinct(tints.filter(Boolean)).length, 4);
    }
  }
});

Deno.test("each theme can be read on its tints", () => {
  for (const [theme, { styles }] of Object.entries(themes)) {
    const papers = distinct(
      screenOf(shown(PATCH, { theme, colors: "truecolor" })).flat().flatMap(({ paper }) =>
        paper ?? []
      ),
    );
    for (const color of JSON.stringify(styles).match(/#\w+/g)) {
      for (const paper of papers) {
        assert.ok(contrastOf(channelsOf(color), channelsOf(paper)) >= 3, `${color} on ${paper}`);
      }
    }
  }
});

Deno.test("otherwise a deleted line is red, and changed tokens are in reverse", () => {
  for (const options of [{}, { colors: "256" }, { colors: "truecolor" }, { theme: "night" }]) {
    const [, deleted, added] = screenOf(shown(PATCH, options));
    assert.deepEqual(distinct(inksOf(deleted)), [1]);
    assert.deepEqual([...deleted, ...added].filter((cell) => cell.reverse || cell.paper), [
      { char: "1", ink: 1, reverse: true },
      { char: "2", ink: 2, reverse: true },
    ]);
    assert.deepEqual([added[0].ink, added[1].ink], [
      2,
      screenOf(highlight("if", { format: "ansi", ...options }))[0][0].ink,
    ]);
  }
});

Deno.test("there, green means added and red means deleted, and a string still has a colour", () => {
  const unchanged = EVERY_ROLE.replace(/[^\n -~]/g, "").replace(/^/gm, " ");
  const inks = inksOf(screenOf(shown(unchanged, { semantic: true })).flat());
  assert.deepEqual(inks.filter((ink) => ink === 1 || ink === 2), []);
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
