import assert from "node:assert/strict";
import { TokenError, tokenize } from "../../mod.ts";
import { anyText, forAll } from "../support/properties.ts";

const typed = (source, options) =>
  [...tokenize(source, options)].map(({ type, string }) => `${type} ${string}`.trim());

function errorOf(source) {
  try {
    typed(source);
  } catch (error) {
    return error;
  }
}

Deno.test("tokens come lazily, before a later error", () => {
  const tokens = tokenize("a 'open");
  assert.equal(tokens.next().value.string, "a");
  assert.throws(() => tokens.next(), TokenError);
  assert.equal(tokens.next().done, true);
});

Deno.test("two iterators can be open at once", () => {
  const [left, right] = [tokenize("a b c"), tokenize("é ü ß")];
  const strings = [1, 2, 3].flatMap(() => [left.next().value.string, right.next().value.string]);
  assert.deepEqual(strings, [..."aébücß"]);
});

Deno.test("a token is a plain object, and the iterator has the standard helpers", () => {
  assert.deepEqual(tokenize("'🐍'+1").drop(1).next().value, {
    type: "OP",
    exactType: "PLUS",
    string: "+",
    start: [1, 3],
    end: [1, 4],
    line: "'🐍'+1",
    offset: 4,
    endOffset: 5,
  });
});

Deno.test("a lone surrogate survives in a token", () => {
  assert.deepEqual(typed("'\ud800' x").slice(0, 2), ["STRING '\ud800'", "NAME x"]);
});

Deno.test("a line indented inside a broken f-string keeps true columns", () => {
  const tokens = [...tokenize("f'{x)\n  y", { errors: "recover" })];
  assert.deepEqual(tokens.find(({ string }) => string === "y").start, [2, 2]);
});

for (
  const [kind, source] of Object.entries({
    string: "'a",
    number: "1_",
    character: "\x01",
    indentation: "  a\n b",
    tabs: "\ta\n        b",
    bracket: "f'}'",
    eof: "(",
    encoding: Uint8Array.of(0xff),
    limit: "(".repeat(201),
  })
) {
  Deno.test(`an error of kind ${kind}`, () => {
    const error = errorOf(source);
    assert.ok(error instanceof TokenError && error instanceof SyntaxError);
    assert.equal(error.kind, kind);
  });
}

Deno.test("recovery marks each fault and goes on", () => {
  assert.deepEqual(typed("a = 'open\nb = 0x + f'{c'\n(", { errors: "recover" }), [
    "NAME a",
    "OP =",
    "ERRORTOKEN 'open",
    "NEWLINE",
    "NAME b",
    "OP =",
    "ERRORTOKEN 0x",
    "OP +",
    "FSTRING_START f'",
    "OP {",
    "NAME c",
    "ERRORTOKEN '",
    "NEWLINE",
    "OP (",
    "NL",
    "ERRORTOKEN",
    "ENDMARKER",
  ]);
  assert.deepEqual(typed(Uint8Array.of(0xff), { errors: "recover" }).slice(0, 2), [
    "ENCODING utf-8",
    "ERRORTOKEN",
  ]);
});

Deno.test("recovery always ends, and has an ERRORTOKEN exactly when the default throws", async () => {
  await forAll(anyText, (source) => {
    for (const fstrings of ["split", "whole"]) {
      const tokens = [...tokenize(source, { errors: "recover", fstrings })];
      const isValid = errorOf(source) === undefined;
      assert.equal(tokens.at(-1).type, "ENDMARKER");
      assert.equal(tokens.every(({ type }) => type !== "ERRORTOKEN"), isValid);
      if (isValid) assert.deepEqual(tokens, [...tokenize(source, { fstrings })]);
      for (const { string, offset, endOffset } of tokens) {
        assert.equal(source.slice(offset, endOffset), string);
      }
    }
  });
});

Deno.test("a whole f-string is the STRING that its text would be without the f", () => {
  const source = "é = f'''a{{ {b!r:{f\"{c}\"}}\n\n''' + t'{d}' f''\n";
  const plain = [...tokenize(source.replace(/[ft](?=')/g, "u"))];
  const whole = [...tokenize(source, { fstrings: "whole" })];
  const blurred = (tokens) => JSON.stringify(tokens).replace(/[ftu](?=')/g, "?");
  assert.equal(blurred(whole), blurred(plain));
});

Deno.test("bad arguments are named at once", () => {
  assert.throws(() => tokenize(7), /source must be a string or a Uint8Array, not 7/);
  assert.throws(
    () => tokenize("", { errors: "skip" }),
    /errors must be one of "throw", "recover", not "skip"/,
  );
  assert.throws(() => tokenize("", { fstring: "whole" }), /unknown key "fstring"/);
});
