import assert from "node:assert/strict";
import * as fc from "fast-check";
import { classify, highlight, LiveDocument } from "../../mod.ts";
import { readingFrom } from "../../lib/dialects/dialects.ts";
import { ClassifiedLines } from "../../lib/live/classified_lines.ts";
import { filesIn, ROOT } from "../support/fixtures.ts";
import { FRAGMENTS, seededRandom } from "../support/mutate.ts";
import { anyDetail, forAll, liveDialect, pythonish } from "../support/properties.ts";

/** A fresh classification of the whole text, cut into lines. */
function freshLines(text, options) {
  const spans = classify(text, options);
  let from = 0;
  let first = 0;
  return text.split(/(\r\n?|\n)/).flatMap((part, at) => {
    const [start, end] = [from, from += part.length];
    if (at % 2 === 1) return [];
    while (spans[first]?.end <= start) first++;
    const line = [];
    for (let i = first; spans[i]?.start < end && start < end; i++) {
      line.push({
        start: Math.max(spans[i].start, start) - start,
        end: Math.min(spans[i].end, end) - start,
        role: spans[i].role,
      });
    }
    return [line];
  });
}

const linesOf = (doc, method) =>
  Array.from({ length: doc.lineCount }, (_, line) => doc[method](line));

/** Applies edits, and checks the document and a view that is kept up from the changes alone. */
function checkEdits(text, dialect, edits, detail = "fine", semantic = false) {
  const options = { dialect, detail, semantic };
  const doc = new LiveDocument(text, options);
  const view = linesOf(doc, "html");
  for (const [place, length, added] of edits) {
    const start = place === "end" ? text.length : place % (text.length + 1);
    const end = Math.min(start + length, text.length);
    const change = place === "end" ? doc.append(added) : doc.edit(start, end, added);
    text = text.slice(0, start) + added + text.slice(end);
    view.splice(
      change.line,
      change.removed,
      ...Array.from({ length: change.added }, (_, i) => doc.html(change.line + i)),
    );
    assert.equal(doc.text, text);
    assert.deepEqual(linesOf(doc, "spans"), freshLines(text, options));
    assert.deepEqual(view, linesOf(doc, "html"));
  }
}

const ROLE_FILES = filesIn(`${ROOT}testdata/roles`, ".py").map((path) =>
  Deno.readTextFileSync(path)
);

Deno.test("after any edits, every line is as a fresh classify gives it", async () => {
  const edit = fc.tuple(
    fc.oneof(fc.nat(), fc.constant("end")),
    fc.nat(6),
    pythonish.map((text) => text.slice(0, 8)),
  );
  await forAll(
    pythonish,
    liveDialect,
    fc.array(edit, { minLength: 1, maxLength: 6 }),
    anyDetail,
    fc.boolean(),
    checkEdits,
  );
});

Deno.test("so too when real code is edited and then mended", () => {
  const random = seededRandom(5);
  for (const text of ROLE_FILES) {
    const edits = Array.from({ length: Number(Deno.env.get("RUNS") ?? 1500) / 10 }, () => {
      const [start, length, added] = [
        random(text.length - 3),
        random(3),
        FRAGMENTS[random(FRAGMENTS.length)],
      ];
      return [[start, length, added], [start, added.length, text.slice(start, start + length)]];
    });
    checkEdits(text, "python", edits.flat(), "fine", random(2) === 0 || text.includes("item_box"));
  }
});

Deno.test("so too when text arrives a code unit at a time", () => {
  for (const text of [...ROLE_FILES, "a = '🐍'\r\nmatch (\r\n𝒳\r\n):\r\n"]) {
    checkEdits("", "python", text.split("").map((unit) => ["end", 0, unit]));
  }
});

Deno.test("so too when edits span thousands of lines", () => {
  const random = seededRandom(9);
  const edits = Array.from(
    { length: 25 },
    () => [random(1e6), random(9000), "b = 2\n".repeat(random(3) * 700)],
  );
  checkEdits("a = 1\n".repeat(2000), "python", [...edits, [0, 1e6, ""], ["end", 0, "c"]]);
});

Deno.test("so too when chunks are streamed onto a long line", async () => {
  const stream = (text, dialect, chunks, semantic) =>
    checkEdits(text, dialect, chunks.map((chunk) => ["end", 0, chunk]), "fine", semantic);
  const chunks = fc.array(pythonish.map((text) => text.slice(0, 6)), { maxLength: 6 });
  await forAll(
    pythonish.map((text) => text + " ".repeat(2100)),
    liveDialect,
    chunks,
    fc.boolean(),
    stream,
  );
  stream(`id(a)\nmatch [\n${"1, ".repeat(700)}`, "python", [
    "]",
    ":",
    " i",
    "d",
    " =",
    "= 1",
    "\n",
  ]);
  stream(`id(a)\nb = ${"1, ".repeat(700)}`, "python", [..."; id == 1"]);
  stream(`größe\nb = ${"1, ".repeat(700)}`, "python", [..."; import größe"], true);
});

Deno.test("streaming a long line of data reports that line alone, and loses nothing unread", () => {
  const doc = new LiveDocument("id(type)\n");
  const line = `a = [${'{"id": 1, "type": float("nan")}, '.repeat(120)}]`;
  for (const char of line) assert.deepEqual(doc.append(char), { line: 1, removed: 1, added: 1 });
  assert.equal(doc.text, `id(type)\n${line}`);
  doc.edit(0, 9, "");
  assert.equal(doc.html(0), highlight(line));
});

Deno.test("a binding recolours the lines that read its name, and no others", () => {
  const doc = new LiveDocument("id\ndef f():\n  a\n  id\n  b\n  c = 1\nid");
  assert.deepEqual(doc.edit(27, 28, "id"), { line: 3, removed: 3, added: 3 });
  assert.deepEqual([0, 3].map((line) => doc.spans(line).at(-1).role), ["name.builtin", "name"]);
});

Deno.test("a header that is edited keeps its scope, and its parameters still count", () => {
  const text = "class A:\n  def f(a,\n     b):\n    id\n  def g(id): id\nid";
  const inF = text.indexOf("a,");
  checkEdits(text, "python", [[inF, 1, "id"], [6, 1, "id"], [6, 2, "A[id]"], [6, 5, "A"], [
    inF,
    2,
    "a",
  ]]);
  assert.deepEqual(new LiveDocument(text).edit(6, 7, "B"), { line: 0, removed: 1, added: 1 });
});

Deno.test("an edit reports only the lines that changed", () => {
  const doc = new LiveDocument("a\nb\nc\nd");
  assert.deepEqual(doc.edit(2, 3, "x\ny"), { line: 1, removed: 1, added: 2 });
  assert.deepEqual(doc.edit(4, 4, "'''"), { line: 2, removed: 3, added: 3 });
  assert.deepEqual(doc.edit(0, 2, ""), { line: 0, removed: 1, added: 0 });
});

Deno.test("a line's HTML takes the document's options", () => {
  const options = { classes: "inline", theme: "ember", dialect: "console" };
  assert.equal(
    new LiveDocument("a\n>>> 1 < 2\r\n", options).html(1),
    highlight(">>> 1 < 2", options),
  );
});

Deno.test("an edit out of range throws and changes nothing", () => {
  const doc = new LiveDocument("ab");
  for (const [start, end] of [[-1, 0], [0, 3], [2, 1], [0.5, 1], [NaN, 1]]) {
    assert.throws(() => doc.edit(start, end, "x"), RangeError);
  }
  assert.throws(() => doc.append(7), TypeError);
  assert.throws(() => doc.spans(1), RangeError);
  assert.deepEqual([doc.text, doc.lineCount], ["ab", 1]);
});

/** How many lines a key classifies, when it is typed after the first `place`. */
function linesRedone(text, place, key, options) {
  const lines = new ClassifiedLines(text, readingFrom(options, true));
  const at = text.indexOf(place) + place.length;
  return lines.edit(at, at, key).redone.added;
}

Deno.test("with semantic, a key in a long table classifies its own line", () => {
  const rows = (row) => `${row}\n`.repeat(200);
  for (const head of ["table = {", "table: dict[str, Row] = {", "self.a, b = f({", "return {"]) {
    const text = `${head}\n${rows("  'a': f(b, c=d.E),")}  'z': here,\n${rows("  1: g,")}}`;
    assert.equal(linesRedone(text, "here", "x", { semantic: true }), 1, head);
  }
});

Deno.test("a key in a class's name classifies that class, and not the definitions after it", () => {
  const definitions = "class B(\n  A,\n):\n  def g(self): pass\ndef f():\n  pass\n".repeat(100);
  for (const semantic of [false, true]) {
    assert.equal(linesRedone(`class A:\n  __a = 1\n${definitions}`, "A", "x", { semantic }), 5);
  }
});

Deno.test("in a session, the key that makes a binding classifies its own line", () => {
  for (const semantic of [false, true]) {
    const text = `>>> id \n${">>> b = 2\n2\n".repeat(200)}`;
    assert.equal(linesRedone(text, "id ", "=", { dialect: "console", semantic }), 1);
  }
});

Deno.test("a session keeps its order, however many lines are put in at one place", () => {
  const edits = Array.from(
    { length: 60 },
    (_, at) => [6, 0, ["import a\n", "a\n", "a = a\n"][at % 3]],
  );
  checkEdits("a = 1\na\nimport a\na", "ipython", edits, "fine", true);
});

Deno.test("a name that is streamed in another spelling may still bind", () => {
  const text = `file\nb = ${"1, ".repeat(700)}`;
  checkEdits(text, "python", [["end", 0, "; import ﬁle"]], "fine", true);
});

Deno.test("a name is no longer a type once the line that made it one is deleted", () => {
  for (const [dialect, prompt] of [["python", ""], ["console", ">>> "]]) {
    const [first, rest] = [`${prompt}t = TypeVar("t")\n`, `${prompt}t\n`];
    const document = new LiveDocument(first + rest, { dialect, semantic: true });
    const asType = document.html(1);
    document.edit(0, first.length, "");
    assert.notEqual(document.html(0), asType);
    assert.equal(document.html(0), new LiveDocument(rest, { dialect, semantic: true }).html(0));
  }
});
