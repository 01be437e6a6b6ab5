import assert from "node:assert/strict";
import { classify } from "../../mod.ts";
import { anyDetail, anyDialect, anyText, forAll } from "../support/properties.ts";
import { pairs, testRoles } from "../support/roles.ts";

// The roles of valid code are checked against the parser in tests/oracle/. These are the rest.
testRoles("python", {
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
});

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
