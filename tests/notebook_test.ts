import assert from "node:assert/strict";
import { ROOT } from "./support/fixtures.ts";
import { nodesOf, textOf } from "./support/html.ts";
import { commandTest } from "./support/runtimes.ts";

const NOTEBOOK = Deno.readTextFileSync(`${ROOT}testdata/sample.ipynb`);
const withCells = (cells, more) => JSON.stringify({ cells, metadata: {}, nbformat: 4, ...more });
const code = (source) => ({ cell_type: "code", source, outputs: [] });

commandTest(
  "a notebook shows its cells in order, as text",
  { "in/a.ipynb": NOTEBOOK },
  (shell, read) => {
    const { stdout: html } = shell("pylight in/a.ipynb -f html");
    const order =
      /^# Orders.*<script>.*\n\n%pip.*\n100%\n\n.*\[text\/html output\].*\[image\/png output\].*KeyError: 7\n$/s;
    assert.match(textOf(html), order);
    assert.doesNotMatch(textOf(html), /\x1b|\[0;3|50%|<table|iVBOR/);
    for (const { nodeName } of nodesOf(html)) assert.match(nodeName, /^(#.*|span)$/);
    for (const part of ['"c1"># Orders', '"cp">%pip', '"go">100%', '"m">7<', 'none">KeyError<']) {
      assert.ok(html.includes(part), part);
    }
    assert.equal(shell("pylight -f html <in/a.ipynb").stdout, html);
    assert.equal(shell("pylight in/a.ipynb --color never").stdout, textOf(html));
    assert.equal(shell("pylight in -o out").status, 0);
    assert.ok(read("out/a.ipynb.html").includes(html));
  },
);

commandTest("nothing leaks from one cell into the next", {
  "a.ipynb": withCells([code("é = '''"), code("%%bash"), code(["(\n", "x"]), code("pass")]),
}, (shell) => {
  assert.match(shell("pylight a.ipynb").stdout, /<keyword>pass<\/keyword>/);
});

const REFUSED = [
  [NOTEBOOK.slice(0, 200), /damaged notebook: it is not JSON/],
  ["[]", /damaged notebook: "cells" is not a list/],
  [withCells([code("a"), code(7)]), /the source of cell 2 is not text/],
  [withCells([null]), /cell 1 has no cell_type/],
  [
    withCells([], { metadata: { kernelspec: { language: "R" } } }),
    /is a notebook in R, not Python/,
  ],
  ['{ "nbformat": 3, "worksheets": [] }', /notebook format 3/],
];

commandTest(
  "a notebook that cannot be shown is refused with the cause",
  Object.fromEntries(REFUSED.map(([text], at) => [`${at}.ipynb`, text])),
  (shell) => {
    for (const command of ["highlight", "check"]) {
      const { status, stdout, stderr } = shell(`pylight ${command} *.ipynb`);
      assert.deepEqual([status, stdout], [1, ""]);
      REFUSED.forEach(([, cause], at) => assert.match(stderr.split("\n")[at], cause));
    }
  },
);

commandTest("check reads the code cells, and tokenize refuses by name", {
  "a.ipynb": NOTEBOOK,
  "b.ipynb": withCells([code("%%bash\n  echo $a 'b"), code("if a:\n  b = !ls $c\n  len?\n  0777")]),
}, (shell) => {
  assert.deepEqual(shell("pylight check a.ipynb"), { status: 0, stdout: "", stderr: "" });
  assert.match(
    shell("pylight check b.ipynb").stdout,
    /^b\.ipynb:cell 2:4:3: leading zeros.*\n.*\n.*\n$/,
  );
  assert.match(shell("pylight tokenize a.ipynb").stderr, /a\.ipynb: is a notebook/);
});
