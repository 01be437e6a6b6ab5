import assert from "node:assert/strict";
import { pythonOnly } from "../../lib/dialects/python_only.ts";

Deno.test("a traceback has no Python to check", () => {
  const text = 'File "a.py", line 1\n  f(\nSyntaxError: $';
  assert.equal(pythonOnly(text, "traceback"), " ".repeat(text.length));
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

Deno.test("magics, prompts, output and exceptions become names", () => {
  assert.equal(pythonOnly("!(\n>>> a\n(\nOSError: (", "auto"), "_ \n_   a\n_\n_      _  ");
});
