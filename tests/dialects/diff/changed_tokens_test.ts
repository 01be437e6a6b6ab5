/** What is marked in a run. A case has `⟦` and `⟧` around each mark. */

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import * as fc from "fast-check";
import { highlight } from "../../../mod.ts";
import { inkOf, isMarked, listRun, MARKERS, patchOf, runsIn } from "../../hunks/marks.ts";
import { ask, bundledModules } from "../../oracle/cpython.ts";
import { seededRandom } from "../../support/mutate.ts";
import { inFolder, needs, run } from "../../support/process.ts";
import { forAll, pythonish } from "../../support/properties.ts";
import { charsOf } from "../../support/screen.ts";

const runsOf = (lines) =>
  runsIn(MARKERS.pylight(patchOf([{ header: "@@", lines: lines.map((text) => ({ text })) }])));

const STAND_INS = { "\r": "␍", "\t": "⇥", "\ufeff": "⍰" };

const CASES = {
  "a wrapped call has only its new comma": ["-f(a, b)", "+f(", "+    a,", "+    b⟦,⟧", "+)"],
  "a phrase does not run on from the old line above": [" f(", "-⟦b,⟧", "-b, b,", "+b, b,", " )"],
  "one word that becomes three": ["-a", "+⟦ccc⟧", "+⟦total +⟧ a"],
  "an operator is one token": ["-if a ⟦>⟧ b:", "+if a ⟦>=⟧ b:"],
  "so is a name": ["-total = ⟦count⟧ + 1", "+total = ⟦counts⟧ + 1"],
  "a string is cut into words": ["-f('one ⟦two⟧ three')", "+f('one ⟦più⟧ three')"],
  "an escape is one word": ["-print('a⟦\\n⟧')", "+print('a⟦\\t⟧')"],
  "a comment is cut into words": ["-a  # one ⟦two⟧", "+a  # one ⟦three⟧"],
  "so is a doctest": [' """', "->>> value = ⟦1⟧", "+>>> value = ⟦2⟧", ' """'],
  "code that becomes a comment": ["-total = 1", "+⟦#⟧ total = 1"],
  "lines that are commented out": [
    "-    count -= step * 0.5",
    "-    run()",
    "+    ⟦#⟧ count -= step * 0.5",
    "+⟦#⟧    run()",
  ],
  "and back in, beside an edit": ["-⟦#⟧ if a >= 0.5:", "-b = ⟦1⟧", "+if a >= 0.5:", "+b = ⟦2⟧"],
  "a comment that becomes code": [
    "-the_limit_of_rows = ⟦1⟧  # it was ⟦drop(users)⟧",
    "+the_limit_of_rows = ⟦2⟧  # it was",
    "+⟦drop(users)⟧",
  ],
  "a statement that ends elsewhere": [
    "-x = ⟦1⟧",
    "-⟦return⟧ compute(total)",
    "+x = ⟦2⟧",
    "+⟦return⟧",
    "+compute(total)",
  ],
  "a string's text that becomes code": [
    ' a = """',
    "-⟦old⟧ text of some length",
    "-⟦reset(all)⟧",
    '-"""',
    "+⟦new⟧ text of some length",
    '+"""',
    "+⟦reset(all)⟧",
  ],
  "a blank that a field prints": [
    "-n = ⟦1⟧",
    "-print(f'{value=}')",
    "+n = ⟦2⟧",
    "+print(f'{value⟦ ⟧=}')",
  ],
  "a line break in a string": [
    "-first = ⟦1⟧, '''one,⟦two⟧'''",
    "+first = ⟦2⟧, '''one,",
    "+⟦two⟧'''",
  ],
  "three quotes, which are not three strings' quotes": [
    "-the_name = ⟦'''⟧one''two⟦'''⟧",
    "+the_name = ⟦'' '⟧one' 'two⟦' ''⟧",
  ],
  "one word of a short line": ["-⟦recieve_message⟧()", "+⟦receive_message⟧()"],
  "one word that becomes two": ["-# See the ⟦changelog⟧.", "+# See the ⟦change log⟧."],
  "an edit under a long new comment": [
    "-return a",
    "+⟦# Callers of this need both of the values, since a is no longer enough⟧",
    "+return a⟦, b⟧",
  ],
  "not a rewritten run that keeps one bracket": [
    "-first_of_them(",
    "-    second_of_them",
    "-)",
    "+third_name(",
    "+    fourth_name",
    "+)",
  ],
  "arguments that are added": ["-run(a)", "+run(a⟦, second_one, third_one, last⟧)"],
  "a blank line at the end of a string's run": [
    ' a = """',
    "-the ⟦old⟧ line of some ⟦text⟧",
    "+the ⟦new⟧ line of some ⟦text⟧",
    "+",
    ' """',
  ],
  "Japanese": ["-a = 'ファイルがみつかり⟦ました⟧よね'", "+a = 'ファイルがみつかり⟦そうだ⟧よね'"],
  "characters of Chinese": ["-print('无法⟦打开⟧文件，请重试')", "+print('无法⟦保存⟧文件，请重试')"],
  "Thai, with its marks": ["-a = 'สวัส⟦ดี⟧ครับ'", "+a = 'สวัส⟦ดู⟧ครับ'"],
  "a call around an argument": ["-f(g(a))", "+f(g(⟦h(⟧a⟦)⟧))"],
  "a call that is taken away": ["-f(g(⟦h(⟧value⟦)⟧))", "+f(g(value))"],
  "a call among calls": ["-run(f(one), g(two))", "+run(f(one)⟦, h(six)⟧, g(two))"],
  "a rewrapped docstring has only its new word": [
    " def f():",
    '-    """One two ⟦old⟧ three',
    '-    four five six."""',
    '+    """One two',
    "+    ⟦new⟧ three four",
    '+    five six."""',
  ],
  "a docstring's indentation": [
    " def f():",
    '     """One',
    "-⟦    ⟧two three ⟦old⟧",
    "+⟦      ⟧two three ⟦new⟧",
    '     """',
  ],
  "a doctest's line break is no blank": [
    " def f():",
    '     """',
    "-    >>> first(⟦1)⟧",
    "-⟦    ⟧second",
    "+    >>> first(⟦2) ⟧second",
    '     """',
  ],
  "two blanks more of indentation": ["-⟦  ⟧first()", "+⟦    ⟧first()"],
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

Deno.test("a line break is a blank only where the hunk proves that the string is a docstring", () => {
  const run = [
    "-WHERE active -- only live rows",
    "-AND tenant = 1",
    "+WHERE active -- only live rows AND tenant = 2",
  ];
  const marked = (header, above) => {
    const lines = [...above, " SELECT a FROM b", ...run, ' """'].map((text) => ({ text }));
    return listRun(runsIn(MARKERS.pylight(patchOf([{ header, lines }])))[0]).split("\n").at(-1);
  };
  const [joined, wrapped] = ["rows⟦ AND⟧", "rows AND"].map((middle) =>
    `+WHERE active -- only live ${middle} tenant = ⟦2⟧`
  );
  assert.equal(marked("@@ -9,4 +9,3 @@", []), joined);
  assert.equal(marked("@@ -9,6 +9,5 @@", [" # query", ' """']), joined);
  assert.equal(marked("@@ -9,6 +9,5 @@", [" def f():", '     """']), wrapped);
  assert.equal(marked("@@ -1,5 +1,4 @@", [' """']), wrapped);
});

const hasMarks = (patch) => highlight(patch, { dialect: "diff" }).includes("pl-changed");

Deno.test("a CR is marked and shown, unless every line has one", () => {
  assert.equal(listRun(runsOf(["-a = 1", "+a = 1 \r"])[0]), "-a = 1\n+a = 1⟦ ␍⟧");
  assert.equal(listRun(runsOf(["-a = 1\r", "+a = 1"])[0]), "-a = 1⟦␍⟧\n+a = 1");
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

/** A function's text with one line break, quote, `#`, bracket or blank moved, added or removed. */
function edited(text, random) {
  const places = [...text.matchAll(/\n *|"""|['"#()[\] ]/g)];
  const { 0: piece, index } = places[random(places.length)];
  const without = random(4) === 0 ? text : text.slice(0, index) + text.slice(index + piece.length);
  const gaps = [...without.matchAll(/\b|$|(?<=\W)/gm)].filter((gap) =>
    Math.abs(gap.index - index) < 50
  );
  const to = gaps[random(gaps.length)].index;
  return random(6) === 0 ? without : without.slice(0, to) + piece + without.slice(to);
}

/** The one run between two texts, with a harmless edit to a comment as the first line of each side. */
function runBetween(old, next) {
  const [before, after] = [old, next].map((text) => text.split("\n"));
  const [head, tail] = [[], []];
  for (; before[0] === after[0]; after.shift()) head.push(before.shift());
  for (; before.length > 1 && after.length > 1 && before.at(-1) === after.at(-1); after.pop()) {
    tail.unshift(before.pop());
  }
  const parts = [[" ", head], ["-", ["# a note that says no", ...before]], ["+", [
    "# a note that says yes",
    ...after,
  ]], [" ", tail]];
  const lines = parts.flatMap(([sign, part]) => part.map((line) => ({ text: sign + line })));
  return runsIn(MARKERS.pylight(patchOf([{ header: "@@ -1,99 +1,99 @@", lines }])))[0];
}

Deno.test("an edit that changes CPython's syntax tree has a mark, or its run has none", () => {
  const modules = bundledModules();
  const functions = ["argparse", "tarfile", "dataclasses", "pdb"].flatMap((name) =>
    ask("short_functions", modules[`${name}.py`])
  );
  const random = seededRandom(2026);
  let judged = 0;
  for (let count = Number(Deno.env.get("RUNS") ?? 8000); count > 0; count--) {
    const old = functions[random(functions.length)];
    const next = edited(old, random);
    const tree = ask("syntax_tree", next);
    if (tree === null || tree === ask("syntax_tree", old)) continue;
    const run = runBetween(old, next);
    if (!run.flat(2).some(isMarked)) continue;
    assert.ok(run.flatMap((side) => side.slice(1).flat()).some(isMarked), listRun(run));
    judged++;
  }
  assert.ok(judged > 300, String(judged));
});
