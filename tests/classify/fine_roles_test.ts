/** The roles here are model-labelled. Scopes are checked against the compiler in tests/oracle/. */

import assert from "node:assert/strict";
import { classify } from "../../mod.ts";
import { anyDialect, anyText, forAll } from "../support/properties.ts";
import { testFineRoles } from "../support/roles.ts";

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
  "constants in any script":
    "⟦ÉTAT|name.constant⟧, ⟦DURÉE_2|name.constant⟧, ⟦МАКС|name.constant⟧, ⟦Δ|name⟧, ⟦ÉTé|name⟧, ⟦AB数|name⟧",
  "dunders":
    "def ⟦__eq__|name.function.dunder⟧(): ⟦__name__|name.dunder⟧, a.⟦__init__|name.call.dunder⟧(), ⟦__a|name⟧",
  "kinds of builtin":
    "⟦int|name.builtin.type⟧(⟦len|name.builtin⟧), ⟦KeyError|name.builtin.exception⟧, ⟦frozendict|name.builtin.type⟧, ⟦sentinel|name.builtin⟧",
  "base classes":
    "class A(⟦b|name.base⟧.⟦C|name.base⟧[⟦T|name⟧], ⟦dict|name.builtin.type⟧, ⟦metaclass|name.argument⟧=⟦M|name⟧): pass",
  "a base after a keyword": "class A(metaclass=⟦M|name⟧, *⟦more|name.base⟧): pass",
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
  "a gap is no Python": "plot(a, ⟦…|error⟧)",
  "a shadowed call": "def f(id): ⟦id|name.call⟧(⟦id|name⟧)\n⟦id|name.builtin⟧",
});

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
