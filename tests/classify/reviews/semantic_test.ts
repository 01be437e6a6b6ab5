/** The option `semantic`. tests/oracle/ holds what scopes decide to `symtable`; the rest is model-labelled. */

import assert from "node:assert/strict";
import { classify, highlight } from "../../../mod.ts";
import { anyDialect, anyText, forAll } from "../../support/properties.ts";
import { assertRoles } from "../../support/roles.ts";

/** Each case has its dialect first, unless that is "python". `P` is `name.parameter`, and so on. */
const CASES = {
  "a parameter, in closures and when called":
    "def f(a, b):\n  ⟦a|P⟧ += 1\n  return lambda: ⟦a|P⟧, ⟦b|name.call.parameter⟧(⟦a|name.argument⟧=c.⟦a|name.attribute⟧)\n⟦a|name⟧",
  "a parameter outranks its spelling":
    "def f(Model, MAX, id): ⟦Model|P⟧, ⟦MAX|P⟧, ⟦id|P⟧, ⟦self|name.self⟧",
  "classes, aliases and type parameters":
    "⟦box|name.call.type⟧()\nclass ⟦box|name.class⟧[⟦t|T⟧]: ⟦t|T⟧\ntype ⟦pair|T⟧ = ⟦c|T⟧\n⟦box|T⟧, ⟦pair|T⟧, ⟦t|name⟧",
  "modules":
    "import ⟦a|M⟧.⟦b|M⟧, c.d as ⟦E|M⟧\n⟦a|M⟧.⟦b|name.attribute⟧, ⟦c|name⟧, ⟦E|M⟧, ⟦a|name.call⟧()",
  "functions": "def ⟦F|name.function⟧(): ⟦F|name.callable⟧, ⟦F|name.call⟧()",
  "CapWords":
    "from a import ⟦Path|T⟧\nb.⟦_Big|name.call.type⟧(⟦X_train|name⟧, ⟦MAX|name.constant⟧, ⟦X|name⟧, c.⟦IOBase|T⟧)",
  "annotations":
    "import np\ndef f(x: ⟦np|M⟧.⟦ndarray|T⟧ = ⟦y|name⟧, *z: ⟦int|name.builtin.type⟧ | ⟦t|T⟧) -> ⟦r|T⟧:\n  self.⟦a|name.attribute⟧: ⟦u|T⟧[⟦v|T⟧, ⟦w|name.call.type⟧(⟦n|name⟧)] = ⟦d|name⟧, ⟦e|name⟧",
  "what is no annotation":
    "def f(a=lambda: ⟦b|name⟧, c={d: ⟦e|name⟧}): ⟦g|name⟧\nif h: ⟦i|name⟧\n'key': ⟦j|name⟧",
  "a bound and a base": "class A[T: ⟦b|T⟧](⟦c|T⟧, ⟦d|name.call⟧(), meta=⟦e|name⟧): pass",
  "an assignment says nothing of a kind": "import a\n⟦a|M⟧ = None\nAlias = 1\n⟦Alias|T⟧",
  "a local variable hides a kind": "import a\ndef f():\n  ⟦a|name⟧ = 1\n  ⟦a|name⟧",
  "another module's name": "def a(): pass\nfrom b import ⟦a|name⟧ as c",
  "a shadowed builtin":
    "from a import KeyError, bytes\nb: ⟦bytes|T⟧ = ⟦KeyError|name.call.type⟧(⟦bytes|name⟧)",
  "names that the compiler takes for one": "def f(ﬁle, größe): ⟦file|P⟧, ⟦größe|P⟧",
  "an excerpt": "    nonlocal a\n    return ⟦a|name⟧, ⟦Path|T⟧\n  def f(b):\n    ⟦b|P⟧",
  "broken code": "def f(a):\n  g(⟦a|P⟧, $\n  return [⟦a|P⟧, ⟦B_b|name⟧, ⟦Cc|T⟧",
  "a doctest": "'''\n>>> import a\n\n>>> ⟦a|M⟧\n'''\n⟦a|name⟧",
  "a session": [
    "console",
    ">>> ⟦a|name⟧\n>>> import a\n1\n>>> def f(b):\n...   ⟦b|P⟧\n>>> ⟦a|M⟧, ⟦f|name.callable⟧",
  ],
  "a mixture": ["auto", "import a\n%time ⟦a|M⟧.b()\n$ python\n>>> ⟦a|M⟧"],
};

const SHORT = { P: "name.parameter", T: "name.type", M: "name.module" };

for (const [name, given] of Object.entries(CASES)) {
  const [marked, dialect] = [given].flat().toReversed();
  const spelt = marked.replace(/\|([PTM])⟧/g, (_, letter) => `|${SHORT[letter]}⟧`);
  Deno.test(`semantic: ${name}`, () => assertRoles(spelt, dialect, "fine", { semantic: true }));
}

Deno.test("semantic changes only the fine roles of names", () =>
  forAll(anyText, anyDialect, (text, dialect) => {
    const [plain, semantic] = [false, true].map((semantic) =>
      classify(text, { dialect, detail: "fine", semantic })
        .map((
          { start, role },
        ) => [
          start,
          /^name(?:\.(?:call|builtin|self|function|class|decorator)\b)?/.exec(role)?.[0] ?? role,
        ])
    );
    assert.deepEqual(semantic, plain);
    assert.deepEqual(classify(text, { dialect, semantic: true }), classify(text, { dialect }));
  }));

Deno.test("a bad value is refused by name", () => {
  assert.throws(() => highlight("", { semantic: "yes" }), /semantic must be one of false, true/);
});
