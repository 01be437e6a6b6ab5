import assert from "node:assert/strict";
import Prism from "prismjs";
import { highlight } from "pylight";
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

Deno.test("each role has Prism's own classes, and any other has our prefix", () => {
  const classes = classesIn(render(EVERY_ROLE, "python"));
  assertByRole((at) => classes[at].replace(/ pl-\w+/g, ""), {
    "": `name name.call name.self name.parameter name.attribute name.constant name.module
      name.builtin.exception output error.message`,
    "comment": "comment comment.shebang",
    "comment important": "comment.tag",
    "keyword": "keyword keyword.import keyword.declaration keyword.operator output.header",
    "boolean": "keyword.constant",
    "function": "name.function name.function.dunder output.function",
    "class-name": "name.class",
    "decorator annotation punctuation": "name.decorator",
    "builtin": "name.builtin name.builtin.type",
    "number": "number output.line",
    "string": "string string.escape string.pattern output.file",
    "triple-quoted-string string": "string.doc",
    "interpolation punctuation": "string.field",
    "string variable": "string.placeholder string.pattern.name",
    "string regex": "string.pattern.class string.pattern.escape",
    "string function": "string.pattern.group",
    "string keyword": "string.pattern.quantifier string.pattern.anchor string.pattern.alternation",
    "string comment": "string.pattern.comment",
    "operator": "operator output.caret",
    "punctuation": "punctuation punctuation.dot",
    "deleted": "error",
    "deleted class-name": "error.exception",
    "prolog": "prompt",
    "important": "magic",
  });
});

Deno.test("what is plain in a doctest has its docstring's classes", () => {
  const classes = classesIn(render("'''>>> a(1)'''", "python"));
  assert.deepEqual([classes[7], classes[9]], ["triple-quoted-string string", "number"]);
});

Deno.test("the entry has no class of Prism's that our own HTML lacks", () => {
  const code = EVERY_ROLE.replace(/\\n|\u00a0/g, "");
  const ours = classesIn(highlight(code, { dialect: "auto", classes: "prism" }));
  classesIn(render(code, "python")).forEach((names, at) => {
    for (const name of names.split(" ").filter((name) => !name.startsWith("pl-"))) {
      assert.ok(ours[at].includes(name), name);
    }
  });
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
