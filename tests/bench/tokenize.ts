/** Tokenizing, beside a native CPython: `python3`, or the one that PYTHON names. */

import { tokenize } from "../../mod.ts";
import { run } from "../support/process.ts";
import { bytesIn, FILES } from "./corpus.ts";
import { consume, interleave, MB, median, reportTable } from "./measure.ts";

const SCRIPT = `
import io, json, platform, sys, time, tokenize
files = json.load(sys.stdin)
start = time.perf_counter()
for file in files:
    for token in tokenize.generate_tokens(io.StringIO(file).readline):
        token.type, token.string, token.start, token.end
print(json.dumps([platform.python_version(), (time.perf_counter() - start) * 1000]))`;

function ours() {
  let sum = 0;
  for (const file of FILES) {
    for (const { type, string, start, end } of tokenize(file)) {
      sum += type.length + string.length + start[0] + start[1] + end[0] + end[1];
    }
  }
  consume(String(sum));
}

const native = [];
function cpython() {
  const { status, stdout } = run(Deno.env.get("PYTHON") ?? "python3", ["-c", SCRIPT], {
    input: JSON.stringify(FILES),
  });
  if (status === 0) native.push(JSON.parse(stdout));
}

const times = await interleave({ ours, cpython }, { rounds: 21 });
const row = (name, time) => [name, bytesIn(FILES) / MB / time * 1000, time / times.ours];
const rows = [row("pylight", times.ours)];
if (native.length > 0) {
  rows.push(row(`CPython ${native[0][0]}`, median(native.map(([, time]) => time))));
}
reportTable("Tokenizing the files", ["", "MB/s", "pylight is faster by"], rows);
if (native.length === 0) console.error("No native Python ran: set PYTHON to one.");
else if (/^3\.(\d|1[01])\./.test(native[0][0])) {
  console.error("Before 3.12 CPython's tokenize is slower: set PYTHON to a newer one.");
}
