/** What a block shows is what was written: whatever the page's direction, policy or medium. */

import assert from "node:assert/strict";
import { highlight, stylesheet } from "../../mod.ts";
import { browserTest, styleOf } from "../support/chromium.ts";
import { contrastOf } from "../support/contrast.ts";
import { ROOT } from "../support/fixtures.ts";
import { inFolder, pylight } from "../support/process.ts";

const saved = (name) => Deno.readTextFileSync(`${ROOT}testdata/released/${name}`);
const SHEETS = [
  stylesheet(),
  ...["a580712", "8c60fc1", "e51d148", "09663f0"].map((commit) => saved(`${commit}/pygments.css`)),
  "",
];

const show = (page, css, html) => page.setContent(`<!DOCTYPE html><style>${css}</style>${html}`);
const boxOf = (page, selector, at = 0) => page.locator(selector).nth(at).boundingBox();
const block = (code, options) => highlight(code, { wrap: "block", ...options });

browserTest("a tab is as wide with line numbers as without", async (page) => {
  const indentOf = async (css, options) => {
    await show(page, css, block("if x:\n\t1", options));
    return (await boxOf(page, ':text-is("1"):not([aria-hidden])')).x -
      (await boxOf(page, ':text-is("if")')).x;
  };
  for (const [css, classes] of [...SHEETS.map((css) => [css, "pygments"]), ["", "inline"]]) {
    const bare = await indentOf(css, { classes });
    for (const firstLineNumber of [7, 99, 1e4, 1e7]) {
      const markLines = firstLineNumber === 99 ? [2] : [];
      const indent = await indentOf(css, {
        classes,
        lineNumbers: true,
        firstLineNumber,
        markLines,
      });
      assert.ok(
        Math.abs(indent - bare) < 1,
        `${classes} from ${firstLineNumber}: ${indent}, not ${bare}`,
      );
    }
  }
});

browserTest("a block runs from left to right in a page that does not", async (page) => {
  for (const css of SHEETS) {
    await show(page, css, `<div dir="rtl">${block("def f(x):")}</div>`);
    const [pre, keyword, name] = await Promise.all(
      ["pre", ".k", ".nf"].map((each) => boxOf(page, each)),
    );
    assert.ok(keyword.x < name.x && keyword.x - pre.x < 20);
  }
});

browserTest("on paper a long line wraps", async (page) => {
  await page.emulateMedia({ media: "print" });
  for (const options of [{}, { classes: "inline" }, { lineNumbers: true, markLines: [1] }]) {
    await page.setContent(highlight(`a = "${"b".repeat(900)}"`, { wrap: "page", ...options }));
    assert.ok(
      await page.evaluate(
        "[document.querySelector('pre'), document.body].every((node) => node.scrollWidth <= innerWidth)",
      ),
    );
  }
});

browserTest("a blank that is an error has a box, and is still the text", async (page) => {
  const code = "x\u00a0= 1\ny\u200b = '\u00a0'\nz\u3000= 3";
  for (const css of SHEETS) {
    await show(page, css, block(code));
    assert.equal(await page.locator("pre").textContent(), code);
    assert.equal(await page.locator(".control").count(), 3);
    assert.ok((await boxOf(page, ".control", 1)).width > 5);
  }
});

const EVERYTHING = ">>> a\u00a0= '\x1b'\nTraceback (most recent call last):\nKeyError: 7\n";

browserTest("our stylesheet shows the same with no style attributes", async (page) => {
  for (const classes of ["pygments", "prism", "hljs"]) {
    const options = {
      classes,
      dialect: "console",
      lineNumbers: true,
      firstLineNumber: 9,
      markLines: [2],
      lineAnchors: true,
    };
    const html = block(EVERYTHING, options);
    const shots = [];
    for (const each of [html, html.replace(/ style="[^"]*"/g, "")]) {
      await show(page, `.err{border:1px solid red} ${stylesheet({ classes })}`, each);
      const pre = page.locator("pre");
      shots.push(await pre.screenshot());
      assert.deepEqual([await pre.textContent(), await pre.innerText()], [EVERYTHING, EVERYTHING]);
      assert.ok((await boxOf(page, "a.linenos")).width > 20);
      assert.equal(await styleOf(page, ':text-is(">>>")', "userSelect"), "none");
    }
    assert.ok(shots[0].equals(shots[1]), classes);
  }
});

browserTest(
  "numbers show under the saved stylesheets, and with classes alone under ours",
  async (page) => {
    const html = block("a\nb", { lineNumbers: true });
    const settings = [...SHEETS.map((css) => [css, html]), [
      stylesheet(),
      html.replace(/ (?!class)[\w-]+="[^"]*"/g, ""),
    ]];
    for (const [css, each] of settings) {
      await show(page, css, each);
      const shots = [];
      for (const number of await page.locator(".linenos").all()) {
        shots.push(
          await number.screenshot(),
        );
      }
      assert.ok(!shots[0].equals(shots[1]));
      assert.equal(await page.locator("pre").innerText(), "a\nb");
    }
  },
);

browserTest("on a notebook's page prose wraps, and cells and output stand apart", (page) => {
  const cells = [
    { cell_type: "markdown", source: `${"word ".repeat(200)}${"x".repeat(300)}` },
    { cell_type: "code", source: "1", outputs: [{ output_type: "stream", text: "2" }] },
  ];
  return inFolder({ "a.ipynb": JSON.stringify({ cells, nbformat: 4 }) }, async (cwd) => {
    for (const flags of [[], ["--classes=inline"], ["-n", "--classes=prism"]]) {
      await page.setContent(
        pylight(["a.ipynb", "-f", "html", "--wrap=page", ...flags], { cwd }).stdout,
      );
      assert.ok(
        await page.locator("pre").first().evaluate((pre) => pre.scrollWidth <= pre.clientWidth),
      );
      const [prose, code] = [await boxOf(page, "section"), await boxOf(page, "section", 1)];
      assert.ok(code.y > prose.y + prose.height + 5);
      const looks = await page.locator("pre").evaluateAll((all) =>
        all.map((pre) => getComputedStyle(pre).boxShadow + getComputedStyle(pre).backgroundImage)
      );
      assert.equal(new Set(looks).size, 3);
    }
  });
});

/** The most contrast, near their left edge, between a marked line and the plain line under it. */
async function contrastOfEdge(page) {
  const { x, y, height } = await boxOf(page, ".line");
  const clip = { x: Math.floor(x) - 2, y: y + height / 2, width: 5, height: height + 1 };
  const picture = `data:image/png;base64,${(await page.screenshot({ clip })).toString("base64")}`;
  const columns = await page.evaluate(async (address) => {
    const image = await createImageBitmap(await (await fetch(address)).blob());
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    return [0, 1, 2, 3, 4].map((x) =>
      [0, image.height - 1].map((y) => [...context.getImageData(x, y, 1, 1).data].slice(0, 3))
    );
  }, picture);
  return Math.max(...columns.map((pixels) => contrastOf(...pixels)));
}

browserTest(
  "a marked line has a bar, in forced colours too, and its text does not move",
  async (page) => {
    const looks = [
      ...SHEETS.map((css) => [css || "pre{padding:12px}", {}]),
      ...["day", "night", "paper", "ember"].map((theme) => ["", { classes: "inline", theme }]),
      [stylesheet({ classes: "prism" }), { classes: "prism" }],
    ];
    for (const forcedColors of ["none", "active"]) {
      for (const colorScheme of ["light", "dark"]) {
        await page.emulateMedia({ forcedColors, colorScheme });
        for (const [css, options] of looks) {
          await show(
            page,
            `:root{background:#fff}${css}`,
            block("    1\n    2", { markLines: [1], ...options }),
          );
          assert.ok(
            await contrastOfEdge(page) >= 3,
            `${forcedColors} ${colorScheme}: ${looks.findIndex((look) => look[1] === options)}`,
          );
          assert.equal(
            (await boxOf(page, ':text-is("1")')).x,
            (await boxOf(page, ':text-is("2")')).x,
          );
        }
      }
    }
  },
);

browserTest(
  "a changed token shows under each sheet or none, on paper, and in forced colours",
  async (page) => {
    const looks = [
      [stylesheet(), {}],
      [stylesheet({ classes: "prism", theme: "ember" }), { classes: "prism" }],
      ["", {}],
      ["", { classes: "inline", theme: { light: "paper", dark: "night" } }],
    ];
    const media = [{ colorScheme: "dark" }, { media: "print" }, { forcedColors: "active" }];
    for (const [css, options] of looks) {
      const block = highlight("-size = 1\n+size = 2\r\n", {
        dialect: "diff",
        wrap: "block",
        ...options,
      });
      for (const medium of media) {
        await page.emulateMedia({
          colorScheme: "light",
          media: "screen",
          forcedColors: "none",
          ...medium,
        });
        await page.setContent(`<!DOCTYPE html><style>${css}</style>${block}`);
        for (const mark of await page.locator(".pl-changed").all()) {
          const [outline, background, width] = await mark.evaluate((node) => {
            const { outlineStyle, backgroundColor } = getComputedStyle(node);
            return [outlineStyle, backgroundColor, node.offsetWidth];
          });
          assert.deepEqual([outline, width > 0], ["solid", true]);
          assert.ok(medium.forcedColors || background !== "rgba(0, 0, 0, 0)");
        }
        assert.equal(await page.locator(".pl-changed").count(), 3);
      }
    }
  },
);
