/** IPython's own syntax. The roles are model-labelled. */

import { assertRoles, testFineRoles, testRoles } from "../../support/roles.ts";

testRoles("ipython", {
  "line magics": "⟦%pip install it's|magic⟧\nif a:\n  ⟦!echo (|magic⟧\n⟦@|name.decorator⟧b",
  "magics that run Python":
    "⟦%timeit -n 10 -o|magic⟧ ⟦sum|name.builtin⟧(a)\n⟦%%time|magic⟧\n⟦pass|keyword⟧",
  "a cell in another language": "⟦%%bash|magic⟧\n⟦if true; then|magic⟧",
  "assigned escapes": "a, ⟦id|name⟧ = ⟦!ls 'b|magic⟧\nc = ⟦%env|magic⟧\n⟦pass|keyword⟧",
  "a continued command": "!echo \\\n⟦  if|magic⟧\n⟦if|keyword⟧",
  "help marks": "⟦??|magic⟧⟦len|name.builtin⟧\na.b⟦?|magic⟧⟦?|magic⟧\nc ⟦?|error⟧ d",
  "operators that start a row":
    "a = (b\n⟦%|operator⟧c\n⟦!=|operator⟧ d)\ne = ⟦'''\n%f\nIn [1]: '''|string⟧",
  "a transcript":
    "⟦In [1]: |prompt⟧⟦if|keyword⟧ a:\n⟦   ...: |prompt⟧  ⟦%who|magic⟧\n⟦Out[1]: |prompt⟧⟦it's|output⟧\n⟦if|output⟧",
});

testFineRoles("ipython", {
  "a percent sign before no name": "a = ⟦%|operator⟧ ⟦1|number⟧\n⟦pass|keyword⟧",
  "vi mode":
    "⟦[ins] In [1]: |prompt⟧⟦if|keyword⟧ a:\n⟦         ...: |prompt⟧  b\n⟦ipdb> |prompt⟧⟦up|magic⟧",
  "%%python": "⟦%%python3|magic⟧\n⟦pass|keyword⟧",
  "%%writefile": "⟦%%writefile -a x.py|magic⟧\n⟦pass|keyword⟧",
  "%%writefile of another language": "%%writefile x.txt\n⟦pass|magic⟧",
  "help on a cell magic": "⟦%%timeit?|magic⟧\n⟦pass|keyword⟧",
  "a cell of shell": "⟦%%!|magic⟧\n⟦ls $a|magic⟧",
  "an escape assigned to an item": "d[f(a=1)] = ⟦!ls|magic⟧",
});

testFineRoles("ipython", {
  "Databricks' languages": "⟦%sql|magic⟧\n⟦-- don't|magic⟧",
  "Spark's cells": "⟦%%spark -o a|magic⟧\n⟦pass|keyword⟧\nIn [1]: %%local\n   ...: ⟦pass|keyword⟧",
  "a profiler's options": "⟦%prun -D f.prof|magic⟧ ⟦len|name.builtin⟧(a)",
});

Deno.test("IPython's marks beside the same operators", () => {
  const cell =
    "⟦!pwd|magic⟧\n⟦%time|magic⟧ n = ⟦max|name.builtin⟧(ns)\nns⟦?|magic⟧\nodd = n ⟦%|operator⟧ 2 ⟦!=|operator⟧ 0\n";
  assertRoles(cell, "ipython");
});

testFineRoles("ipython", {
  "a classic prompt in a cell": "⟦>>> |prompt⟧x = 1\n⟦import|keyword.import⟧ a",
});
