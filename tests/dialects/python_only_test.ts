import assert from "node:assert/strict";
import { pythonOnly } from "../../lib/dialects/python_only.ts";

Deno.test("a traceback has no Python to check", () => {
  const text = 'File "a.py", line 1\n  f(\nSyntaxError: $';
  assert.equal(pythonOnly(text, "traceback"), " ".repeat(text.length));
});
