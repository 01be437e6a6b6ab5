import assert from "node:assert/strict";
import { highlight, stylesheet, themes } from "../../mod.ts";
import { foregroundParameters, paletteColor } from "../../lib/render/ansi_colors.ts";
import { channelsOf } from "../../lib/theme/theme_choice.ts";
import { TERMINAL_THEME } from "../../lib/theme/themes.ts";
import { contrastOf, hueOf } from "../support/contrast.ts";

const AA = 4.5;

function assertContrast(channels, background, least) {
  const ratio = contrastOf(channels, channelsOf(background));
  assert.ok(ratio >= least, `rgb(${channels}) on ${background} is ${ratio.toFixed(2)}`);
}

const colorsOf = (theme) =>
  Object.values(theme.styles).flatMap((style) =>
    typeof style === "string" ? style : style.color ?? []
  );

for (const [name, theme] of Object.entries(themes)) {
  Deno.test(`${name} meets WCAG AA, on marked lines too`, () => {
    for (const color of [theme.foreground, ...colorsOf(theme)]) {
      for (const background of [theme.background, theme.marked]) {
        assertContrast(channelsOf(color), background, AA);
      }
    }
  });
}

for (const [name, theme] of Object.entries(themes)) {
  Deno.test(`${name} meets WCAG AA on a diff's tints in HTML, where green is added and red deleted`, () => {
    const lines = highlight("-size = 1\n+size = 2", {
      dialect: "diff",
      classes: "inline",
      theme: name,
    }).split("\n");
    for (
      const [line, change, hue] of [[lines[0], "deleted", "red"], [lines[1], "inserted", "green"]]
    ) {
      const css = line +
        stylesheet({ theme: name }).split("\n").filter((rule) => rule.includes(`.pl-${change}`));
      const tints = [...css.matchAll(/background:(#\w{6})(\w\w)?/g)];
      assert.deepEqual([line.includes(`pl-${change}`), tints.length], [true, 4]);
      for (const [, tint, opacity = "ff"] of tints) {
        assert.equal(hueOf(channelsOf(tint)), hue);
        const [under, alpha] = [channelsOf(theme.background), parseInt(opacity, 16) / 255];
        const mixed = channelsOf(tint).map((value, at) => value * alpha + under[at] * (1 - alpha));
        for (const color of [theme.foreground, ...colorsOf(theme)]) {
          assertContrast(mixed, color, AA);
        }
      }
      const outlines = [...css.matchAll(/solid (#\w+)/g)].map(([, color]) =>
        hueOf(channelsOf(color))
      );
      assert.deepEqual(outlines, [hue, hue]);
    }
  });
}

Deno.test("the terminal's default is readable on light and dark backgrounds", () => {
  for (const color of colorsOf(TERMINAL_THEME)) {
    const nearest = paletteColor(Number(foregroundParameters(color, "256").split(";")[2]));
    // No colour reaches 4.5 on both white and a terminal's usual dark grey.
    for (const background of ["#000", "#1e1e1e", "#fff"]) {
      for (const shown of [channelsOf(color), nearest]) assertContrast(shown, background, 3.5);
    }
  }
});
