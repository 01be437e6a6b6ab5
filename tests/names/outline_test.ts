/** A case has `⟦` and `⟧` around each definition, and `«` and `»` around its docstring. */

import assert from "node:assert/strict";
import { outline } from "../../mod.ts";
import { outlineDifference } from "../oracle/name_differences.ts";
import { anyText, forAll } from "../support/properties.ts";

const VALID = {
  "decorators and comments": "# a\n⟦@a\n# b\n\n@(\n b)\nasync def f():\n pass⟧  # c\n # d\n\nx = 1",
  "nesting, through other blocks":
    "⟦class A:\n if a:\n  ⟦def f(): pass⟧\n else:\n  ⟦def g():\n   ⟦class B: x = 1;⟧⟧⟧\n",
  "docstrings":
    "'a'\n⟦class A:\n («'é\\n'\n  'b'»)\n ⟦def f(): «'🐍'»; 'c'⟧\n ⟦def g(): 'a' + b⟧\n ⟦def h(): f'a'⟧⟧",
  "a method's docstring is not its class's": "⟦class A:\n ⟦def f(): «'a'»⟧⟧",
  "a def in a string":
    "⟦def f():\n «'''\ndef g():\n >>> def h(): pass\n'''»\n return f'''\nclass A: {1}'''⟧",
  "lines further left, in brackets": "⟦def f():\n a = (b\n@ c\n  @d\n) + \\\n1⟧\n",
  "a continued header, CRLF and a form feed":
    "⟦async \\\r\ndef \\\r\n ﬁle():\r\n pass⟧\r\n\f⟦def g(): pass⟧\r\n",
};

const HALF_TYPED = {
  "an unclosed bracket": "⟦class A:\n ⟦def f():\n  g(a,⟧\n\n ⟦def h(): «'a'»⟧⟧\n⟦def i(): [⟧",
  "before a decorator": "⟦class A:\n ⟦def f():\n  g(a⟧\n ⟦@property\n def h(): pass⟧⟧",
  "before a decorator at the margin": "x = (\n⟦@a\ndef f(): pass⟧",
  "before async": "⟦def f(a,⟧\n⟦async def g():\n «'a'»⟧\nx",
  "an unclosed string": "⟦def f():\n a = 'b⟧\n⟦def g()⟧\n⟦class A⟧\ndef \n",
};

function marked(code) {
  const marks = (all) =>
    all.flatMap(({ start, end, docstring, children }) => [
      [start, "⟦"],
      ...docstring ? [[docstring.start, "«"], [docstring.end, "»"]] : [],
      ...marks(children),
      [end, "⟧"],
    ]);
  return marks(outline(code)).reduceRight(
    (text, [at, mark]) => text.slice(0, at) + mark + text.slice(at),
    code,
  );
}

for (const [name, expected] of Object.entries({ ...VALID, ...HALF_TYPED })) {
  Deno.test(`outline: ${name}`, () => {
    const code = expected.replace(/[⟦⟧«»]/g, "");
    assert.equal(marked(code), expected);
    if (name in VALID) assert.equal(outlineDifference(code), undefined);
  });
}

Deno.test("a definition has its kind, its name and its name's place", () => {
  assert.deepEqual(outline("\ufeffclass A:\n def f(): pass"), [{
    kind: "class",
    name: "A",
    start: 1,
    end: 24,
    nameStart: 7,
    children: [{ kind: "function", name: "f", start: 11, end: 24, nameStart: 15, children: [] }],
  }]);
});

Deno.test("in any text, definitions are in order, and inside their parents", () =>
  forAll(anyText, (text) => {
    const check = (all, from, to) => {
      for (const { name, start, end, nameStart, docstring, children } of all) {
        const places = [
          from,
          start,
          nameStart,
          docstring?.start ?? nameStart,
          docstring?.end ?? end,
          end,
          to,
        ];
        assert.deepEqual(places, places.toSorted((a, b) => a - b));
        assert.ok(text.slice(nameStart).normalize("NFKC").startsWith(name));
        check(children, nameStart, from = end);
      }
    };
    check(outline(text), 0, text.length);
  }));
