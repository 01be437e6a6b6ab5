import assert from "node:assert/strict";
import Prism from "prismjs";
import pylight from "pylight/prism";
import { refractor } from "refractor";
import { textOf } from "../support/html.ts";
import { anyText, forAll } from "../support/properties.ts";

const render = (code, language) => Prism.highlight(code, Prism.languages[language], language);
const script = render("let id = 1", "js");
pylight(Prism, { aliases: { starlark: "python" } });

Deno.test("Prism shows what pylight decides, and keeps other languages", () => {
  for (const language of ["python", "py", "starlark"]) {
    assert.match(render("def f(id): return id, len", language), /<\/span> id<.*builtin">len/);
  }
  assert.match(render("KeyError: 7", "pytb"), /exception class-name">KeyError/);
  assert.equal(render("let id = 1", "js"), script);
});

Deno.test("Prism's own grammar does not run", () => {
  const grammar = {
    get word() {
      return assert.fail("it ran");
    },
  };
  assert.match(Prism.highlight("pass", grammar, "python"), /keyword">pass/);
});

Deno.test("Prism's text stays text", () =>
  forAll(anyText, (text) => {
    const plain = Prism.highlight(text, {}, "none");
    const unbroken = (html) => textOf(html.replaceAll("\r", "&#13;"));
    assert.equal(unbroken(render(text, "python")), unbroken(plain));
  }));

Deno.test("refractor registers it, though it has Python already", () => {
  refractor.register(pylight);
  const { children } = refractor.highlight("def f(id): id", "python");
  assert.deepEqual([children[0].properties.className, children.at(-1)], [
    ["token", "keyword"],
    { type: "text", value: " id" },
  ]);
  assert.ok(refractor.registered("pycon"));
});
