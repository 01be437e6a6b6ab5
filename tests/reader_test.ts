import assert from "node:assert/strict";
import { Reader } from "../lib/reader.ts";
import { FRAGMENTS, seededRandom } from "./support/mutate.ts";

Deno.test("peek looks and read moves, by whole characters", () => {
  const reader = new Reader("é🐍x");
  assert.deepEqual([reader.peek(), reader.peek(2), reader.read(), reader.read()], [
    "é",
    "é🐍",
    "é",
    "🐍",
  ]);
  assert.deepEqual([reader.read(0), reader.read(9), reader.read(), reader.atEnd], [
    "",
    "x",
    "",
    true,
  ]);
});

Deno.test("a text is read only if all of it comes next", () => {
  const reader = new Reader("→🐍");
  assert.deepEqual([reader.readText("→x"), reader.readText("→\ud83d"), reader.peekText("→")], [
    false,
    false,
    true,
  ]);
  assert.equal(reader.readText("→"), true);
  assert.equal(reader.remaining, "🐍");
});

Deno.test("a run stops at its predicate or its limit", () => {
  const reader = new Reader("aaab");
  const isA = (char: string) => char === "a";
  assert.deepEqual([reader.peekWhile(isA), reader.readWhile(isA, 2), reader.readWhile(isA)], [
    "aaa",
    "aa",
    "a",
  ]);
});

Deno.test("a RegExp is tested on each character, whatever its flags", () => {
  for (const flags of ["", "g", "y", "gy", "u", "v", "dimsu"]) {
    const [reader, digit] = [new Reader("1234🐍5"), new RegExp("\\d", flags)];
    digit.lastIndex = 1;
    assert.deepEqual(
      [reader.peekWhile(digit), reader.readWhile(digit, 3), reader.readWhile(digit)],
      ["1234", "123", "4"],
    );
    assert.equal(digit.lastIndex, 1);
    assert.equal(reader.readWhile(new RegExp("\\D", flags)), "🐍");
  }
  assert.equal(new Reader("abab").readWhile(/ab/), "");
  assert.throws(() => new Reader("a").readWhile("a" as never), /a function or a RegExp, not "a"/);
});

Deno.test("a span takes its cursors in either order", () => {
  const reader = new Reader("aé\ud800z");
  reader.read();
  const from = reader.saveCursor();
  reader.read(2);
  const to = reader.saveCursor();
  assert.deepEqual(
    [reader.span(from, to), reader.span(to, from), reader.span(from)],
    Array(3).fill("é\ud800"),
  );
});

Deno.test('an attempt rewinds when it fails or throws, and not on 0 or ""', () => {
  const reader = new Reader("abc");
  for (const failure of [undefined, null, false]) {
    assert.equal(reader.attempt(() => (reader.read(), failure)), failure);
  }
  assert.throws(() => reader.attempt(() => reader.read() + reader.read(-1)), RangeError);
  assert.equal(reader.remaining, "abc");
  assert.equal(reader.attempt(() => (reader.read(), 0)), 0);
  assert.equal(reader.attempt(() => reader.read() && reader.readWhile(/\d/)), "");
  assert.equal(reader.remaining, "c");
});

Deno.test("a cursor outside the text or inside a character is refused", () => {
  for (const cursor of [-1, 1, 3, 0.5]) {
    assert.throws(() => new Reader("é").restore(cursor), RangeError);
  }
});

Deno.test("bytes can be read without making strings", () => {
  const reader = new Reader("aab");
  assert.equal(reader.skipBytesIn(new Uint8Array(256).with(97, 1)), 98);
  assert.deepEqual([reader.readByte(97), reader.readByte(98), reader.peekByte()], [
    false,
    true,
    0xff,
  ]);
});

Deno.test("positions are right, asked for in any order", () => {
  const [random, pieces] = [seededRandom(2026), [...FRAGMENTS, "\ud83d", "\udc0d"]];
  for (let run = 0; run < 1500; run++) {
    const text = Array.from({ length: random(40) }, () => pieces[random(pieces.length)]).join("");
    const reader = new Reader(text, new Uint8Array(48));
    const places: [number, string][] = [];
    for (let before = ""; !reader.atEnd; before += reader.read()) {
      if (!(before.endsWith("\r") && reader.peek() === "\n")) {
        places.push([reader.saveCursor(), before]);
      }
    }
    for (const [cursor, before] of places.toReversed().concat(places)) {
      const lines = before.split(/\r\n?|\n/);
      assert.deepEqual(reader.position(cursor), {
        byteOffset: new TextEncoder().encode(before).length,
        offset: before.length,
        characterOffset: [...before].length,
        line: lines.length,
        column: [...lines.at(-1)!].length,
      });
    }
  }
});
