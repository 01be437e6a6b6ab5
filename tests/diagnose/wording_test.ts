/** Each source has one error, which starts with the oracle's message and is on its line. */

import assert from "node:assert/strict";
import { diagnose } from "../../mod.ts";
import { ask } from "../oracle/cpython.ts";
import { commandTest } from "../support/runtimes.ts";

/** One source a line, with ⏎ for a line break. */
const sourcesIn = (text) => text.trim().split("\n").map((line) => line.replaceAll("⏎", "\n"));

const PARSER = sourcesIn(String.raw`
if ready
if n = 1: pass
while a.b = 1: pass
pair = (a b)
print "hi"
say("a "b" c")
def f():⏎return 1
class A:⏎⏎b
try:⏎ a⏎b
if a: b⏎else: c⏎elif d: e
try: a⏎except B: c⏎except* D: e
try: a⏎except B, C as d: e
try: a⏎except*: b
try: a⏎except B as c.d: e
def f: pass
def f() -> : pass
f(a=1, 2)
f(**a, b)
f(**a, *b)
f(a for a in b, c)
f(a=b for b in c)
f(a=)
f(True=1)
f(a.b=1)
f(*a=1)
f(**a=1)
f(*)
f() = 1
a = f() = 1
a, 1 = b
None = 1
a = yield = 1
f() += 1
a, b: int
[a]: int
f(): int
del f()
for f() in a: pass
with a as f(): pass
(a.b := 1)
a if b
a if b else pass
pass if a else b
a + not b
(*a)
(**a)
[*a for a in b]
{**a for a in b}
[a, b for a in c]
[a for a b]
{a: b, c}
{a: }
{a: *b}
def f(a=1, b): pass
def f(a=): pass
def f(*): pass
def f(*a, *b): pass
def f(*a=1): pass
def f(**a=1): pass
def f(**a, b): pass
def f(/, a): pass
def f(a, /, b, /): pass
def f(*a, /): pass
def f(a, /*): pass
def f((a, b)): pass
lambda (a, b): c
def f[](): pass
type A[*B: int] = c
import
import a from b
import a as b.c
from a import b,
match a:⏎ case b as _: pass
match a:⏎ case b as c.d: pass
match a:⏎ case B(c=1, 2): pass
match a:⏎ case 1 + 2: pass
match a:⏎ case 1j + 2j: pass
'a' b'b'
'a' t'b'
f'{}'
f'{a!}'
f'{a!x}'
f'{a! r}'
f'{a;}'
f'{lambda a: 1}'
'C:\Users'
'é\x4'
'\N{'
b'\x4'
a = $
a <> b
from __future__ import nothing`);

const nestedLoops = (count) =>
  Array.from({ length: count }, (_, at) => `${" ".repeat(at)}while a:`).join("\n") + " b";

const COMPILER = [
  ...sourcesIn(String.raw`
return
class A: return
yield
def f():⏎ class A: yield from b
await a
def f(): await a
async def f(): lambda: await a
async def f(): yield from a
async def f():⏎ return 1⏎ yield
def f():⏎ async for a in b: pass
async with a: pass
def f(): [await a for a in b]
def f(): [[a async for a in b] for b in c]
def f(): [(yield) for a in b]
break
for a in b: pass⏎else: continue
while a:⏎ def f(): break
while a:⏎ try: b⏎ except* C: break
def f():⏎ try: b⏎ except* C:⏎  while d: return
try: a⏎except: b⏎except C: d
def f(a, *, a): pass
lambda a, a: b
f(a=1, a=2)
class A(b=1, b=2): pass
def f[T, T](): pass
def f[T = int, U](): pass
*a, *b = c
*a = b
a = *b
a[*b]: int
__debug__ = 1
del __debug__
f(__debug__=1)
import a as __debug__
a⏎from __future__ import annotations
def f(): from a import *
nonlocal a
def f(): nonlocal a
a = 1⏎def f(): nonlocal a
def f[T](): nonlocal T
def f(a): global a
def f():⏎ print(a)⏎ global a
a = 1⏎global a
def f():⏎ a: int⏎ global a
def f():⏎ global a⏎ a: int
def f(a):⏎ def g():⏎  global a⏎  nonlocal a
class A:⏎ def f(self, __a): global _A__a
[a := 1 for a in b]
[a for a in b if (c := 1) for c in d]
[a for a in (b := c)]
class A: [b := 1 for c in d]
def f(a: (yield)): pass
type A = (b := 1)
def f[T: (await a)](): pass
class A[T]((yield)): pass
type A = [b := 1 for c in d]
match a:⏎ case b: pass⏎ case 1: pass
match a:⏎ case _ | 1: pass
match a:⏎ case [b, b]: pass
match a:⏎ case [b] | [c]: pass
match a:⏎ case [*b, *c]: pass
match a:⏎ case {1: b, True: c}: pass
match a:⏎ case B(c=1, c=2): pass
match a:⏎ case f"b": pass`),
  nestedLoops(22),
  `${"a, ".repeat(256)}*b = c`,
];

for (const [kind, sources] of [["parser", PARSER], ["compiler", COMPILER]]) {
  Deno.test(`the errors of the ${kind} are CPython's`, () => {
    for (const source of sources) {
      const [message, line] = ask("compile_error", source);
      const found = diagnose(source).map((
        error,
      ) => [error.message.slice(0, message.length), error.start[0], error.kind === "compiler"]);
      assert.deepEqual(found, [[message, line, kind === "compiler"]], source);
    }
  });
}

Deno.test("their near neighbours are valid", () => {
  const sources = sourcesIn(String.raw`
def f(): (await a for a in b)
async def f(): [[a async for a in b] for b in c]; return 1
async def f():⏎ lambda: (yield)⏎ return 1
try: a⏎except* B:⏎ while c: break
class A:⏎ def f(): nonlocal __class__
def f():⏎ import a⏎ global a
def f():⏎ def g(): nonlocal a⏎ a = 1
def f(): a: [*b] = [c := 1 for d in e]
def f(*a: *B): return a[*b]
'a'⏎from __future__ import annotations⏎from __future__ import division
match a:⏎ case b if c: pass⏎ case [b] | (b, 1) | b: pass
match a:⏎ case {1: b, "1": c, d.e: f, d.e: g}: pass`);
  for (const source of [...sources, nestedLoops(21)]) {
    assert.deepEqual([ask("compile_error", source), diagnose(source)], [null, []], source);
  }
});

Deno.test("where CPython says little, the message goes on", () => {
  const hints = {
    "retrun x": "Did you mean 'return'?",
    "returnn x": "Did you mean 'return'?",
    "Def f(): pass": "Did you mean 'def'?",
    "fro a in b: pass": "Did you mean 'for'?",
    "for a ni b: pass": "Did you mean 'in'?",
    "function f(a): pass": "Did you mean 'def'?",
    "if a: b\nelse if c: d": "Did you mean 'elif'?",
    "if a && b: c": "Did you mean 'and'?",
    "if a === b: c": "Did you mean '=='?",
    "raise E, 'a'": "is Python 2; did you mean 'raise E(value)'?",
    "a = [1 if b else 2; 3]": "Expected ',' or ']'.",
    "def class(): pass": "Expected a name, but 'class' is a keyword.",
    "total count": "Expected the end of the statement.",
    "a\nelse: b": "This 'else' belongs to no statement; is its indentation right?",
    "a = b,\n  c)": "Line 2 has an unmatched ')'.",
  };
  for (const [source, hint] of Object.entries(hints)) {
    const [{ message }, ...others] = diagnose(source);
    const isRight = message.startsWith(ask("compile_error", source)[0]) && message.endsWith(hint);
    assert.deepEqual([isRight, others], [true, []], message);
  }
});

Deno.test("each slip is listed, and nothing that only follows from one", () => {
  const cases = {
    "if a\n  b c\nreturn\nx = (\ny = 1\ny +": [1, 2, 3, 4, 6],
    "a\n  b\nc\nd\n  e\n": [2, 5],
    "def f(a b):\n  return [await c]\n  break": [1],
    "def f():\n  a = (1\n  def g(): nonlocal a": [2],
    "def f():\n  a, b = 1 2\n  def g(): nonlocal a": [2],
    "def f():\n  a\nb\n  c\n  d\n  return e": [4],
    "if a:\n    b\n  if c:\n        d\n    e\nf\ng\nif h:\n    i\n  j": [3, 10],
    "def f():\n   a:\n    b\n  c": [2],
    "class A:\n  b c\n  def f(d, d): g(e=1, e=2)": [2, 3, 3],
    "def f():\n  a b\n  match c:\n    case d: pass\n    case 1: pass": [2, 4],
  };
  for (const [source, rows] of Object.entries(cases)) {
    assert.deepEqual(diagnose(source).map(({ start }) => start[0]), rows, source);
  }
});

Deno.test("what is valid in its place is no error", () => {
  const texts = {
    ipython: [
      "%matplotlib inline\nif a:\n    !ls -l \\\n      $b\nfiles = !ls\nlen?\n??np.*load*",
      "%time for a in b: c = await d\n%timeit -n 1 f()\nx = %time f()",
      "%%bash\nif [ -z $a ]; then\n  fi",
      "%%script python2\nprint 'a'",
      "  a = 1\n  if a:\n    b",
      "a\nfrom __future__ import annotations\nglobal a",
    ],
    console: [
      '>>> def f():\n...     return 1\n...\n>>> f()\n<1 (\n>>> 1 / 0\nTraceback (most recent call last):\n  File "a", line 1\n    f(\nOSError: (',
    ],
  };
  for (const [dialect, sources] of Object.entries(texts)) {
    for (const source of sources) assert.deepEqual(diagnose(source, { dialect }), [], source);
  }
  assert.deepEqual(
    diagnose("%ls\n%time f(a b)", { dialect: "ipython" }).map(({ start }) => start),
    [[2, 8]],
  );
  assert.equal(diagnose("def f(): await a", { dialect: "ipython" }).length, 1);
  assert.throws(() => diagnose("", { dialect: "diff" }), /dialect must be one of/);
});

commandTest("a terminal is told once that a file is Python 2", {
  "old.py": 'print "a"\n'.repeat(200),
}, (shell) => {
  const { stdout } = shell("script -qec 'pylight check old.py' /dev/null");
  assert.equal(stdout.match(/Missing parentheses/g).length, 10);
  assert.match(stdout, /old\.py: 190 more.*looks like Python 2.*200 faults in 1 file/s);
  assert.equal(shell("pylight check old.py").stdout.match(/Missing parentheses/g).length, 200);
}, { ignore: Deno.build.os !== "linux" });
