/** The roles here are model-labelled. Scopes are checked against the compiler in oracle_test.ts. */

import assert from "node:assert/strict";
import { classify, highlight, highlightPython } from "../../mod.ts";
import { nodesOf } from "../support/html.ts";
import { anyDialect, anyText, forAll } from "../support/properties.ts";
import { pairs, testFineRoles, textsOf } from "../support/roles.ts";

testFineRoles("python", {
  "parameters":
    "def f(⟦self|name.self⟧, ⟦a|name.parameter⟧: ⟦B|name⟧ = ⟦c|name⟧, *⟦id|name.parameter⟧, ⟦N_MAX|name.parameter⟧=g(⟦d|name⟧, ⟦e|name.argument⟧=1)): ⟦a|name⟧",
  "a lambda's parameters":
    "f(lambda ⟦a|name.parameter⟧, ⟦b|name.parameter⟧=⟦c|name⟧: ⟦a|name⟧, ⟦d|name⟧)",
  "keyword arguments":
    "⟦a|name⟧, ⟦b|name⟧ = f(⟦c|name.argument⟧=1, ⟦d|name⟧ == 2,\n  ⟦type|name.argument⟧ = 3), f'{e, ⟦g|name⟧=}'",
  "attributes": "a⟦.|punctuation.dot⟧⟦b|name.attribute⟧.⟦c|name.call⟧().⟦len|name.attribute⟧",
  "constants":
    "⟦MAX_2|name.constant⟧, re.⟦_ALL|name.constant⟧, ⟦T|name⟧, ⟦IOBase|name⟧, ⟦URL|name.call⟧()",
  "dunders":
    "def ⟦__eq__|name.function.dunder⟧(): ⟦__name__|name.dunder⟧, a.⟦__init__|name.call.dunder⟧(), ⟦__a|name⟧",
  "kinds of builtin":
    "⟦int|name.builtin.type⟧(⟦len|name.builtin⟧), ⟦KeyError|name.builtin.exception⟧, ⟦frozendict|name.builtin.type⟧, ⟦sentinel|name.builtin⟧",
  "base classes":
    "class A(⟦b|name.base⟧.⟦C|name.base⟧[⟦T|name⟧], ⟦dict|name.builtin.type⟧, ⟦metaclass|name.argument⟧=⟦M|name⟧): pass",
  "imports":
    "⟦import|keyword.import⟧ ⟦a|name.module⟧.⟦b|name.module⟧ ⟦as|keyword⟧ ⟦c|name.module⟧\n⟦from|keyword.import⟧ .⟦d|name.module⟧ import ⟦e|name⟧\nraise f ⟦from|keyword⟧ g",
  "declarations":
    "⟦async|keyword.declaration⟧ ⟦def|keyword.declaration⟧ f():\n  ⟦global|keyword.declaration⟧ a\n  ⟦async|keyword⟧ with b: pass",
  "a shebang": "⟦#!/bin/python|comment.shebang⟧\n⟦#!no|comment⟧\n⟦'doc'|string.doc⟧",
  "an f-string's braces and equals sign":
    "f'⟦{{|string.escape⟧{n⟦=|string.field⟧}⟦}}|string.escape⟧{f(a⟦=|operator⟧1)}{a⟦==|operator⟧b}', ⟦'{{'|string⟧",
  "lazy imports":
    "⟦lazy|keyword.import⟧ import a\nif b: ⟦lazy|keyword.import⟧ ⟦from|keyword.import⟧ c import d\n⟦lazy|name⟧ = 1\nraise ⟦lazy|name⟧ from e\nfrom ⟦lazy|name.module⟧ import ⟦lazy|name⟧",
  "Python 2's print to a file": "⟦print|keyword⟧ >>log, a\nb = ⟦print|name.builtin⟧ >> c",
  "a shadowed call": "def f(id): ⟦id|name.call⟧(⟦id|name⟧)\n⟦id|name.builtin⟧",
});

testFineRoles("console", {
  "a binding reaches later prompts only":
    ">>> ⟦list|name.builtin.type⟧(a)\n>>> list = ⟦list|name.builtin.type⟧(a)\n>>> ⟦list|name⟧",
});

const PLACEHOLDERS = [
  ["'%s é %(a b)-5.2f %*d 100%% %y' % a", ["%s", "%(a b)-5.2f", "%*d"]],
  ["b'%b' % a", ["%b"]],
  ["x = ('%s\\n'  # one\n  '%r') % a", ["%s", "%r"]],
  ["x = '''%d\n%i''' % a", ["%d", "%i"]],
  ["'{0:.1%} {{a}} {} {é.b[0]!r:>{w}}'.format(a)", ["{0:.1%}", "{}", "{é.b[0]!r:>{w}}"]],
  [`'{"a": {}}'.format(1)`, ["{}"]],
  ["'%s {}'.format(a), '%s {}' % a", ["{}", "%s"]],
  [`a = "100% sure", '{"a": 1}', '%s', '{}'.format, '{}'.join(b), f('%s') % c, '%s' + d % e`, []],
];

for (const [code, expected] of PLACEHOLDERS) {
  Deno.test(`the placeholders of ${JSON.stringify(code)}`, () => {
    assert.deepEqual(textsOf("string.placeholder", code), expected);
  });
}

Deno.test("basic spans are fine spans cut back and joined", async () => {
  const roleAtEach = (spans) =>
    spans.flatMap(({ start, end, role }) => Array(end - start).fill(role));
  await forAll(anyText, anyDialect, (text, dialect) => {
    const basic = classify(text, { dialect });
    const fine = classify(text, { dialect, detail: "fine", doctests: false });
    const starts = new Set(fine.map(({ start }) => start));
    assert.ok(basic.every(({ start }) => starts.has(start)));
    const coarse = roleAtEach(basic);
    roleAtEach(fine).forEach((role, at) => assert.ok(`${role}.`.startsWith(`${coarse[at]}.`)));
  });
});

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
