/** A case has `⟦name|label⟧` at each occurrence. One label is one variable, and a `!` after it a binding. */

import assert from "node:assert/strict";
import { variables } from "../../mod.ts";
import { variableDifference } from "../oracle/name_differences.ts";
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
