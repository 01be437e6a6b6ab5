/** Blocks in the markup that Sphinx and MkDocs write. tests/sites/ builds the real ones. */

import { classesByOffset } from "../support/dom.ts";
import assert from "node:assert/strict";
import { highlightAll } from "../../lib/browser.ts";
import { assertByRole, EVERY_ROLE } from "../support/every_role.ts";

function recoloured(html, outer = "highlight-python") {
  document.body.innerHTML =
    `<div class="${outer}"><div class="highlight"><pre>${html}</pre></div></div>`;
  highlightAll({ addStylesheet: false });
  return document.querySelector("pre");
}

/** What a copy button gives that leaves out prompts and output. */
function copyOf(code) {
  const pre = recoloured(code);
  for (const span of pre.querySelectorAll(".gp, .go")) span.remove();
  return pre.textContent;
}

Deno.test("each role has the one class that Pygments would give it", () => {
  const classes = classesByOffset(recoloured(EVERY_ROLE.replaceAll("<", "&lt;")));
  assertByRole((at) => classes[at].replace(/ ?pl-\w+/, ""), {
    c1: "comment comment.tag",
    ch: "comment.shebang",
    k: "keyword keyword.declaration",
    kn: "keyword.import",
    kc: "keyword.constant",
    ow: "keyword.operator",
    n: "name name.call name.parameter name.argument name.attribute name.constant name.base",
    nf: "name.function",
    fm: "name.function.dunder name.call.dunder",
    nc: "name.class",
    nn: "name.module",
    nd: "name.decorator",
    nb: "name.builtin name.builtin.type output.file",
    ne: "name.builtin.exception",
    bp: "name.self",
    vm: "name.dunder",
    m: "number output.line",
    s: "string string.pattern string.pattern.class",
    sd: "string.doc",
    se: "string.escape",
    si: "string.field string.placeholder",
    o: "operator punctuation.dot",
    p: "punctuation",
    err: "error",
    gr: "error.exception error.message",
    gp: "prompt",
    go: "output",
    gt: "output.header",
    cp: "magic",
  });
});

Deno.test("a copy has no indentation of IPython's, and no half of a frame's line", () => {
  assert.equal(copyOf("In [1]: a = 1\n   ...: b = 2\nOut[1]: 3"), "a = 1\nb = 2\n");
  const report = 'Traceback (most recent call last):\n  File "a", line 1, in f\n    b\n    ^\nC: d';
  assert.equal(copyOf(`>>> f()\nprinted\n${report}`), `f()\n\n${report}`);
  const docstring = '"""\n>>> a\n1\n"""';
  assert.equal(copyOf(docstring), docstring);
});

Deno.test("a signature of mkdocstrings is left alone", () => {
  const html = '<span class="nf">greet</span><span class="p">()</span>';
  assert.equal(recoloured(html, "language-python doc-signature").innerHTML, html);
});

Deno.test("links, numbers and marks stay where they are", () => {
  const pre = recoloured(
    '<span class="linenos">1</span><span class="hll"><a href="#f"><span class="nb">id</span></a> = 1</span>',
  );
  assert.deepEqual([...new Set(classesByOffset(pre))], [
    "linenos",
    "hll > n",
    "hll",
    "hll > o",
    "hll > m",
  ]);
  assert.equal(pre.querySelector("a").textContent, "id");
  assert.equal(highlightAll({ addStylesheet: false }), 0);
});

Deno.test("a block with no language is Python only if Sphinx found it so", () => {
  const blocks = [
    ['<span class="n">pass</span>', "highlight-default", "k"],
    ['<span class="linenos"></span>pass', "highlight-default", ""],
    ['<div class="viewcode-block">pass</div>', "", "viewcode-block > k"],
    ['<span class="n">pass</span>', "highlight-js", "n"],
  ];
  for (const [html, outer, expected] of blocks) {
    assert.equal(classesByOffset(recoloured(html, outer))[0], expected);
  }
});
