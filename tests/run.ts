/** `deno task test`: runs the tests and the docs' examples, and prints only failures and the count. */

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";
import { ROOT } from "./support/fixtures.ts";
import { built } from "./support/runtimes.ts";

const FLAGS = ["-q", "-A", "--no-check", "--parallel", "--doc", "--reporter=dot"];
/** The folders that other tasks run, because they need other tools, a browser or the network. */
const SLOW = [
  "browser",
  "editors",
  "hosts",
  "install",
  "likeness",
  "markdown",
  "sites",
  "textmate",
];
const PATHS = [
  `--ignore=${SLOW.map((folder) => `tests/${folder}`)}`,
  "tests/",
  "mod.ts",
  "lib/",
  "README.md",
  "docs/",
];

const tests = spawn(Deno.execPath(), [
  "test",
  "--config",
  "tests/deno.json",
  ...FLAGS,
  ...PATHS,
  ...Deno.args,
], {
  cwd: ROOT,
  env: { ...Deno.env.toObject(), PYLIGHT_BUILT: built() },
  stdio: ["ignore", "pipe", "inherit"],
});
const closed = once(tests, "close");
let hasSkipped = false;
for await (const line of createInterface({ input: tests.stdout })) {
  const plain = stripVTControlCharacters(line);
  // Outside a terminal, the reporter puts each dot on a line of its own.
  if (!/^[.,!]*$/.test(plain)) console.log(line);
  hasSkipped ||= /\| \d+ ignored/.test(plain);
}
if (hasSkipped) {
  console.log("Some tests need Chromium, Pygments, IPython or root: see docs/contributing.md.");
}
Deno.exitCode = (await closed)[0] ?? 1;
