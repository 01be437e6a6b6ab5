/** Text as people paste it under a fence. The roles are model-labelled. */

import assert from "node:assert/strict";
import { classify } from "../../mod.ts";
import { bundledLibrary } from "../oracle/cpython.ts";
import { testFineRoles } from "../support/roles.ts";

const SESSIONS = {
  "a block with no dots":
    '>>> for n in "ab":\n        ⟦print|name.builtin⟧(n)\n    ⟦else|keyword⟧: n\n\n⟦a|output⟧\n⟦    b|output⟧',
  "a bracket, a string and a backslash with no dots":
    ">>> [\n⟦1|number⟧]\n⟦[1]|output⟧\n>>> ⟦'''\nit's'''|string⟧\n⟦2|output⟧\n>>> a + \\\n⟦3|number⟧\n⟦4|output⟧",
  "a class with a blank line in it":
    ">>> @a\n⟦class|keyword.declaration⟧ A:\n    b = 1\n\n    ⟦c|name⟧: int\n⟦d|output⟧",
  "indented output after dots": ">>> for a in b:\n...   print(a)\n⟦   1|output⟧",
  "an error in an unfinished statement":
    '>>> f(a\n  File ⟦"<stdin>"|output.file⟧, line 1\n>>> if a:\n⟦IndentationError|error.exception⟧: expected a block',
  "a comment": ">>> a = 1\n⟦# now double it|comment⟧\n>>> a * 2\n⟦#####|output⟧",
  "a remark on a result": ">>> a\n⟦2|output⟧  ⟦# even|comment⟧\n>>> b\n⟦'c # d'|output⟧",
  "dots after a blank line": ">>> def f():\n...     a = 1\n\n⟦... |prompt⟧    ⟦return|keyword⟧ a",
  "an exception alone": ">>> d[1]\n⟦KeyError|error.exception⟧: 1\n⟦done|output⟧",
  "words that end as an exception does": ">>> run()\n⟦Iteration: 1|output⟧\n⟦Error: none|output⟧",
  "a table with a row E": ">>> table\n⟦E    5|output⟧",
  "a prompt with no blank": "⟦>>>|prompt⟧⟦f|name.call⟧(\n⟦...|prompt⟧x)\n⟦...done|output⟧",
  "a no-break space": "⟦>>>\u00a0|prompt⟧⟦if|keyword⟧ a:\n⟦...\u00a0|prompt⟧ b",
  "IPython's prompts": "⟦In [2]: |prompt⟧⟦%who|magic⟧\n⟦Out[2]: |prompt⟧⟦<Job in queue>|output⟧",
  "help": ">>> help(f)\n\n⟦f(a)|output⟧\n⟦    Does it.|output⟧",
  "a gap": ">>> plot(a, ⟦…|punctuation⟧)",
};

for (const dialect of ["console", "ipython", "auto"]) testFineRoles(dialect, SESSIONS);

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
  "a log": "run()\n⟦2026-03-01 09:05:01 it's up|output⟧",
  "announced output": "run()\n⟦Output:|output⟧\n⟦it's up!|output⟧",
  "prose among code":
    "run()\n⟦This is a backslash (\\)|output⟧\n⟦I'm all done here!|output⟧\n⟦如果为真，则运行|output⟧\n⟦a|name⟧ is not b\n⟦print|keyword⟧ a, b",
  "a gap in code": "plot(a, ⟦…|punctuation⟧)",
  "bindings at a prompt": "⟦list|name.builtin.type⟧(a)\n>>> list = 1\n>>> ⟦list|name⟧",
});

testFineRoles("ipython", {
  "a classic prompt in a cell": "⟦>>> |prompt⟧x = 1\n⟦import|keyword.import⟧ a",
});

testFineRoles("python", {
  "a gap is no Python": "plot(a, ⟦…|error⟧)",
  "a doctest keeps doctest's rules":
    "'''\n>>> if a:\n⟦    b|output⟧\n⟦# c|output⟧\n>>> d\n⟦KeyError: 1|output⟧\n⟦>>>e|output⟧\n'''",
});

Deno.test("over the standard library, auto gives what python gives", () => {
  for (const code of bundledLibrary()) {
    const [auto, python] = ["auto", "python"].map((dialect) =>
      JSON.stringify(classify(code, { dialect, detail: "fine" }))
    );
    assert.ok(auto === python, code.slice(0, 200));
  }
});
