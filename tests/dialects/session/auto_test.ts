/** Text as people paste it under a `python` fence. The roles are model-labelled. */

import assert from "node:assert/strict";
import * as fc from "fast-check";
import { classify } from "../../../mod.ts";
import { ask, bundledLibrary } from "../../oracle/cpython.ts";
import { forAll } from "../../support/properties.ts";
import { testFineRoles } from "../../support/roles.ts";

testFineRoles("auto", {
  "a comment, then a session": "⟦# add up|comment⟧\n⟦>>> |prompt⟧1 + 1\n⟦2|output⟧",
  "code, then a session": "⟦def|keyword.declaration⟧ f(): return 1\n\n⟦>>> |prompt⟧f()\n⟦1|output⟧",
  "a session, then code":
    ">>> a\n⟦1|output⟧\n⟦import|keyword.import⟧ b\n>>> b\n⟦c = 1|output⟧\n\n⟦d|name⟧ = 2\n⟦e|name⟧",
  "a shell and a banner":
    "⟦$ |prompt⟧⟦python3|magic⟧\n⟦Python 3.12.1 (main)|output⟧\n⟦[GCC 12] on linux|output⟧\n>>> print(s)\n⟦it's in|output⟧",
  "other shells": "⟦(env) me@box:~/a$ |prompt⟧ls\n⟦bash % |prompt⟧ls\n⟦C:\\a>|prompt⟧dir",
  "magics":
    "⟦!pip install foo==1.2.3|magic⟧\n⟦%cd /data/in|magic⟧\n⟦pip install a|magic⟧\n⟦pass|keyword⟧",
  "what is Python in brackets":
    "a = (b\n⟦%|operator⟧x\n⟦%|operator⟧ y)\nc = {\n⟦In|name⟧ [1]: 2,\n⟦KeyError|name.builtin.exception⟧: 1}",
  "what is text in a string":
    "a = ⟦'''\n>>> b\n$ c\nTraceback (most recent call last):\n'''|string⟧",
  "a header in a string or a comment":
    "⟦# Traceback (most recent call last):|comment⟧\n⟦a|name⟧ = '''Traceback (most recent call last):\n'''",
  "annotations and names that look like output":
    "⟦LastError|name⟧: Kind = a if b else c\n⟦cd|name⟧ = 1\n⟦ls|name⟧ if a else b\n⟦INFO|name.constant⟧: int",
  "a traceback with no header":
    '  File ⟦"a.py"|output.file⟧, line 1\n⟦SyntaxError|error.exception⟧⟦: it is bad|error.message⟧',
  "a traceback after broken code":
    '⟦print|name.builtin⟧(a\n  File ⟦"a.py"|output.file⟧, line 1\n⟦SyntaxError|error.exception⟧: it is bad',
  "an exception between statements":
    "int(a)\n⟦ValueError|error.exception⟧: it's no number\n\n⟦b|name⟧ = 1",
  "pytest's lines after a test":
    "    def ⟦test_a|name.function⟧():\n⟦>|output.caret⟧       ⟦assert|keyword⟧ a\n⟦E|output.caret⟧       ⟦assert 0|error.message⟧",
  "doctest's report": [
    `⟦${"*".repeat(70)}|output.header⟧\nFile ⟦"a.py"|output.file⟧, line 5, in a.f`,
    "⟦Failed example:|output.header⟧\n    ⟦f|name.call⟧(1,\n      ⟦2|number⟧)",
    "⟦Expected:|output.header⟧\n⟦    print(1)|output⟧\n⟦Got:|output.header⟧\n⟦    a = 1|output⟧",
    "⟦Trying:|output.header⟧\n    ⟦1|number⟧/0\n⟦Exception raised:|output.header⟧",
    "    Traceback (most recent call last):\n    ⟦KeyError|error.exception⟧: 1\n⟦Got nothing|output.header⟧",
    `${
      "*".repeat(70)
    }\n⟦1 items had failures:|output⟧\n⟦   5 of   6 in a.f|output⟧\n⟦***Test Failed*** 5 failures.|output⟧\n⟦import|keyword.import⟧ a`,
  ].join("\n"),
  "a log": "run()\n⟦2026-03-01 09:05:01 it's up|output⟧",
  "announced output": "run()\n⟦Output:|output⟧\n⟦it's up!|output⟧",
  "prose among code":
    "run()\n⟦This is a backslash (\\)|output⟧\n⟦I'm all done here!|output⟧\n⟦如果为真，则运行|output⟧\n⟦a|name⟧ is not b\n⟦print|keyword⟧ a, b",
  "a gap in code": "plot(a, ⟦…|punctuation⟧)",
  "bindings at a prompt": "⟦list|name.builtin.type⟧(a)\n>>> list = 1\n>>> ⟦list|name⟧",
});

Deno.test("over the standard library, auto gives what python gives", () => {
  for (const code of bundledLibrary()) {
    const [auto, python] = ["auto", "python"].map((dialect) =>
      JSON.stringify(classify(code, { dialect, detail: "fine" }))
    );
    assert.ok(auto === python, code.slice(0, 200));
  }
});

testFineRoles("auto", {
  "a comment after a command":
    "⟦!pip install a|magic⟧  ⟦# (1)|comment⟧\n⟦%cd 'a # b'|magic⟧ ⟦#c|comment⟧\n$ ⟦ls a#b|magic⟧ ⟦# d|comment⟧",
  "a comment after a frame or an exception":
    '  File "a", line 1, in ⟦f|output.function⟧  ⟦# (1)|comment⟧\n⟦KeyError|error.exception⟧⟦: 1|error.message⟧  ⟦# (2)|comment⟧',
  "a hash in a message":
    "ValueError⟦: sequence element #0 isn't 'a # b'|error.message⟧\n>>> a\n⟦colour #fff|output⟧",
  "a comment after a result or a debugger's command":
    "Out[1]: ⟦2|output⟧  ⟦# even|comment⟧\n(Pdb) ⟦n|magic⟧  ⟦# next|comment⟧",
  "the blanks that line up IPython's dots": "  In [1]: a\n  ⟦   ...: |prompt⟧b",
});

const spansIn = (code, dialect) => classify(code, { dialect, detail: "fine" });

for (
  const code of [
    "def f():\n    r'some raw doc string'",
    "self.lastError: Optional[str]  # most recent one\nself.n = 0",
    "LastError: 'Kind' = None",
    "cdef int j",
  ]
) {
  Deno.test(`auto gives what python gives for ${JSON.stringify(code)}`, () => {
    assert.deepEqual(spansIn(code, "auto"), spansIn(code, "python"));
  });
}

testFineRoles("auto", {
  "code straight after a caption": "⟦示例：|output⟧\n⟦nums|name⟧ = [1, 2]",
  "code straight after a command":
    "$ pip install foo\n⟦client|name⟧ = foo.Client(1)\n$ ls\n⟦a.txt|output⟧\n⟦Path|name⟧.cwd()",
  "a tight assignment after a session": ">>> a\n⟦b=1|output⟧\n\n⟦x|name⟧=1",
  "an annotated one": ">>> a\n1\n\n⟦x|name⟧: list[int] = []",
  "an async block after a session": ">>> a\n1\n\n⟦async|keyword⟧ with a:",
  "results that look like calls": ">>> a\n\n⟦Point(x=1)|output⟧\n\n⟦array([1])|output⟧",
  "code with words in it":
    "⟦total|name⟧ = 所有元素的和⟦，|punctuation⟧初始为 0\n⟦import|keyword.import⟧ os，sys",
  "a cell magic that is not known": "⟦%%ipytest|magic⟧\n⟦def|keyword.declaration⟧ test_a(): pass",
  "Cython's cell": "⟦%%cython -a|magic⟧\n⟦cdef|name⟧ int j",
  "cells in other languages":
    "%%HTML\n⟦<b>if</b>|magic⟧\nIn [1]: %%spark -c sql\n   ...: ⟦if|magic⟧",
  "visible characters that are no Python":
    "add(a, b) ⟦→|punctuation⟧ int\nf(⟦$|punctuation⟧HOME, 1 ⟦±|punctuation⟧ ⟦0x|number⟧, ⟦👩|punctuation⟧⟦\u200d|punctuation⟧🔬⟦！|punctuation⟧⟦!|punctuation⟧)",
  "those in a traceback's source": '  File "a", line 1\n    ⟦“|punctuation⟧a',
  "invisible ones": "a =⟦\u00a0|error⟧1⟦\u200d|error⟧ ⟦\x1b|error⟧ $ ⟦\u200d|error⟧",
  "box drawing":
    "df.head()\n⟦┌───┐|output⟧\n⟦│ 1 │|output⟧\n⟦    └── a.py|output⟧  ⟦# entry|comment⟧\n⟦a|name⟧",
  "exceptions with no traceback":
    "⟦OSError|error.exception⟧: [Errno 2] gone\na = 1\n⟦a.BadError|error.exception⟧: name 'b'\nc = 1\n⟦Exception|error.exception⟧: no such key",
  "a prompt in brackets": "f(a,\n⟦>>> |prompt⟧b",
  "prompts that start as an item does": "⟦In[1]: |prompt⟧a\nb = 1\n\nc = 1\n⟦Out[1]: |prompt⟧2",
});

for (const dialect of ["python", "ipython"]) {
  testFineRoles(dialect, { "a visible fault": "a = 1 ⟦±|error⟧ ⟦0x|error⟧" });
}

const name = fc.constantFrom(
  ..."a In Out File Cell Traceback Python Type Output E INFO ERROR LastError lastError Exception"
    .split(" "),
  ..."self.lastError Hello I r b pip cat time match type print _ 数据 größe".split(" "),
);
const words = fc.array(
  fc.constantFrom(
    ..."some raw words >>> $ ，。 # %% ! = │ ? In[1]: KeyError: a.py:1: UserWarning:".split(" "),
    "Traceback (most recent call last):",
  ),
  { maxLength: 4 },
).map((all) => all.join(" "));
const literal = fc.tuple(
  fc.constantFrom("", "r", "R", "f", "u"),
  fc.constantFrom("'", '"', "'''"),
  words,
)
  .map(([prefix, quote, text]) =>
    prefix + quote + (quote.length > 1 ? `\n${text}\n` : text) + quote
  );

/** Each shape with its `N`s, `S`s and `V`s filled by names, strings or either. */
const filled = (...shapes) =>
  fc.constantFrom(...shapes).chain((shape) =>
    fc.tuple(
      ...shape.split(/\b([NSV])\b/).map((part) =>
        ({ N: name, S: literal, V: fc.oneof(name, literal) })[part] ?? fc.constant(part)
      ),
    )
  ).map((parts) => parts.join(""));

const statement = fc.tuple(
  filled(
    ...["V", "V, V", "N = V", "N, N = V", "N += V", "N(V)", "N (V)", "N[V] = V", "N [V]", "N.a"],
    ...["N: N", "N: N[V]", "N: N if N else N", "N: N | None = V", "N: S = V", "N is not V"],
    ...["N if V else V", "N and not N or N", "N in N", "N % V", "N > V", "not N", "[V, N]", "(V)"],
    ...["N = (\nN,\n  N if N\n  else V\n% N)", "N = \\\n  V", "N(\n  N (V), N [1])"],
    ...["def f(a):\n    S", "class C(N):\n    N: N", "if N:\n  N\nelse: N", "@N\ndef f(): N"],
  ),
  fc.option(words.map((text) => `  # ${text}`), { nil: "", freq: 2 }),
).map((parts) => parts.join(""));

Deno.test("auto gives what python gives for a valid module of awkward names, strings and comments", () =>
  forAll(fc.array(statement, { minLength: 1, maxLength: 4 }), (statements) => {
    const code = statements.join("\n");
    assert.equal(ask("syntax_error", code), null);
    assert.deepEqual(spansIn(code, "auto"), spansIn(code, "python"));
  }));
