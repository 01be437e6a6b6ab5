/** A block holds up under a site's own CSS and scripts. */

import assert from "node:assert/strict";
import "highlight.js/package.json" with { type: "json" };
import "prismjs/package.json" with { type: "json" };
import { classify, highlight, stylesheet, themes } from "../../mod.ts";
import { styleOf as styleInTheme } from "../../lib/theme/theme_choice.ts";
import { browserTest, colorsByCharacter, rgb, styleOf } from "../support/chromium.ts";
import { packageFile, ROOT } from "../support/fixtures.ts";

const CODE = `a = 1\n\nb = [${"'word', ".repeat(40)}]\nc`;
const LINES = { wrap: "block", lineNumbers: true, firstLineNumber: 9, markLines: [1, 2] };
const DARK_PRISM = packageFile("prismjs/themes/prism-tomorrow.css");

const SETTINGS = [
  [stylesheet(), {}],
  [stylesheet(), { lineAnchors: true }],
  ["", {}],
  [DARK_PRISM, { classes: "prism" }],
  [packageFile("highlight.js/styles/github.css"), { classes: "hljs" }],
  ["", { classes: "inline" }],
];

const show = (page, css, html) => page.setContent(`<!DOCTYPE html><style>${css}</style>${html}`);

const boxOf = (page, selector, at = 0) => page.locator(selector).nth(at).boundingBox();

browserTest("line numbers show, and a copy button gets none", async (page) => {
  for (const [css, options] of SETTINGS.slice(0, -1)) {
    await show(page, css, highlight(CODE, { ...LINES, ...options }));
    const pre = page.locator("pre");
    assert.deepEqual([await pre.textContent(), await pre.innerText()], [CODE, CODE]);
    const [nine, ten] = [await boxOf(page, ".linenos"), await boxOf(page, ".linenos", 1)];
    assert.ok(nine.width > 20 && nine.width === ten.width);
    const shots = [0, 1].map((at) => page.locator(".linenos").nth(at));
    assert.notDeepEqual(await shots[0].screenshot(), await shots[1].screenshot());
  }
});

browserTest("a site's nowrap on code keeps the lines apart", async (page) => {
  for (const [css, options] of SETTINGS) {
    const html = highlight("1\n2", { wrap: "block", ...options });
    await show(page, `${css} html body code{white-space:nowrap}`, html);
    assert.ok((await boxOf(page, ':text-is("2")')).y > (await boxOf(page, ':text-is("1")')).y);
  }
});

browserTest("pre-wrap wraps, clear of the numbers", async (page) => {
  for (const [css, options] of SETTINGS) {
    for (const markLines of [[], [3]]) {
      const html = highlight(CODE, { ...LINES, ...options, markLines });
      await show(page, `${css} pre{white-space:pre-wrap!important}`, html);
      const number = await boxOf(page, "[aria-hidden]", 2);
      const words = await page.locator(`:text-is("'word'")`).evaluateAll((nodes) =>
        nodes.map((node) => node.getBoundingClientRect().toJSON())
      );
      assert.ok(words.at(-1).top > words[0].top);
      assert.ok(words.every(({ left }) => left >= number.x + number.width - 1));
      assert.ok(await page.locator("pre").evaluate((pre) => pre.scrollWidth <= pre.clientWidth));
    }
  }
});

browserTest("a marked line reaches the block's edges, however far it scrolls", async (page) => {
  for (const [css, options] of SETTINGS) {
    for (const code of [CODE, "a\nb"]) {
      await show(
        page,
        `${css} *{box-sizing:border-box}`,
        highlight(code, { ...LINES, ...options }),
      );
      const [pre, line] = [await boxOf(page, "pre"), await boxOf(page, ".line")];
      const width = await page.locator("pre").evaluate((node) => node.scrollWidth);
      assert.ok(Math.abs(line.x - pre.x) <= 1 && Math.abs(line.width - width) <= 1);
    }
  }
});

browserTest("beside a dark Prism stylesheet our light theme keeps its colours", async (page) => {
  for (const classes of ["pygments", "prism", "hljs", "inline"]) {
    const ours = classes === "inline" ? "" : stylesheet({ theme: "day", classes });
    await show(page, ours + DARK_PRISM, highlight("a", { wrap: "block", classes }));
    assert.equal(await styleOf(page, "code"), rgb(themes.day.foreground));
    assert.equal(await styleOf(page, "pre", "backgroundColor"), rgb(themes.day.background));
  }
});

const EVERY_ROLE = {
  python: `${Deno.readTextFileSync(`${ROOT}testdata/sample.py`)}class A(B): MAX = "%s" % __name__`,
  ipython:
    'In [1]: %ls\nTraceback (most recent call last):\n  File "a", line 1, in f\n    $\n    ^\nA: b',
};

const OWN = {
  ...themes.day,
  styles: { name: "#112233", "name.attribute": "#223344", punctuation: "#334455" },
};

browserTest("a page shows every colour that its theme has", async (page) => {
  const looks = ["pygments", "prism", "hljs"].flatMap((classes) => [
    [{ classes }, themes.day],
    [{ classes, allSpans: true }, themes.day],
    [{ classes, theme: OWN }, OWN],
  ]);
  for (const [dialect, code] of Object.entries(EVERY_ROLE)) {
    const spans = classify(code, { dialect, detail: "fine" });
    for (const [options, theme] of looks) {
      await page.setContent(highlight(code, { wrap: "page", dialect, ...options }));
      const colors = await colorsByCharacter(page);
      for (const { start, role } of spans) {
        const expected = rgb(styleInTheme(theme, role).color ?? theme.foreground);
        assert.equal(colors[start], expected, `${role} in ${JSON.stringify(options)}`);
      }
    }
  }
});
