/** The command reaches the files that the system would, and loses none. */

import assert from "node:assert/strict";
import fs from "node:fs";
import { highlightPython, themeFromTextMate } from "../../../mod.ts";
import { CLI, inFolder, pylight, run } from "../../support/process.ts";
import { built, commandTest } from "../../support/runtimes.ts";

const THEME = '{ "tokenColors": [] }';

commandTest("a step up from a link starts where the link leads", {
  "real/deep/keep": "",
  "real/src/a.py": "0777",
  "real/t.json": THEME,
  "src/a.py": "pass",
}, (shell, read) => {
  shell("ln -s real/deep link; ln -s link/../out.tags chain.tags");
  assert.match(
    shell("pylight check link/../src").stdout,
    /^link\/\.\.\/src\/a\.py:1:1: .*1 fault in 1 file/s,
  );
  assert.equal(shell("pylight link/../src/a.py").stdout, highlightPython("0777"));
  assert.equal(shell("pylight css -t link/../t.json").status, 0);
  assert.equal(
    shell("pylight link/../src -f tags -o link/../site/ && pylight src/a.py -o chain.tags").status,
    0,
  );
  assert.deepEqual(
    [read("real/site/a.py.tags"), read("real/out.tags")],
    ["0777", "pass"].map((code) => highlightPython(code)),
  );
  assert.match(shell("pylight real/src/a.py -f tags -o link/../src/a.py").stderr, /is an input/);
  assert.match(shell("pylight gone/../src/a.py").stderr, /no such file/);
});

Deno.test("a descriptor's file keeps what it holds", () =>
  inFolder({ "a.py": "pass" }, (cwd) => {
    for (
      const command of [
        `'${Deno.execPath()}' run --no-config -A '${CLI}'`,
        `node '${built()}/cli.js'`,
      ]
    ) {
      const script =
        `rm -f f; exec 3>>f; echo head >&3; ${command} a.py -f tags -o /dev/fd/3; echo tail >&3; cat f`;
      assert.equal(
        run("bash", ["-c", script], { cwd }).stdout,
        `head\n${highlightPython("pass")}tail\n`,
      );
    }
  }));

commandTest("a file that the theme includes is an input", {
  "a.py": "",
  "t.json": '{ "include": "./base.json" }',
  "base.json": THEME,
}, (shell, read) => {
  assert.match(shell("pylight a.py -t t.json -f ansi -o base.json").stderr, /is an input/);
  assert.equal(read("base.json"), THEME);
});

Deno.test("outputs that are one file are refused, and those that would be elsewhere get a warning", () =>
  inFolder({ "in/A.py": "a", "in/a.py": "b", "same/keep": "" }, (cwd) => {
    const { status, stderr } = pylight(["in", "-f", "tags", "-o", "out"], { cwd });
    assert.deepEqual([status, fs.readdirSync(`${cwd}/out`).length], [0, 2]);
    assert.match(stderr, /a\.py\.tags: warning: differs only in case from out\/A\.py\.tags/);
    // As on a file system that ignores case.
    fs.symlinkSync("A.py.tags", `${cwd}/same/a.py.tags`);
    assert.match(
      pylight(["in", "-f", "tags", "-o", "same"], { cwd }).stderr,
      /already holds in\/A\.py/,
    );
    assert.equal(fs.readFileSync(`${cwd}/same/A.py.tags`, "utf8"), highlightPython("a"));
  }));

commandTest(
  "a theme whose rules are in another kind of file is refused by that name",
  {
    "t.json": '{ "include": "./base.json", "tokenColors": "./x.tmTheme" }',
    "base.json": THEME,
  },
  (shell) =>
    assert.match(shell("pylight css -t t.json").stderr, /tokenColors are in \.\/x\.tmTheme/),
);

Deno.test("a theme with no type and no background gets one that its text shows on", () => {
  const rule = (foreground) => ({ scope: "keyword", settings: { foreground } });
  const themes = [
    { colors: { "editor.foreground": "#000" }, tokenColors: [] },
    { tokenColors: ["#0f4a85", "#292929", "#ee9900"].map(rule) },
    { tokenColors: ["#9cdcfe", "#fff"].map(rule) },
  ];
  assert.deepEqual(themes.map((each) => themeFromTextMate(each).background), [
    "#ffffff",
    "#ffffff",
    "#1e1e1e",
  ]);
});
