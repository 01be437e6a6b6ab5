/** Compares our tokens and trees with CPython's, in every fixture or in those named after `--`. */

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { relative } from "node:path";
import { type Diagnostic, parse } from "../lib/parse.ts";
import { dumpOf } from "../lib/parse/dump.ts";
import { decodeSource } from "../lib/source/encoding.ts";
import { TokenError, tokenize, untokenize } from "../lib/tokenize.ts";
import { listError, listToken } from "../lib/tokenize/listing.ts";
import { CPYTHON, fixturesAt, GOLDEN, goldenPath, ROOT } from "./support/fixtures.ts";

/** Each line of our listing, with the source line that it is about. */
function* listing(bytes: Uint8Array) {
  try {
    for (const token of tokenize(bytes)) yield [listToken(token, true), token.line];
  } catch (error) {
    if (!(error instanceof TokenError)) throw error;
    yield [
      listError(error, "<source>"),
      new TextDecoder().decode(bytes).split("\n")[(error.line ?? 0) - 1],
    ];
  }
}

/** The lines of one of a fixture's golden files. */
function goldenLines(path: string, kind: "tokens" | "ast") {
  const advice = `has no .${kind} file; run: deno task golden ${relative(ROOT, path)}`;
  assert.ok(existsSync(goldenPath(path, kind)), advice);
  return Deno.readTextFileSync(goldenPath(path, kind)).split(/(?<=\n)/);
}

function checkTree(bytes: Uint8Array, expected: string[]) {
  const [, row, message] = /^<source>:(-?\d+):-?\d+: error: (.*)/.exec(expected[0]) ?? [];
  let text;
  try {
    text = decodeSource(bytes);
  } catch (error) {
    if (!(error instanceof TokenError)) throw error;
    return assert.ok(message || /^unsupported encoding/.test(error.message), error.message);
  }
  const { errors, ...tree } = parse(text, { errors: "recover" });
  if (message !== undefined) {
    // CPython gives a NUL no line, and of several errors it may not give the first.
    const isSame = (ours: Diagnostic) =>
      Number(row) <= 0 ||
      ours.start[0] === Number(row) &&
        ours.message.startsWith(message.replace(/(?<=^invalid syntax).*/, ""));
    return assert.ok(
      errors.some(isSame),
      `CPython: ${expected[0]}pylight: ${JSON.stringify(errors)}`,
    );
  }
  assert.deepEqual(errors, []);
  const actual = `${[...dumpOf(tree, text)].join("")}\n`.split(/(?<=\n)/);
  // We do not know which character a name stands for.
  assert.deepEqual(actual.map((line, at) => line.includes("\\N{") ? expected[at] : line), expected);
}

for (const path of (Deno.args.length > 0 ? Deno.args : [GOLDEN, CPYTHON]).flatMap(fixturesAt)) {
  Deno.test(relative(ROOT, path), () => {
    const bytes = Deno.readFileSync(path);
    const expected = goldenLines(path, "tokens");
    const actual = [...listing(bytes)];
    for (let at = 0; at < Math.max(expected.length, actual.length); at++) {
      const [ours = "nothing\n", line] = actual[at] ?? [];
      const difference = `token ${at + 1} differs\nCPython: ${expected[at] ?? "nothing\n"}` +
        `pylight: ${ours}source:  ${JSON.stringify(line)}`;
      assert.ok(ours === expected[at], difference);
    }
    if (!expected.at(-1)!.startsWith("<source>") && !expected.join("").includes("\ufffd")) {
      assert.equal(untokenize(tokenize(bytes)), decodeSource(bytes));
    }
    checkTree(bytes, goldenLines(path, "ast"));
  });
}
