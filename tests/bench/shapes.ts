/** Awkward inputs. As a script it runs one operation on one of them, and prints time and memory. */

import process from "node:process";
import { diagnose, highlight, outline, tokenize, variables } from "../../mod.ts";
import { MB } from "./measure.ts";

/** What comes first, what repeats, what comes last, and any dialect. `f@(` gets a new name each time. */
export const SHAPES = {
  "dense code": [
    "",
    Deno.readTextFileSync(new URL("../../testdata/sample.py", import.meta.url)),
    "",
  ],
  "one non-ASCII line": ["", "größe = '数🐍'; ", ""],
  "one string": ["'''", "text \\n text\n", "'''"],
  "unclosed brackets": ["", "f([", ""],
  "unclosed quotes": ["", "a = 'b\n", ""],
  "unclosed fields": ["", "f'{a:{b\n", ""],
  "an endless match": ["match (", "id, _,\n", "):\n"],
  "lines that start like a match": ["", "match [a] * case\n", ""],
  "nested lambdas": ["", "lambda id: [id for a in ", "\n"],
  "doctests": ["'''", ">>> id = '%s' % a\n1\n\n", "'''"],
  "one long name, and a slip": ["", "a", " b"],
  "one long list": ["x = [", "ab, ", "]"],
  "distinct names": ["", "def f@(a@): return B@(a@, f@)\n", ""],
  "one long pattern": ["re.compile(r'''", "(?:[a-z]+|\\d) # a\n", "''', re.X)"],
  "one formatted literal": ["'", "%s ", "' % a"],
  "many formatted literals": ["", `'${"%s".repeat(200)}' % a\n`, ""],
  "many patterns": ["", `re.compile(r'${"(a+|.)".repeat(70)}')\n`, ""],
  "comment tags": ["# 🐍\n", `#${" XXX".repeat(100)}\n`, ""],
  "nested logging": ["", "log.info('%s', re.sub(a, ", "\n"],
  "a pasted mixture": ["", "a = 1\n$ b\n>>> if c:\n    d\n\ne # f\nOSError: g h\n\n", "", "auto"],
  "one long line of output": [">>> a\n", "a.py:1 in 'b' File c(", "", "auto"],
  "many hunks": ["", '@@ -9,2 +9,2 @@\n-it is.\n+it was.\n """\n', "", "diff"],
  "one long hunk": ["@@\n", '-a = """(b\n+a = [c,\n d\n', "", "diff"],
  "runs at the bound": ["", `${"-a = 1\n".repeat(340)}${"+a = 2\n".repeat(340)}`, "", "diff"],
  "commented runs": ["", `${"-a\n".repeat(15_000)}${"+#b\n".repeat(15_000)}`, "", "diff"],
  "private names, deep in classes": [
    Array.from({ length: 400 }, (_, at) => `${" ".repeat(at)}class A:\n`).join("") +
    " ".repeat(400),
    "__a, ",
    "",
  ],
  "lone CRs in one added line": ["@@ -9,0 +9 @@\n+", "x = 1 # c\r", "\n", "diff"],
  "tracebacks": [
    "",
    'Traceback (most recent call last):\n  File "a", line 1\n    b\nC: d\n',
    "",
    "traceback",
  ],
};

export const OPERATIONS = {
  highlight: (text, dialect) => highlight(text, { dialect }).length,
  semantic: (text, dialect) => highlight(text, { dialect, semantic: true }).length,
  tokenize: (text) =>
    tokenize(text, { errors: "recover" }).reduce((sum, { end }) => sum + end[1], 0),
  diagnose: (text) => diagnose(text).length,
  variables: (text) => variables(text).length,
  outline: (text) => outline(text).length,
};

/** A shape at about `size` bytes. */
export function textOf(shape, size) {
  const [first, unit, last] = SHAPES[shape];
  if (!unit.includes("@(")) {
    return first + unit.repeat(size / new TextEncoder().encode(unit).length) + last;
  }
  const numbered = (at) => unit.replaceAll("@", at.toString(36).padStart(4, "0"));
  return Array.from({ length: size / numbered(0).length }, (_, at) => numbered(at)).join("");
}

if (import.meta.main) {
  const [shape, operation, megabytes] = Deno.args;
  const dialect = SHAPES[shape][3];
  const make = (size) => textOf(shape, size);
  const operate = (text) => OPERATIONS[operation](text, dialect);
  for (let round = 0; round < 30; round++) operate(make(20_000));
  const text = make(Number(megabytes) * MB);
  text.charCodeAt(9);
  const inUse = async () => {
    globalThis.gc();
    // Buffers are freed on another thread.
    await new Promise((resolve) => setTimeout(resolve, 100));
    globalThis.gc();
    const { heapUsed, external } = Deno.memoryUsage();
    return heapUsed + external;
  };
  const before = await inUse();
  const { rss } = Deno.memoryUsage();
  const start = performance.now();
  operate(text);
  const time = performance.now() - start;
  const peak = Math.max(process.resourceUsage().maxRSS * 1024 - rss, 0);
  console.log(JSON.stringify({ time, peak: peak / MB, held: (await inUse() - before) / MB }));
}
