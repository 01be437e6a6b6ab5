/** Which lines of a pipe get our colours. A terminal emulator shows that the others look as under `cat`. */

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import { highlight } from "../../../mod.ts";
import { linesFrom, linesIn } from "../../../lib/cli/pipe/lines.ts";
import { frameAt } from "../../../lib/dialects/diff/framing.ts";
import { piped, shownFor } from "../../support/pipe.ts";
import { anyText, forAll, patchLike } from "../../support/properties.ts";
import { charsOf, endsClean, plainOf, screenOf } from "../../support/screen.ts";

const ansi = (text, dialect = "python") => highlight(text, { format: "ansi", dialect });

/** `«31|a»` is `a` in a colour, as git writes it. */
const coloured = (text) => text.replace(/«([\d;]*)\|([^»]*)»/g, "\x1b[$1m$2\x1b[m");

const TRACEBACK =
  'Traceback (most recent call last):\n  File "a.py", line 1\n    f(1)\nKeyError: 1\n';
const NAMES = "«1|diff --git a/a.py b/a.py»\n«1|--- a/a.py»\n«1|+++ b/a.py»\n";
const hunk = (ranges, ...lines) => coloured(`${NAMES}«36|@@ ${ranges} @@»\n${lines.join("\n")}\n`);
const link = (text) => `\x1b]8;;file:///${text}\x1b\\${text}\x1b]8;;\x07`;

/** Output in which every line is the program's own. */
const THEIRS = {
  "a short log": "«33|1a2b3c4» It's in\n«33|1234567» «1;36|(HEAD)» if not a\n",
  "a log's levels": "«32|INFO» it's up\n«1;31|ERROR» x = 1\nimport os\n",
  "terminfo's reset": "a.py:1: \x1b[1m\x1b[31merror:\x1b(B\x1b[m bad\n",
  "links": `«01;34|${link("src")}»  ${link("a.py")}\n`,
  "a colour over several lines": "\x1b[1m\x1b[38;05;196mone\ntwo\x1b[39m three\n\x1b[22mfour\n",
  "the eighth colour, which is no conceal": "«38;5;8|a» «48;2;8;8;8|b» «38:5:8|c»\n",
  "a progress bar": "\r«32| 10%»\r«32| 20%»\x1b[K\r«32|100%»\n",
  "a bar that could be Python": "Working\n\rn=1\rn=2\rn=3\n",
  "a bar that hides the cursor": "\x1b[?25l10%\r\x1b[2K20%\x1b[1G30%\x1b[?25h\n",
  "grep's matches": 'print("\x1b[01;31m\x1b[Ka\x1b[m\x1b[K")\n',
  "Python's own colours":
    '  File «35|"a.py"», line «35|1»\n    «1;31|f(1)»\n«1;35|KeyError»: «35|a\nb\nc»\n\n',
  "diff with no -u": "diff -r a/a.py b/a.py\n1c1\n< if a\n---\n> if b\nOnly in a: b.py\n",
  "diff -c": "*** a.py\n--- b.py\n***************\n*** 1 ****\n! if a\n--- 1 ----\n! if b\n",
  "a quotation in Markdown": "It says so:\n>     if a\n",
  "an error of another language": "it failed\nTypeError: a is not a function\n",
};

/** The same, where a diff begins. */
const THEIR_DIFFS = {
  "a commit":
    "«33|commit 1a2b3c4»\nAuthor: A\n\n    def test_a():\n    >>> f(\n    KeyError: 1\n\n",
  "a diffstat": " a.py | 0\n b.py | 2 «32|+»«31|-»\n",
  "a graph":
    "* «33|commit 1a2b3c4»\n«31||» «36|@@ -1,0 +1 @@»\n«31||» «32|+Traceback (most recent call last):»\n",
  "another language":
    "«1|diff --git a/a.md b/a.md»\n«36|@@ -1,2 +1,2 @@»\n if a\n«31|-b»\n«32|+»«32|c»\n",
  "a word diff": hunk("-1,3 +1,3", "    if a:", "    limit = «31|10»«32|25»", "a = «31|1»«32|2»"),
  "a word diff of a list": hunk("-1,3 +1,3", "«32|- one»", "  two «31|or» three"),
  "moved lines": hunk("-1 +1", "«1;35|-pass»", "«1;36|+»«1;36|pass»"),
  "Mercurial's words": hunk("-1 +1", "«0;31|-a = »«0;31;1;4|1»", "«0;32|+a = »«0;32;1;4|2»"),
  "colours of the user's choice": hunk("-1,2 +1,2", "«90| if a:»", "«30|-  b»", "«37|+»«37|  c»"),
};

/** It moves up, which only passes before a diff. */
const NESTED_BARS = "\router 0%\n\rinner 0%\x1b[A\n\rinner 9%\x1b[1F\router 9%\n\n";

/** Output with Python in it, and which of its lines are ours. */
const OURS = [
  [`${TRACEBACK}\n`, [0, 1, 2, 3]],
  [">>> f(1)\n2\n\n", [0, 1]],
  [hunk("-1,2 +1,2", " if a:\x1b[m", "«31|-  b»", "«32|+»«32|  'é'»"), [4, 5, 6]],
  [hunk("-1 +1", "«0;31|-if a»", "«0;32|+if b»"), [4, 5]],
  [coloured(`${NAMES}@@ -1 +1 @@\x1b[m\n«31|-if a»\n«32|+»«32|if b»\n`), [4, 5]],
  ["--- a.py\n+++ a.py\n@@ -1 +1 @@\n-if a\n+if b\n", [0, 1, 3, 4]],
];

/** The numbers of the lines that look different through the pipe. Their text must not. */
function repainted(output, input) {
  const [ours, cats] = [output, input].map(screenOf);
  assert.deepEqual(ours.map(charsOf), cats.map(charsOf));
  assert.ok(endsClean(output));
  return [...ours.keys()].filter((at) => JSON.stringify(ours[at]) !== JSON.stringify(cats[at]));
}

for (const [name, marked] of Object.entries({ ...THEIRS, ...THEIR_DIFFS, NESTED_BARS })) {
  Deno.test(`it is written as it came: ${name}`, () => {
    const text = coloured(marked);
    assert.deepEqual(repainted(piped(text), text), []);
  });
}

Deno.test("a line of Python that brings no colour, or only its sign's, is ours", () => {
  for (const [text, lines] of OURS) assert.deepEqual(repainted(piped(text), text), lines);
});

function cutAt(text, points) {
  const bytes = Buffer.from(text);
  const cuts = [0, ...points.map((point) => point % (bytes.length + 1)).sort((a, b) => a - b)];
  return cuts.map((cut, at) => bytes.subarray(cut, cuts[at + 1]));
}

const anyCuts = fc.array(fc.nat(5000), { maxLength: 12, size: "max" });

const anyParts = (parts) => fc.array(fc.constantFrom(...parts), { maxLength: 4 });
const theirs = (texts) => texts.map((text) => [coloured(text), []]);

Deno.test("any mixture, cut anywhere, has cat's text, and cat's colours in their lines", () =>
  forAll(
    anyParts([...theirs([...Object.values(THEIRS), NESTED_BARS]), ...OURS.slice(0, 2)]),
    anyParts([
      ...theirs(Object.values({ ...THEIRS, ...THEIR_DIFFS })).filter(([text]) =>
        !text.includes("?25")
      ),
      ...OURS,
    ]),
    anyCuts,
    (before, after, points) => {
      let [input, ours] = ["", []];
      for (const [text, lines] of [...before, ...after]) {
        input += "next step\n";
        ours.push(...lines.map((line) => line + screenOf(input).length - 1));
        input += text;
      }
      const changed = repainted((shownFor(cutAt(input, points))).join(""), input);
      assert.deepEqual(changed.filter((line) => !ours.includes(line)), []);
      assert.deepEqual(repainted(piped(input), input), ours);
    },
    300,
  ));

Deno.test("any text, cut anywhere, loses nothing and sends only colours", () =>
  forAll(
    fc.oneof(anyText, patchLike).map((text) => text.toWellFormed().replaceAll("\0", "")),
    anyCuts,
    fc.constantFrom("auto", "diff", "console"),
    (text, points, dialect) => {
      const output = (shownFor(cutAt(text, points), { dialect })).join("");
      const bare = output.replace(/\x1b\[[\d;]*m/g, "");
      assert.doesNotMatch(bare, /(?![\t\n\r])[\p{Cc}\p{Bidi_Control}]/u);
      const visible = (shown) => shown.replace(/[\x1b␛]?\[31m|<U\+\w+>|[^!-~]/g, "");
      assert.equal(visible(bare), visible(text));
    },
  ));

Deno.test("a line's place depends neither on colours nor on pauses", () => {
  const places = {
    "outside": "Fix it\n",
    "header": "commit 1a2b3c4\n",
    "note": "Author: A\n\n    --- a\n\n a.py | 1 +\n",
    "header ": "diff --git a/a.py b/a.py\nindex 1..2\n--- a/a.py\n+++ b/a.py\n",
    "hunk": "@@ -1,9 +1,9 @@\n--- a\n+++ b\n c\n",
    "header  ": "--- b.py\n+++ b.py\n",
    "hunk ": "@@ -1,9 +1,9 @@\n-a\n",
    "header   ": "diff -u a b\n--- a\n+++ b\n",
    "hunk  ": "@@ -1 +1 @@\n-a\n+b\n",
    "header    ": "\\ No newline\n",
    "outside ": "+c\n--- FAIL: a\nIndex: a\ndiff -r a b\n",
  };
  const text = Object.values(places).join("");
  const expected = Object.entries(places).flatMap(([place, lines]) =>
    linesIn(lines).map(() => place.trim())
  );
  /** With `isSlow`, a line comes only when the frame so far is not whole. */
  function placesIn(lines, isSlow) {
    const found = [];
    for (let phase = "outside", come = 0; found.length < lines.length;) {
      come = isSlow ? Math.max(come, found.length) + 1 : lines.length;
      const frame = frameAt(phase, linesFrom(lines.slice(0, come), found.length), false);
      if (!frame.isWhole && come < lines.length) continue;
      found.push(...Array(frame.lineCount).fill(frame.place));
      phase = frame.phaseAfter;
    }
    return found;
  }
  for (const all of [text, text.replace(/^./gm, "\x1b[1m$&\x1b[m")]) {
    for (const isSlow of [false, true]) assert.deepEqual(placesIn(linesIn(all), isSlow), expected);
  }
});

Deno.test("source looks as its file does", () => {
  const texts = [
    "Index: int\nid = 1\n",
    'RED = "\x1b[31m"  # \x1b[0m\nart = """\n\x1b[1m\ndiff --git a b\n>>> 1\n@@ -1 +1 @@\n-a\r+b\n"""\n',
    `import a\n${"two words 1\n".repeat(30)}z = (1\n% 2\n>> 3)\n`,
    "SIZES = [\n  1L,\n  2L,\n]\nMODE = 0755\nprint 'a'\n",
    "import a\r\rdef f():\r  pass\r",
    "import os;\nclass A: pass\n",
    'SQL = """SELECT 1;\n"""\n',
    "    size,\n)\nif size:\n    pass\n",
    "[a, b] = 1, 2\nc: int\nd:T=3\n",
    `${"a = 1\n".repeat(20)}1\n2 b\n`,
    "# only a comment\n",
    "1 + 2",
    "x = $ 1\n",
    "%matplotlib inline\nimport a\n",
    "!pip install a\nsize = a.size(1)\n",
    "size = 1\rrun(size)\r",
    "# a\rclass A:\r  pass\r\n",
    "def f(a)\n    return $a\n",
    "if ready\n    run(1)\nprint(2)\n",
    "improt os\nimport sys\nrun(1)\n",
    "owner: User\nrows: list[Row]\n__version__: str\n",
    `size = 1 +\n${"run(size)\n".repeat(9)}`,
  ];
  for (const text of texts) assert.equal(piped(text), ansi(text));
});

Deno.test("other languages come out byte for byte", () => {
  const texts = [
    "#include <stdio.h>\n#define ONE 1\n",
    "int main(void) {\n  return 0;\n}\n",
    "# Title\n\nIf it is 1, write:\n\n```python\nimport os\n```\n",
    "# Title\n\n$ make 1\n",
    "name: 1\non: 2\n",
    '{\n  "a": 1\n}\n',
    '[package]\nname = "a"\n',
    "CC = gcc -O2 a b\nLD = 1\n",
    "def run(a)\n  a + 1\nend\n",
    "exports.a = 1;\n",
    "<p>1</p>",
    "\ufeff<?xml version='1'?>\n",
    "# encoding: ascii-8bit\nrequire 'a'\n",
    "1\n2\n3\n",
    `${"a = 1\n".repeat(15)}[table]\n`,
    `{"a": [${"1, ".repeat(40)}1]}`,
    "1/3\r2/3\r3/3 done\n",
    "loss = 0.5\rloss = 0.25\rloss = 0.125\n",
    "owner: User\nkind: Deployment\n",
    "%YAML 1.2\nname: a\n",
    "# Title\n\n```python\n" + "import os\n".repeat(9),
  ];
  for (const text of texts) assert.equal(piped(text), text);
});

Deno.test("source ends for good at a diff, a traceback, a prompt, a redrawn line or an escape", () => {
  const [source, after] = ["import a\n", "\nimport b\n"];
  const outputs = [
    "@@ -0,0 +1 @@\n+1\n",
    TRACEBACK,
    ">>> 1\n",
    "$ ls\n",
    "1\r2\n",
    "\x1b[1m1\x1b[m\n",
  ];
  for (const output of outputs) {
    assert.equal(piped(source + output + after), ansi(source) + piped(output) + after);
  }
});

Deno.test("sessions, tracebacks and pytest's failures look as the library shows them", () => {
  const texts = [
    ">>> def f():\n...     pass\n>>> f\n<function f>\nIn [1]: 2\nOut[1]: 2\n",
    `${TRACEBACK}\nDuring handling of the above exception, another exception occurred:\n\n${TRACEBACK}`,
    TRACEBACK.replace("    f(1)\n", "$&    ...<2 lines>...\n"),
    TRACEBACK.replace(/^(?=.)/gm, "api: "),
    "a.py:1: UserWarning: old\n  f(1)\n",
    "___ test_a ___\n\n    def test_a():\n>       assert 1\nE       assert 0\n\na.py:2: AssertionError\n",
  ];
  for (const text of texts) assert.equal(piped(text), ansi(text, "auto"));
  assert.ok((piped(">>> f()\n@@ -1 +1 @@\n-a\n+b\nit's a log\n")).endsWith("\nit's a log\n"));
  assert.ok((piped(">>> f()\nall done\n\nit's a log\n")).endsWith("\n\nit's a log\n"));
});

Deno.test("a traceback is found after a bar that it cut short", () => {
  const [, ...frames] = screenOf(piped(`\r10%\r20%${TRACEBACK}`));
  assert.deepEqual(frames, screenOf(ansi(TRACEBACK, "auto")).slice(1));
});

Deno.test("our line starts from a reset, and theirs goes on as it was", () => {
  const text = `\x1b[44m\x1b[1ma\x1b[22m\n${TRACEBACK}\nb\n`;
  const lines = screenOf(piped(text));
  assert.deepEqual(lines.slice(1, 5), screenOf(ansi(TRACEBACK, "auto")).slice(0, 4));
  assert.deepEqual(lines[6], [{ char: "b", paper: 4 }]);
});

Deno.test("their link goes on after a gutter, and leaves that out", () => {
  const text = "\x1b]8;;file:///a\x07a\nb\x1b]8;;\x07\n";
  const cells = screenOf(piped(text, { lineNumbers: true })).flat();
  assert.equal(charsOf(cells.filter(({ link }) => link === "file:///a")), "ab");
});

Deno.test("a diff is found anywhere, and with no colours it gets all of ours", () => {
  const diff =
    "diff --git a/a.md b/a.md\nindex 1..2\n--- a/a.md\n+++ b/a.md\n@@ -1,2 +1,2 @@\n a\n-b\n+c\n" +
    "\\ No newline\nIndex: a.py\n==========\n--- a.py\n+++ a.py\n@@ -1 +1 @@ f\n-if a\n+if b\n--- b.py\n+++ b.py\n+pass\n@@\n-1\n";
  for (const before of ["", "1a2b3c4 Add (a\n\n", " a.py | 0\n", "summary: 1\n"]) {
    assert.equal(piped(before + diff), before + ansi(diff, "diff"), before);
  }
  const last = diff.slice(diff.indexOf("--- a.py"));
  assert.equal(
    (shownFor(["a b\n", ...last.match(/[^]{1,2}/g)])).join(""),
    `a b\n${ansi(last, "diff")}`,
  );
});

Deno.test("in an uncoloured hunk, escapes are the file's own text", () => {
  for (const line of ['a = "\x1b[31m"', 'a = "\x1b[0m"', "a\x1b[30;40m", "a\rb", "a\x1b[2K"]) {
    const shown = line.replaceAll("\x1b", "␛").replace("\r", "␍");
    const output = piped(`@@ -1 +1,2 @@ ${line}\n ${line}\n+${line}\n`);
    assert.equal(plainOf(output), `@@ -1 +1,2 @@ ${shown}\n ${shown}\n+${shown}\n`);
  }
});

Deno.test("in a diff a colour ends with its line, and nothing moves the cursor", () => {
  const rest = hunk("-1 +1", "«31|-a»", "«32|+»b\rc\x1b[A\x1b[30;40m");
  for (const start of ["«33|commit 1a2b3c4»\n\n    a\x1b[30;40m\n    b\n", "a b\n\x1b[30;40m\n"]) {
    const output = piped(coloured(start) + rest + "d\x1b[?25l\x1b[A\n");
    const lines = screenOf(output);
    assert.deepEqual(lines.flat().filter(({ paper }) => paper !== undefined), []);
    assert.deepEqual(lines.slice(-3, -1).map(charsOf), ["+b␍c␛[A", "d␛[?25l␛[A"]);
  }
});

Deno.test("every other escape is shown, and none outlasts the output", () => {
  const shown = [
    "\x1b[2J",
    "\x1b]0;b\x07",
    "\x1b[8m",
    "\x1b[1;08m",
    "\x1b[B",
    "\x1b(0",
    "\x1b]8;;\x9b\x07",
    "\b\u202e",
  ];
  assert.equal(
    plainOf(piped(`a b${shown.join("")}`)),
    "a b␛[2J␛]0;b␇␛[8m␛[1;08m␛[B␛(0␛]8;;<U+009B>␇␈<U+202E>",
  );
  for (const open of ["\x1b[0;31m", "\x1b]8;id=1;file:///a\x07", "\x1b[?25l"]) {
    assert.deepEqual([endsClean(open), endsClean(piped(`${open}a\n`))], [false, true]);
  }
  assert.equal(piped(coloured("«31|a» b\n"), { colors: "none" }), "a b\n");
});

Deno.test("a gutter numbers their lines too, and leaves their colours alone", () => {
  const output = piped("\x1b[44ma\nb\n\r1\r2\nc\x1b[m\n", {
    lineNumbers: true,
    lineRange: [2, 3],
  });
  assert.equal(plainOf(output), "     2  b\n     3  2\n");
  assert.deepEqual(screenOf(output).flat().filter(({ paper }) => paper).map(({ char }) => char), [
    "b",
    "2",
  ]);
  assert.ok(endsClean(output));
});

Deno.test("a line is shown at a pause, as far as it has come", () => {
  const pieces = ["Name? ", "Ada\n", "a.py .", ".", "\x1b[3", "1mF", "F\x1b[m\r", "\n"];
  assert.deepEqual(shownFor(pieces), [
    ...pieces.slice(0, 4),
    "",
    "\x1b[31mF",
    "F\x1b[m",
    "\r\n",
    "",
  ]);
  for (const prompt of [">>> ", "(Pdb) "]) {
    const [first, rest] = shownFor([prompt, "1\n"]);
    assert.deepEqual([first, first + rest], [ansi(prompt, "auto"), ansi(`${prompt}1\n`, "auto")]);
  }
  const afterLog = shownFor(["commit 1a2b3c4\nAuthor: A\n\n    Fix\n", "Password: "]);
  assert.equal(afterLog[1], "Password: ");
  assert.deepEqual(shownFor(["a b", " c\nd e\n"], { colors: "none", lineNumbers: true }), [
    "     1  a b",
    " c\n     2  d e\n",
    "",
  ]);
});

Deno.test("a hunk is shown once it is whole", () => {
  const pieces = ["--- a.py\n", "+++ a.py\n@@ -5,2 +5,3 @@\n", '-a\n+b\n c."""\n', "+d", "\n"];
  const [text, shown] = [pieces.join(""), shownFor(pieces)];
  assert.deepEqual(shown.map(plainOf), ["", text.slice(0, 18), "", "", text.slice(18), ""]);
  assert.equal(shown.join(""), ansi(text, "diff"));
  assert.equal(
    (shownFor(pieces, { dialect: "diff", paintsAll: true })).join(""),
    ansi(text, "diff"),
  );
});

Deno.test("a dialect that is named is a promise, until the input brings colours", () => {
  assert.equal(piped("a b\n", { dialect: "console" }), ansi("a b\n", "console"));
  const pieces = [">>> a\n", coloured("b «31|c»\nd\n")];
  assert.deepEqual(shownFor(pieces, { dialect: "console" }), [
    ansi(pieces[0], "console"),
    pieces[1],
    "",
  ]);
});

Deno.test("a line with git's warning on its blanks is painted as the others are, and keeps it", () => {
  const old = "«31|-b = g(x, safe=True)»";
  const cases = [
    ["«32|+»«32|b = g(x, safe=True, force=1)»«41| »", " "],
    ["«32|+»«32|b = g(x, safe=True, force=1)»«41|\r»", "␍"],
    ["«32|+»«32|b = g(x, safe=True, force=1)»«41|  \r»", "  ␍"],
    ["«32|+»«41| »\t«32|b = g(x, safe=True, force=1)»", " "],
  ];
  for (const [line, warned] of cases) {
    for (const before of [old, old + "\r"]) {
      const input = hunk("-1 +1", before, line);
      const [ours, plain] = [piped(input), ansi(input.replace(/\x1b\[\d*m/g, ""), "diff")]
        .map((output) => screenOf(output).at(-2));
      const isWarned = ({ paper }) => paper === 1;
      assert.equal(ours.filter(isWarned).map(({ char }) => char).join(""), warned, line);
      const inked = (cells) => cells.filter(({ char }) => !/[\s␍]/.test(char));
      assert.deepEqual(inked(ours), inked(plain));
    }
  }
});

Deno.test("a byte that is not of the declared encoding is shown by its number", () => {
  const shown = (latin1) => piped(Buffer.from(latin1, "latin1"), { colors: "none" });
  assert.equal(
    shown('x = "\xcf\xf0\xc3\xa9\xef\xbf\xbd\xe2\x82"'),
    'x = "<CF><F0>é\ufffd<E2><82>"',
  );
  assert.equal(shown("# coding: cp1251\n'\xcf\x98'"), "# coding: cp1251\n'П<98>'");
});
