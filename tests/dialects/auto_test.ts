/** Text as people paste it under a `python` fence. The roles are model-labelled. */

import assert from "node:assert/strict";
import { classify } from "../../mod.ts";
import { bundledLibrary } from "../oracle/cpython.ts";
import { testFineRoles } from "../support/roles.ts";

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
    "ValueError⟦: element #0 isn't 'a # b'|error.message⟧\n>>> a\n⟦colour #fff|output⟧",
  "a comment after a result or a debugger's command":
    "Out[1]: ⟦2|output⟧  ⟦# even|comment⟧\n(Pdb) ⟦n|magic⟧  ⟦# next|comment⟧",
  "the blanks that line up IPython's dots": "  In [1]: a\n  ⟦   ...: |prompt⟧b",
});
