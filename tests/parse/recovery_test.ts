/** A case has `⟦` and `⟧` around each stretch that cannot be read, with the block under it. */

import assert from "node:assert/strict";
import { parse, walk } from "../../mod.ts";
import { sharesOf, trySlips } from "../oracle/slips.ts";
import { bundledLibrary } from "../oracle/cpython.ts";

const CASES = {
  "one statement of a line": "a; ⟦b c; d⟧\ne",
  "a header keeps its body": "⟦if a b:\n  c\n  d⟧\ne",
  "and its later clauses keep theirs": "⟦if a b:\n  c⟧\n⟦elif d:\n  e⟧\n⟦else:\n  f⟧\ng",
  "a later clause leaves the earlier whole":
    "try:\n  a\nexcept B:\n  c\n⟦except D E:\n  f⟧\n⟦finally:\n  g⟧",
  "a case": "match a:\n  ⟦case b c:⟧\n    d\n  case e:\n    f",
  "a match": "⟦match a\n  ⟦case b:\n    c⟧\n  ⟦case d:\n    e⟧⟧",
  "a decorator with no definition": "⟦@a⟧\nb = 1",
  "a missing block": "def f():⟦⟧\nreturn 1",
  "an unclosed bracket": "def f():\n  ⟦print(len(xs)⟧\n  total = 0\n  g(total)",
  "even after a comma": "⟦x = max(1,⟧\n\ntotal = 0\n@cache\ndef f(): pass",
  "but not before its own lines": "⟦x = [f(1,\n  2,\n]⟧\ny = 1",
  "an unclosed header": "⟦def f(a, b:\n  c = 1\n  return c⟧\nd",
  "a lost opening bracket": "⟦x = f a,\n      b,\n    c\n)⟧\ny",
  "a lost inner bracket": "⟦x = f(a[0,\n  b)⟧\ny",
  "a string's lost quote": "⟦f('a, b)⟧\nc",
  "a long string's lost last quote": 'def f():\n  ⟦"""It\'s long.\n  ""⟧\n  a\n  """b"""',
  "and its first": 'def f():\n  ⟦""It\'s long.\n  """⟧\n  a',
  "a wrong indent costs nothing": "a\n  b\nc",
};

for (const [name, marked] of Object.entries(CASES)) {
  Deno.test(`recovery: ${name}`, () => {
    const code = marked.replace(/[⟦⟧]/g, "");
    const tree = parse(code, { errors: "recover" });
    const marks = [...walk(tree)].filter(({ nodeType }) => nodeType === "Invalid")
      .flatMap(({ start, end }) => [[start, "⟦"], [end, "⟧"]]).sort(([a], [b]) => a - b);
    const shown = marks.reduceRight(
      (text, [at, mark]) => text.slice(0, at) + mark + text.slice(at),
      code,
    );
    assert.deepEqual([shown, tree.errors.length], [marked, 1]);
  });
}

Deno.test("slips in real definitions are found, worded and confined as promised", () => {
  const { records, falseAlarms } = trySlips(
    700,
    3,
    bundledLibrary().filter((_, at) => at % 8 === 0),
  );
  const least = { "found": 100, "line": 98, "words": 97, "one error": 97, "rest kept": 99 };
  assert.deepEqual(falseAlarms, []);
  for (const [name, share] of Object.entries(sharesOf(records))) {
    assert.ok(share >= least[name], `${name}: ${share}`);
  }
});
