/** `parse` beside other parsers of Python in JavaScript, and beside `python3`, or the CPython that PYTHON names. */

import { parser as lezer } from "@lezer/python";
import { parse as pyAst } from "py-ast";
import { Language, Parser } from "web-tree-sitter";
import { parse, tokenize } from "../../mod.ts";
import { bytesIn, FILES } from "./corpus.ts";
import { interleave, MB, nativePython, reportTable } from "./measure.ts";

await Parser.init();
const treeSitter = new Parser();
// Importing the package's manifest has Deno fetch it, without loading its native module.
await import("tree-sitter-python/package.json", { with: { type: "json" } });
const grammar = new URL(
  "tree-sitter-python.wasm",
  import.meta.resolve("tree-sitter-python/package.json"),
);
treeSitter.setLanguage(await Language.load(Deno.readFileSync(grammar)));

function takes(code) {
  try {
    return Boolean(pyAst(code));
  } catch {
    return false;
  }
}

/** A parser that gives up early would seem fast. */
const files = FILES.filter(takes);

const PARSERS = {
  "pylight": parse,
  "web-tree-sitter": (code) => treeSitter.parse(code).delete(),
  "@lezer/python": (code) => lezer.parse(code),
  "py-ast": pyAst,
  "pylight's tokenize": (code) => {
    for (const _token of tokenize(code));
  },
};

const cpython = nativePython("import ast", "ast.parse(file)", files);
const jobs = Object.entries(PARSERS).map((
  [name, read],
) => [name, () => files.forEach((file) => read(file))]);
const { native: _, ...times } = await interleave({
  ...Object.fromEntries(jobs),
  native: cpython.job,
}, { rounds: 9 });
reportTable(
  `Parsing ${files.length} files`,
  ["", "MB/s", "pylight is faster by"],
  Object.entries({ ...times, ...cpython.times() }).map((
    [name, time],
  ) => [name, bytesIn(files) / MB / time * 1000, time / times.pylight]),
);

const valid = FILES.join("\n").replace(/^from __future__.*/gm, "");
const start = valid.slice(0, valid.indexOf("\nclass ", 100_000) + 1);
const TEXTS = {
  "valid": start,
  "every colon lost": start.replaceAll(":\n", "\n"),
  "every ) lost": start.replaceAll(")", ""),
  "every ( lost": start.replaceAll("(", ""),
};

function heapOf(make) {
  function used() {
    // Some of what one collection finds is freed only by the next.
    for (let count = 0; count < 3; count++) globalThis.gc();
    return Deno.memoryUsage().heapUsed;
  }
  const before = used();
  const kept = make();
  return used() - before + Number(kept === undefined);
}

const rows = [];
for (const [name, text] of Object.entries(TEXTS)) {
  const [one, ten] = [text, text.repeat(10)].map((code) => () =>
    parse(code, { errors: "recover" })
  );
  const time = await interleave({ one, ten }, { rounds: 9 });
  rows.push([name, time.one, time.ten / time.one, heapOf(one) / MB, heapOf(ten) / heapOf(one)]);
}
reportTable(
  "Parsing 100 KB, and ten times that",
  ["", "ms", "time, x", "tree, MB", "memory, x"],
  rows,
);
