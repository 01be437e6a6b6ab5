import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname } from "node:path";
import { highlight } from "../../../mod.ts";
import { ask } from "../../oracle/cpython.ts";
import { filesIn, ROOT } from "../../support/fixtures.ts";
import { DEBIAN_PYTHON, inFolder, needs, run } from "../../support/process.ts";
import { pairs, testFineRoles, textsOf } from "../../support/roles.ts";

const PROGRAMS = filesIn(`${ROOT}testdata/tracebacks`, ".py");

const indented = (text) => text.replace(/^(?=.)/gm, "    ");

/** Each gives the prefix of a line, by its number. */
const PREFIXES = [
  () => "api-1  | ",
  () => "[rank1]: ",
  () => "> ",
  (line) => `2026-03-01 10:00:${line + 8},120 shop.größe `,
];

const prefixed = (text, prefix) =>
  text.trimEnd().split("\n").map((line, at) => (prefix(at) + line).trimEnd()).join("\n");

for (const path of PROGRAMS) {
  Deno.test(`the oracle's traceback of ${basename(path)} has its parts`, () => {
    const { text, exceptions, frames } = ask("traceback_of", Deno.readTextFileSync(path));
    const settings = [
      [text, "traceback"],
      [text.replaceAll("\n", "\r\n"), "traceback"],
      [`>>> a\n${text}>>> b\n`, "console"],
      [indented(text), "console"],
      [text, "ipython"],
      [`In [1]: a\n${text}`, "ipython"],
      [`a = 1\n${text}`, "auto"],
      ...PREFIXES.flatMap((prefix) => [
        [prefixed(text, prefix), "traceback"],
        [prefixed(text, prefix), "auto"],
      ]),
    ];
    for (const [report, dialect] of settings) {
      const found = (role) => textsOf(role, report, dialect);
      assert.deepEqual(found("error.exception"), exceptions, report);
      assert.deepEqual(found("output.function"), frames.map(([, name]) => name));
      if (frames.length > 0) assert.deepEqual(found("output.line"), frames.map(([line]) => line));
      assert.deepEqual(new Set(found("output.file")), new Set(['"/tmp/program.py"']));
      assert.deepEqual(found("output.caret"), text.match(/(?<= )[~^]+$/gm) ?? []);
      assert.deepEqual(found("error"), []);
    }
  });
}

const PYENV = `${homedir()}/.pyenv/versions`;
const PYTHONS = [
  DEBIAN_PYTHON,
  ...existsSync(PYENV) ? readdirSync(PYENV).map((name) => `${PYENV}/${name}/bin/python`) : [],
].filter((path) => existsSync(path));

Deno.test("each installed Python's tracebacks have their parts", needs(PYTHONS.length > 0), () => {
  for (const python of PYTHONS) {
    const report = (name) => run(python, [name], { cwd: dirname(PROGRAMS[0]) }).stderr;
    const local = report("local_class.py");
    assert.match(textsOf("error.exception", local, "traceback").join(), /^[\w.<>]*Oops$/, python);
    assert.deepEqual(textsOf("error.message", local, "traceback"), [
      ": bad: 100%",
      "Note: a second line",
    ]);
    assert.deepEqual(textsOf("output.function", local, "traceback"), ["<module>", "go"]);
    assert.deepEqual(textsOf("keyword", local, "traceback"), ["raise"]);
    const syntax = report("syntax_error.py");
    assert.deepEqual(textsOf("error.exception", syntax, "console"), ["SyntaxError"], python);
    assert.deepEqual(textsOf("name.builtin", syntax, "console"), ["len"]);
  }
});

Deno.test("a traceback that lost its indentation keeps its parts", () => {
  for (const path of PROGRAMS.filter((path) => !path.endsWith("group.py"))) {
    const { text, exceptions } = ask("traceback_of", Deno.readTextFileSync(path));
    const flat = text.replace(/^ +/gm, "");
    assert.deepEqual(textsOf("error.exception", flat, "traceback"), exceptions, flat);
    for (const role of ["output.function", "output.caret", "keyword"]) {
      assert.deepEqual(textsOf(role, flat, "traceback"), textsOf(role, text, "traceback"), flat);
    }
  }
});

const FAILING_TEST = `import warnings
def test_key():
    """It's
    no list."""
    warnings.warn("old")
    assert {}[1] is None
`;

const hasPytest = run(DEBIAN_PYTHON, ["-c", "import pytest"]).status === 0;

Deno.test(
  "pytest's reports have their parts",
  needs(hasPytest),
  () =>
    inFolder({ "t.py": FAILING_TEST }, (cwd) => {
      for (const style of ["long", "short"]) {
        const { stdout } = run(DEBIAN_PYTHON, ["-m", "pytest", `--tb=${style}`, "t.py"], { cwd });
        for (const dialect of ["traceback", "auto"]) {
          const found = (role) => textsOf(role, stdout, dialect);
          const isLong = style === "long";
          assert.deepEqual(found("keyword"), ["assert"], stdout);
          assert.deepEqual(found("output.caret"), isLong ? [">", "E"] : ["E"]);
          assert.deepEqual(found("output.function"), isLong ? [] : ["test_key"]);
          assert.deepEqual(found("output.line"), ["6", "5"]);
          assert.deepEqual(new Set(found("error.exception")), new Set(["KeyError", "UserWarning"]));
          assert.deepEqual(found("string.doc").length + found("error").length, 0 + Number(isLong));
          assert.ok(found("name.call").includes("warn"));
        }
      }
    }),
);

const hasIpython = run(DEBIAN_PYTHON, ["-c", "import IPython"]).status === 0;

Deno.test("IPython's banner and tracebacks have their parts", needs(hasIpython), () => {
  const input = "import json\ndef f(bag): return bag[7]\n\nf({})\njson.loads('{')\nx = (]\n";
  const args = ["-m", "IPython", "--simple-prompt", "--colors=NoColor", "--no-term-title"];
  const { stdout } = run(DEBIAN_PYTHON, [...args, "--HistoryManager.enabled=False"], { input });
  // With no terminal, nothing echoes the input and the line break after a prompt.
  const text = stdout.replace(/^In \[\d+\]: /gm, "$&\n");
  const found = (role) => textsOf(role, text, "ipython");
  assert.deepEqual(
    pairs(text, "ipython").slice(0, 3).map(([, role]) => role),
    Array(3).fill("output"),
  );
  assert.deepEqual(found("error.exception"), [
    "KeyError",
    "KeyError",
    "JSONDecodeError",
    "JSONDecodeError",
    "SyntaxError",
  ]);
  assert.deepEqual(found("output.function").slice(0, 2), ["f", "loads"]);
  assert.ok(found("output.caret").includes("---->") && found("keyword").includes("return"));
});

// The roles below are model-labelled.
const HEADER = "Traceback (most recent call last):";

testFineRoles("traceback", {
  "a lone keyword among frames is no exception":
    'Traceback (most recent call last):\nFile "a.py", line 1, in f\nif a:\n⟦raise|output⟧\n⟦Stop|error.exception⟧',
  "prose that names a file": "⟦notes.py in docs|output⟧",
  "every part":
    `⟦${HEADER}|output.header⟧\n  File ⟦"é.py"|output.file⟧, line ⟦3|output.line⟧, in ⟦f|output.function⟧\n    ⟦len|name.builtin⟧(a)⟦)|punctuation⟧\n    ⟦~~^|output.caret⟧\n⟦a.B|error.exception⟧⟦: c|error.message⟧\n⟦d|error.message⟧\n\n⟦e|output⟧`,
  "an exception alone": "⟦KeyError|error.exception⟧: 7",
  "a doctest's report": 'File "a.py", line 3, in f\n⟦Expected:|output.header⟧\n⟦    if|output⟧',
  "a cut-off traceback": `${HEADER}\n  File "a.py", line 3, in f\n\n⟦Note: careful|output⟧`,
  "an unclosed string in a quoted line":
    `${HEADER}\n  File "a", line 1\n    '''b\n⟦SyntaxError|error.exception⟧: c`,
  "a record after a message":
    "KeyError⟦: 1|error.message⟧\n⟦INFO next job|output⟧\nOSError: a\n⟦10:00:01 up|output⟧\nOSError: a\n⟦$ ls|output⟧",
  "another program's line under a prefix":
    `a | ${HEADER}\na |   File "a", line 1\n⟦db | ready|output⟧\na | ⟦Oops|error.exception⟧: b\n⟦db | done|output⟧`,
  "a prefix on the header alone":
    `⟦ERROR:root:|output⟧⟦${HEADER}|output.header⟧\n  File "a", line 1\n    ⟦pass|keyword⟧\n⟦Oops|error.exception⟧: b\n⟦c|error.message⟧`,
  "a warning":
    "⟦a.py|output.file⟧:⟦3|output.line⟧: ⟦UserWarning|error.exception⟧⟦: old|error.message⟧\n  ⟦len|name.builtin⟧(a)\n⟦  done|output⟧",
  "statements with no indentation":
    `${HEADER}\nFile "a", line 1\n⟦else|keyword⟧:\nFile "a", line 2\n⟦a|name⟧: int = 1\nFile "a", line 3\n⟦socket.timeout|error.exception⟧: late`,
  "IPython 7's frames":
    "KeyError  Traceback (most recent call last)\n⟦pandas/_libs/index.pyx|output.file⟧ in ⟦a.b|output.function⟧()\n\n⟦C:\\Program Files\\a.py|output.file⟧ in ⟦f|output.function⟧(x)\n--> 3 ⟦pass|keyword⟧",
  "IPython before version 8":
    "⟦KeyError|error.exception⟧   ⟦Traceback (most recent call last)|output.header⟧\n⟦<ipython-input-1-ab>|output.file⟧ in ⟦<module>|output.function⟧\n⟦---->|output.caret⟧ ⟦1|output.line⟧ bag[⟦7|number⟧]\n\n⟦Note: careful|output⟧\n⟦KeyError|error.exception⟧: 7",
});

Deno.test("under Pygments' classes an exception has no red box", () => {
  const html = highlight(`${HEADER}\nOops`, { dialect: "traceback" });
  assert.match(html, /^<span class="go gt">Traceback/);
  assert.match(html, /<span class="err gr" style="border:0;background:none">Oops/);
});

Deno.test("no blank of Unicode's, at any place in a traceback, cuts a character in two", () => {
  const report =
    `${HEADER}\n  File "é.py", line 3, in é\n    é\n    ^\nKéé: é\nKééError: é\nKééError  ${
      HEADER.slice(0, -1)
    }\nCell In[1], line 1\n--> 1 é\nKééError: é\n`;
  for (const blanks of ["\v", "\v\v", "\u00a0", "\u3000", "\u3000\u3000", "\u2028", "\ufeff"]) {
    for (let at = 1; at < report.length; at++) {
      const text = report.slice(0, at) + blanks + report.slice(at);
      for (const dialect of ["traceback", "console", "ipython"]) {
        assert.doesNotMatch(highlight(text, { dialect }), /\ufffd/, JSON.stringify(text));
      }
    }
  }
});
