import assert from "node:assert/strict";
import { diagnose } from "../../mod.ts";
import { pythonOnly } from "../../lib/dialects/python_only.ts";
import { readNotebook } from "../../lib/notebook/read.ts";
import { DEBIAN_PYTHON, needs, run, succeed } from "../support/process.ts";
import { ROOT } from "../support/fixtures.ts";
import { nodesOf, textOf } from "../support/html.ts";
import { commandTest } from "../support/runtimes.ts";

const NOTEBOOK = Deno.readTextFileSync(`${ROOT}testdata/sample.ipynb`);
const withCells = (cells, more) => JSON.stringify({ cells, metadata: {}, nbformat: 4, ...more });
const code = (source) => ({ cell_type: "code", source, outputs: [] });

commandTest(
  "a notebook shows its cells in order, as text",
  { "in/a.ipynb": NOTEBOOK },
  (shell, read) => {
    const { stdout: html } = shell("pylight in/a.ipynb -f html");
    const order =
      /^# Orders.*<script>.*\n\n%pip.*\n100%\n\n.*\[image\/png output\].*KeyError: 7\n$/s;
    assert.match(textOf(html), order);
    assert.doesNotMatch(textOf(html), /\x1b|\[0;3|50%|<table|iVBOR|text\/html/);
    for (const { nodeName } of nodesOf(html)) assert.match(nodeName, /^(#.*|span)$/);
    for (const part of ['"c1"># Orders', '"cp">%pip', '"go">100%', '"m">7<', 'none">KeyError<']) {
      assert.ok(html.includes(part), part);
    }
    assert.equal(shell("pylight -f html <in/a.ipynb").stdout, html);
    const plain = shell("pylight in/a.ipynb --color never").stdout;
    assert.match(plain, /\n─{40}\n%pip.*\n│ 100%\n─.*\n│ KeyError: 7\n$/s);
    assert.equal(plain.replace(/^(?:─+|│ )/gm, ""), textOf(html));
    assert.equal(shell("pylight in -o out").status, 0);
    const words = (text) => textOf(text).replace(/\s/g, "");
    assert.equal(words(read("out/a.ipynb.html").split("<body>")[1]), words(html));
    const parts = read("out/a.ipynb.html").matchAll(/<div class="pylight-(\w+)">/g);
    assert.deepEqual([...parts].slice(0, 3).map(([, part]) => part), ["prose", "input", "output"]);
    // Lines count alike in every layout.
    const [block, fragment] = ["block", "fragment"].map((wrap) =>
      shell(`pylight in/a.ipynb -f html --wrap ${wrap} --anchors --lines 4-9 --mark 5-6`).stdout
        .split('<span class="line').slice(1).map((line) =>
          /^[^>]*/.exec(line)[0].replace(/style="[^"]*"/, "") + words(`<i ${line}`)
        )
    );
    assert.deepEqual(block, fragment.filter((line) => block.includes(line) || !/" *$/.test(line)));
    assert.ok(block.length > 3);
  },
);

commandTest("nothing leaks from one cell into the next", {
  "a.ipynb": withCells([code("é = '''"), code("%%bash"), code(["(\n", "x"]), code("pass")]),
}, (shell) => {
  assert.match(shell("pylight a.ipynb").stdout, /<keyword>pass<\/keyword>/);
});

const stream = (text, name = "stdout") => ({ output_type: "stream", name, text });
const giving = (...outputs) => withCells([{ ...code("a"), outputs }]);
const inKernel = (name) =>
  withCells([code("a")], { metadata: { language_info: { name, mimetype: "text/x-python" } } });

/** Notebooks as their tools write them, each with the text that it shows. */
const WRITTEN = [
  [withCells([code("NaN")], { metadata: { a: [7, 8] } }).replace("7,8", "NaN, -Infinity"), "NaN\n"],
  [withCells([{ cell_type: "chart" }, { cell_type: "sql", source: "b" }]), "[chart cell]\n\nb\n"],
  [
    giving(stream("\r 0%"), stream("\r100%"), stream("b", "stderr"), stream("cd\b\be")),
    "a\n100%\nb\ne\n",
  ],
  [
    giving({ output_type: "display_data", data: { "text/markdown": "*b*", "text/plain": "<M>" } }),
    "a\n*b*\n",
  ],
  [
    giving({ output_type: "display_data", data: { "text/html": "<b>" } }),
    "a\n[text/html output]\n",
  ],
  [
    giving({
      output_type: "error",
      traceback: ["--> <a href='vscode-notebook-cell:/a#b'>1</a> a"],
    }),
    "a\n--> 1 a\n",
  ],
  ...[
    'ValueError: bad tag <a href="x">y</a>',
    "ValueError: <a href='file:///a?line=1'>1</a>",
    "<a href='x'>1</a>",
  ].map((line) => [giving({ output_type: "error", traceback: [line] }), `a\n${line}\n`]),
  [
    giving({
      output_type: "error",
      traceback: [
        "File <a href='file:///a.py?line=1'>a.py:2</a>",
        "  <a href='~/a.py:2'>2</a> '<a href='b:1'>c</a>'",
      ],
    }),
    "a\nFile a.py:2\n  2 '<a href='b:1'>c</a>'\n",
  ],
  [
    JSON.stringify({
      nbformat: 3,
      worksheets: [{
        cells: [{ cell_type: "heading", source: "a" }, {
          cell_type: "code",
          input: "b",
          outputs: [{ output_type: "pyout", text: ["c"], png: "" }, {
            output_type: "pyerr",
            traceback: ["d"],
          }],
        }],
      }],
    }),
    "# a\n\nb\nc\n[image/png output]\nd\n",
  ],
  [
    JSON.stringify({
      nbformat: 3,
      worksheets: [{
        cells: [{ cell_type: "markdown", source: ["a", "b"] }, {
          cell_type: "code",
          input: ["def f():", "    return 1"],
          outputs: [{ output_type: "stream", text: ["c", "d"] }, {
            output_type: "pyout",
            text: ["e\n", "f"],
          }],
        }],
      }],
    }),
    "a\nb\n\ndef f():\n    return 1\nc\nd\ne\nf\n",
  ],
  [inKernel("pyspark"), "a\n"],
  [inKernel("micropython"), "a\n"],
  [withCells([code("a")], { metadata: { kernelspec: { name: "irrigation-env" } } }), "a\n"],
  [withCells([{ ...code("it's"), metadata: { vscode: { languageId: "sql" } } }]), "it's\n"],
];

commandTest(
  "notebooks are read as their tools write them",
  Object.fromEntries(WRITTEN.map(([text], at) => [`${at + 10}.ipynb`, text])),
  (shell) => {
    assert.equal(
      textOf(shell("pylight -f html *.ipynb").stdout),
      WRITTEN.map(([, shown]) => shown).join(""),
    );
    assert.equal(shell("pylight check *.ipynb").status, 0);
  },
);

const UPGRADE = `import nbformat, sys
print(nbformat.writes(nbformat.reads(sys.stdin.read(), as_version=4)))`;

const FORMAT_3_CELLS = [
  { cell_type: "heading", level: 3, source: ["Two\n", "lines"] },
  { cell_type: "heading", source: ["No", "level"] },
  {
    cell_type: "code",
    input: ["6 * 7"],
    outputs: [
      { output_type: "pyout", prompt_number: 1, "text/plain": ["42"] },
      { output_type: "display_data", metadata: {}, "text/markdown": "*a*", "image/gif": "" },
      { output_type: "stream", text: "no " },
      { output_type: "stream", stream: "stdout", text: "name" },
    ],
  },
];

Deno.test(
  "a notebook in format 3 is read as nbformat's conversion of it is",
  needs(run(DEBIAN_PYTHON, ["-c", "import nbformat"]).status === 0),
  () => {
    const inBothFormats = (metadata) => {
      const worksheets = [{ cells: FORMAT_3_CELLS }];
      const input = JSON.stringify({ nbformat: 3, nbformat_minor: 0, metadata, worksheets });
      return [input, succeed(DEBIAN_PYTHON, ["-c", UPGRADE], { input })];
    };
    const [ours, theirs] = inBothFormats({ language: "python" }).map(readNotebook);
    assert.deepEqual(ours, theirs);
    assert.equal(ours.length, 7);
    const inR = [{ language: "R" }, { kernel_info: { name: "a", language: "R" } }];
    for (const json of inR.flatMap(inBothFormats)) {
      assert.throws(() => readNotebook(json), /is a notebook in R, not Python/);
    }
  },
);

const CELLS = [
  ...[
    "pip install a==1.0rc1",
    "cd ~/2024_data",
    "ls /1_a",
    "%time !ls $a",
    "%time a = !ls $a",
    ",f it's",
    ";f it's",
  ],
  ...[
    "/f 1",
    "%prun -D 1_.prof f()",
    "%%prun -s 'a\nf()",
    "%timeit -n1 -r 1 f(0x1)",
    ">>> a = (1,\n... 2)",
    "a = 0777",
  ],
  ...["%%ipytest\ndef f(): 0777", "%%cython\n<int?>a", "%%capture\n0x1"],
  ...["cd = 'a", "%time\n'a"],
];

/** Whether what IPython makes of each cell is Python. */
const ASK_IPYTHON = `
import json, sys
from IPython.core.interactiveshell import InteractiveShell
def is_python(cell):
    try:
        return bool(compile(InteractiveShell.instance().transform_cell(cell), "", "exec"))
    except SyntaxError:
        return False
print(json.dumps([is_python(cell) for cell in json.load(sys.stdin)]))`;

const hasIpython = run(DEBIAN_PYTHON, ["-c", "import IPython"]).status === 0;

Deno.test("a cell has a fault only if IPython finds one", needs(hasIpython), () => {
  const verdicts = JSON.parse(
    succeed(DEBIAN_PYTHON, ["-c", ASK_IPYTHON], { input: JSON.stringify(CELLS) }),
  );
  CELLS.forEach((cell, at) =>
    assert.equal(diagnose(pythonOnly(cell, "ipython")).length === 0, verdicts[at], cell)
  );
});

const REFUSED = [
  [NOTEBOOK.slice(0, 200), /damaged notebook: it is not JSON/],
  ["[]", /damaged notebook: "cells" is not a list/],
  [withCells([code("a"), code(7)]), /the source of cell 2 is not text/],
  [giving({}), /has no output_type/],
  [withCells([null]), /cell 1 has no cell_type/],
  [
    withCells([], { metadata: { kernelspec: { language: "R" } } }),
    /is a notebook in R, not Python/,
  ],
  [withCells([], { metadata: { kernelspec: { name: "ir" } } }), /is a notebook in ir, not Python/],
  ['{ "nbformat": 2, "worksheets": [] }', /notebook format 2/],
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

commandTest(
  "a cell sees what earlier cells bound, shown or not",
  { "a.ipynb": withCells(["np, id", "import np\nid = 1", "np, id"].map(code)) },
  (shell) => {
    const last = '<span class="nn pl-module">np</span>, id';
    const { stdout } = shell("pylight a.ipynb -f html --semantic");
    assert.ok(stdout.startsWith('np, <span class="nb">id</span>') && stdout.includes(last), stdout);
    assert.ok(
      shell("pylight a.ipynb -f html --semantic --wrap block --lines 6-").stdout.includes(last),
    );
  },
);
