import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { diagnose, locator, outline, parse, tokenize, variables, walk } from "../../mod.ts";
import { codeOfMark, codeOfWord, KEYWORDS, KINDS } from "../../lib/parse/tokens/kinds.ts";
import { ask } from "../oracle/cpython.ts";
import { treeDifference } from "../oracle/tree_differences.ts";
import { goldenSources } from "../support/fixtures.ts";
import { anyText, forAll } from "../support/properties.ts";
import { commandTest } from "../support/runtimes.ts";

function valueOf(literal) {
  const { nodeType: _, kind: _kind, start: _start, end: _end, ...value } =
    parse(literal).body[0].value;
  return value;
}

Deno.test("a constant says its type, and no value is silently wrong", () => {
  const cases = {
    "9007199254740991": ["int", 9007199254740991],
    "9007199254740993": ["int", "9007199254740993"],
    "0x1_0000_0000_0000_0000": ["int", "18446744073709551616"],
    "1.0": ["float", 1],
    "1e999": ["float", "Infinity"],
    "2j": ["complex", 2],
    "b'\\xff' b'a'": ["bytes", [255, 97]],
    "'a' '\\n'": ["str", "a\n"],
    "True": ["bool", true],
    "None": ["NoneType", null],
    "...": ["ellipsis", null],
  };
  for (const [literal, [valueType, value]] of Object.entries(cases)) {
    assert.deepEqual(valueOf(literal), { valueType, value });
  }
  const inPieces = {
    "'a\\N{DASH}' 'b'": ["a", { name: "DASH" }, "b"],
    "'\\ud83d' '\\ude00'": ["\ud83d", "\ude00"],
  };
  for (const [literal, pieces] of Object.entries(inPieces)) {
    assert.deepEqual(valueOf(literal), { valueType: "str", value: null, pieces });
  }
});

Deno.test("a tree survives JSON and structuredClone", () => {
  for (const source of goldenSources()) {
    const tree = parse(source, { errors: "recover" });
    assert.deepEqual([JSON.parse(JSON.stringify(tree)), structuredClone(tree)], [tree, tree]);
  }
});

Deno.test("an error is a SyntaxError with its place, and bad arguments are named", () => {
  assert.throws(() => parse("a = 1\n'🐍'; f(b c)"), (error) => {
    const { kind, line, column, start, end, offset, endOffset } = error;
    assert.deepEqual({ kind, line, column, start, end, offset, endOffset }, {
      kind: "syntax",
      line: 2,
      column: 8,
      start: [2, 7],
      end: [2, 10],
      offset: 14,
      endOffset: 17,
    });
    return error instanceof SyntaxError;
  });
  assert.throws(() => parse("", { errors: "ignore" }), /errors must be one of/);
  assert.throws(() => parse("", { mode: "eval" }), /unknown key "mode"/);
  assert.throws(() => parse(1), /code must be a string/);
});

Deno.test("odd corners of the grammar are CPython's", () => {
  const sources = [
    "(a).b: int",
    "((a).b): int",
    "match a:\n case B(c, _=d): pass",
    "match a:\n case B(_=d) | {_.a: 1}: pass",
    "match a:\n case _.b: pass",
    "from __future__ import braces",
    "a\nfrom __future__ import braces",
    "class A(b for b in c): pass",
    "a[b := 1:2]",
    "{a := 1: 2}",
    "with (a as b) as c: pass",
    "1".repeat(4300),
    "1".repeat(4301),
    "\ufeffa = 'é'\rif a:\r\n\tb = f'''{a=\r\n}\r\n'''",
  ];
  for (const source of sources) assert.equal(treeDifference(source), undefined, source);
});

Deno.test("every mark and keyword has its own code", () => {
  for (const kind of KINDS.slice(KINDS.indexOf("("))) {
    const codeOf = KEYWORDS.includes(kind) ? codeOfWord : codeOfMark;
    assert.equal(KINDS[codeOf(Buffer.from(`${kind} `), 0, kind.length)], kind);
  }
  assert.equal(parse("claws, wxile, i, Nome").body[0].value.elts.length, 4);
});

/** Every node below a value, found without knowing any field. */
function nodesIn(value) {
  if (typeof value !== "object" || value === null) return [];
  return [...value.nodeType ? [value] : [], ...Object.values(value).flatMap(nodesIn)];
}

Deno.test("walk gives every node once, parents first and in the order of the source", () => {
  for (const source of goldenSources()) {
    const tree = parse(source, { errors: "recover" });
    const nodes = [...walk(tree)];
    assert.deepEqual(
      [nodes.length, new Set([...nodes, ...nodesIn(tree)]).size],
      Array(2).fill(nodesIn(tree).length),
    );
    const starts = nodes.filter(({ nodeType }) => nodeType === "Name" || nodeType === "arg").map((
      { start },
    ) => start);
    assert.deepEqual(starts, starts.toSorted((a, b) => a - b), source);
  }
});

Deno.test("a locator counts as tokens do", () => {
  const code = "a = '🐍é' + b\r\n\n  # 🐍\nc\n";
  const locate = locator(code);
  for (const { type, offset, start } of tokenize(code)) {
    if (type !== "ENDMARKER") assert.deepEqual(locate(offset), start);
  }
  assert.throws(() => locate(code.length + 1), /index must be a whole number/);
});

const CHAINS = {
  "+": (count) => `a${" + a".repeat(count)}`,
  "**": (count) => `a${" ** -a".repeat(count)}`,
  "not": (count) => `${"not ".repeat(count)}a`,
  "calls": (count) => `a${".b(c)[d]".repeat(count)}`,
  "else": (count) => `${"a if b else lambda: ".repeat(count)}c`,
  "elif": (count) => `if a: b\n${"elif a: b\n".repeat(count)}`,
};

Deno.test("a chain of any length needs no stack", () => {
  for (const [name, chain] of Object.entries(CHAINS)) {
    assert.equal(treeDifference(chain(40)), undefined, name);
    const code = chain(20_000);
    assert.ok([...walk(parse(code))].length > 20_000, name);
    assert.deepEqual([diagnose(code), outline(code), variables(code)[0].name], [[], [], "a"]);
  }
});

Deno.test("nesting is taken up to a limit, and refused beyond it", () => {
  const nests = [
    [
      (count) =>
        `${"[a or b and c < d | e ^ f & g << h + i * -".repeat(count)}j${"]".repeat(count)}`,
      200,
      /nested parentheses/,
    ],
    [(count) => `${"lambda a=".repeat(count)}b${": c".repeat(count)}`, 1000, /the limit is 1000/],
    [
      (count) =>
        Array.from({ length: count + 1 }, (_, at) => " ".repeat(at) + (at < count ? "if a:" : "b"))
          .join("\n"),
      99,
      /levels of indentation/,
    ],
  ];
  for (const [nest, limit, message] of nests) {
    assert.equal(parse(nest(limit)).body.length, 1);
    assert.throws(() => parse(nest(limit + 1)), { kind: "limit", message });
  }
});

Deno.test("any text has a tree, with each node inside its parent, and throws only if it has errors", () =>
  forAll(anyText, (text) => {
    const { errors, ...tree } = parse(text, { errors: "recover" });
    for (const node of walk(tree)) {
      const { start = 0, end = text.length } = node;
      assert.ok(0 <= start && start <= end && end <= text.length);
      const statements = Array.isArray(node.body) ? node.body : [];
      const places = [start, ...statements.flatMap((each) => [each.start, each.end]), end];
      assert.deepEqual(places, places.toSorted((a, b) => a - b));
      assert.ok(node.nodeType !== "Invalid" || errors.length > 0);
    }
    if (errors.length === 0) assert.deepEqual(parse(text), tree);
    else assert.throws(() => parse(text), { message: errors[0].message });
  }));

const SOURCE = Buffer.from(
  "# coding: latin-1\n@é\ndef f(a=b'\\xe9'): return f'{a!r:9}', 1e16\n",
  "latin1",
);

commandTest("ast prints what CPython's does", {
  "a.py": SOURCE,
  "bad.py": "a = 1\nif a\n",
  "named.py": "'\\N{DASH}\x9b'\n",
  "long.py": CHAINS["+"](1000),
  "longer.py": CHAINS.elif(20_000),
}, (shell) => {
  for (const [flags, hasPlaces] of [["a.py", false], ["-a < a.py", true]]) {
    assert.deepEqual(shell(`pylight ast ${flags}`), {
      status: 0,
      stdout: ask("dump", SOURCE, hasPlaces).tree,
      stderr: "",
    });
  }
  assert.deepEqual(shell("pylight ast bad.py"), {
    status: 1,
    stdout: "",
    stderr: "bad.py:2:5: error: expected ':'\n",
  });
  assert.match(shell("pylight ast named.py 2>&1").stdout, /'\\N\{DASH\}\\x9b'.*warning: \\N/s);
  const json = shell("pylight ast --json named.py").stdout;
  assert.deepEqual([JSON.parse(json), json.includes("\x9b")], [parse("'\\N{DASH}\x9b'\n"), false]);
  assert.equal(shell("pylight ast long.py | grep -c BinOp").stdout, "1000\n");
  assert.equal(
    shell("pylight ast --json longer.py | grep -o '\"If\"' | wc -l").stdout.trim(),
    "20001",
  );
});
