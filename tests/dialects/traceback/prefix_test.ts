import assert from "node:assert/strict";
import { prefixIn } from "../../../lib/dialects/traceback/prefix.ts";

Deno.test("a prefix's numbers may change, but it may not gain or lose one", () => {
  const lines = ["api-12 | a", "api-1 |", "7api-1 | a", "api- | a"];
  assert.deepEqual(lines.map((line) => prefixIn(line, "api-1 | ")), [
    "api-12 | ",
    "api-1 |",
    "",
    "",
  ]);
});
