/** Seeded random text for property tests. */

import * as fc from "fast-check";
import { FRAGMENTS } from "./mutate.ts";

const WORDS = [
  ..."Aa a.Bb Aa( isinstance( except list[int] match case type def class lambda for in as import return print id self cls _ x async if global nonlocal del lazy"
    .split(" ")
    .flatMap((word) => [word, `${word} `]),
  ...[
    ">>> ",
    "... ",
    "In [1]: ",
    "   ...: ",
    "%time ",
    "%%bash\n",
    "!ls ",
    " = ",
    ":\n",
    "\n",
    "\n",
  ],
  ...["'''\n>>> ", "\n>>> ", "def f(id):\n ", "\n ", "'%s' % ", "'{}'.format(", "(Pdb) ", "#!"],
  ...["Traceback (most recent call last):\n", '  File "a", line 1\n    ', "\nKeyError: ", "\n | "],
  ...[" + Exception Group ", "E Traceback (most recent call last)\n", "--> 1 ", "\n +----------\n"],
  ...[
    "\n$ ",
    "\n# a",
    "\nE   ",
    "\n>    ",
    "\n___ a ___\n",
    "\na.py:1: UserWarning: ",
    "a1 | ",
    "…",
  ],
  ...["\nOut[1]: ", "\n\n", "\n    ", "\nimport a", "pip a", " # b", "\nINFO ", "\nOSError: a b"],
  ...[
    "re.compile(",
    "re.compile('''",
    "r'a+[",
    "]')",
    ", re.X)",
    "pattern=",
    "log.info('%s', ",
    "TODO",
  ],
  ...["&", "</span>", "\x1b[31m", "\x9b", "\u202e", "\u2066", "\ud83d", "\udc0d", "'doc'"],
];

/** Text that looks enough like Python to reach the corners. */
export const pythonish = fc.array(fc.constantFrom(...FRAGMENTS, ...WORDS, ...WORDS), {
  maxLength: 40,
  size: "max",
})
  .map((parts) => parts.join(""));

/** Text that looks enough like a diff. */
export const patchLike = fc.array(
  fc.oneof(
    fc.constantFrom(
      "\n+",
      "\n-",
      "\n ",
      "\n",
      "\n@@ -5,2 +5,3 @@",
      "\n@@ ",
      "\n@@@ -5,2 -5,2 +5,3 @@@",
      "\n++<<<<<<< ",
      "\n--- a.py\n+++ b",
      "\ndiff --git",
      "\n\\ ",
    ),
    pythonish.map((text) => text.slice(0, 12)),
  ),
  { maxLength: 20, size: "max" },
).map((parts) => parts.join(""));

/** Any text at all. */
export const anyText = fc.oneof({ arbitrary: pythonish, weight: 4 }, fc.string({ unit: "binary" }));

/** Each dialect that can be edited live. */
export const liveDialect = fc.constantFrom(
  "python",
  "console",
  "ipython",
  "traceback",
  "auto",
  "auto",
);

export const anyDialect = fc.oneof({ arbitrary: liveDialect, weight: 6 }, fc.constant("diff"));

export const anyDetail = fc.constantFrom("basic", "fine");

/** Checks a property on the same inputs every time. A slow one may end with its number of runs. */
export async function forAll(...args) {
  const runs = typeof args.at(-1) === "number" ? args.pop() : 1500;
  await fc.assert(fc.property(...args), {
    seed: 2026,
    numRuns: Number(Deno.env.get("RUNS") ?? runs),
  });
}
