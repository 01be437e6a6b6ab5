/** Which lines of a pipe get our colours, and that all the others are written as they came. */

import assert from "node:assert/strict";
import * as fc from "fast-check";
import { highlight } from "../../../mod.ts";
import { openPipe, shownFor } from "../../support/pipe.ts";
import { anyText, forAll, patchLike } from "../../support/properties.ts";
import { charsOf, endsClean, plainOf, screenOf } from "../../support/screen.ts";

const ansi = (text, dialect = "auto") => highlight(text, { format: "ansi", dialect });

const piped = (text, options) => openPipe(options).add(text, "end");

/** `«31|a»` is `a` in a colour, as git writes it. */
const coloured = (text) => text.replace(/«([\d;]*)\|([^»]*)»/g, "\x1b[$1m$2\x1b[m");

const TRACEBACK =
  'Traceback (most recent call last):\n  File "a.py", line 1\n    f(1)\nKeyError: 1\n';
const NAMES = "«1|diff --git a/a.py b/a.py»\n«1|--- a/a.py»\n«1|+++ b/a.py»\n";
const hunk = (ranges, ...lines) => coloured(`${NAMES}«36|@@ ${ranges} @@»\n${lines.join("\n")}\n`);

/** Inputs in which no line is Python. */
const NOT_PYTHON = {
  "a short log": "«33|1a2b3c4» It's in\n«33|1234567» «1;36|(HEAD)» if not a\n",
  "a commit":
    "«33|commit 1a2b3c4»\nAuthor: A\n\n    def test_a():\n    >>> f(\n    KeyError: 1\n\n",
  "a diffstat": " a.py | 0\n b.py | 2 «32|+»«31|-»\n",
  "a graph":
    "* «33|commit 1a2b3c4»\n«31||» «36|@@ -1,0 +1 @@»\n«31||» «32|+Traceback (most recent call last):»\n",
  "another language":
    "«1|diff --git a/a.md b/a.md»\n«36|@@ -1,2 +1,2 @@»\n if a\x1b[m\n«31|-b»\n«32|+»«32|c»\n",
  "a word diff": hunk("-1,2 +1,2", "    limit = «31|10»«32|25»", ">>> a = «31|1»«32|2»"),
  "a word diff of a list": hunk("-1,3 +1,3", "«32|- one»", "  two «31|or» three"),
  "a word diff whose list adds up": hunk("-1,2 +1,2", "- «31|a»", "+ «32|b»", "  pass"),
  "moved lines": hunk("-1 +1", "«1;35|-pass»", "«1;36|+»«1;36|pass»"),
  "marked words": hunk("-1 +1", "«31|-a = \x1b[7m1\x1b[27m»", "«32|+a = \x1b[7m2\x1b[27m»"),
  "a log's levels": "«32|INFO» it's up\n«1;31|ERROR» x = 1\nimport os\n",
  "a colour over several lines": "\x1b[1m\x1b[38;5;9mone\ntwo\x1b[39m three\n\x1b[22mfour\n",
  "a progress bar": "\r«32| 10%»\r«32| 20%»\x1b[K\r«32|100%»\n",
  "grep's matches": 'print("\x1b[01;31m\x1b[Ka\x1b[m\x1b[K")\n',
};

for (const [name, marked] of Object.entries(NOT_PYTHON)) {
  Deno.test(`it looks as it came: ${name}`, () => {
    const text = coloured(marked);
    assert.deepEqual(screenOf(piped(text)), screenOf(text));
  });
}

Deno.test("so does output that has no colours", () => {
  const outputs = [
    "1a2b3c4 It's in\n1234567 Drop 2 of them\n",
    "changeset:   0:abcdef\nuser:        A <a@b>\ndate:        Sun Mar 01 2026\n",
    "1\n2\nINFO: all done\n3\n",
    "\r10%\r20%\r30%\n",
    "1/3\r2/3\r3/3 done\n",
  ];
  for (const text of outputs) assert.equal(piped(text), text);
  assert.equal(piped("rate = 1\n10%\r20%\r30%\n"), `${ansi("rate = 1\n")}10%\r20%\r30%\n`);
  assert.ok(
    piped("--- a.py\n+++ a.py\n@@ -1 +1 @@\n  a = [-1-]{+2+}\n").endsWith("\n  a = [-1-]{+2+}\n"),
  );
});

Deno.test("source, sessions and tracebacks look as the library shows them", () => {
  const texts = [
    "Index: int\nid = 1\n",
    'RED = "\x1b[31m"  # \x1b[0m\nart = """\n\x1b[1m\ndiff --git a b\n@@ -1 +1 @@\n-a\n+b\n"""\n',
    "import a\nx = $ 1\ny = two words\nz = (1 +\n  2 +\n  3 +\n  4 +\n  5 +\n  6)\n",
    "import a\r\rdef f():\r  pass\r",
    "%time f(1)\n!pip install a\n",
    "1 + 2",
    ">>> def f():\n...     pass\n>>> f\n<function f>\nIn [1]: 2\nOut[1]: 2\n",
    TRACEBACK,
    `${TRACEBACK}\nDuring handling of the above exception, another exception occurred:\n\n${TRACEBACK}`,
    "___ test_a ___\n\n    def test_a():\n>       assert 1\nE       assert 0\n\na.py:2: AssertionError\n",
  ];
  for (const text of texts) assert.equal(piped(text), ansi(text));
});

Deno.test("source with more mistakes than statements is not taken for source", () => {
  const text = `${"a = 1\n".repeat(9)}${"b c\n".repeat(3)}`;
  assert.equal(piped(`${text}if it is so now\nd e 1\n`).endsWith("\nd e 1\n"), true);
  assert.equal(piped(text.replace(/c\n$/, "1\n")), ansi(text.replace(/c\n$/, "1\n")));
});

Deno.test("a traceback in a log gets our colours, and the log keeps its own", () => {
  const [before, after] = [coloured("«32|INFO» up\n"), "trying again\n"];
  const pythons = coloured(
    TRACEBACK.replace(/"a.py"|KeyError| 1\n$/g, (part) => part.replace(/.+/, "«35|$&»")),
  );
  assert.equal(piped(before + pythons + after), before + ansi(TRACEBACK) + after);
  const prefixed = screenOf(piped(coloured(TRACEBACK.replace(/^(?=.)/gm, "«36|api:» "))));
  assert.deepEqual([prefixed[2][0].ink, prefixed[2].at(-2).ink], [
    "36",
    screenOf(ansi("1"))[0][0].ink,
  ]);
  const [, , plus] = screenOf(piped(coloured("E   assert a\n«31|E   - b»\n«31|E   »«92|+ c»\n")));
  assert.equal(plus.at(-1).ink, "92");
});

Deno.test("a traceback after a word diff is found", () => {
  const words = hunk("-1 +1", "a = «31|1»«32|2»") + "\n\n";
  const heading = ansi(TRACEBACK).split("\n")[0];
  assert.ok(piped(words + TRACEBACK).startsWith(words + heading));
});

Deno.test("a blank line ends a session's output", () => {
  const session = ">>> f()\nall done\n\n";
  assert.ok(piped(`${session}it's a log\n`).endsWith("\n\nit's a log\n"));
});

Deno.test("grep's match stays in a traceback", () => {
  const match = "\x1b[01;31m\x1b[Kf\x1b[m\x1b[K";
  const [, , line] = screenOf(piped(TRACEBACK.replace("f(", `${match}(`)));
  assert.deepEqual(line[4], screenOf(match)[0][0]);
});

Deno.test("quotes in prose open no string that would hide later colours", () => {
  const text = coloured('docstrings start with """\n«31|ERROR» none do\n');
  assert.equal(piped(text), text);
});

Deno.test("a diff is found anywhere, and with no colours it gets all of ours", () => {
  const diff =
    "diff --git a/a.md b/a.md\nindex 1..2\n--- a/a.md\n+++ b/a.md\n@@ -1,2 +1,2 @@\n a\n-b\n+c\n" +
    "\\ No newline\nIndex: a.py\n==========\n--- a.py\n+++ a.py\n@@ -1 +1 @@ f\n-if a\n+if b\n--- b.py\n+++ b.py\n+pass\n";
  for (const before of ["", "1a2b3c4 Add (a\n\n", " a.py | 0\n", "summary: 1\n"]) {
    assert.equal(piped(before + diff), before + ansi(diff, "diff"), before);
  }
});

Deno.test("a Python hunk gets our colours, and git's marks on blanks stay", () => {
  const text = hunk(
    "-1,2 +1,3",
    " if a:\x1b[m",
    "«31|-  b»",
    "«32|+»«32|  pass»«41|  »",
    "«32|+»«32|  c»«41|\r»",
  );
  const lines = screenOf(piped(text));
  assert.deepEqual(lines.slice(0, 4), screenOf(text).slice(0, 4));
  assert.deepEqual([lines[4][1].ink, lines[6][3].ink], ["35", "35"]);
  assert.deepEqual([lines[6].at(-1), lines[7].at(-1)], [{ char: " ", paper: "41" }, {
    char: "␍",
    paper: "41",
  }]);
});

Deno.test("in a hunk, the file's own escapes are shown, and nothing is hidden", () => {
  const lines = [
    'a = "\x1b[31m"',
    'a = "\x1b[0m"',
    "\x1b[8ma",
    "\x1b[30;40ma",
    "\x1b[38;5;16ma",
    "a\rb",
    "a\x1b[1Ab",
  ];
  for (const line of lines) {
    const shown = line.replaceAll("\x1b", "␛").replace("\r", "␍");
    const texts = [
      hunk("-1 +1,2", ` ${line}\x1b[m`, `«32|+»«32|${line}»`),
      hunk("-1 +1,2", ` ${line}\x1b[m`, `«32|+»«32|${line}»`).replaceAll("a.py", "a.md"),
      `@@ -1 +1,2 @@\n ${line}\n+${line}\n`,
    ];
    for (const text of texts) {
      assert.ok(plainOf(piped(text)).endsWith(`\n ${shown}\n+${shown}\n`), JSON.stringify(text));
    }
  }
  assert.match(plainOf(piped(hunk("-1 +1", "a «32|b»\x1b[37;47mc\rd"))), /a b␛\[37;47mc␍d/);
});

Deno.test("only colours pass, and they end with the output", () => {
  const output = piped("\x1b[31ma\x1b[2J\x1b]0;b\x07\x1b[8m\x1b[2K\b\u202e");
  assert.equal(output, "\x1b[31ma␛[2J␛]0;b␇␛[8m␛[2K␈<U+202E>\x1b[0m");
  assert.equal(piped(coloured("«31|a» b\n"), { colors: "none" }), "a b\n");
});

Deno.test("a line is shown at a pause, as far as it has come", () => {
  assert.deepEqual(
    shownFor(["Name? ", "Ada\n", "a.py .", ".", "\x1b[3", "1mF", "F\x1b[m\r", "\n"]),
    [
      "Name? ",
      "Ada\n",
      "a.py .",
      ".",
      "",
      "\x1b[31mF\x1b[0m",
      "\x1b[31mF\x1b[m",
      "\r\n",
      "",
    ],
  );
  for (const prompt of [">>> ", "(Pdb) "]) {
    const [first, rest] = shownFor([prompt, "1\n"]);
    assert.deepEqual([first, first + rest], [ansi(prompt), ansi(`${prompt}1\n`)]);
  }
  assert.deepEqual(shownFor(["a b", " c\nd e\n"], { colors: "none", lineNumbers: true }), [
    "     1  a b",
    " c\n     2  d e\n",
    "",
  ]);
});

Deno.test("a hunk is shown once it is whole", () => {
  const pieces = ["--- a.py\n", "+++ a.py\n@@ -5,2 +5,3 @@\n", '-a\n+b\n c."""\n', "+d", "\n"];
  const shown = shownFor(pieces);
  assert.deepEqual(shown.map(plainOf), [
    pieces[0],
    "+++ a.py\n",
    "",
    "",
    pieces.join("").slice(18),
    "",
  ]);
  assert.ok(ansi(pieces.join(""), "diff").endsWith(shown[4]));
  assert.equal(
    shownFor(pieces, { dialect: "diff" }, "never").join(""),
    ansi(pieces.join(""), "diff"),
  );
});

Deno.test("a file's names are found with a pause between them", () => {
  const pieces = ["--- a.py\n", "+++ a.py\n", "@@ -1 +1 @@\n-a\n+b\n"];
  assert.equal(shownFor(pieces)[1], ansi(pieces.join(""), "diff").split(/(?<=\n)/)[1]);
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

Deno.test("always removes colours from every batch, and never shows them", () => {
  const pieces = ["a = 1\n", coloured("b = «31|2»\x1b[K\n")];
  assert.equal(shownFor(pieces, {}, "always").join(""), ansi("a = 1\nb = 2\n"));
  assert.equal(shownFor(pieces, {}, "never").join(""), ansi(pieces.join("")));
});

function cutAt(text, points) {
  const chars = [...text];
  const cuts = [0, ...points.map((point) => point % (chars.length + 1)).sort((a, b) => a - b)];
  return cuts.map((cut, at) => chars.slice(cut, cuts[at + 1]).join(""));
}

const anyCuts = fc.array(fc.nat(5000), { maxLength: 12, size: "max" });

const PYTHON = [
  TRACEBACK,
  ">>> f(1)\n2\n\n",
  hunk("-1,2 +1,2", " if a:\x1b[m", "«31|-  b»", "«32|+»«32|  'é'»"),
];

/** Each part starts in a way that ends the one before, as each program's output does. */
const anyMixture = fc.array(fc.constantFrom(...Object.values(NOT_PYTHON), ...PYTHON), {
  minLength: 1,
  maxLength: 6,
});

Deno.test("any mixture, cut anywhere, is whole, and what is not Python looks as it did", () =>
  forAll(anyMixture, anyCuts, (parts, points) => {
    const texts = parts.map((part) => coloured(`«33|commit 1a2b3c4»\n«1|step» 1\n${part}`));
    const output = shownFor(cutAt(texts.join(""), points)).join("");
    assert.equal(plainOf(output), plainOf(texts.join("")));
    assert.ok(endsClean(output));
    const shown = screenOf(output);
    texts.forEach((text, at) => {
      const lines = screenOf(text).slice(0, -1);
      const ours = shown.splice(0, lines.length);
      if (PYTHON.includes(parts[at])) assert.notDeepEqual(ours, lines);
      else assert.deepEqual(ours, lines, lines.map(charsOf).join("\n"));
    });
  }));

Deno.test("any text, cut anywhere, loses nothing and sends only colours", () =>
  forAll(
    fc.oneof(anyText, patchLike),
    anyCuts,
    fc.constantFrom("auto", "diff", "console"),
    (text, points, dialect) => {
      const output = shownFor(cutAt(text.toWellFormed(), points), { dialect }).join("");
      assert.ok(endsClean(output));
      assert.doesNotMatch(plainOf(output), /(?![\t\n\r])[\p{Cc}\p{Bidi_Control}]/u);
      const visible = (shown) => shown.replace(/[\x1b␛]\[31m|<U\+\w+>|[^!-~]/g, "");
      assert.equal(visible(plainOf(output)), visible(text));
    },
  ));
