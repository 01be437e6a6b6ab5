import assert from "node:assert/strict";
import { relative } from "node:path";
import { decodeSource, TokenError, tokenize, untokenize } from "../mod.ts";
import { listError, listToken } from "../lib/tokenize/listing.ts";
import { CPYTHON, filesIn, GOLDEN, ROOT, tokensPath } from "./support/fixtures.ts";

/** Each line of our listing, with the source line that it is about. */
function* listing(bytes) {
  try {
    for (const token of tokenize(bytes)) yield [listToken(token, true), token.line];
  } catch (error) {
    if (!(error instanceof TokenError)) throw error;
    yield [
      listError(error, "<source>"),
      new TextDecoder().decode(bytes).split("\n")[error.line - 1],
    ];
  }
}

const generated = filesIn(CPYTHON, ".py");
if (generated.length === 0 && Deno.env.get("PYLIGHT_NO_SKIPS")) {
  throw new Error("no fixtures were generated from CPython's test suite");
}

for (const path of [...filesIn(GOLDEN, ".py"), ...generated]) {
  Deno.test(relative(ROOT, path), () => {
    const bytes = Deno.readFileSync(path);
    const expected = Deno.readTextFileSync(tokensPath(path)).split(/(?<=\n)/);
    const actual = [...listing(bytes)];
    for (let at = 0; at < Math.max(expected.length, actual.length); at++) {
      const [ours = "nothing\n", line] = actual[at] ?? [];
      const difference = `token ${at + 1} differs\nCPython: ${expected[at] ?? "nothing\n"}` +
        `pylight: ${ours}source:  ${JSON.stringify(line)}`;
      assert.ok(ours === expected[at], difference);
    }
    if (!expected.at(-1).startsWith("<source>") && !expected.join("").includes("\ufffd")) {
      assert.equal(untokenize(tokenize(bytes)), decodeSource(bytes));
    }
  });
}
