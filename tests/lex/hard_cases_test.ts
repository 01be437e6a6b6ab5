/** Kinds of input that other highlighters and tokenizers get wrong. The roles are model-labelled. */

import assert from "node:assert/strict";
import { decodeSource, detectEncoding, highlight, tokenize, untokenize } from "../../mod.ts";
import { tokenDifference } from "../oracle/differences.ts";
import { textOf } from "../support/html.ts";
import { assertRoles } from "../support/roles.ts";

const CASES = {
  "a field in a format spec":
    'cell = f"{⟦name|name⟧:^{⟦span|name⟧⟦}|string.field⟧⟦}|string.field⟧⟦ ¦"|string⟧\n',
  "the same quotes inside a field": 'link = f"[{page[⟦"url"|string⟧]}⟦]"|string⟧\n',
  "doubled braces":
    'rule = f"a ⟦{{|string.escape⟧⟦ gap: |string⟧{em}⟦em |string⟧⟦}}|string.escape⟧"\n',
  "t-strings": 'ask = ⟦t"key = |string⟧{⟦key|name⟧!s}"\nfind = ⟦tR"\\w|string⟧{⟦times|name⟧}"\n',
  "a set in a field":
    'bag = t"⟦{|string.field⟧ ⟦{|punctuation⟧3, 4⟦}|punctuation⟧ ⟦}|string.field⟧"\n',
  "case before a constant":
    "⟦match|keyword⟧ lamp:\n  ⟦case|keyword⟧ False:\n    off()\n  ⟦case|keyword⟧ None:\n    wait()\n",
  "type as keyword and builtin":
    "⟦type|keyword⟧ Pair[T] = tuple[T, T]\nsort = ⟦type|name.builtin⟧(Pair)\n",
  "Python 3 by default":
    "⟦async|keyword⟧ def echo(tap):\n  ⟦print|name.builtin⟧(⟦await|keyword⟧ tap.get(), sep='')\n",
  "a keyword against a number":
    "k = ⟦4|number⟧⟦if|keyword⟧ warm else ⟦6|number⟧⟦or|keyword.operator⟧ 8\n",
  "underscores in numbers":
    "⟦3_600|number⟧, ⟦0x_fa_ce|number⟧, ⟦0b11_00|number⟧, ⟦2_0.1_5e-0_3j|number⟧\n",
  "raw strings": 'a = ⟦r"E:\\tools\\new"|string⟧, ⟦R"\\n"|string⟧, "b⟦\\t|string.escape⟧"\n',
  "Unicode names": "def ⟦fläche|name.function⟧(⟦höhe|name⟧):\n  return höhe * ⟦幅|name⟧\n",
  "columns after astral characters": 'a = """łąka 🌿\nsecond row"""; b = "🌿"; ⟦c|name⟧ = 2\n',
  "Python 2":
    "⟦if|keyword⟧ perm ⟦<>|operator⟧ ⟦0755|number⟧:\n  print ⟦'no'|string⟧, ⟦`|operator⟧perm`, ⟦9L|number⟧\n",
  "an excerpt that starts indented":
    "      n ⟦-=|operator⟧ 1\n   ⟦yield|keyword⟧ n\n⟦len|name.builtin⟧('x')\n",
  "a lone CR": "row = [5,⟦\r|text⟧⟦]|punctuation⟧\n# note\r⟦pass|keyword⟧\n",
  "a long comprehension": `t = {\n 'k': {a: ⟦int|name.builtin⟧(b) for a, b in c${
    ".d".repeat(5000)
  } ⟦if|keyword⟧ a}\n}\n`,
};

for (const [name, marked] of Object.entries(CASES)) {
  Deno.test(name, () => {
    assertRoles(marked);
    const code = marked.replace(/⟦([^⟧]*)\|[\w.]+⟧/g, "$1");
    assert.equal(tokenDifference(code), undefined);
    assert.equal(textOf(highlight(code)), code);
  });
}

Deno.test("a set in a field stays apart from the field's braces", () => {
  const pairs = [...tokenize('t"{ {3, 4} }"\n')].map(({ type, string }) => [type, string]);
  assert.equal(untokenize(pairs), 't"{ {3,4}}"\n');
});

Deno.test("an excerpt from inside a docstring", () => {
  const code = 'def f():\n  """\n  Counts them.\n  """\n  return n\n';
  assert.equal(textOf(highlight(code.slice(15))), code.slice(15));
  assert.match(highlight(code, { lineRange: [3, 5] }), /"sd"> {2}Counts them.*\n.*\n.*"k">return/);
});

Deno.test("Latin-1 before its coding comment", () => {
  const text = "# für Köln\n# coding: latin-1\nort = 'Düren'\n";
  const bytes = Uint8Array.from(text, (char) => char.charCodeAt(0));
  assert.deepEqual([detectEncoding(bytes), decodeSource(bytes), tokenDifference(bytes)], [
    "iso-8859-1",
    text,
    undefined,
  ]);
});

Deno.test("markup in a string", () => {
  const code = "x = '</pre><b>&lt;'  # i<j\n";
  assert.match(highlight(code), /'&lt;\/pre>&lt;b>&amp;lt;'.*# i&lt;j/);
});

Deno.test("terminal controls", () => {
  const code = "'\x1b[2J \x9b0m'  # \x1b]0;x\x07\rb";
  assert.equal(
    highlight(code, { format: "ansi", colors: "none" }),
    "'␛[2J <U+009B>0m'  # ␛]0;x␇␍\nb",
  );
  assert.equal(tokenize(code).next().value.string, "'\x1b[2J \x9b0m'");
});

Deno.test("bidirectional controls", () => {
  const code = "'a\u202e \u2066b\u2069'\n";
  assert.equal(tokenDifference(code), undefined);
  assert.equal(
    highlight(code, { format: "ansi", colors: "none" }),
    "'a<U+202E> <U+2066>b<U+2069>'\n",
  );
  assert.deepEqual(highlight(code).match(/U\+\w+/g), ["U+202E", "U+2066", "U+2069"]);
});
