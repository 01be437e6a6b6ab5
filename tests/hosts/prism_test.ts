import assert from "node:assert/strict";
import Prism from "prismjs";
import pylight from "pylight/prism";
import { refractor } from "refractor";
import { assertByRole, EVERY_ROLE } from "../support/every_role.ts";
import { nodesOf, textOf } from "../support/html.ts";
import { anyText, forAll } from "../support/properties.ts";

const render = (code, language) => Prism.highlight(code, Prism.languages[language], language);
const script = render("let id = 1", "js");
pylight(Prism, { aliases: { starlark: "python" } });

Deno.test("Prism shows what pylight decides, and keeps other languages", () => {
  for (const language of ["python", "py", "starlark"]) {
    assert.match(render("def f(id): return id, len", language), /<\/span> id<.*builtin">len/);
  }
  assert.match(render("KeyError: 7", "pytb"), /class-name[^>]*>KeyError/);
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

/** The classes of the token at each offset. */
const classesIn = (html) =>
  nodesOf(html).flatMap(({ value = "", parentNode }) =>
    Array(value.length).fill(parentNode?.attrs?.[0].value.replace("token ", "") ?? "")
  );

Deno.test("each role has a class that Prism's themes colour, and those that sites select", () => {
  const classes = classesIn(
    render(EVERY_ROLE, "python").replace(/<span class="token pl-part">(.*?)<\/span>/g, "$1"),
  );
  assertByRole((at) => classes[at], {
    "": `name name.call name.self name.parameter name.attribute name.constant name.module
      name.builtin.exception output error.message`,
    "comment": "comment comment.shebang",
    "comment important pl-tag": "comment.tag",
    "keyword": "keyword keyword.import keyword.declaration keyword.operator",
    "boolean": "keyword.constant",
    "function": "name.function name.function.dunder",
    "class-name": "name.class",
    "decorator annotation punctuation": "name.decorator",
    "builtin": "name.builtin name.builtin.type",
    "number": "number",
    "string": "string string.escape string.pattern",
    "triple-quoted-string string": "string.doc",
    "interpolation punctuation": "string.field",
    "variable pl-placeholder": "string.placeholder",
    "variable group-name pl-name": "string.pattern.name",
    "regex char-class pl-class": "string.pattern.class",
    "regex escape pl-escape": "string.pattern.escape",
    "punctuation group pl-group": "string.pattern.group",
    "number quantifier pl-quantifier": "string.pattern.quantifier",
    "function pl-anchor": "string.pattern.anchor",
    "alternation keyword pl-alternation": "string.pattern.alternation",
    "comment pl-comment": "string.pattern.comment",
    "operator": "operator",
    "punctuation": "punctuation punctuation.dot",
    "important deleted error pl-error": "error",
    "class-name exception pl-error": "error.exception",
    "prolog prompt pl-prompt": "prompt",
    "traceback keyword pl-output pl-header": "output.header",
    "string pl-output pl-file": "output.file",
    "number pl-output pl-line": "output.line",
    "function pl-output pl-function": "output.function",
    "operator pl-output pl-caret": "output.caret",
    "function important magic pl-magic": "magic",
  });
});

Deno.test("what is plain in a doctest has its docstring's classes", () => {
  const classes = classesIn(render("'''>>> a(1)'''", "python"));
  assert.deepEqual([classes[7], classes[9]], ["triple-quoted-string string", "number"]);
});

Deno.test("each bracket is a token, and a decorator's path is one", () => {
  const tokens = nodesOf(render("@a.b\nif f(f'{[c]}'):", "python"))
    .filter(({ attrs }) => attrs?.[0].value.includes("punctuation"));
  assert.deepEqual(tokens.map(({ childNodes }) => childNodes[0].value), ["@a.b", ..."({[]}):"]);
});

Deno.test("a grammar with no name is known by itself", () => {
  for (const name of ["python", "pycon"]) {
    assert.equal(Prism.highlight("id = 1", Prism.languages[name]), render("id = 1", name));
  }
  assert.equal(Prism.highlight("let id = 1", Prism.languages.js), script);
});

Deno.test("something that is not Prism is refused", () => {
  assert.throws(() => pylight({ languages: {} }), /prism must be Prism or refractor/);
});
