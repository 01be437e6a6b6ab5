import assert from "node:assert/strict";
import { readingFrom } from "../../lib/dialects/dialects.ts";
import { EditedText } from "../../lib/editors/edited_text.ts";

Deno.test("a text is let go past the size limit, and followed again below it", () => {
  const small = { length: 1, read: () => "a" };
  const huge = { length: 2 ** 25 + 1, read: assert.fail };
  const text = new EditedText(small, readingFrom({}, true));
  assert.deepEqual([text.follow([], huge), text.lines], [undefined, undefined]);
  assert.equal(text.follow([], small), undefined);
  assert.equal(text.follow([[1, 1, "b"]], { length: 2, read: assert.fail }).length, 1);
});
