/** A case has `⟦name|label⟧` at each occurrence. One label is one variable, and a `!` after it a binding. */

import assert from "node:assert/strict";
import { classify, outline, parse, variables } from "../../mod.ts";
import { ask } from "../oracle/cpython.ts";
import {
  feedDifference,
  outlineDifference,
  variableDifference,
} from "../oracle/name_differences.ts";
import { anyText, forAll } from "../support/properties.ts";

const CASES = {
  "a comprehension, its first iterable and a walrus":
    "def ⟦f|1!⟧(⟦r|2!⟧): return [(⟦hit|3!⟧ := ⟦r|4⟧) for ⟦r|4!⟧ in ⟦r|2⟧], ⟦hit|3⟧",
  "global and nonlocal":
    "def ⟦f|1!⟧(⟦a|2!⟧, ⟦b|3!⟧):\n def ⟦g|4!⟧():\n  global ⟦a|5⟧; nonlocal ⟦b|3⟧\n  ⟦a|5!⟧ = ⟦b|3!⟧ = lambda: ⟦a|5⟧\n⟦a|5⟧",
  "a class's body is hidden from its methods":
    "class ⟦A|1!⟧:\n ⟦a|2!⟧ = 1\n def ⟦f|3!⟧[⟦T|4!⟧](⟦self|5!⟧, ⟦b|6!⟧: ⟦a|2⟧ = ⟦a|2⟧) -> ⟦T|4⟧: ⟦a|7⟧, ⟦self|5⟧.a, ⟦__class__|8⟧\n⟦__class__|9⟧",
  "a default does not see type parameters":
    "def ⟦f|1!⟧[⟦T|2!⟧ = ⟦T|2⟧](⟦a|3!⟧=lambda ⟦b|4!⟧, ⟦c|5!⟧: ⟦T|6⟧, ⟦d|7!⟧: ⟦T|2⟧ = ⟦T|6⟧): ⟦T|2⟧",
  "a return annotation does": "def ⟦f|1!⟧[⟦T|2!⟧]() -> ⟦g|3⟧(a=⟦T|2⟧): pass",
  "so do an alias's later lines": "type ⟦A|1!⟧[⟦T|2!⟧] = (\n⟦T|2⟧)",
  "an annotation sees its class first":
    "class ⟦A|1!⟧:\n ⟦T|2!⟧ = 1\n def ⟦f|3!⟧[⟦T|4!⟧](⟦a|5!⟧: ⟦T|2⟧): ⟦T|4⟧\n class ⟦B|6!⟧[⟦T|7!⟧](⟦T|7⟧): pass",
  "print as Python 2 wrote it": "⟦print|1⟧ >> ⟦log|2⟧, ⟦f|3⟧(print=1)",
  "private names":
    "class ⟦_Box|1!⟧[⟦__T|2!⟧](⟦__base|3⟧):\n def ⟦f|4!⟧(⟦__item|5!⟧): ⟦_Box__item|5⟧, ⟦__T|2⟧, ⟦__g|6⟧\n⟦_Box__g|6!⟧ = ⟦__g|7⟧, ⟦__base|3⟧",
  "in a generic class's header, only type parameters are private":
    "class ⟦A|1!⟧[⟦__T|2!⟧](lambda ⟦__a|3!⟧: (⟦__a|3⟧, ⟦__T|2⟧), *[⟦__b|4⟧ for ⟦__b|4!⟧ in ()]): pass",
  "a class of underscores has none": "class ⟦__|1!⟧:\n def ⟦f|2!⟧(): ⟦__a|3⟧\n⟦__a|3!⟧ = 1",
  "NFKC, after an astral character": "'🐍'; ⟦ﬁle|1!⟧ = ⟦file|1⟧",
  "imports": "import ⟦a|1!⟧.b, c.d as ⟦e|2!⟧\nfrom .a import b as ⟦c|3!⟧, ⟦d|4!⟧",
  "decorators": "@⟦a|1⟧.b(a=⟦a|1⟧)\n@⟦property|2⟧\nclass ⟦B|3!⟧(⟦a|1⟧.B, metaclass=⟦B|3⟧): ...",
  "keywords in calls": "⟦f|1⟧(self=1, cls  = 2, id\n=3)",
  "patterns":
    "match ⟦match|1⟧:\n case ⟦P|2⟧(x=⟦x|3!⟧) | [⟦x|3!⟧, *_] | {⟦P|2⟧.k: _, **⟦x|3!⟧} as ⟦y|4!⟧: ⟦_|5⟧",
  "except, with and del":
    "try:\n with ⟦a|1⟧ as ⟦b|2!⟧: del ⟦c|3!⟧, ⟦a|1⟧[⟦b|2⟧]\nexcept ⟦E|4⟧ as ⟦e|5!⟧: ⟦e|5!⟧ += 1",
  "fields, but no doctest": "'''\n>>> a\n'''\nf'{⟦a|1⟧!r:{⟦b|2⟧}} {⟦a|1⟧=} b'",
  "an annotation in parentheses binds nothing":
    "⟦a|1!⟧: ⟦int|2⟧\n(⟦b|3⟧): ⟦int|2⟧\n(⟦c|4!⟧): ⟦int|2⟧ = 1",
};

for (const [name, marked] of Object.entries(CASES)) {
  Deno.test(`variables: ${name}`, () => {
    const code = marked.replace(/⟦(.*?)\|.*?⟧/g, "$1");
    const places = variables(code).flatMap(({ occurrences }, at) =>
      occurrences.map((place) => ({ ...place, at }))
    );
    const shown = places.sort((a, b) => b.start - a.start).reduce(
      (text, { start, end, binds, at }) =>
        `${text.slice(0, start)}⟦${text.slice(start, end)}|${at + 1}${binds ? "!" : ""}⟧${
          text.slice(end)
        }`,
      code,
    );
    assert.equal(shown, marked);
    assert.equal(variableDifference(code), undefined);
  });
}

Deno.test("a variable has the compiler's name, a kind, and its owner's kind", () => {
  const code = `\ufeffa = None
import a
type B[T] = ｌｅｎ
class C:
    def __f(self): return [c for c in missing], lambda d: 0`;
  assert.deepEqual(variables(code).map(({ name, kind, scope }) => `${name}: ${kind} in ${scope}`), [
    "a: import in module",
    "B: type in module",
    "T: type in type parameters",
    "len: builtin in module",
    "C: class in module",
    "_C__f: function in class",
    "self: parameter in function",
    "c: variable in comprehension",
    "missing: unbound in module",
    "d: parameter in function",
  ]);
  assert.throws(() => variables(1), /code must be a string/);
});

Deno.test("in any text, each occurrence is a name, and is in one variable", () =>
  forAll(anyText, (text) => {
    const found = variables(text);
    const starts = found.flatMap(({ name, occurrences }) =>
      occurrences.map(({ start, end }) => {
        assert.ok(
          name.endsWith(text.slice(start, end).normalize("NFKC").replace(/^_\w*?__/, "")) &&
            end > start,
        );
        return start;
      })
    );
    assert.equal(new Set(starts).size, starts.length);
    const firsts = found.map(({ occurrences }) => occurrences[0].start);
    assert.deepEqual(firsts, firsts.toSorted((a, b) => a - b));
  }));

const named = (code, name, options) =>
  variables(code, options).filter((each) => each.name === name);

/** Programs whose output would change if a variable were wrongly joined or split. */
const PROGRAMS = [
  "limit = 30\nclass A:\n  limit = limit + 1\n  print(limit)\nprint(limit)",
  "size = 1\nclass A:\n  size: int\n  print(size)",
  "class A:\n  max = max(1, 2)\n  print(max)",
  "a = 1\ndef f():\n  a = 2\n  class A:\n    print(a)\n    a = 3\n  class B:\n    print(a)\nf()",
  "a = 1\nclass A:\n  a = 2\n  del a\n  print(a)",
  "n = 1\nclass A:\n  n += 1\n  print(n)\nprint(n)",
  "class A:\n  for i in 0, 1:\n    if i: print(last)\n    last = i",
  "def a(): return 1\nclass A:\n  def a(b=a()): return b\n  print(a())",
  "class A:\n  def f(a: B): pass\n  B = 1\n  print(*f.__annotations__.values())",
  "def _A__x(): return 1\nclass A:\n  def f(): return __x()\n  print(f())",
  "class A:\n  def f(__class__): return lambda: __class__\n  print(f(1)())",
  "import typing\nItem = int\ndef f(a: 'list[\"Item\"]'): pass\nprint(*typing.get_type_hints(f).values())",
  "a = 1\n__all__ = ['a']\nprint([globals()[name] for name in __all__])",
];

Deno.test("a program prints the same after any one of its variables is renamed", () => {
  for (const code of PROGRAMS) {
    const expected = ask("output_of", code);
    assert.doesNotMatch(expected, /Error/, code);
    for (const { name, kind, occurrences } of variables(code)) {
      // A class's name is part of its private names.
      if (kind === "builtin" || kind === "import" || kind === "class") continue;
      const renamed = occurrences.reduceRight(
        (text, { start, end }) => `${text.slice(0, start)}other${text.slice(end)}`,
        code,
      );
      assert.equal(ask("output_of", renamed), expected, `${name} in\n${code}`);
    }
  }
  const scopes = (code, name) =>
    named(code, name).map(({ scope, occurrences }) => [scope, occurrences.length]);
  assert.deepEqual(scopes(PROGRAMS[0], "limit"), [["module", 3], ["class", 2]]);
  assert.deepEqual(scopes("class A:\n  def list(self) -> list: pass", "list"), [["class", 1], [
    "module",
    1,
  ]]);
});

Deno.test("a name is builtin exactly where the interpreter supplies it", () => {
  const places = [
    "print(«»)",
    "class A: print(«»)",
    "class A:\n def f(): print(«»)\nA.f()",
    "class A: f = lambda: «»\nA.f()",
  ];
  for (
    const name of [
      "__name__",
      "__doc__",
      "__builtins__",
      "__module__",
      "__qualname__",
      "__class__",
      "__other__",
    ]
  ) {
    for (const code of places.map((place) => place.replace("«»", name))) {
      assert.equal(
        named(code, name)[0].kind,
        ask("output_of", code).endsWith("NameError\n") ? "unbound" : "builtin",
        code,
      );
    }
  }
  for (const name of ["__file__", "__spec__", "__package__"]) {
    assert.equal(variables(name)[0].kind, "builtin");
  }
});

Deno.test("names in __all__ and in quoted types are occurrences", () => {
  const cases = [
    "__all__ = ['⟦a⟧', 'b c'] + ('⟦d⟧',); __all__ += ['⟦e⟧']; __all__.append('⟦f⟧'); g = ['h']",
    "def f(a: '⟦list⟧[⟦B⟧]', c: \"⟦D⟧.E | ⟦F⟧['⟦G⟧']\", *h: '*⟦I⟧') -> '''\n ⟦J⟧''': 'k'",
    "a: Literal['b'] | t.Annotated['⟦C⟧', 'd'] | Field('e') | 'two words' = 'f'",
    "import typing as t\nfrom typing import cast, Literal as L, TypeAlias\nA = t.Optional['⟦B⟧']; cast('⟦C⟧', 'd'); e['f']\nG: TypeAlias = '⟦H⟧'; i: L['j']\nT = t.TypeVar('T', bound='⟦K⟧')",
    "a: dict['⟦B⟧', Callable[['⟦C⟧'], '⟦D⟧']]",
    "def f():\n  __all__ = ['a']\n  b: t.Optional['⟦C⟧'] = '\\x61'",
  ];
  for (const marked of cases) {
    const code = marked.replace(/[⟦⟧]/g, "");
    const quoted = variables(code).flatMap(({ occurrences }) => occurrences).filter((
      { inString },
    ) => inString);
    const shown = quoted.sort((a, b) => b.start - a.start)
      .reduce(
        (text, { start, end }) =>
          `${text.slice(0, start)}⟦${text.slice(start, end)}⟧${text.slice(end)}`,
        code,
      );
    assert.equal(shown, marked);
  }
});

Deno.test("an occurrence says what it does", () => {
  const [{ occurrences }] = named("n = 1; n += n; del n\ndef f(): global n", "n");
  assert.deepEqual(
    occurrences.map((each) => ["reads", "binds", "deletes"].filter((field) => each[field]).join()),
    [
      "binds",
      "reads,binds",
      "reads",
      "binds,deletes",
      "",
    ],
  );
});

Deno.test("a variable is read first exactly when a cell needs it from outside", () => {
  const cells = [
    "n += 1",
    "n = n.real",
    "n = 1; n += 1",
    "n: int; n",
    "del n",
    "for n in n: pass",
    "print((n := 1), n)",
    "n if (n := 1) else 0",
    "[n for _ in 'a']; n = 1",
    "{(n := 1): n}",
    "def f(): return n\nn = 1; f()",
    "def f(): return n\nf()",
    "def f(a=n): pass\nn = 1",
    "def f(a: n): pass\nn = 1",
    "class n(n): pass",
    "class A: b = n\nn = 1",
  ];
  for (const cell of cells) {
    assert.equal(
      named(cell, "n")[0].readFirst,
      ask("output_of", cell).endsWith("NameError\n"),
      cell,
    );
  }
});

Deno.test("a broken line keeps its names, and spoils no other", () => {
  const kinds = (code) =>
    variables(code).map(({ name, kind, scope }) => `${name} ${kind} ${scope}`).join(", ");
  assert.equal(
    kinds("print(len(xs)\ntotal = 0"),
    "print builtin module, len builtin module, xs unbound module, total variable module",
  );
  assert.equal(
    kinds("def f(a, *b=c\n  d = a.e(g=1)"),
    "f function module, a parameter function, b parameter function, c unbound module, d variable function",
  );
  assert.equal(
    kinds("from a import (b, c as d\ne = f(\nfor g in e"),
    "b import module, d import module, e variable module, f unbound module, g variable module",
  );
});

Deno.test("with a dialect, only the Python is read", () => {
  const names = variables("%time y = f(x)\n!pip install foo\nz = !ls", { dialect: "ipython" });
  assert.deepEqual(names.map(({ name, occurrences }) => [name, occurrences[0].start]), [
    ["y", 6],
    ["f", 10],
    ["x", 12],
    ["z", 32],
  ]);
  assert.equal(
    outline(">>> def f():\n...     pass\ndef g(): printed", { dialect: "console" }).length,
    1,
  );
  for (const read of [variables, outline]) {
    assert.throws(() => read("", { semantic: true }), /unknown key "semantic"/);
  }
});

Deno.test("the colours find the blocks and names that the tree does", () => {
  const sources = [
    "class A:\n  x = 1\n  \fdef f(): x\n",
    "def f():\n  x = 1\n\\\n  print(x)\n",
    "def f():\n  x = 1\n  \\\nprint(x)\nx",
    "def _A__x(): pass\nclass A:\n  def f(self, __class__): return __x, __class__",
    "with a as *b, lambda c: c as d: raise lambda e: e from e",
    "(a): lambda b=1: b\na",
    "def f[T](a=1 if T else [T for b in T]): pass",
  ];
  for (const code of sources) {
    assert.deepEqual(
      [variableDifference(code), feedDifference(code), outlineDifference(code)],
      Array(3).fill(undefined),
      code,
    );
  }
});

Deno.test("after an unclosed bracket, the colours recover where the tree does", () => {
  const after = [
    "total = id = 0\nid",
    "@cache\ndef f(): pass",
    "if a:\n  id = 1",
    "from a import id",
    "self.a = id",
  ];
  const rolesOf = (code, from) =>
    classify(code, { detail: "fine", semantic: true }).filter(({ start }) => start >= from).map((
      { role },
    ) => role);
  for (const broken of ["print(len(xs)\n", "x = max(1,\n\n"]) {
    // After a comma, an assignment is also a keyword argument.
    for (const rest of after.slice(Number(broken.includes(",")))) {
      const whole = broken.replace("\n", ")\n");
      assert.deepEqual(
        rolesOf(broken + rest, broken.length),
        rolesOf(whole + rest, whole.length),
        broken + rest,
      );
      assert.equal(
        parse(broken + rest, { errors: "recover" }).body[0].end,
        broken.trimEnd().length,
      );
    }
  }
});
