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
      assert.match(stderr, /^pylight: in\/bad\.py: is a binary file[^\n]*\n$/);
      assert.deepEqual(namesIn(`${cwd}/out`), ["a.py.html", "sub", "sub/<b>.pyi.html"]);
      assert.match(read(cwd, "out/sub/<b>.pyi.html"), /<title>sub\/&lt;b>\.pyi</);
    },
  ));

Deno.test("a folder takes named files too, and no notebook's checkpoints", () =>
  inFolder(
    { "a.py": "a", "in/.b/c.py": "c", "in/.ipynb_checkpoints/d.py": "d", "no/e": "" },
    (cwd) => {
      const { stderr } = pylight(["a.py", "in", "no", "-o", "out"], { cwd });
      assert.deepEqual(namesIn(`${cwd}/out`).filter((name) => name.endsWith(".html")), [
        ".b/c.py.html",
        "a.py.html",
      ]);
      assert.equal(stderr, "pylight: no: holds no Python files\n");
    },
  ));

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
