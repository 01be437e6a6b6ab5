import assert from "node:assert/strict";
import { relative } from "node:path";
import { highlight, highlightPython } from "../../../mod.ts";
import { filesIn } from "../../support/fixtures.ts";
import { inFolder, pylight } from "../../support/process.ts";

const read = (folder, name) => Deno.readTextFileSync(`${folder}/${name}`);
const namesIn = (folder) => filesIn(folder, "").map((path) => relative(folder, path));

Deno.test("-o takes the format from the extension", () =>
  inFolder({ "a.py": "pass" }, (cwd) => {
    for (const name of ["new/a.HTML", "a.ansi", "a.tags"]) {
      assert.equal(pylight(["a.py", "-o", name], { cwd }).status, 0);
    }
    assert.equal(read(cwd, "new/a.HTML"), highlight("pass", { wrap: "page", title: "a.py" }));
    assert.equal(read(cwd, "a.ansi"), highlight("pass", { format: "ansi" }));
    assert.equal(read(cwd, "a.tags"), highlightPython("pass"));
  }));

Deno.test("a tree is mirrored, past a bad file", () =>
  inFolder(
    { "in/a.py": "a", "in/bad.py": "\0\0", "in/sub/<b>.pyi": "b", "in/notes.txt": "" },
    (cwd) => {
      Deno.symlinkSync(`${cwd}/in`, `${cwd}/in/loop`);
      const { status, stderr } = pylight(["in", "-o", "out"], { cwd });
      assert.equal(status, 1);
      assert.match(
        stderr,
        /^pylight: in: skipped 1 link\npylight: in\/bad\.py: is a binary file[^\n]*\n$/,
      );
      assert.deepEqual(namesIn(`${cwd}/out`), ["a.py.html", "sub", "sub/<b>.pyi.html"]);
      assert.match(read(cwd, "out/sub/<b>.pyi.html"), /<title>sub\/&lt;b>\.pyi</);
    },
  ));

const PROJECT = {
  "outside.py": "0777",
  "in/a.py": "a",
  "in/script": "b",
  "in/.env": "0777",
  "in/.keys.py": "0777",
  "in/.secret/keys.py": "0777",
  "in/.venv/pyvenv.cfg": "",
  "in/.venv/b.py": "0777",
  "in/conda/conda-meta/history": "",
  "in/conda/c.py": "0777",
  "no/e": "",
};

Deno.test("a walk skips what is hidden, borrowed or outside, and says how many", () =>
  inFolder(PROJECT, (cwd) => {
    const links = { own: "script", out: "../outside.py", key: ".secret/keys.py", env: ".env" };
    for (const [name, to] of Object.entries(links)) Deno.symlinkSync(to, `${cwd}/in/${name}.py`);
    const skipped =
      "pylight: in: skipped 1 hidden file, 1 hidden folder, 2 virtual environments, 3 links\n";
    assert.deepEqual(pylight(["in", "-o", "out"], { cwd }).stderr, skipped);
    assert.deepEqual(namesIn(`${cwd}/out`), ["a.py.html", "own.py.html"]);
    assert.deepEqual(pylight(["check", "in"], { cwd }), {
      status: 0,
      stdout: "0 faults in 2 files\n",
      stderr: skipped,
    });
    const { stderr } = pylight(["in/.secret", "in/out.py", "no", "-o", "named"], { cwd });
    assert.deepEqual(namesIn(`${cwd}/named`), ["keys.py.html", "out.py.html"]);
    assert.equal(stderr, "pylight: no: holds no Python files\n");
  }));

Deno.test("a file of a kind that we read is never overwritten, by any of its names", () => {
  const files = {
    "a.py": "a",
    "n.IPYNB": "{}",
    "t.json": "{}",
    "tool": "#!/usr/bin/env python3\n",
  };
  return inFolder({ ...files, "b.py": "b" }, (cwd) => {
    Deno.chmodSync(`${cwd}/tool`, 0o755);
    Deno.symlinkSync("a.py", `${cwd}/soft.html`);
    Deno.linkSync(`${cwd}/a.py`, `${cwd}/hard.html`);
    for (const name of [...Object.keys(files), "soft.html", "hard.html"]) {
      for (const input of ["b.py", "-"]) {
        const { status, stderr } = pylight(["-f", "html", "-o", name, input], { cwd });
        assert.deepEqual([status, /kind of file that pylight reads/.test(stderr)], [1, true], name);
      }
    }
    for (const [name, text] of Object.entries(files)) assert.equal(read(cwd, name), text);
  });
});

Deno.test("two inputs never share an output", () =>
  inFolder({ "a/x.py": "a", "b/x.py": "b" }, (cwd) => {
    assert.match(
      pylight(["a", "b", "-f", "tags", "-o", "out"], { cwd }).stderr,
      /b\/x\.py: .* already holds a\/x\.py/,
    );
    assert.equal(read(cwd, "out/x.py.tags"), highlightPython("a"));
  }));

Deno.test("an input is never overwritten, by any of its names", () =>
  inFolder({ "a.py": "pass" }, (cwd) => {
    Deno.symlinkSync(`${cwd}/a.py`, `${cwd}/soft.html`);
    Deno.linkSync(`${cwd}/a.py`, `${cwd}/hard.html`);
    for (const name of ["./a.py", "soft.html", "hard.html"]) {
      const { status, stderr } = pylight(["a.py", "-f", "html", "-o", name], { cwd });
      assert.deepEqual([status, stderr], [
        1,
        `pylight: ${name}: is an input, and will not be overwritten\n`,
      ]);
    }
    assert.equal(read(cwd, "a.py"), "pass");
  }));

Deno.test("a failed run leaves the old output, and no part of a new one", () =>
  inFolder({ "a.py": "pass", "out.tags": "old" }, (cwd) => {
    assert.equal(pylight(["a.py", "gone.py", "-o", "out.tags"], { cwd }).status, 1);
    assert.deepEqual([read(cwd, "out.tags"), namesIn(cwd)], ["old", ["a.py", "out.tags"]]);
  }));

Deno.test("a folder's diffs are written, and only an extension makes a file one", () =>
  inFolder({ "in/a.diff": "-a", "in/b.patch": "+b", "diff": "-a", "patch": "-a" }, (cwd) => {
    assert.equal(pylight(["in", "diff", "patch", "-f", "tags", "-o", "out"], { cwd }).status, 0);
    assert.deepEqual(
      ["a.diff", "b.patch", "diff", "patch"].map((name) => read(cwd, `out/${name}.tags`)),
      [
        ...["-a", "+b"].map((text) => highlight(text, { format: "tags", dialect: "diff" })),
        ...["-a", "-a"].map((text) => highlightPython(text)),
      ],
    );
  }));
