import assert from "node:assert/strict";
import { diagnoseWhileTyping } from "../../lib/diagnose/typing.ts";

/** A text with its cursor, and the text of each fault that is still shown. */
const CASES = [
  ['é = f"‸'],
  ['a = f"{b‸\nc = 1'],
  ['a = "b‸c\nd = $', "$"],
  ['$\ndef f():\n  """It‸\ndef g():\n  """It\'s $5."""\n', "$"],
  ["print(a, [b‸"],
  ["print(a,\n  ‸"],
  ["[a, f(‸]"],
  ["a = 0x‸"],
  ["a = 1_‸"],
  ["if a !‸"],
  ["a = \\‸"],
  ["a = 0777‸", "0777"],
  ["a = 0b12‸", "0b12"],
  ["a = $‸", "$"],
  ["a = b'é'‸", "b'é'"],
  ["‸'a", "'a"],
  ["'a\nb‸", "'a"],
  ["print(a\nb = 1‸", "("],
  ["print(a\ndef f():\n  b‸", "("],
  ["(a]‸", "]"],
  ['a‸\n"""b\nc', '"""b'],
  ["if ready‸\nb = 1"],
  ["a = b +‸"],
  ["def f():\n  ‸\nb = 1"],
  ["try:\n  a‸"],
  ["if f(a:‸"],
  ["if ready\n  b‸", "\n"],
  ["a b‸", "b"],
  ["x = [1,‸\ny = 2\nz = $", "$"],
];

for (const [marked, ...expected] of CASES) {
  Deno.test(`while typing ${JSON.stringify(marked)}`, () => {
    const code = marked.replace("‸", "");
    const { faults } = diagnoseWhileTyping(code, marked.indexOf("‸"));
    assert.deepEqual(
      faults.map(({ offset, endOffset }) => code.slice(offset, endOffset)),
      expected,
    );
  });
}

Deno.test("a move of the cursor matters only while it hides a fault", () => {
  const depends = (code) => diagnoseWhileTyping(code, code.length).dependsOnCursor;
  assert.deepEqual(["a = 1", "a = $", "a = ("].map(depends), [false, false, true]);
});
