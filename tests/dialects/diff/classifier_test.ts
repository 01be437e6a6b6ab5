/** The dialect "diff". Git writes the real patches, and whole files give their lines' roles. */

import assert from "node:assert/strict";
import { classify, highlight, LiveDocument } from "../../../mod.ts";
import { misreads, truthOf } from "../../hunks/truth.ts";
import { bundledLibrary } from "../../oracle/cpython.ts";
import { textOf } from "../../support/html.ts";
import { seededRandom } from "../../support/mutate.ts";
import { inFolder, succeed } from "../../support/process.ts";
import { forAll, patchLike } from "../../support/properties.ts";
import { assertRoles, pairs, testRules, textsOf } from "../../support/roles.ts";

const SINGLE = "'''";
const PASS = "⟦+|output.inserted⟧⟦pass|keyword⟧";

testRules("diff, headers", { dialect: "diff" }, [
  ["git's first line", "⟦diff --git a/a.py b/a.py|output.header⟧", "⟦index 1a..2b 100644|output⟧"],
  ["diff's first line", "⟦diff -ru a/a.py b/a.py|output.header⟧"],
  ["Subversion's first line", "⟦Index: a.py|output.header⟧"],
  ["a commit", "⟦commit 1a2b3c4 (HEAD)|output.header⟧", "", "⟦    if not a|output⟧"],
  ["a graph", "⟦*« ¦   »commit 1a2b3c4|output.header⟧", "⟦| +pass|output⟧"],
  ["a diffstat alone", "⟦ a.py | «3 ++-¦Bin 0 -> 1 bytes»|output⟧"],
  [
    "a mail",
    `⟦From ${"a".repeat(40)} Mon Sep 17|output.header⟧`,
    "⟦- a point|output⟧",
    "⟦---|output⟧",
  ],
  [
    "a file's names",
    "⟦--- |output⟧⟦a.py|output.file⟧⟦\t2026-03-01|output⟧",
    "+++ ⟦b.py|output.file⟧",
  ],
  [
    "a blank in the place of the tab",
    "--- ⟦old one.py|output.file⟧⟦ «2024-01-05 10:00:00¦2024-01-05 10:00:00.5 +0100¦Fri Jan  5 10:00:00 2024¦ (working copy)»|output⟧",
    "+++ ⟦notes 2024-01-05.py|output.file⟧",
  ],
  ["a hunk's lines and function", "⟦@@ -1 +1,0 @@|output.line⟧ ⟦def f():|output.function⟧"],
  ["text before the first header", "⟦Only in a: b|output⟧", "@@ -0,0 +1 @@", PASS],
]);

testRules("diff, a merge", { dialect: "diff" }, [
  [
    "signs in each column",
    "⟦diff --«cc¦combined» a.py|output.header⟧",
    "--- a/a.py",
    "+++ ⟦b/a.py|output.file⟧",
    "⟦@@@ -1,4 -1,4 +1,4 @@@|output.line⟧ ⟦def f():|output.function⟧",
    "  ⟦pass|keyword⟧",
    ...["- ", " -", "--"].map((signs) => `⟦${signs}|output.deleted⟧⟦pass|keyword⟧`),
    ...["+ ", " +", "++"].map((signs) => `⟦${signs}|output.inserted⟧⟦pass|keyword⟧`),
    "⟦++pass|output⟧",
  ],
  [
    "three parents",
    "@@@@ -1 -1 -1,0 +1 @@@@",
    "⟦  +|output.inserted⟧⟦pass|keyword⟧",
    "⟦+a|output⟧",
  ],
  [
    "a conflict, whose two versions each open the string",
    "@@@ -1,3 -1,3 +1,9 @@@",
    "⟦++|output.inserted⟧⟦<<<<<<< HEAD|output.header⟧",
    ' +a = ⟦"""Ours',
    "|string⟧++⟦||||||| base|output.header⟧",
    "++a = 1",
    "++⟦=======|output.header⟧",
    '+ ⟦a|name⟧ = """Theirs',
    "++⟦>>>>>>> topic|output.header⟧",
    '  """',
    "  ⟦pass|keyword⟧",
  ],
  [
    "after a conflict, an underline is no marker",
    "@@@ -1,0 -1,0 +1,4 @@@",
    "++<<<<<<< HEAD",
    "++>>>>>>> topic",
    '++"""',
    "++⟦=======|string.doc⟧",
  ],
  ["an underline is no marker", "@@@ -1,0 -1,0 +1,2 @@@", '++"""', "++⟦=======|string.doc⟧"],
  [
    "another language",
    "diff --cc a.md",
    "@@@ -1 -1,0 +1,2 @@@",
    "++⟦<<<<<<< HEAD|output.header⟧",
    "⟦ +if|output.inserted⟧",
  ],
]);

testRules("diff, counts", { dialect: "diff" }, [
  [
    "a deleted `-- a` is no header",
    "@@ -1 +1 @@",
    "⟦-|output.deleted⟧⟦-|operator⟧- a",
    "⟦+|output.inserted⟧++ b",
    "@@ -5 +5 @@",
  ],
  ["a hunk ends at its count", "@@ -0,0 +1 @@", PASS, "⟦-- |output⟧"],
  ["a trimmed blank line counts", "@@ -1 +1,2 @@", "", PASS, "⟦+a|output⟧"],
  ["a remark does not count", "@@ -1 +1 @@", "-a", "⟦\\ No newline at end of file|output⟧", PASS],
  ["a hunk that is cut short", "@@ -1,9 +1,9 @@", PASS, "⟦diff --git a/b b/b|output.header⟧"],
  [
    "one that is cut before another file",
    "@@ -1,9 +1,9 @@",
    " a",
    "--- ⟦b|output.file⟧",
    "+++ b",
    "@@ -1 +1 @@",
  ],
  ["CRLF", "--- a.py\r", "+++ ⟦a.py|output.file⟧\r", "@@ -1 +1,2 @@\r", "\r", `${PASS}\r`],
  ["a lone CR ends no line of the diff", "@@ -0,0 +1,2 @@", "+a\r⟦-|operator⟧b", PASS],
]);

testRules("diff, which files are Python", { dialect: "diff" }, [
  [
    "another language",
    "--- a.md",
    "+++ a.md",
    "@@ -1,2 +1,2 @@",
    "⟦ if|output⟧",
    "⟦-if a|output.deleted⟧",
    "⟦+if b|output.inserted⟧",
  ],
  ["a stub", "--- a.pyi", "+++ a.pyi", "@@ -0,0 +1 @@", PASS],
  ["a new file", "--- /dev/null", "+++ b/a.py", "@@ -0,0 +1 @@", PASS],
  ["a deleted file", "--- a/a.py", "+++ /dev/null", "@@ -1 +0,0 @@", "-⟦pass|keyword⟧"],
  ["a quoted name", '--- "a/\\303.py"', '+++ "b/\\303.py"', "@@ -0,0 +1 @@", PASS],
  ["a name with a time", "--- b", "+++ a.py«\t¦ »«2026-03-01¦(copy)»", "@@ -0,0 +1 @@", PASS],
  [
    "more after the extension",
    "--- b",
    "+++ a.py «(copy)¦2¦2026-03-01 b».txt«¦\t»",
    "@@ -0,0 +1 @@",
    "⟦+pass|output.inserted⟧",
  ],
  [
    "a shebang, in a file with no extension",
    "--- a/v1.0/«run¦.run»",
    "+++ «b/v1.0/run¦/dev/null»",
    "@@ -1 +1,2 @@",
    " #!«/usr/bin/python¦/usr/bin/env python3.14 -u¦pypy3¦/usr/bin/env -S uv run --script»",
    PASS,
    "@@ -9,0 +10 @@",
    PASS,
  ],
  [
    "a shebang that is added",
    "--- /dev/null",
    "+++ run",
    "@@ -0,0 +1,2 @@",
    "+#!/bin/python",
    PASS,
  ],
  [
    "another shebang",
    "--- run",
    "+++ run",
    "@@ -1 +1,2 @@",
    " #!/opt/python/«sh¦pythonic»",
    "⟦+pass|output.inserted⟧",
  ],
  [
    "a shebang further down",
    "--- run",
    "+++ run",
    "@@ -5 +5,2 @@",
    " #!/bin/python",
    "⟦+pass|output.inserted⟧",
  ],
  [
    "a shebang in another language",
    "--- a.md",
    "+++ a.md",
    "@@ -1 +1,2 @@",
    " #!/bin/python",
    "⟦+pass|output.inserted⟧",
  ],
  [
    "a name in git's line alone",
    "diff --git a/a.rs b/a.rs",
    "@@ -0,0 +1 @@",
    "⟦+pass|output.inserted⟧",
  ],
  [
    "a folder's name does not count",
    "--- a.py/b",
    "+++ a.py/b",
    "@@ -0,0 +1 @@",
    "⟦+pass|output.inserted⟧",
  ],
]);

testRules("diff, as people type it", { dialect: "diff" }, [
  ["with no headers", " ⟦def|keyword.declaration⟧ f():", "⟦-|output.deleted⟧ a", PASS],
  [
    "with no blank before unchanged lines",
    "⟦def|keyword.declaration⟧ f():",
    "+    ⟦return|keyword⟧",
  ],
  ["with a hunk that has no numbers", "⟦@@ ... @@|output.line⟧", PASS, "⟦@@|output.line⟧", PASS],
  ["with names and no hunk's header", "--- a.py", "+++ ⟦a.py|output.file⟧", PASS],
  ["with the end of a string in it", " two words", ` done.«"""¦${SINGLE}»`, PASS],
  ["with prose in it", "+⟦def|keyword.declaration⟧ f(): your code goes here"],
]);

testRules("diff, sides", { dialect: "diff" }, [
  [
    "an edited first line of a docstring",
    " def f():",
    '-  ⟦"""Old\n|string.doc⟧+  ⟦"""New\n|string.doc⟧ ⟦  """|string.doc⟧',
    "   ⟦pass|keyword⟧",
  ],
  ["unchanged lines have the new side's roles", "-def f(a):", "+def f(id):", "   ⟦id|name⟧"],
  ["each side has its own names", "-id = 1", "-⟦id|name⟧", "+⟦id|name.builtin⟧"],
  [
    "a byte order mark starts a file",
    "@@ -1 +1 @@",
    "-⟦\ufeff|text⟧⟦pass|keyword⟧",
    "+⟦\ufeff|text⟧⟦#!a|comment.shebang⟧",
  ],
  ["elsewhere it is an error", "@@ -1,2 +1,2 @@", " a = 1", " ⟦\ufeff|error⟧b = 2"],
  ["a string's parts", "+'⟦%s|string.placeholder⟧' % a"],
  ["a doctest", '+"""', "+⟦>>> |prompt⟧a", '+"""'],
  ["no red for a fragment", "+a⟦)|punctuation⟧ ⟦$|punctuation⟧ ⟦\u202e|error⟧"],
]);

/** Each of these hunks has a first line that only its rule shows to be in a string. */
const inString = (
  rule,
  first,
  ...rest
) => [
  rule,
  `@@ -9,${rest.length + 1} +9,${rest.length + 1} @@`,
  ...[`⟦${first}\n|string.doc⟧`, ...rest.map((line) => `${line}\n`)].map((line) => ` ${line}`).join(
    "",
  ).split("\n"),
];

testRules("diff, where a hunk starts", { dialect: "diff" }, [
  inString("two words", "two words"),
  inString("a sentence's end", "done."),
  inString("a backtick", "`a`"),
  inString("a stray", "why?"),
  inString("an exclamation", "no!"),
  inString("an apostrophe", "dogs'"),
  inString("a bad number", "1st"),
  inString("a field list", ":returns"),
  inString("a prompt", ">> a"),
  inString("an underline", "«---¦===¦~~~»a"),
  inString("a directive", ".. note::"),
  inString("quotes after a word", "a", 'b."""'),
  [
    "what follows closing quotes",
    "@@ -9,2 +9,2 @@",
    " ⟦a,",
    `|string⟧ «"""¦${SINGLE}»«.strip()¦ % b¦, b»`,
  ],
  inString("quotes that are indented less", "  a", '"""'),
  inString("a result", "<a>", '"""'),
  inString(
    "a header after the quotes",
    "a,",
    '"""',
    "«def¦class¦if¦elif¦for¦while¦with¦try¦else¦except» (b)«:¦(»",
  ),
  inString("a keyword after the quotes", "a,", '"""', "«return¦import¦raise¦assert» b"),
  inString("another statement after the quotes", "a,", '"""', "«b = 1¦b: c = 1¦b(c)¦b(¦@b»"),
  inString("quotes that end a comment", "a", `# b«"""¦${SINGLE}»`),
  ["single quotes", "@@ -9,2 +9,2 @@", " two words'''", " ⟦pass|keyword⟧"],
  ["quotes after an assignment open", "@@ -9,3 +9,3 @@", " ⟦a|name⟧", ' b = """', " c = 1"],
  [
    "quotes under a header open",
    "@@ -9,3 +9,3 @@",
    " ⟦def|keyword.declaration⟧ f():",
    '   """',
    "   c = 1",
  ],
  [
    "what comes before opening quotes outweighs a result",
    "@@ -9,2 +9,2 @@",
    " ⟦<|operator⟧a>",
    ` «f(¦b, ¦b = ¦b=r¦b; return ¦rb»«"""¦${SINGLE}»`,
  ],
  [
    "so does what stands above them",
    "@@ -9,3 +9,3 @@",
    " ⟦<|operator⟧a>",
    " «def f():¦async def f():¦class A:  # a¦) -> int:¦b or f(»",
    '   """',
  ],
  [
    "attributes with descriptions",
    "@@ -9,20 +9,20 @@",
    ...Array(5).fill([" ⟦a|name⟧: int", ' """A size."""']).flat(),
  ],
  [
    "attributes with long descriptions",
    "@@ -9,20 +9,20 @@",
    ...Array(5).fill([" ⟦a|name⟧ = 1", ' """', " A size.", ' """']).flat(),
  ],
  ["a soft keyword is no prose", "@@ -9 +9 @@", " ⟦match|keyword⟧ a:"],
  ["two strings are no prose", "@@ -9 +9 @@", " ⟦a|name⟧ = 'b' 'c'"],
  ["one side alone may start a file", "@@ «-1 +9¦-9 +1» @@", " ⟦two words\n|string.doc⟧"],
  ["a tie goes to code", "@@ -9,3 +9,3 @@", " ⟦<|operator⟧a>", " <a>", " <a>"],
  ["a bracket is open only if it is on both sides", "@@ -9,2 +9,1 @@", " ⟦type|name⟧=a", "-)"],
  ["a file's first line is code", "@@ -1 +1 @@", " ⟦two|name⟧ words"],
  [
    "inside brackets",
    "@@ -9,3 +9,3 @@",
    " ⟦type|name.argument⟧=a,",
    " )",
    " ⟦type|name.builtin.type⟧",
  ],
]);

Deno.test("semantic follows a hunk's names", () =>
  assertRoles("+def f(a):\n   ⟦a|name.parameter⟧", "diff", "fine", { semantic: true }));

Deno.test("basic roles know only output", () => {
  assert.deepEqual(pairs("@@ -0,0 +1 @@ a\n+1", "diff"), [["@@ -0,0 +1 @@ a", "output"], [
    "+",
    "output",
  ], ["1", "number"]]);
});

Deno.test("each of git's ways to write a patch has the same Python in it", () =>
  inFolder({ "a.py": "if a:\n  b\n".repeat(5), "b.bin": "\0a", "c.md": "if\n" }, (cwd) => {
    const git = "git -c user.name=A -c user.email=a@example.com";
    const shell = (script) => succeed("sh", ["-c", script], { cwd });
    shell(
      `git init -q && git add . && ${git} commit -qm 'Start' && cp a.py old.txt && git mv a.py z.py &&
      printf 'while c: pass' >> z.py && printf '\\0b' > b.bin && echo for >> c.md &&
      ${git} commit -qam 'Loop' -m '- not while'`,
    );
    for (
      const command of [
        "git diff -U0 HEAD~",
        "git show -U0",
        "git log -1 -p -U0 --stat",
        "git format-patch -1 -U0 --stdout",
        "diff -U0 old.txt z.py || true",
      ]
    ) {
      assert.deepEqual(textsOf("keyword", shell(command), "diff"), ["while", "pass"], command);
    }
  }));

Deno.test("of seeded hunks from the standard library, at most 1% are misread", () => {
  const random = seededRandom(35);
  const hunks = bundledLibrary().flatMap((source) => {
    const [texts, truths] = [source.split("\n"), truthOf(source)];
    return Array.from({ length: Math.floor(texts.length / 60) }, () => {
      const [first, changed] = [random(texts.length - 12), 1 + random(4)];
      const linesOf = (sign, from, count) =>
        texts.slice(from, from + count).map((text, at) => ({
          text: sign + text,
          truth: truths[from + at],
        }));
      // The changed lines are put back as they were, so that each side is real code.
      return {
        header: `@@ -${first + 1},${6 + changed} +${first + 1},${6 + changed} @@`,
        lines: [[" ", 0, 3], ["-", 3, changed], ["+", 3, changed], [" ", 3 + changed, 3]]
          .flatMap(([sign, at, count]) => linesOf(sign, first + at, count)),
      };
    });
  });
  const misread = hunks.filter(misreads).length;
  assert.ok(hunks.length > 1000 && misread <= hunks.length / 100, `${misread} of ${hunks.length}`);
});

Deno.test("no text is lost or moved, and ANSI has a line for each line", () =>
  forAll(patchLike, (text) => {
    for (const detail of ["basic", "fine"]) {
      const spans = classify(text, { dialect: "diff", detail });
      assert.deepEqual([0, ...spans.map(({ end }) => end)], [
        ...spans.map(({ start }) => start),
        text.length,
      ]);
      assert.ok(spans.every(({ start, end }) => start < end));
    }
    const shown = text.toWellFormed().replaceAll("\0", "\ufffd");
    assert.equal(textOf(highlight(text, { dialect: "diff" })), shown);
    assert.equal(
      textOf(highlight(shown, { dialect: "diff", format: "tags" }).replaceAll("\r", "&#13;")),
      shown,
    );
    assert.equal(
      highlight(text, { dialect: "diff", format: "ansi" }).split("\n").length,
      text.split("\n").length,
    );
  }));

Deno.test("changed lines have a tint, and their signs each scheme's classes", () => {
  const signs = {
    pygments: ["gd", "gi"],
    prism: ["token deleted", "token inserted"],
    hljs: ["hljs-deletion pl-deleted", "hljs-addition"],
  };
  for (const [classes, [deleted, inserted]] of Object.entries(signs)) {
    assert.equal(
      highlight(" a\n-b\n+c", { dialect: "diff", classes }).replace(
        / style="[^"]*background:#\w{8}"/g,
        " tint",
      ),
      `<span class="line"> a</span>\n<span class="line pl-deleted" tint><span class="${deleted}">-</span>b</span>\n` +
        `<span class="line pl-inserted" tint><span class="${inserted}">+</span>c</span>`,
    );
  }
});

Deno.test("a marked line of a diff has both classes, its tint and a bar", () => {
  const html = highlight("-a\n+b", { dialect: "diff", markLines: [[1, 2]] });
  for (const change of ["deleted", "inserted"]) {
    assert.match(
      html,
      new RegExp(`"line hll pl-${change}" style="[^"]*border-image[^"]*background:#`),
    );
  }
});

Deno.test("lone CRs in one line do not have it searched again and again", () => {
  const text = `@@ -9,0 +9 @@\n+${"x = 1 # c\r".repeat(1000)}\n`;
  const { test } = RegExp.prototype;
  let searched = 0;
  RegExp.prototype.test = function (string) {
    searched += string.length;
    return test.call(this, string);
  };
  try {
    classify(text, { dialect: "diff" });
  } finally {
    RegExp.prototype.test = test;
  }
  assert.ok(searched < 20 * text.length, String(searched));
});

Deno.test("a live document refuses the dialect, and says why", () => {
  assert.throws(
    () => new LiveDocument("", { dialect: "diff" }),
    /"diff" cannot be edited live, because/,
  );
});
