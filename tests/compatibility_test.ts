/** What the release's docs show keeps working, and so does what people saved with any release. */

import assert from "node:assert/strict";
import { highlight, stylesheet } from "../mod.ts";
import { browserTest, colorsByCharacter, rgb, styleOf } from "./support/chromium.ts";
import { ROOT } from "./support/fixtures.ts";
import { commandTest } from "./support/runtimes.ts";

const RELEASED = `${ROOT}testdata/released`;
const saved = (name) => Deno.readTextFileSync(`${RELEASED}/${name}`);

Deno.test("every released entry is where it was", () => {
  const paths = {
    ".": "mod",
    "./tokenize": "lib/tokenize",
    "./reader": "lib/reader",
    "./browser": "lib/browser",
    "./markdown-it": "lib/markdown/markdown_it",
    "./marked": "lib/markdown/marked",
    "./rehype": "lib/markdown/rehype",
    "./shiki": "lib/markdown/shiki",
    "./expressive-code": "lib/hosts/expressive_code",
    "./prism": "lib/hosts/prism",
    "./codemirror": "lib/editors/codemirror",
    "./monaco": "lib/editors/monaco",
  };
  const [deno, npm] = ["deno.json", "package.json"].map((name) =>
    JSON.parse(Deno.readTextFileSync(ROOT + name))
  );
  for (const [entry, path] of Object.entries(paths)) {
    assert.deepEqual([deno.exports[entry], npm.exports[entry]], [
      `./${path}.ts`,
      `./dist/${path}.js`,
    ]);
  }
  assert.deepEqual([deno.exports["./cli"], npm.bin.pylight], ["./cli.ts", "dist/cli.js"]);
  assert.equal(npm.exports["./pylight.js"], "./dist/pylight.js");
});

const COMMAND_LINES = {
  "highlight -f html -d console -n --first-line 7 --mark 1 --lines 1- --anchors a.py": /id="L7"/,
  "--format html --wrap page --title T -t theme.json --dark-theme ember --classes hljs --anchor-prefix x a.py":
    /<title>T<.*#403020.*id="x1"/s,
  "--dialect ipython --line-numbers --theme paper --color truecolor a.py": /\x1b\[38;2;/,
  "--color 256 a.py": /\x1b\[38;5;/,
  "--color 16 a.py": /\x1b\[35m/,
  "--color none a.py": /^pass\n$/,
  "--color auto a.py": /pass/,
  "--no-escape --wrap-other --output - - <a.py": /^<keyword>pass/,
  "a.py -o out/a.ansi && cat out/a.ansi": /\x1b\[35m/,
  "tokenize -e --recover --whole-fstrings a.py": /NAME +'pass'/,
  "tokenize --exact --json a.py": /"string":"pass"/,
  "check a.py": /^$/,
  "check --json a.py": /^$/,
  "check . 2>/dev/null": /^0 faults in 2 files\n$/,
  "-f html -d traceback --no-doctests --all-spans a.py": /"go">pass/,
  "-f html -d auto a.py": /"k">pass/,
  "-f html -d diff --strip-ansi always a.py": /"k">pass/,
  "-f html -d pycon --strip-ansi=never --lines :1 a.py": /"go">pass/,
  "-f html --semantic a.py": /"k">pass/,
  "-f tags --semantic a.py": /<keyword>pass/,
  "--color=always a.py && pylight a.py --color": /\x1b\[35m.*\x1b\[35m/s,
  "--color never a.ipynb": /^pass\n$/,
  "css -t editor.jsonc": /\.k\{color:#123456/,
  "css -t day --dark-theme night --classes prism --dark-selector .dark": /\.dark \.pylight \.token/,
  "-h && pylight --help && pylight -V && pylight --version":
    /Usage.*Usage.*pylight \d.*pylight \d/s,
};

commandTest(
  "every released flag works",
  {
    "a.py": "pass\n",
    "theme.json": saved("a580712/theme.json"),
    "a.ipynb": '{ "nbformat": 4, "cells": [{ "cell_type": "code", "source": "pass" }] }',
    "editor.jsonc":
      '{ "tokenColors": [{ "scope": "keyword", "settings": { "foreground": "#123456" } }], } // a',
  },
  (shell) => {
    for (const [line, expected] of Object.entries(COMMAND_LINES)) {
      const { status, stdout, stderr } = shell(`pylight ${line}`);
      assert.deepEqual([status, stderr], [0, ""], line);
      assert.match(stdout, expected);
    }
  },
);

Deno.test("a saved theme opens whole, and gives its colours to the finer roles", () => {
  const theme = JSON.parse(saved("a580712/theme.json"));
  const css = stylesheet({ theme });
  for (const color of JSON.stringify({ ...theme.styles, text: undefined }).match(/#\w+/g)) {
    assert.ok(css.includes(`color:${color};`), color);
  }
  assert.match(
    highlight("a.b", { classes: "inline", theme }),
    /#765;text-decoration:underline">\.<.*#403020">b/,
  );
});

/** Each release's folder, with the text that has since got parts in other colours of its stylesheets. */
const REFINED = {
  "a580712/": />>>[^"]*|%s/g,
  "8c60fc1/": /%d/g,
  "e51d148/": /^$/g,
  "09663f0/": /^$/g,
  "0c8c77a/": /^$/g,
  "b147dfe/": /^$/g,
  "d61558b/": /^$/g,
};

for (const [folder, parts] of Object.entries(REFINED)) {
  browserTest(
    `a stylesheet saved in released/${folder} still colours what it coloured`,
    async (page) => {
      for (const { code, options, html } of JSON.parse(saved(`${folder}blocks.json`))) {
        const colorsOf = async (block) => {
          await page.setContent(
            `<style>${saved(`${folder}${options.classes}.css`)}</style>${block}`,
          );
          return await colorsByCharacter(page);
        };
        const [then, now] = [await colorsOf(html), await colorsOf(highlight(code, options))];
        const plain = await styleOf(page, "pre");
        assert.equal(plain, rgb("#1f2533"));
        const refined = code.replace(parts, (text) => "\0".repeat(text.length));
        then.forEach((color, at) => {
          const where = `${options.classes}: ${code.slice(at, at + 20)}`;
          if (refined[at] === "\0") assert.notEqual(now[at], plain, where);
          else assert.equal(now[at], color, where);
        });
      }
    },
  );
}

browserTest("the release's HTML keeps its colours under today's stylesheet", async (page) => {
  for (const { options: { classes }, html } of JSON.parse(saved("d61558b/blocks.json"))) {
    const colorsUnder = async (css) => {
      await page.setContent(`<style>${css}</style>${html}`);
      return await colorsByCharacter(page);
    };
    assert.deepEqual(
      await colorsUnder(stylesheet({ classes })),
      await colorsUnder(saved(`d61558b/${classes}.css`)),
    );
  }
});

browserTest("line numbers show under every saved stylesheet", async (page) => {
  for (const folder of Object.keys(REFINED)) {
    for (const classes of ["pygments", "prism", "hljs"]) {
      const block = highlight("a\nb", { wrap: "block", classes, lineNumbers: true });
      await page.setContent(
        `<!DOCTYPE html><style>${saved(`${folder}${classes}.css`)}</style>${block}`,
      );
      const [first, second] = await page.locator(".linenos").all();
      assert.notDeepEqual(await first.screenshot(), await second.screenshot(), folder + classes);
    }
  }
});

browserTest("under a saved stylesheet, a diff looks as it did", async (page) => {
  const diffsIn = (folder) =>
    JSON.parse(saved(`${folder}blocks.json`)).filter(({ options }) => options.dialect === "diff");
  for (const folder of Object.keys(REFINED)) {
    // The first releases had no diffs.
    const diffs = diffsIn(diffsIn(folder).length > 0 ? folder : "0c8c77a/");
    for (const { code, options, html } of diffs) {
      const backgroundsOf = async (block) => {
        await page.setContent(`<style>${saved(`${folder}${options.classes}.css`)}</style>${block}`);
        return await page.locator("pre *").evaluateAll((nodes) =>
          nodes.map((node) => [node.textContent, getComputedStyle(node)])
            .map((
              [text, { backgroundColor, outlineStyle }],
            ) => [text.trim(), backgroundColor, outlineStyle])
            .filter(([, color, outline]) => color !== "rgba(0, 0, 0, 0)" || outline !== "none")
        );
      };
      assert.deepEqual(await backgroundsOf(highlight(code, options)), await backgroundsOf(html));
    }
  }
});
