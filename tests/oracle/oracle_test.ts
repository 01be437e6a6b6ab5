import assert from "node:assert/strict";
import * as fc from "fast-check";
import {
  classify,
  decodeSource,
  detectEncoding,
  diagnose,
  literalValue,
  TokenError,
} from "../../mod.ts";
import { SINGLE_BYTE } from "../../lib/source/codec_tables.ts";
import { ask, bundledLibrary } from "./cpython.ts";
import {
  doctestDifference,
  kindDifference,
  roleDifference,
  tokenDifference,
} from "./differences.ts";
import { feedDifference, outlineDifference, variableDifference } from "./name_differences.ts";
import { treeDifference } from "./tree_differences.ts";
import { fuzz } from "./fuzz.ts";
import { filesIn, GOLDEN, ROOT } from "../support/fixtures.ts";
import { pylight } from "../support/process.ts";
import { forAll } from "../support/properties.ts";

const bytesOf = (...parts) =>
  Uint8Array.from(
    parts.flatMap((part) => typeof part === "string" ? [...new TextEncoder().encode(part)] : part),
  );

Deno.test("a quick run of the fuzzer finds no difference", () => {
  assert.deepEqual(fuzz(10_000, 7).differences, []);
});

Deno.test("library modules have CPython's tokens, the parser's roles and no faults", () => {
  for (const source of bundledLibrary().filter((_, at) => at % 12 === 0)) {
    assert.deepEqual([
      tokenDifference(source),
      roleDifference(source),
      kindDifference(source),
      variableDifference(source),
      outlineDifference(source),
      treeDifference(source),
      diagnose(source),
    ], [
      undefined,
      undefined,
      undefined,
      undefined,
      undefined,
      undefined,
      [],
    ]);
  }
});

Deno.test("the colours and the tree resolve every name of the library alike", () => {
  for (const source of bundledLibrary()) assert.equal(feedDifference(source), undefined);
});

Deno.test("the lines taken as a doctest's source are doctest's", () => {
  const counts = {};
  for (const source of bundledLibrary()) assert.equal(doctestDifference(source, counts), undefined);
  assert.ok(counts["doctest line"] > 500);
});

for (const path of filesIn(`${ROOT}testdata/roles`, ".py")) {
  Deno.test(`the parser's roles in ${path.slice(ROOT.length)}`, () => {
    const source = Deno.readTextFileSync(path);
    const checks = [
      roleDifference,
      kindDifference,
      variableDifference,
      feedDifference,
      outlineDifference,
    ];
    assert.deepEqual(checks.map((check) => check(source)), checks.map(() => undefined));
  });
}

Deno.test("every public builtin is known", () => {
  for (const name of ask("builtin_names").filter((name) => !/^(_|True|False|None)/.test(name))) {
    assert.equal(classify(name)[0].role, "name.builtin", name);
  }
});

Deno.test("diagnose uses the compiler's words", () => {
  const sources = [
    "a = €",
    "a\u00a0",
    "0777",
    "1abc",
    "1jx",
    "0xfg",
    "0o8",
    "1_",
    "a)",
    "(a]",
    "(a\n]",
    "(a",
    "'a",
    "'a\\'",
    "'''a\nb\n",
    "f'a",
    "t'''a\n",
    "f'{a'",
    "f'a}'",
    "f'{a)}'",
    "f'{a:\n}'",
    "bf''",
    "b'é'",
    "a \\ b",
    "a \\\n",
    "if a:\n  b\n c",
    "if a:\n\tb\n        c",
    "(".repeat(201) + ")".repeat(201),
    "a\0",
  ];
  for (const source of sources) {
    const [expected] = ask("syntax_error", source);
    assert.ok(
      diagnose(source)[0].message.startsWith(expected.replace("code string", "code")),
      source,
    );
  }
});

function assertLiteral(type, string) {
  const expected = ask("literal", string);
  if (expected === null) {
    return assert.throws(() => literalValue({ type, string }), /Error/, string);
  }
  const [kind, value] = expected;
  const float = (text) => Number(text.replace("inf", "Infinity"));
  const read = {
    int: BigInt,
    float,
    imaginary: float,
    str: String,
    bytes: (list) => Uint8Array.from(list),
  };
  assert.deepEqual(literalValue({ type, string }), { kind, value: read[kind](value) }, string);
}

Deno.test("numbers have the values that literal_eval gives", () => {
  const numbers =
    "0 00 0_0 017 1_000 0XfE 0x_e 0o17 0B1_0 99999999999999999999999 1. .5 07.5 1e3 1_0.0_1E-1_0 1e999 " +
    "5e-324 2j 09J 1.5e3j 1_ 0x 1e 1.2.3";
  for (const string of numbers.split(" ")) assertLiteral("NUMBER", string);
});

Deno.test("strings have the values that literal_eval gives", async () => {
  const piece = fc.constantFrom(
    ...String
      .raw`a é 🐍 " \\ \' \a \b \f \n \r \t \v \q \8 \0 \101 \777 \x41 \xe9 \x4 \u00e9 \ud800 \u12 \U0001f40d \U00110000 7`
      .split(" "),
    "\\\n",
    "\\\r\n",
    "\n",
    "\r\n",
    "\r",
  );
  const prefix = fc.constantFrom("", "u", "r", "b", "Rb", "B");
  await forAll(
    prefix,
    fc.constantFrom("'", "'''"),
    fc.array(piece, { maxLength: 4 }),
    (start, quotes, body) => {
      assertLiteral("STRING", start + quotes + body.join("") + quotes);
    },
  );
});

Deno.test("a literal with no value to give says why", () => {
  assert.throws(
    () => literalValue({ type: "STRING", string: "'\\N{BULLET}'" }),
    /escapes are not supported/,
  );
  assert.throws(
    () => literalValue({ type: "STRING", string: "f'{a}'" }),
    /no value until it is run/,
  );
  assert.throws(() => literalValue({ type: "NAME", string: "a" }), /only a NUMBER or a STRING/);
  assert.throws(() => literalValue({ type: "NUMBER", string: "07", start: [3, 4] }), {
    kind: "number",
    line: 3,
    column: 5,
  });
});

Deno.test("every byte of every one-byte codec reads as in CPython", () => {
  const upperHalf = Array.from({ length: 128 }, (_, at) => 128 + at);
  for (const codec of Object.keys(SINGLE_BYTE)) {
    assert.equal(
      tokenDifference(bytesOf(`# coding: ${codec}\n\n'`, upperHalf, "'\n")),
      undefined,
      codec,
    );
  }
});

Deno.test("encodings go by Python's names", () => {
  const names =
    "L1 Latin_1 iso8859.1 ISO-8859-15 windows-1251 1252 utf_8_sig u8 us-ascii 646 macintosh --koi8--r " +
    "utf-8-dos latin-10 x-user-defined constructor . -";
  for (const name of names.split(" ")) {
    assert.equal(tokenDifference(bytesOf(`#coding=${name}\n`)), undefined, name);
  }
  assert.equal(detectEncoding(bytesOf([0xef, 0xbb, 0xbf])), "utf-8-sig");
});

Deno.test("a codec that we lack, and an invalid byte, are named", () => {
  assert.throws(
    () => decodeSource(bytesOf("# coding: utf-7\n")),
    new TokenError("encoding", "unsupported encoding: utf-7"),
  );
  assert.throws(() => decodeSource(bytesOf("a\nb\n'", [0xe9], "'\n")), {
    message: "line 3 is not valid utf-8",
    line: 3,
  });
});

Deno.test("the tokenize command prints what CPython's does", () => {
  const names = [
    "valid/string_control_characters",
    "valid/unicode_astral_columns",
    "valid/encoding_latin1",
    "invalid/indent_tab_against_spaces",
    "invalid/bracket_unclosed",
  ];
  for (const [at, name] of names.entries()) {
    const path = `${GOLDEN}/${name}.py`;
    const flags = at % 2 ? ["-e"] : [];
    const [stdout, stderr] = ask("command", Deno.readFileSync(path), flags);
    assert.deepEqual(pylight(["tokenize", ...flags, path]), {
      status: stderr ? 1 : 0,
      stdout,
      stderr: stderr.replace("/tmp/source.py", path),
    });
  }
});
