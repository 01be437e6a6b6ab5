/** `deno task test` and its kin: runs one suite, and prints its progress, failures and counts. */

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";
import { CPYTHON, filesIn, GOLDEN, NO_CPYTHON_SUITE, ROOT } from "./support/fixtures.ts";
import { succeed } from "./support/process.ts";
import { built } from "./support/runtimes.ts";

/** The folders that are not in the quick suite, because they need other tools or the network. */
const SLOW = {
  hosts: ["browser", "editors", "hosts", "likeness", "markdown", "textmate"],
  install: ["install"],
  sites: ["sites"],
};

const pathsOf = (folders) => folders.map((folder) => `tests/${folder}`);

const SUITES = {
  quick: [
    "--parallel",
    "--doc",
    `--ignore=${pathsOf(Object.values(SLOW).flat())}`,
    ...["tests", "mod.ts", "lib", "README.md", "docs"],
  ],
  hosts: ["--parallel", ...pathsOf(SLOW.hosts)],
  install: pathsOf(SLOW.install),
  sites: pathsOf(SLOW.sites),
};

const PROGRESS_MILLISECONDS = 10_000;

/** Passes on all that the tests print but their dots, and says whether any was skipped. */
async function runTests(args) {
  const flags = ["-q", "-A", "--no-check", "--reporter=dot", "--config", "tests/deno.json"];
  const tests = spawn(Deno.execPath(), ["test", ...flags, ...args], {
    cwd: ROOT,
    env: { ...Deno.env.toObject(), PYLIGHT_BUILT: built() },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = once(tests, "close");
  let [done, hasSkipped] = [0, false];
  const progress = setInterval(() => console.log(`  ${done} so far`), PROGRESS_MILLISECONDS);
  for await (const line of createInterface({ input: tests.stdout })) {
    const plain = stripVTControlCharacters(line);
    // Outside a terminal, the reporter puts each dot on a line of its own.
    if (/^[.,!]*$/.test(plain)) done += plain.length;
    else console.log(line);
    hasSkipped ||= /\| \d+ ignored/.test(plain);
  }
  clearInterval(progress);
  Deno.exitCode = (await closed)[0] ?? 1;
  return hasSkipped;
}

const [suite, ...more] = Deno.args;
if (suite === "quick") {
  console.log("Starting CPython. A first run downloads it, with the other test tools.");
  succeed(Deno.execPath(), ["task", "--quiet", "golden", "--cpython-only"]);
}
console.log("Building the modules for Node.");
built();
console.log("Running the tests.");
if (await runTests([...SUITES[suite], ...more])) {
  console.log(
    "Skipped some tests that need Chromium, Pygments, IPython, pytest or root. " +
      "docs/contributing.md says how to get those.",
  );
}
if (suite === "quick") {
  const [ours, theirs] = [GOLDEN, CPYTHON].map((folder) => filesIn(folder, ".py").length);
  console.log(`Golden files: ${ours} of ours, and ${theirs} from CPython's test suite.`);
  if (theirs === 0) console.log(NO_CPYTHON_SUITE);
}
