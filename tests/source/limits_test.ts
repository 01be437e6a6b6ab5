import assert from "node:assert/strict";
import {
  classify,
  decodeSource,
  diagnose,
  highlight,
  highlightPython,
  LiveDocument,
  tokenize,
} from "../../mod.ts";

const LIMIT = 32 * 1024 * 1024;

Deno.test("input past the limit is refused everywhere", () => {
  const text = "#".repeat(LIMIT + 1);
  for (
    const take of [
      highlight,
      highlightPython,
      classify,
      diagnose,
      tokenize,
      (code) => new LiveDocument(code),
    ]
  ) {
    assert.throws(() => take(text), /larger than the limit of 32 MiB/);
  }
  assert.throws(() => decodeSource(new Uint8Array(LIMIT + 1)), { kind: "limit" });
  assert.throws(() => new LiveDocument("a").append(text.slice(1)), /32 MiB/);
});

Deno.test("a token as long as the limit is accepted", () => {
  const text = `'${"a".repeat(LIMIT - 2)}'`;
  assert.equal(tokenize(text).next().value.string.length, LIMIT);
  assert.deepEqual(classify(text), [{ start: 0, end: LIMIT, role: "string.doc" }]);
});

Deno.test("output past the engine's limit is refused", () => {
  assert.throws(() => highlight(`#${"\x01".repeat(5_000_000)}`), /longer than the engine's limit/);
});

Deno.test("output that has to be measured first comes out whole", () => {
  const unit = "1+é,";
  assert.ok(highlight(unit.repeat(1_500_000)) === highlight(unit).repeat(1_500_000));
});

Deno.test("deep nesting needs no stack", () => {
  for (const unit of ["(", "f'{", "f'{a:{", "lambda id=", "[id for id in "]) {
    const text = unit.repeat(50_000);
    assert.equal(classify(text).at(-1).end, text.length);
    assert.equal([...tokenize(text, { errors: "recover" })].at(-1).type, "ENDMARKER");
    assert.equal(diagnose(text).length > 0, true);
  }
});

Deno.test("a list of faults ends after a million, and says so", () => {
  const faults = diagnose("$".repeat(1_500_000));
  assert.deepEqual([faults.length, faults.at(-2).kind, faults.at(-1).kind], [
    1_000_001,
    "character",
    "limit",
  ]);
});
