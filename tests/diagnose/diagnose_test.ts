import assert from "node:assert/strict";
import { diagnose } from "../../mod.ts";
import { anyText, forAll } from "../support/properties.ts";

// tests/oracle/ checks the wording against the compiler's.
const CASES = [
  ["a = $b", "character", "$"],
  ["a = “b”", "character", "“", "”"],
  ["a\u00a0= b?", "character", "\u00a0", "?"],
  ["a\u{10ffff} = b", "character", "\u{10ffff}"],
  ["a <> `b` ! c", "character", "<>", "`", "`", "!"],
  ["a \\ b\0", "character", "\\", "\0"],
  ["0777 + 0_0 + 00.5 + 09j", "number", "0777"],
  ["1_ + 0b12 + 3px + 1if a else 2", "number", "1_", "0b12", "3px"],
  ["print('a)\nb = 'c\n", "string", "'a)", "'c"],
  ["ur'a' + b'é' + '\\x4' + r'\\x4' + '\\\\x4'", "string", "ur'a'", "b'é'", "\\x"],
  ["f'{a'\nf'{b:'\n", "string", "{a'", "{b:'"],
  ["'''a\nb", "string", "'''a\nb"],
  ["a)\n[b}\n", "bracket", ")", "}"],
  ["f(a,\ndef g(): return [1\n", "bracket", "(", "["],
  ["f'a}b'\nf'{c)}'", "bracket", "}", ")"],
  ["if a:\n    b\n  c\n  d\ne\n", "indentation", "  "],
  ["if a:\n\tb\n        c\n", "tabs", "        "],
  ["a \\\n", "eof", "\\"],
  ["f'{a:{b:{c:{d}}}}'", "limit", "{"],
];

for (const [source, kind, ...texts] of CASES) {
  Deno.test(`faults of ${JSON.stringify(source)}`, () => {
    const found = diagnose(source).map((
      fault,
    ) => [fault.kind, source.slice(fault.offset, fault.endOffset)]);
    assert.deepEqual(found, texts.map((text) => [kind, text]));
  });
}

Deno.test("a mismatched bracket says where its opener is", () => {
  assert.deepEqual(diagnose("é = (1,\n '🐍']"), [{
    kind: "bracket",
    message: "closing parenthesis ']' does not match opening parenthesis '(' on line 1",
    start: [2, 4],
    end: [2, 5],
    offset: 13,
    endOffset: 14,
    opener: [1, 4],
  }]);
});

Deno.test("a byte-order mark and lone CRs are no faults", () => {
  assert.deepEqual(diagnose("\ufeffif a:\r  b\r"), []);
});

Deno.test("more brackets may be left open than a Set can hold", () => {
  assert.equal(diagnose("(".repeat(2 ** 24 + 1))[0].message, "too many nested parentheses");
});

Deno.test("faults of any text are in order and inside it", async () => {
  await forAll(anyText, (text) => {
    let last = 0;
    for (const { offset, endOffset, message } of diagnose(text)) {
      assert.ok(last <= offset && offset < endOffset && endOffset <= text.length, message);
      last = offset;
    }
  });
});
