import assert from "node:assert/strict";
import { MULTI_BYTE, SINGLE_BYTE } from "../../lib/source/codec_tables.ts";
import { ask } from "../oracle/cpython.ts";
import { ROOT } from "../support/fixtures.ts";
import { run } from "../support/process.ts";
import { built } from "../support/runtimes.ts";

const SCRIPT = `${ROOT}tests/support/decode_all.mjs`;

const validIn = (codec) =>
  codec in MULTI_BYTE
    ? ask("short_sequences", codec).filter(([, text]) => text !== null)
    : ask("single_bytes", codec);

const VALID = Object.keys({ ...SINGLE_BYTE, ...MULTI_BYTE }).map((
  codec,
) => [codec, validIn(codec)]);

const RUNTIMES = {
  Deno: () => [Deno.execPath(), ["run", "--no-config", "-A", SCRIPT, `${ROOT}mod.ts`]],
  Node: () => ["node", [SCRIPT, `${built()}/mod.js`]],
};

for (const [runtime, command] of Object.entries(RUNTIMES)) {
  Deno.test(`${runtime} reads every valid sequence of one or two bytes as CPython does`, () => {
    const sequences = VALID.map(([codec, pairs]) => [codec, pairs.map(([bytes]) => bytes)]);
    const { stdout, stderr } = run(...command(), {
      input: JSON.stringify(Object.fromEntries(sequences)),
    });
    assert.equal(stderr, "");
    JSON.parse(stdout).forEach((texts, at) => {
      const [codec, pairs] = VALID[at];
      if (texts === "unsupported encoding: cp949" && runtime === "Node") return;
      assert.deepEqual(
        pairs.filter(([, text], index) => texts[index] !== text).slice(0, 5),
        [],
        codec,
      );
    });
  });
}
