/** The command behind a real git. */

import assert from "node:assert/strict";
import { commandTest } from "../../support/runtimes.ts";
import { charsOf, screenOf } from "../../support/screen.ts";

const MOVED = "def moved_function_name():\n    return the_value_of_it\n";

const FILES = {
  "a.py": `${MOVED}limit = 10\nif limit:\n    pass\nfirst = second = third = 0\n`,
  "next.txt": `limit = 25 \nif limit:\n    pass\nfirst = second = third = 0\n${MOVED}`,
  "a.md": "- one\n",
};

/** A history with a branch that conflicts, and is being merged. */
const HISTORY = `export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_SYSTEM=/dev/null
  git init -qb main; git config user.name A; git config user.email a@example.com; git config color.ui always
  git add a.*; git commit -qm "It's a start"; git branch topic
  cp next.txt a.py; echo '- two' >> a.md; git commit -qam 'Raise it' -m 'Traceback (most recent call last):'
  git checkout -q topic; sed -i.old 's/10/None/' a.py; git commit -qam 'if not 1'; git checkout -q main
  git merge topic`;

commandTest("git's colours stay on every line that is not ordinary Python", FILES, (shell) => {
  shell(HISTORY);
  /** The lines that look different through the command. */
  const repainted = (command) => {
    const [theirs, ours] = [command, `${command} | pylight --color=16`].map((script) =>
      screenOf(shell(script).stdout)
    );
    assert.ok(theirs.length > 2, command);
    assert.deepEqual(ours.map(charsOf), theirs.map(charsOf), command);
    return ours.filter((line, at) => JSON.stringify(line) !== JSON.stringify(theirs[at]));
  };
  const untouched = [
    "",
    "--oneline --all --graph --decorate",
    "--stat",
    "--graph -p --all",
    "-p --color-words",
    "-p --word-diff",
  ];
  for (const flags of untouched) assert.deepEqual(repainted(`git log ${flags}`), [], flags);
  for (const flags of ["-p", "-p --format='%h %s'", "-p --stat --format="]) {
    const lines = repainted(`git log -1 --color-moved ${flags}`);
    assert.deepEqual(lines.map(charsOf).filter((line) => /^\+|^ if/.test(line)), [
      "+limit = 25 ",
      " if limit:",
    ]);
  }
  for (const setting of ["frag=normal", "old=black", "new=white", "context=brightblack"]) {
    assert.ok(repainted(`git -c color.diff.${setting} show`).length > 0, setting);
  }
  const conflict = repainted("git diff");
  assert.deepEqual(
    ["++<<<<<<< HEAD", "+ limit = None"].filter((line) => !conflict.map(charsOf).includes(line)),
    [],
  );
});

commandTest("git add -p takes it as a filter, lone CRs and all", { "a.py": "a = 1\n" }, (shell) => {
  const { stdout, stderr } = shell(
    String.raw`export GIT_CONFIG_GLOBAL=/dev/null; git init -q; git add a.py
    printf 'if a:\rpass\nb' > a.py
    git config interactive.diffFilter 'pylight --color=16'
    echo y | TERM=xterm script -qec 'git add -p' /dev/null; git diff --quiet && echo staged`,
  );
  assert.equal(stderr, "");
  assert.match(stdout, /35mif.*␍.*staged\n$/s);
}, { ignore: Deno.build.os !== "linux" });
