/** A text for the dialect "auto" in which each role stands, so that an entry can be tested role by role. */

import assert from "node:assert/strict";
import { classify } from "../../mod.ts";

export const EVERY_ROLE = String.raw`#!/bin/python
import os  # TODO: more
@cache
def area(self, side):
    """Say."""
    return not None, len(os.sep), int, KeyError, MAX, __name__, run(key=1), f"{side}\n"
class Box(Base):
    def __eq__(self): ${"\u00a0"}self.__hash__()
re.compile(r"(?x)^(?P<n>a\d+|\.) # b"), "%s" % plain
%ls
>>> 1
done
Traceback (most recent call last):
  File "a.py", line 7, in go
    a
    ^
OSError: bad`;

/** The offset at which each role first stands in that text. */
export function offsetsOfRoles(options = {}) {
  const spans = classify(EVERY_ROLE, { dialect: "auto", detail: "fine", ...options });
  return Object.fromEntries(spans.toReversed().map(({ role, start }) => [role, start]));
}

/** Checks what an entry gives at each role's offset, against lists of roles by what is expected. */
export function assertByRole(givenAt, expected, options) {
  const offsets = offsetsOfRoles(options);
  const wanted = Object.entries(expected)
    .flatMap(([value, roles]) => roles.split(/\s+/).map((role) => [role, value]));
  const given = wanted.map(([role]) => [role, givenAt(offsets[role] ?? assert.fail(role))]);
  assert.deepEqual(Object.fromEntries(given), Object.fromEntries(wanted));
}
