/** With `semantic`, a name has the colour of its declaration, in every format and class scheme. */

import assert from "node:assert/strict";
import { highlight, themes } from "../../mod.ts";
import { nodesOf } from "../support/html.ts";
import { SEMANTIC_CODE, usesIn } from "../support/semantic.ts";

const attributesIn = (html) =>
  nodesOf(html).flatMap(({ value = "", parentNode }) =>
    Array(value.length).fill(parentNode?.attrs?.[0].value ?? "")
  );

for (const theme of Object.keys(themes)) {
  Deno.test(`${theme} gives each kind of name one colour, and no two kinds the same`, () => {
    const styles = attributesIn(
      highlight(SEMANTIC_CODE, { semantic: true, classes: "inline", theme }),
    );
    const colors = Object.values(usesIn((at) => styles[at].split(";")[0]));
    assert.deepEqual(colors.map(({ length }) => length), [1, 1, 1, 1, 1]);
    assert.equal(new Set(colors.flat()).size, 5);
  });
}

const CLASSES = {
  pygments: ["nn", "nc", "nf"],
  prism: ["class-name", "class-name", "function"],
  hljs: ["class_", "class_", "function_"],
};

for (const [classes, [module, type, callable]] of Object.entries(CLASSES)) {
  Deno.test(`each kind has the class that stylesheets for ${classes} colour`, () => {
    const names = attributesIn(highlight(SEMANTIC_CODE, { semantic: true, classes }));
    const telling = (at) =>
      /\b(?:n[ncf]|class-name|class_|function_?|pl-parameter)(?!\S)/.exec(names[at])?.[0];
    assert.deepEqual(usesIn(telling), {
      mod: [module],
      Order: [type],
      fn: [callable],
      arg: ["pl-parameter"],
      other: [undefined],
    });
  });
}

Deno.test("a theme that knows only `name.module` and `name.call` colours them with semantic too", () => {
  const theme = { ...themes.day, styles: { "name.module": "#111", "name.call": "#222" } };
  assert.match(
    highlight("import a\na.b()", { semantic: true, classes: "inline", theme }),
    /#111">a.*\n.*#111">a.*#222">b/,
  );
});
