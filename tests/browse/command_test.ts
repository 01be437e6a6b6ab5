import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inFolder, pylight, writeFiles } from "../support/process.ts";

const FILES = {
  "src/a/b.py": "from c import f\nf()\n",
  "src/c.py": 'def f():\n    """Does it."""\n',
};

const browse = (cwd, ...more) => pylight(["browse", "src", "-o", "site", ...more], { cwd });

/** The text of each file below a folder. */
function contentsOf(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) =>
    /\.(?:html|css)$/.test(path)
  );
  return Object.fromEntries(
    paths.sort().map((path) => [path, readFileSync(join(folder, path), "utf8")]),
  );
}

Deno.test("browse writes a page for each file, and the same bytes from anywhere, twice", () =>
  inFolder(
    { ...FILES, "src/.hidden/h.py": "", "src/env/pyvenv.cfg": "", "src/env/v.py": "" },
    (cwd) => {
      const stderr = "pylight: src: skipped 1 hidden folder, 1 virtual environment\n";
      assert.deepEqual(browse(cwd), { status: 0, stdout: "", stderr });
      const first = contentsOf(join(cwd, "site"));
      assert.deepEqual(Object.keys(first), [
        "a/b.py.html",
        "c.py.html",
        "c.py.uses.html",
        "index.html",
        "pylight-browse.css",
      ]);
      assert.match(
        first["a/b.py.html"],
        / title="def f\(\)\nDoes it\." href="\.\.\/c\.py\.html#L1"/,
      );
      assert.equal(pylight(["browse", ".", "-o", "../site"], { cwd: join(cwd, "src") }).status, 0);
      assert.deepEqual(contentsOf(join(cwd, "site")), first);
    },
  ));

Deno.test("browse takes the theme flags", () =>
  inFolder(FILES, (cwd) => {
    browse(cwd, "--theme", "night");
    assert.match(contentsOf(join(cwd, "site"))["pylight-browse.css"], /:root\{color-scheme:dark;/);
  }));

Deno.test("browse writes nothing where there is someone else's index", () =>
  inFolder({ ...FILES, "site/index.html": "mine" }, (cwd) => {
    const { status, stderr } = browse(cwd);
    assert.equal(status, 1);
    assert.match(stderr, /site\/index\.html: pylight browse did not write it/);
    assert.deepEqual(contentsOf(join(cwd, "site")), { "index.html": "mine" });
  }));

Deno.test("browse shows a file with a syntax error, and reports one that it cannot read", () =>
  inFolder({ ...FILES, "src/slip.py": "import c\ndef (:\nc.f()\n" }, (cwd) => {
    assert.equal(browse(cwd).status, 0);
    assert.match(contentsOf(join(cwd, "site"))["slip.py.html"], /href="c\.py\.html#L1"/);
    writeFiles(cwd, { "src/bad.py": Uint8Array.of(0x61, 0xff), "src/new.py": "" });
    const { status, stderr } = browse(cwd);
    assert.equal(status, 1);
    assert.match(stderr, /^pylight: src\/bad\.py: .*\n$/);
    assert.deepEqual(["bad", "new"].map((name) => existsSync(join(cwd, `site/${name}.py.html`))), [
      false,
      true,
    ]);
  }));

Deno.test("browse names what is wrong with its arguments", () =>
  inFolder({ ...FILES, "empty/notes.txt": "" }, (cwd) => {
    for (
      const [args, status, message] of [
        ["src", 2, /takes one folder, and -o/],
        ["src src -o site", 2, /takes one folder, and -o/],
        ["src/c.py -o site", 1, /src\/c\.py: is not a folder/],
        ["lost -o site", 1, /lost: no such folder/],
        ["src -o src/c.py", 1, /src\/c\.py: is not a folder/],
        ["empty -o site", 1, /empty: holds no Python files/],
      ]
    ) {
      const result = pylight(["browse", ...args.split(" ")], { cwd });
      assert.match(result.stderr, message);
      assert.equal(result.status, status);
    }
    assert.ok(!existsSync(join(cwd, "site")));
  }));
