/** `deno task test` and its kin: runs a suite or some paths, and prints progress, failures and counts. */

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { relative } from "node:path";
import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";
import { CPYTHON, filesIn, GOLDEN, NO_CPYTHON_SUITE, ROOT } from "./support/fixtures.ts";
import { pathGiven, succeed, temporaryFolder } from "./support/process.ts";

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

/** Passes on all that the tests print but their dots. */
async function runTests(args) {
  const flags = ["-q", "-A", "--no-check", "--reporter=dot", "--config", "tests/deno.json"];
  const tests = spawn(Deno.execPath(), ["test", ...flags, ...args], {
    cwd: ROOT,
    env: { ...Deno.env.toObject(), PYLIGHT_SHARED: temporaryFolder() },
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
  if (hasSkipped) {
    console.log(
      "Skipped some tests that need Chromium, root or Debian's Python packages. " +
        "docs/contributing.md says how to get those.",
    );
  }
}

async function runQuickSuite(flags) {
  console.log("Starting CPython. A first run downloads it, and then the other test tools.");
  succeed(Deno.execPath(), ["task", "--quiet", "golden", "--cpython-only"]);
  console.log("Running the tests.");
  await runTests([...SUITES.quick, ...flags]);
  const [ours, theirs] = [GOLDEN, CPYTHON].map((folder) => filesIn(folder, ".py").length);
  console.log(`Golden files: ${ours} of ours, and ${theirs} from CPython's test suite.`);
  if (theirs > 0) return;
  console.log(NO_CPYTHON_SUITE);
  if (Deno.env.get("PYLIGHT_NO_SKIPS")) Deno.exitCode = 1;
}

/** A path is a test, a page with examples, a golden fixture, or a folder of those. */
function runPaths(given, flags) {
  const missing = given.find((path) => !existsSync(pathGiven(path)));
  if (missing !== undefined) {
    console.error(`test: ${missing} does not exist`);
    Deno.exit(2);
  }
  const { fixtures = [], tests = [] } = Object.groupBy(given.map(pathGiven), (path) => {
    const isFixture = [GOLDEN, CPYTHON].some((folder) => !relative(folder, path).startsWith(".."));
    return isFixture ? "fixtures" : "tests";
  });
  const golden = fixtures.length > 0 ? ["tests/golden_test.ts", "--", ...fixtures] : [];
  return runTests(["--parallel", "--doc", ...flags, ...tests, ...golden]);
}

const [suite, ...args] = Deno.args;
// Any other flag of `deno test` needs an = before its value.
const { flags = [], paths = [] } = Object.groupBy(
  args,
  (arg, at) => arg.startsWith("-") || args[at - 1] === "--filter" ? "flags" : "paths",
);
if (paths.length > 0) await runPaths(paths, flags);
else if (suite === "quick") await runQuickSuite(flags);
else await runTests([...SUITES[suite], ...flags]);
