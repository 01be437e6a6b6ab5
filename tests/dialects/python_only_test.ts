import assert from "node:assert/strict";
import { pythonOnly } from "../../lib/dialects/python_only.ts";

Deno.test("a traceback has no Python to check", () => {
  const text = 'File "a.py", line 1\n  f(\nSyntaxError: $';
  assert.equal(pythonOnly(text, "traceback"), text.replace(/./g, " "));
});

const SKIPPED = {
  "an exception": 'Traceback (most recent call last):\n  File "a", line 1\n    f(\nKeyError: 1\n',
  "a prompt": "%%cython\ncdef int j\nIn [2]: pass\n",
};

for (const [end, before] of Object.entries(SKIPPED)) {
  Deno.test(`what is skipped ends at ${end}`, () => {
    assert.match(pythonOnly(`${before}import a\nb = (]`, "auto"), /^[^(]*\nimport a\nb = \(\]$/);
  });
}

Deno.test("prompts and output become blanks, and a magic a number, with every place kept", () => {
  const cases = {
    "!(\n>>> a\n(\nOSError: (": "0 \n   \fa\n \n          ",
    "if a:\n  %time b = 1\n  c = !ls \\\n d\n  e?": "if a:\n     \f  b = 1\n  c = 0    \n  \n  0 ",
  };
  for (const [text, python] of Object.entries(cases)) {
    assert.equal(pythonOnly(text, "auto"), python);
  }
});
