/** Past any of these limits, two numbers would share their bits and colours would be lost. */

import assert from "node:assert/strict";
import * as After from "../../lib/classify/after.ts";
import * as Layout from "../../lib/classify/layout.ts";
import * as Note from "../../lib/classify/notes.ts";
import { parentOf, RoleId, ROLES } from "../../lib/classify/roles.ts";
import * as SpanFlag from "../../lib/classify/span_flags.ts";
import { ASSIGNED } from "../../lib/classify/steps.ts";
import * as Kind from "../../lib/lex/kind.ts";
import * as Word from "../../lib/lex/word.ts";
import { ROOT } from "../support/fixtures.ts";
import { succeed } from "../support/process.ts";

const numbersIn = (module) =>
  Object.entries(module).filter(([name, value]) => name !== "ROOM" && typeof value === "number")
    .map(([, value]) => value);

function assertDistinctWithin(numbers, least, limit) {
  assert.equal(new Set(numbers).size, numbers.length);
  assert.deepEqual(numbers.filter((number) => number < least || number >= limit), []);
}

Deno.test("roles fit their bits, each after its parent", () => {
  assertDistinctWithin(ROLES.map((role) => RoleId[role]), 0, Layout.ROLE_ROOM);
  assert.ok(Layout.ROLE_ROOM <= Layout.ROW_SIZE);
  for (const role of ROLES.filter(parentOf)) assert.ok(RoleId[parentOf(role)] < RoleId[role], role);
});

Deno.test("`deno doc` and the manual list every role", () => {
  const listed = succeed(Deno.execPath(), ["doc", "mod.ts"], { env: { NO_COLOR: 1 } });
  const manual = Deno.readTextFileSync(`${ROOT}docs/roles.md`);
  for (const role of ROLES) {
    assert.ok([listed, manual].every((text) => text.includes(`\`${role}\``)), role);
  }
});

Deno.test("kinds and words fit a row of the table of steps, and rows fit the table", () => {
  assertDistinctWithin(numbersIn(Kind), 0, Word.ROOM);
  assertDistinctWithin(numbersIn(Word), Word.ROOM, 2 * Word.ROOM);
  assert.ok(2 * Word.ROOM + ASSIGNED <= Layout.ROW_SIZE);
  assertDistinctWithin(numbersIn(After), 0, Layout.ROW_ROOM);
});

Deno.test("flags and notes have bits of their own, within a small integer", () => {
  const bitsIn = (module) => numbersIn(module).filter((n) => n > 0 && (n & n - 1) === 0);
  const flags = bitsIn(SpanFlag).filter((flag) => flag !== SpanFlag.Example);
  assertDistinctWithin(flags, Layout.FIRST_FLAG, 2 ** 30);
  assertDistinctWithin(bitsIn(Note), Layout.FIRST_NOTE, 2 ** 30);
  assert.ok(numbersIn(Note).every((note) => note > 0 || note === Note.HasAction));
});
