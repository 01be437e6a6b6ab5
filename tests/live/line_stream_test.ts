import assert from "node:assert/strict";
import * as fc from "fast-check";
import { highlight } from "../../mod.ts";
import { readingFrom } from "../../lib/dialects/dialects.ts";
import { LineStream } from "../../lib/live/line_stream.ts";
import { ansiRenderer } from "../../lib/render/ansi.ts";
import { splitLines } from "../../lib/source/lines.ts";
import { EVERY_ROLE } from "../support/every_role.ts";
import { anyDialect, forAll, pythonish } from "../support/properties.ts";

/** What is shown for each batch of lines, and at the end. */
function shownFor(batches, options, occasion = "pause") {
  const stream = new LineStream(readingFrom(options, true));
  const render = ansiRenderer(options);
  return [...batches.map((lines) => [lines, occasion]), ["", "end"]].map((batch) => {
    const { classified, part } = stream.add(...batch);
    return render(classified, part).join("");
  });
}

const whole = (text, options) => highlight(text, { format: "ansi", ...options });
const linesOf = (text) => splitLines(text).slice(0, -1);

Deno.test("each line is shown once, at its own pause", () =>
  forAll(pythonish, anyDialect, fc.boolean(), (text, dialect, semantic) => {
    const lines = linesOf(`${text}\n`);
    const options = { dialect, semantic, colors: "none" };
    const visible = (shown) => shown.replace(/<U\+\w+>|[^\n -~]/g, "");
    assert.deepEqual(
      shownFor(lines, options).map(visible),
      [...lines, ""].map((line) => visible(whole(line, options))),
    );
  }));

Deno.test("the state carries over a pause", () => {
  const text = `def f(id,\n      b):\n  """Doc\n  >>> a\n  """\n  return id, b\n${EVERY_ROLE}\n`;
  const options = { dialect: "auto", semantic: true };
  assert.equal(shownFor(linesOf(text), options, "full").join(""), whole(text, options));
  // A line of an unfinished statement is shown before the statement's review.
  assert.equal(
    shownFor(linesOf(text), options).slice(1).join(""),
    whole(text, { ...options, lineRange: [2, Infinity] }),
  );
});

Deno.test("a later binding does not recolour what was shown, and holds afterwards", () => {
  const [before, , after] = shownFor(["id\n", "id = 1\n", "id\n"], { dialect: "auto" });
  assert.deepEqual([before, after], [whole("id\n"), "id\n"]);
});

Deno.test("numbers, marks and a range count through the whole stream", () => {
  const options = {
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
  const stream = new LineStream(readingFrom({}, true));
  stream.add("a = '''\n", "pause");
  for (let count = 0; count < 5; count++) stream.add("pass\n".repeat(10_000), "pause");
  assert.ok(stream.heldLength < 100_000);
  const { classified, part } = stream.add("pass\n", "pause");
  assert.equal(ansiRenderer({})(classified, part).join(""), "\x1b[32mpass\x1b[0m\n");
});
