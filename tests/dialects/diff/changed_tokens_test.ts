/** What is marked in a run. A case has `⟦` and `⟧` around each mark. */

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import * as fc from "fast-check";
import { highlight } from "../../../mod.ts";
import { inkOf, isMarked, listRun, MARKERS, patchOf, runsIn } from "../../hunks/marks.ts";
import { bundledModules } from "../../oracle/cpython.ts";
import { inFolder, needs, run } from "../../support/process.ts";
import { forAll, pythonish } from "../../support/properties.ts";
import { charsOf } from "../../support/screen.ts";

const runsOf = (lines) =>
  runsIn(MARKERS.pylight(patchOf([{ header: "@@", lines: lines.map((text) => ({ text })) }])));

const STAND_INS = { "\r": "␍", "\t": "⇥", "\ufeff": "⍰" };

const CASES = {
  "a wrapped call has only its new comma": ["-f(a, b)", "+f(", "+    a,", "+    b⟦,⟧", "+)"],
  "an operator is one token": ["-if a ⟦>⟧ b:", "+if a ⟦>=⟧ b:"],
  "so is a name": ["-total = ⟦count⟧ + 1", "+total = ⟦counts⟧ + 1"],
  "a string is cut into words": ["-f('one ⟦two⟧ three')", "+f('one ⟦più⟧ three')"],
  "an escape is one word": ["-print('a⟦\\n⟧')", "+print('a⟦\\t⟧')"],
  "a comment is cut into words": ["-a  # one ⟦two⟧", "+a  # one ⟦three⟧"],
  "so is a doctest": [' """', "->>> value = ⟦1⟧", "+>>> value = ⟦2⟧", ' """'],
  "code that becomes a comment": ["-total = 1", "+⟦#⟧ total = 1"],
  "what is added to an indentation": ["-    first()", "+⟦    if a:⟧", "+⟦    ⟧    first()"],
  "a tab for blanks": ["-⟦    ⟧first()", "+⟦\t⟧first()"],
  "a new line does not take its neighbour's start": [
    "-self.size = ⟦1⟧",
    "+⟦self.a = 0⟧",
    "+self.size = ⟦2⟧",
  ],
  "blanks in a string": ["-f('one⟦ ⟧two')", "+f('one⟦  ⟧two')"],
  "blanks at a line's end": ["-a = 1⟦ \t⟧", "+a = 1"],
  "a byte order mark": ["-⟦\ufeff⟧import os", "+import os"],
  "not the layout in brackets": [" f(", "-  a,b", "+      a, b", " )"],
  "a lone bracket between two changes": ["-result = ⟦f(a⟧)", "+result = ⟦g(b⟧)"],
  "a lone comma, though only one side has changes around it": [
    "-result(a⟦,⟧ b)",
    "+result(a⟦.c, d +⟧ b)",
  ],
  "whichever side that is": ["-result(a⟦.c, d +⟧ b)", "+result(a⟦,⟧ b)"],
  "not a bracket between two lines' changes": [
    "-first = f(⟦a⟧)",
    "-⟦b⟧ = second",
    "+first = f(⟦c⟧)",
    "+⟦d⟧ = second",
  ],
  "a long name outweighs short tokens": [
    "-⟦a + b +⟧ the_longest_name",
    "+the_longest_name ⟦+ a + b⟧",
  ],
  "a phrase outweighs a longer name": [
    "-⟦a_longer_name,⟧ a.b.c, the_rest",
    "+a.b.c⟦, a_longer_name⟧, the_rest",
  ],
  "not a name between two changes": ["-⟦f⟧(size, ⟦a⟧)", "+⟦g⟧(size, ⟦b⟧)"],
  "not a rewritten run": ["-total = sum(sizes)", "+total = len(names)"],
  "not one that is mostly new": ["-a = 1", "+a = 1 + first_of_them + second_of_them"],
  "two runs in a row": ["-size = ⟦1⟧", "+size = ⟦2⟧", "-name = ⟦3⟧", "+name = ⟦4⟧"],
  "not with a lone CR": ["-size = 1\rb", "+size = 2\rb"],
};

for (const [name, lines] of Object.entries(CASES)) {
  Deno.test(`changed tokens: ${name}`, () => {
    const shown = runsOf(lines.map((line) => line.replace(/[⟦⟧]/g, ""))).map(listRun).join("\n");
    assert.equal(
      shown,
      lines.filter((line) => line[0] !== " ").join("\n").replace(
        /[\r\t\ufeff]/g,
        (char) => STAND_INS[char],
      ),
    );
  });
}

const hasMarks = (patch) => highlight(patch, { dialect: "diff" }).includes("pl-changed");

Deno.test("a CR is marked and shown, unless every line has one", () => {
  assert.equal(listRun(runsOf(["-a = 1", "+a = 1 \r"])[0]), "-a = 1\n+a = 1⟦ ␍⟧");
  assert.equal(hasMarks("-f(a)\r\n+f(\r\n+a)\r\n"), false);
});

Deno.test("only deleted lines and the added lines right after them are a run, and only in Python", () => {
  const others = [
    "+size = 1\n-size = 2",
    "-size = 1\n a\n+size = 2",
    "--- a.md\n+++ a.md\n-size = 1\n+size = 2",
    "@@@ -1 -1 +1 @@@\n--size = 1\n++size = 2",
  ];
  assert.deepEqual(others.filter(hasMarks), []);
  assert.ok(hasMarks("@@ -1 +1 @@\n-size = 1\n\\ No newline at end of file\n+size = 2\n"));
});

Deno.test("a run beyond the bound has none", () => {
  const patchWith = (count) => "-size = 1\n".repeat(count) + "+size = 2\n".repeat(count);
  assert.deepEqual([300, 400].map(patchWith).map(hasMarks), [true, false]);
});

Deno.test("the ends that are alike do not count towards the bound", () => {
  const same = "1, ".repeat(2000);
  const [run] = runsOf([`-${same}a, ${same}b`, `+${same}c, ${same}b`]);
  assert.equal(listRun(run), `-${same}⟦a⟧, ${same}b\n+${same}⟦c⟧, ${same}b`);
});

Deno.test("two words with one hash still differ", () => {
  assert.equal(listRun(runsOf(["-total = Aa", "+total = BB"])[0]), "-total = ⟦Aa⟧\n+total = ⟦BB⟧");
});

/** Returns whether the run has marks. */
function assertSound(run) {
  if (!run.flat(2).some(isMarked)) return false;
  const [before, after] = run.map((side) => charsOf(inkOf(side).filter((cell) => !isMarked(cell))));
  assert.equal(before, after, listRun(run));
  return true;
}

const OLD_LIBRARY = "/usr/lib/python3.11";

Deno.test(
  "what is left unmarked is the same on both sides, in the changes between two standard libraries",
  needs(existsSync(OLD_LIBRARY)),
  () => {
    const modules = Object.entries(bundledModules()).filter(([name]) =>
      existsSync(`${OLD_LIBRARY}/${name}`)
    );
    return inFolder(Object.fromEntries(modules), (cwd) => {
      const { stdout } = run("sh", [
        "-c",
        `for name in *.py; do diff -u ${OLD_LIBRARY}/$name $name | sed '1,2s/^/diff -u /'; done`,
      ], { cwd });
      const marked = runsIn(MARKERS.pylight(stdout)).filter(assertSound);
      assert.ok(marked.length > 1000, String(marked.length));
    });
  },
);

Deno.test("so it is in any text", () =>
  forAll(pythonish, pythonish, fc.nat(200), (text, added, at) => {
    const signed = (sign, side) =>
      side.replace(/[^\n -~]/g, "é").split("\n").map((line) => sign + line);
    runsOf([
      ...signed("-", text),
      ...signed("+", text.slice(0, at) + added.slice(0, 6) + text.slice(at + 2)),
    ]).forEach(assertSound);
  }));
