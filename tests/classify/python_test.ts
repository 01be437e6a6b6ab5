import assert from "node:assert/strict";
import { classify } from "../../mod.ts";
import { anyDetail, anyDialect, anyText, forAll } from "../support/properties.ts";
import { assertRoles, pairs } from "../support/roles.ts";

// The roles of valid code are checked against the parser in oracle_test.ts. These are the rest.
const PYTHON = {
  "calls": "⟦run|name.call⟧(a.⟦go|name.call⟧ (), ⟦len|name.builtin⟧(b), ⟦c|name⟧[0])",
  "self and cls":
    "def f(⟦self|name.self⟧, ⟦cls|name.self⟧=1): ⟦self|name.self⟧.⟦self|name⟧ = g(⟦cls|name⟧=⟦cls|name.self⟧)",
  "a decorator's path":
    "⟦@|name.decorator⟧⟦a|name.decorator⟧⟦.|name.decorator⟧⟦b|name.decorator⟧(⟦c|name⟧)",
  "operators and punctuation":
    "a⟦[|punctuation⟧b⟦:|punctuation⟧⟦...|punctuation⟧] ⟦**=|operator⟧ (c ⟦:=|operator⟧ d)⟦;|punctuation⟧",
  "escapes": String
    .raw`b = ⟦'a|string⟧⟦\x41|string.escape⟧⟦\N{EM DASH}|string.escape⟧⟦\101|string.escape⟧⟦1\q\x4'|string⟧`,
  "escapes in bytes": String.raw`b'⟦\n|string.escape⟧⟦\u0041\N{DASH}'|string⟧`,
  "no escapes in raw strings": String.raw`a, ⟦Rb'\n'|string⟧, ⟦rf'\n|string⟧{b}'`,
  "an escaped backslash": String.raw`a = '⟦\\|string.escape⟧⟦n'|string⟧`,
  "an escape in a docstring": String.raw`⟦"a|string.doc⟧⟦\t|string.escape⟧⟦b"|string.doc⟧`,
  "a field":
    "f'⟦{|string.field⟧⟦a|name⟧⟦=|string.field⟧⟦!|string.field⟧⟦r|string.field⟧⟦:|string.field⟧⟦>9|string⟧⟦}|string.field⟧'",
  "a long string is one span": "a = ⟦'''b\n\n  c'''|string⟧",
  "a case in an excerpt": "⟦case|keyword⟧ [⟦_|keyword⟧]:\n⟦case|keyword⟧ 1: pass",
  "a match with no colon yet": "⟦match|name⟧ a",
  "Python 2 statements": "⟦print|keyword⟧ 'a'\n⟦exec|keyword⟧ b in c\n⟦print|name.builtin⟧('d')",
  "Python 2 literals": "a = ⟦ur'b'|string⟧, ⟦0xffL|number⟧, ⟦0777|number⟧",
  "a byte-order mark": "⟦\ufeff|text⟧⟦'doc'|string.doc⟧\n⟦\ufeff|error⟧",
  "stray characters":
    "a ⟦$|error⟧ ⟦“|error⟧⟦b|name⟧⟦”|error⟧ ⟦if|keyword⟧⟦\u00a0|error⟧⟦0x|error⟧ f'⟦}|error⟧'",
};

const CONSOLE = {
  "a banner": "⟦Python 3 is ready|output⟧\n⟦>>> |prompt⟧⟦'a'|string⟧",
  "a string over prompts": ">>> a = '''b\n⟦... |prompt⟧⟦if'''|string⟧ ⟦if|keyword⟧",
  "dots in output": ">>> a\nb\n⟦... if|output⟧",
  "an unclosed string": ">>> '''a\n⟦>>> |prompt⟧⟦pass|keyword⟧",
  "an indented doctest": "    ⟦>>> |prompt⟧⟦len|name.builtin⟧(a)\n⟦    3|output⟧",
  "a match": ">>> ⟦match|keyword⟧ a:\n...   ⟦case|keyword⟧ [b]: c",
  "a traceback":
    '>>> a\n⟦Traceback (most recent call last):|output⟧\n⟦  File "a", line 1|output⟧\n    ⟦raise|keyword⟧ it\n⟦NameError: \'a|error⟧\n\n⟦after|output⟧',
};

const IPYTHON = {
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
    "⟦In [1]: |prompt⟧⟦if|keyword⟧ a:\n   ⟦...: |prompt⟧  ⟦%who|magic⟧\n⟦Out[1]: |prompt⟧⟦it's|output⟧\n⟦if|output⟧",
};

for (
  const [dialect, cases] of Object.entries({ python: PYTHON, console: CONSOLE, ipython: IPYTHON })
) {
  for (const [name, marked] of Object.entries(cases)) {
    Deno.test(`${dialect}: ${name}`, () => assertRoles(marked, dialect));
  }
}

Deno.test("the lines after a fault keep their colours", () => {
  const after = "def f(id):\n  'doc'\n  match id:\n    case _: return f'{id}'\n";
  const unclosed = ["a = f(b,", "a = f'{b", "a = [f'{(b"].map((fault) => [fault, after]);
  const others = [
    "a = 'b",
    "print('b)",
    "f(f'{b')",
    "f'{b:",
    "f'{\"b}'",
    "    a\n  b",
    "a $ b",
    "a)",
    "0x",
    "a \\ b",
  ]
    .map((fault) => [fault, `@cache\n${after}`]);
  for (const [fault, rest] of [...unclosed, ...others]) {
    const expected = pairs(rest);
    assert.deepEqual(pairs(`${fault}\n${rest}`).slice(-expected.length), expected, fault);
  }
});

Deno.test("the spans of any text join back into it", async () => {
  await forAll(anyText, anyDialect, anyDetail, (text, dialect, detail) => {
    let offset = 0;
    for (const { start, end, role } of classify(text, { dialect, detail })) {
      assert.ok(start === offset && end > start);
      if (role === "text") assert.match(text.slice(start, end), /^[ \t\f\r\n\ufeff]+$/);
      offset = end;
    }
    assert.equal(offset, text.length);
  });
});
