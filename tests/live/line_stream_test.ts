import assert from "node:assert/strict";
import * as fc from "fast-check";
import { highlight } from "../../mod.ts";
import { Painter } from "../../lib/cli/pipe/painter.ts";
import { splitLines } from "../../lib/source/lines.ts";
import { EVERY_ROLE } from "../support/every_role.ts";
import { shownFor as shownBy } from "../support/pipe.ts";
import { anyDialect, forAll, patchLike, pythonish } from "../support/properties.ts";

const shownFor = (pieces, options, occasion) =>
  shownBy(pieces, { ...options, paintsAll: true }, occasion);
const whole = (text, options) => highlight(text, { format: "ansi", ...options });
const linesOf = (text) => splitLines(text).slice(0, -1);

const visible = (shown) => shown.replace(/<U\+\w+>|[^\n -~]/g, "");

Deno.test("each line is shown once: at its own pause, or in a diff when its hunk is whole", () =>
  forAll(
    fc.oneof(pythonish, patchLike),
    anyDialect,
    fc.boolean(),
    (text, dialect, semantic) => {
      const lines = `${text}\n`.match(/[^\n]*\n/g);
      const options = { dialect, semantic, colors: "none" };
      const shown = (shownFor(lines, options)).map(visible);
      const expected = [...lines, ""].map((line) => visible(whole(line, options)));
      if (dialect === "diff") assert.equal(shown.join(""), expected.join(""));
      else assert.deepEqual(shown, expected);
    },
  ));

Deno.test("the state carries over a pause", () => {
  const text = `def f(id,\n      b):\n  """Doc\n  >>> a\n  """\n  return id, b\n${EVERY_ROLE}\n`;
  const options = { dialect: "auto", semantic: true };
  assert.equal((shownFor(linesOf(text), options, "full")).join(""), whole(text, options));
  // A line of an unfinished statement is shown before the statement's review.
  assert.equal(
    (shownFor(linesOf(text), options)).slice(1).join(""),
    whole(text, { ...options, lineRange: [2, Infinity] }),
  );
});

Deno.test("a later binding does not recolour what was shown, and holds afterwards", () => {
  const [before, , after] = shownFor(["id\n", "id = 1\n", "id\n"], { dialect: "auto" });
  assert.deepEqual([before, after], [whole("id\n"), "id\n"]);
});

Deno.test("a binding that is read again counts once, and a session's last one holds", () => {
  for (const lines of [[">>> id = [\n", "... id]\n"], [">>> 1;2;3;id = 1\n", ">>> id\n"]]) {
    const options = { dialect: "console" };
    assert.equal(
      (shownFor(lines, options))[1],
      whole(lines.join(""), { ...options, lineRange: [2, 2] }),
    );
  }
});

Deno.test("numbers, marks and a range count through the whole stream", () => {
  const options = {
    dialect: "python",
    colors: "none",
    lineNumbers: true,
    firstLineNumber: 11,
    markLines: [3],
    lineRange: [2, 4],
  };
  assert.deepEqual(shownFor(["a\n", "b\nc(\n", "d\ne)\n"], options), [
    "",
    "    12  b\n>   13  c(\n",
    "    14  d\n",
    "",
  ]);
});

Deno.test("a diff is shown a hunk at a time", () => {
  const patch = '--- a.py\n+++ a.py\n@@ -5,2 +5,2 @@\n-a\n+b\n c."""\n@@ -9,2 +9,2 @@\n d\n';
  const shown = shownFor(linesOf(patch), { dialect: "diff" });
  assert.deepEqual(shown.map((text) => text.split("\n").length - 1), [0, 2, 0, 0, 0, 4, 0, 0, 2]);
  assert.equal(shown.join(""), whole(patch, { dialect: "diff" }));
});

Deno.test("a statement that never ends is not held for ever", () => {
  const painter = new Painter({}, "python");
  painter.read("a = '''\n", "pause");
  for (let count = 0; count < 5; count++) painter.read("pass\n".repeat(10_000), "pause");
  assert.ok(painter.heldLength < 100_000);
  assert.deepEqual((painter.read("pass\n", "pause")).linesFrom(0), ["\x1b[32mpass\x1b[0m\n"]);
});
