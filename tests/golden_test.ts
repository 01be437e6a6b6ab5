/** Compares our tokens with CPython's, in every fixture or in those named after `--`. */

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { relative } from "node:path";
import { decodeSource } from "../lib/source/encoding.ts";
import { TokenError, tokenize, untokenize } from "../lib/tokenize.ts";
import { listError, listToken } from "../lib/tokenize/listing.ts";
import { CPYTHON, fixturesAt, GOLDEN, ROOT, tokensPath } from "./support/fixtures.ts";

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

for (const path of (Deno.args.length > 0 ? Deno.args : [GOLDEN, CPYTHON]).flatMap(fixturesAt)) {
  const name = relative(ROOT, path);
  Deno.test(name, () => {
    assert.ok(existsSync(tokensPath(path)), `has no .tokens file; run: deno task golden ${name}`);
    const bytes = Deno.readFileSync(path);
    const expected = Deno.readTextFileSync(tokensPath(path)).split(/(?<=\n)/);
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
  });
}
