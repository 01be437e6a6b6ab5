/** The option `semantic`. tests/oracle/ holds what scopes decide to `symtable`; the rest is model-labelled. */

import assert from "node:assert/strict";
import { classify, highlight } from "../../../mod.ts";
import { anyDialect, anyText, forAll } from "../../support/properties.ts";
import { testRules as testFineRules } from "../../support/roles.ts";

const SHORT = {
  parameter: "name.parameter",
  type: "name.type",
  module: "name.module",
  function: "name.callable",
  attribute: "name.attribute",
  call: "name.call",
  constructor: "name.call.type",
};

/** The same, with `semantic` on and the short names of its roles. */
function testRules(dialect, rows) {
  const inFull = (line) =>
    line.replace(/\|(\w+)⟧/g, (_, role) => `|${Object.hasOwn(SHORT, role) ? SHORT[role] : role}⟧`);
  testFineRules("semantic", { dialect, semantic: true }, rows.map((row) => row.map(inFull)));
}

// Declarations.
testRules("python", [
  ["a parameter is one where it is assigned", "def f(a): ⟦a|parameter⟧ += 1"],
  ["a parameter is one in a closure", "def f(a): return lambda: ⟦a|parameter⟧"],
  ["a parameter is one when it is called", "def f(a): ⟦a|name.call.parameter⟧()"],
  ["a parameter ends with its function", "def f(a): pass", "⟦a|name⟧"],
  ["a keyword or an attribute is no parameter", "def f(a): g(⟦a|name.argument⟧=c.⟦a|attribute⟧)"],
  [
    "a parameter outranks its spelling",
    "def f(Model, MAX, id): ⟦Model|parameter⟧, ⟦MAX|parameter⟧, ⟦id|parameter⟧",
  ],
  ["a parameter outranks its use as a type", "def f(kind):", "  a: ⟦kind|parameter⟧"],
  ["self stays self", "def f(self): ⟦self|name.self⟧"],
  ["a decorator stays a decorator", "def f(a):", "  @⟦a|name.decorator⟧", "  def g(): pass"],
  [
    "a class is a type, above its definition too",
    "⟦box|constructor⟧()",
    "class ⟦box|name.class⟧: ⟦box|type⟧",
  ],
  [
    "a type parameter is a type in its definition",
    "class A[⟦t|type⟧, *⟦u|type⟧]: ⟦t|type⟧",
    "⟦t|name⟧",
  ],
  ["a type statement binds a type", "type ⟦pair|type⟧ = ⟦c|type⟧", "⟦pair|type⟧"],
  ["an import binds its first name", "import ⟦a|module⟧.⟦b|module⟧", "⟦a|module⟧.⟦b|attribute⟧"],
  ["an import binds its alias alone", "import c.d as ⟦E|module⟧", "⟦c|name⟧, ⟦E|module⟧"],
  ["a module that is called is a call", "import a", "⟦a|call⟧()"],
  ["a function outranks its spelling", "def Fn(): ⟦Fn|function⟧, ⟦Fn|call⟧()"],
  ["a module outranks a function", "import a", "def a(): pass", "⟦a|module⟧"],
  ["a class outranks a module", "import a", "class a: pass", "⟦a|type⟧"],
  ["an assignment leaves a declared kind", "import a", "⟦a|module⟧ = None"],
  ["a local variable hides a kind", "import a", "def f():", "  ⟦a|name⟧ = 1"],
  ["a name before `as` is another module's", "def a(): pass", "from b import ⟦a|name⟧ as c"],
  [
    "the compiler takes some spellings for one",
    "def f(ﬁle, größe): ⟦file|parameter⟧, ⟦größe|parameter⟧",
  ],
  ["a class does not see a private name", "def __f(): pass", "class A: ⟦__f|name⟧"],
  ["a class sees a dunder name", "import __f__", "class A: ⟦__f__|module⟧"],
]);

// Spelling, which counts only where the text shows nothing else.
testRules("python", [
  ["an imported name in CapWords is a type", "from a import ⟦Path|type⟧", "⟦Path|type⟧.home"],
  ["an unbound name in CapWords is a type", "f(⟦Path|type⟧, ⟦_Big|constructor⟧())"],
  ["other capitals are not CapWords", "⟦X_train|name⟧, ⟦MAX|name.constant⟧, ⟦X|name⟧"],
  ["an assigned name is a variable", "⟦Xtrain|name⟧ = load()", "fit(⟦Xtrain|name⟧)"],
  [
    "a name that is looped over is a variable",
    "for ⟦Row|name⟧ in a: [⟦Cell|name⟧ for Cell in ⟦Row|name⟧]",
  ],
  ["an import outranks an assignment", "try: from a import Path", "except: ⟦Path|type⟧ = None"],
  [
    "a name that holds a class is not taken for one",
    "from a import ⟦QtGui|name⟧",
    "⟦QtGui|name⟧.QColor()",
  ],
  ["a shadowed exception is in CapWords", "from a import KeyError", "⟦KeyError|constructor⟧()"],
]);

// Evidence.
testRules("python", [
  [
    "a variable in CapWords that is called is a type",
    "⟦Session|type⟧ = make()",
    "⟦Session|constructor⟧()",
  ],
  ["another variable that is called is not", "⟦run|name⟧ = make()", "⟦run|call⟧()"],
  ["a variable that is a base is a type", "⟦base|type⟧ = make()", "class A(⟦base|type⟧): pass"],
  [
    "a type anywhere is a type everywhere",
    "from uuid import ⟦UUID|type⟧",
    "x: ⟦UUID|type⟧ = ⟦UUID|constructor⟧(s)",
  ],
  [
    "evidence leaves its function",
    "from a import ⟦date|type⟧",
    "class A:",
    "  def f(self):",
    "    b: date",
  ],
  ["evidence does not reach a local variable", "a: date", "def f():", "  ⟦date|name⟧ = 1"],
  [
    "evidence about a local variable stays there",
    "⟦t|name⟧ = 1",
    "def f():",
    "  ⟦t|type⟧ = g()",
    "  a: t",
  ],
  ["evidence follows global", "⟦t|type⟧ = 1", "def f():", "  global t", "  t = g()", "  a: t"],
  [
    "a field is not the type that it is named after",
    "from a import ⟦date|type⟧",
    "class A:",
    "  ⟦date|name⟧: ⟦date|type⟧",
  ],
  ["a class's own alias is a type", "class A:", "  ⟦Key|type⟧ = make()", "  b: Key"],
  ["a shadowed builtin takes evidence", "from a import bytes", "b: ⟦bytes|type⟧ = f(⟦bytes|type⟧)"],
  ["a builtin takes none", "a: ⟦callable|name.builtin⟧"],
]);

// Values that are plainly types.
testRules("python", [
  [
    "TypeVar and its kin make a type",
    '⟦t|type⟧ = typing.«TypeVar¦TypeVarTuple¦ParamSpec¦NewType¦TypeAliasType»("t")',
  ],
  ["namedtuple makes a type", '⟦point|type⟧ = «namedtuple¦NamedTuple¦TypedDict»("point", "x y")'],
  ["an indexed name from typing is a type", "⟦Id|type⟧ = Annotated[⟦key|type⟧, ⟦limit|name⟧]"],
  ["so is a special form", "⟦Id|type⟧ = «Literal¦Optional¦Union¦Callable¦Type¦Awaitable»[a]"],
  ["so is a container", "⟦Id|type⟧ = «Tuple¦List¦Dict¦DefaultDict¦Set¦FrozenSet»[a]"],
  ["so is an abstract one", "⟦Id|type⟧ = «¦Mutable»«Mapping¦Sequence»[a]"],
  ["so is an iterator", "⟦Id|type⟧ = «¦Async»«Iterable¦Iterator¦Generator»[a]"],
  ["another indexed name is not", "⟦Row|name⟧ = Table[1]"],
  ["a builtin indexed by a type is a type", "⟦Ids|type⟧ = list[int] | None"],
  ["a builtin indexed by a value is not", "⟦First|name⟧ = list[0]"],
  [
    "a builtin type makes an alias in CapWords",
    "⟦Number|type⟧ = int | float",
    "⟦dtype|name⟧ = float",
  ],
  ["a type that is called gives a value", "⟦Ids|name⟧ = list[int]()"],
  ["TypeAlias declares a type", "⟦key|type⟧: TypeAlias = ⟦a|type⟧"],
  ["an alias may run over lines", "Key = Union[", "  ⟦a|type⟧,", "]"],
]);

// Where a type is expected.
testRules("python", [
  ["a parameter's annotation", "def f(a: ⟦b|type⟧ = ⟦c|name⟧, *d: int | ⟦e|type⟧): pass"],
  ["an annotation after a lambda", "def f(a=lambda: ⟦b|name⟧, c: ⟦t|type⟧ = 1): pass"],
  ["a result's annotation", "def f() -> ⟦a|type⟧[⟦b|type⟧, [⟦c|type⟧]]: ⟦d|name⟧"],
  ["an attribute's annotation", "self.⟦a|attribute⟧: ⟦b|type⟧ = ⟦c|name⟧, ⟦d|name⟧"],
  ["a type parameter's bound", "class A[T: ⟦b|type⟧]: pass"],
  [
    "a base, but no other argument",
    "class A(⟦b|type⟧[⟦c|type⟧], ⟦d|call⟧(), *⟦e|name⟧, meta=⟦f|name⟧): pass",
  ],
  [
    "only the last name of a path",
    "x: ⟦nn|name⟧.⟦layers|attribute⟧.⟦base|type⟧",
    "class A(⟦nn|name⟧.⟦Module|type⟧): pass",
  ],
  ["not the values of Literal", "a: Literal[Color.⟦RED|name.constant⟧, ⟦b|name⟧] | ⟦c|type⟧"],
  [
    "not the metadata of Annotated",
    "a: Annotated[dict[str, ⟦b|type⟧], ⟦limit|name⟧, ⟦conint|call⟧(gt=1)] | ⟦c|type⟧",
  ],
  [
    "not a variable that is looked into",
    "a: Optional[⟦fields|name⟧['kind']] | ⟦rows|name⟧[0] | ⟦T|type⟧",
  ],
  ["not the arguments of a call", "a: f(⟦b|name⟧)"],
  ["not a dict's value", "def f(c={d: ⟦e|name⟧}): pass", "'key': ⟦j|name⟧"],
  ["not a block's body", "if h: ⟦i|name⟧"],
  [
    "CapWords after except",
    "try: pass",
    "except (a.⟦Gone|type⟧, ⟦errors|name⟧) as ⟦Error|name⟧: pass",
  ],
  ["CapWords in isinstance", "isinstance(df.⟦Age|attribute⟧, (a.⟦Node|type⟧, ⟦kinds|name⟧))"],
]);

// After a dot.
testRules("python", [
  [
    "CapWords is an attribute",
    "df.⟦Age|attribute⟧, Qt.⟦AlignCenter|attribute⟧, f().⟦Red|attribute⟧",
  ],
  [
    "CapWords after a module is a type",
    "import a",
    "a.⟦Base|type⟧, a.b.⟦Base|type⟧, a.b.⟦KeyError|type⟧",
  ],
  [
    "CapWords with a capitalised member is a type after what is imported",
    "from ui import Qt, Core",
    "Qt.⟦Align|type⟧.⟦Left|attribute⟧, Core.⟦Qt|type⟧.⟦Align|type⟧.LEFT, Qt.⟦Red|attribute⟧.value",
    "df = 1; df.⟦Age|attribute⟧.T",
  ],
  [
    "nor after a parameter, or a name that nothing binds",
    "«def f(df): ¦¦def df(): »df.⟦Age|attribute⟧.T",
  ],
  ["CapWords after a module's type is an attribute", "import a", "a.⟦Color|type⟧.⟦Red|attribute⟧"],
  [
    "CapWords after a local variable of a module's name is not",
    "import a",
    "[a.⟦Age|attribute⟧ for a in b]",
  ],
  [
    "a call after what may be a module is a class",
    "from a import b",
    "nn.⟦Linear|constructor⟧(), b.c.⟦Box|constructor⟧()",
  ],
  ["a call after self is a call", "self.⟦OnClick|call⟧(), self.a.⟦Show|call⟧()"],
  ["a call after a variable is a call", "msg = f()", "msg.⟦SerializeToString|call⟧()"],
  ["a call after a parameter is a call", "def f(msg): msg.⟦Clear|call⟧()"],
  ["a call after a value is a call", "f().⟦Show|call⟧(), a[0].⟦Show|call⟧()"],
  ["a call after a class is a call", "Box(), Box.⟦Create|call⟧(), wx.Frame.⟦Show|call⟧()"],
  ["an attribute is no target", "a.⟦Big|attribute⟧ = 1", "⟦Big|type⟧"],
]);

// Pieces of a module.
testRules("python", [
  ["an excerpt's nonlocal is a variable", "    nonlocal Count", "    return ⟦Count|name⟧"],
  [
    "an unclosed bracket ends at a statement",
    "def f(a):",
    "  g(⟦a|parameter⟧, $",
    "  return [⟦a|parameter⟧",
  ],
  ["an assignment binds before its value ends", "⟦Table|name⟧ = {", "  'a': ⟦Table|name⟧,", "}"],
  ["a later target binds too", "a = (", "  1", ") + 1; ⟦Big|name⟧ = 2"],
  [
    "a doctest has names of its own",
    "'''",
    ">>> import a",
    "",
    ">>> ⟦a|module⟧",
    "'''",
    "⟦a|name⟧",
  ],
]);

testRules("console", [
  [
    "a binding at a prompt does not reach back",
    ">>> ⟦a|name⟧",
    ">>> import a",
    "1",
    ">>> ⟦a|module⟧",
  ],
  ["the latest binding holds", ">>> import a", ">>> ⟦a|name⟧ = ⟦a|module⟧.b", ">>> ⟦a|name⟧"],
  ["a function sees itself", ">>> def f(b):", "...   ⟦f|function⟧, ⟦b|parameter⟧"],
  [
    "a builtin is read before a long assignment binds it",
    ">>> list = [",
    "... ⟦list|name.builtin.type⟧]",
  ],
  [
    "order holds after any number of bindings",
    ...Array(300).fill(">>> b = 1"),
    ">>> ⟦a|name⟧",
    ">>> import a",
  ],
]);

testRules("auto", [[
  "a module's names last through a mixture",
  "import a",
  "%time ⟦a|module⟧.b()",
  "$ python",
  ">>> ⟦a|module⟧",
]]);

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
