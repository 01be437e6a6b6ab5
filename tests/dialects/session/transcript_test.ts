/** Sessions, as people paste them. The roles are model-labelled. */

import { assertRoles, testFineRoles, testRoles } from "../../support/roles.ts";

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
  "a syntax error with no frame, in an open bracket":
    ">>> f(a\n⟦SyntaxError|error.exception⟧: invalid syntax",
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

testRoles("console", {
  "a banner": "⟦Python 3 is ready|output⟧\n⟦>>> |prompt⟧⟦'a'|string⟧",
  "a string over prompts": ">>> a = '''b\n⟦... |prompt⟧⟦if'''|string⟧ ⟦if|keyword⟧",
  "dots in output": ">>> a\nb\n⟦... if|output⟧",
  "an unclosed string": ">>> '''a\n⟦>>> |prompt⟧⟦pass|keyword⟧",
  "an indented doctest": "    ⟦>>> |prompt⟧⟦len|name.builtin⟧(a)\n⟦    3|output⟧",
  "a match": ">>> ⟦match|keyword⟧ a:\n...   ⟦case|keyword⟧ [b]: c",
  "a traceback":
    '>>> a\n⟦Traceback (most recent call last):|output⟧\n⟦  File "a", line 1|output⟧\n    ⟦raise|keyword⟧ it\n⟦NameError: \'a|error⟧\n\n⟦after|output⟧',
});

testFineRoles("console", {
  "a binding reaches later prompts only":
    ">>> ⟦list|name.builtin.type⟧(a)\n>>> list = ⟦list|name.builtin.type⟧(a)\n>>> ⟦list|name⟧",
});

testFineRoles("console", {
  "a prompt ends a traceback": "Traceback (most recent call last):\n>>> a\n⟦b: c|output⟧",
  "PyPy's prompts": "⟦>>>> |prompt⟧⟦if|keyword⟧ a:\n⟦.... |prompt⟧  ⟦pass|keyword⟧",
  "a debugger":
    "⟦-> a = 1|output⟧\n⟦(Pdb) |prompt⟧⟦p|magic⟧ ⟦len|name.builtin⟧(a)\n⟦3|output⟧\n⟦ipdb> |prompt⟧⟦b a.py:3|magic⟧\n(Pdb) ⟦n|name⟧ = 1\n(Pdb) ⟦!|magic⟧⟦c|name⟧",
});

Deno.test("an apostrophe in a transcript's output", () => {
  assertRoles(
    "⟦>>> |prompt⟧⟦for|keyword⟧ a in b:\n...   a\n⟦...|prompt⟧\n⟦that's not in yet|output⟧\n>>> ⟦2|number⟧\n⟦2|output⟧\n",
    "console",
  );
});
