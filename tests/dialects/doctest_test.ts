/** The examples in docstrings. Where `doctest` is not the judge, the roles are model-labelled. */

import assert from "node:assert/strict";
import { highlight, highlightPython } from "../../mod.ts";
import { nodesOf } from "../support/html.ts";
import { anyText, forAll } from "../support/properties.ts";
import { pairs, testFineRoles } from "../support/roles.ts";

const DOCUMENTED = `def f():
    """Prose.

    >>> len('a'
    ...     )
    1

    More prose.
    """
`;

testFineRoles("python", {
  "a doctest": `def f():
    ⟦"""Prose.\n\n    |string.doc⟧⟦>>> |prompt⟧⟦for|keyword⟧ ⟦a|name⟧ in '⟦%s|string.placeholder⟧' % b:
    ⟦... |prompt⟧  a\n⟦    if|output⟧\n⟦    ... if|output⟧\n"""`,
  "prose after a blank line": "'''\n>>> a\n⟦1|output⟧⟦\n\nif|string.doc⟧⟦\\t|string.escape⟧'''",
  "a doctest against the quotes": "'''⟦>>> |prompt⟧⟦1|number⟧⟦'''|string.doc⟧\n⟦pass|keyword⟧",
  "an example that is left open":
    "def f():\n  '''\n  >>> id = (\"\"\"⟦'''|string.doc⟧\n  ⟦return|keyword⟧ ⟦id|name.builtin⟧",
  "names shared by examples": "'''\n>>> id = 1\n\n>>> ⟦id|name⟧\n'''\n⟦id|name.builtin⟧",
  "a traceback in a doctest":
    "'''\n>>> f()\n⟦Traceback (most recent call last):|output.header⟧\n  ...\n⟦Oops|error.exception⟧: no\n'''",
  "a docstring on its header's line": "def f(): '⟦>>> |prompt⟧a'",
  "strings that are not docstrings": "⟦'''\n>>> a\n'''|string⟧.strip()\nb = ⟦'>>> c'|string⟧",
  "a line that the docstring's backslash joins on":
    '"""\n>>> a = 1 + \\\n⟦2|number⟧ + \\\r\n  ⟦3|number⟧\n⟦4|output⟧\n"""',
  "an example's output is no report of doctest's":
    "'''\n>>> f()\nTraceback (most recent call last):\n  ...\nOops: no\n⟦Got:|error.message⟧\n'''",
  "not in a raw docstring": 'r"""\n>>> a = 1 + \\\n⟦2|output⟧\n"""',
  "nor after an escaped backslash, or output":
    '"""\n>>> a = 1 + \\\\\n⟦2 \\|output⟧\n⟦3|output⟧\n"""',
  "a prompt with no blank after it": "⟦'''\n>>>a\n'''|string.doc⟧",
});

Deno.test("to basic detail, to tags and with doctests off, a docstring is one piece", () => {
  const docstring = DOCUMENTED.slice(DOCUMENTED.indexOf('"'), -1);
  assert.deepEqual(pairs(DOCUMENTED).at(-1), [docstring, "string.doc"]);
  assert.ok(highlightPython(DOCUMENTED).includes(`<string>${docstring}</string>`));
  assert.ok(highlight(DOCUMENTED, { doctests: false }).includes(`"sd">${docstring}</span>`));
});

Deno.test("each character has the same elements around it, whether or not lines have their own", async () => {
  const around = (node) =>
    node.attrs?.[0].value.startsWith("line") === false
      ? `${around(node.parentNode)}>${node.attrs[0].value}`
      : "";
  const stacksOf = (html) =>
    nodesOf(html).flatMap(({ value = "", parentNode }) =>
      [...value.replace(/\s/g, "")].map((char) => char + around(parentNode))
    );
  await forAll(anyText, (text) => {
    const code = `'''\n>>> ${text.replaceAll("\r", "")}`;
    assert.deepEqual(stacksOf(highlight(code)), stacksOf(highlight(code, { markLines: [] })));
  });
});

Deno.test("a doctest stays inside its docstring's element, and its prompt is copied", () => {
  assert.match(
    highlight(DOCUMENTED),
    /<span class="sd"><span class="gp">>>> <\/span><span class="nb">len/,
  );
  assert.match(
    highlight(DOCUMENTED, { markLines: [] }),
    /<span class="sd"><span class="gp">>>> <\/span><\/span>/,
  );
  assert.match(highlight(DOCUMENTED, { format: "ansi" }), /\x1b\[3;36mlen/);
});

testFineRoles("python", {
  "a doctest keeps doctest's rules":
    "'''\n>>> if a:\n⟦    b|output⟧\n⟦# c|output⟧\n>>> d\n⟦KeyError: 1|output⟧\n⟦>>>e|output⟧\n'''",
});
