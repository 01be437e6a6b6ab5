/** The command in a pipe. A writer here waits for output before it goes on, so nothing is timed. */

import assert from "node:assert/strict";
import { highlight } from "../../../mod.ts";
import { dialectOfPiped } from "../../../lib/cli/pipe/piped_text.ts";
import { ROOT } from "../../support/fixtures.ts";
import { commandTest } from "../../support/runtimes.ts";

const ansi = (text, options) => highlight(text, { format: "ansi", dialect: "auto", ...options });

/** `shown N` returns once N lines have been written, and says so if they never are. */
const SHOWN = `: > out; shown() {
  for try in $(seq 600); do [ $(wc -l < out) -ge $1 ] && return; sleep 0.05; done; echo "never $1" >&2; }`;

function piped(shell, writer, flags = "") {
  const { stdout, stderr } = shell(
    `${SHOWN}; { ${writer}; } | pylight --color=16 ${flags} >> out; cat out`,
  );
  return stderr + stdout;
}

commandTest("lines are shown as they arrive, wherever a pause falls", {}, (shell) => {
  const writer = String.raw`printf 'a = """\n\303'; shown 1; printf '\251"""\npass\r'; shown 2
    printf '\nTraceback (most recent call last):\n\033[3'; shown 4; printf '5mKeyError\033[0m: 1'`;
  assert.equal(
    piped(shell, writer),
    ansi('a = """\né"""\npass\r\nTraceback (most recent call last):\nKeyError: 1'),
  );
  const numbered = piped(
    shell,
    "echo a; echo b; shown 1; echo c; echo d",
    "--color=none -n --lines 2:3",
  );
  assert.equal(numbered, "     2  b\n     3  c\n");
});

commandTest("a trickle that never pauses is shown too", {}, (shell) => {
  const writer =
    "for try in $(seq 1500); do [ -s out ] && exit; echo a; sleep 0.02; done; echo never >&2";
  assert.match(piped(shell, writer), /^(?:a\n)+$/);
});

const PATCH = "--- a.py\n+++ a.py\n@@ -1 +1 @@\n-a\n+'\x1b[31m'\n";

commandTest("a diff is known by its start, and shown by hunks", { "a.patch": PATCH }, (shell) => {
  const expected = ansi(PATCH, { dialect: "diff" });
  assert.equal(piped(shell, "head -1 a.patch; sleep 0.4; tail -n +2 a.patch; shown 5"), expected);
  assert.equal(
    shell("pylight --color=16 a.patch; pylight --color=16 < a.patch").stdout,
    expected + expected,
  );
  const starts = [
    "diff --git a b",
    "commit 1a2b3c4",
    "Index: a.py",
    " a.py | 3 ++-",
    "* commit 1a2b3c4",
    "1a2b3c4 A\ndiff --git a b",
    "tag v1\nTagger: A",
    "Only in a: b",
    "Binary files a and b differ",
    "\n@@ -1 +1 @@",
  ];
  for (const start of starts) assert.equal(dialectOfPiped(`${start}\n`), "diff", start);
  for (const start of ["--- a\nb", "diff = 1", "commit()", "1234567 a\nb"]) {
    assert.equal(dialectOfPiped(start), "auto");
  }
});

commandTest("a diff's files may each have another encoding", {}, (shell) => {
  const { stdout, stderr } = shell(
    String.raw`printf '@@ -1 +1 @@\n-\351\n+\303\251\303\251\0\n' | pylight --color=none`,
  );
  assert.equal(stdout, "@@ -1 +1 @@\n-é\n+éé␀\n");
  assert.match(stderr, /warning: not UTF-8/);
});

commandTest(
  "a notebook, and another encoding, may arrive slowly",
  { "a.ipynb": Deno.readTextFileSync(`${ROOT}testdata/sample.ipynb`) },
  (shell) => {
    assert.equal(
      piped(
        shell,
        "head -1 a.ipynb; sleep 0.4; sed -n 2,9p a.ipynb; sleep 0.4; tail -n +10 a.ipynb",
      ),
      shell("pylight --color=16 a.ipynb").stdout,
    );
    const cases = [
      [
        String.raw`printf '#\n'; shown 1; printf '# coding: cp1251\n'; shown 2; printf '\344\n'`,
        "#\n# coding: cp1251\nд\n",
      ],
      [String.raw`printf '\377\376a\0\n\0\351'; shown 1; printf '\0\n\0'`, "a\né\n"],
      [String.raw`printf '\357\273\277a\n'; shown 1`, "a\n"],
      [`echo '{"metadata": 1}'; shown 1`, '{"metadata": 1}\n'],
    ];
    for (const [writer, text] of cases) assert.equal(piped(shell, writer, "--color=none"), text);
    assert.match(
      piped(shell, String.raw`echo a; shown 1; printf '\351\n'`, "--color=none"),
      /windows-1252.*\na\né\n$/,
    );
    assert.match(piped(shell, String.raw`printf 'abcdefgh\0\n'; sleep 0.4`), /binary file/);
  },
);

commandTest("the limit is on a line, and not on the stream", {}, (shell) => {
  const lines = 'yes "# $(printf %01021d 0)" | head -n 33000';
  assert.equal(shell(`${lines} | pylight --color | wc -l`).stdout.trim(), "33000");
  const { stdout, stderr } = shell("{ echo a; yes | tr -d '\\n'; } | pylight --color");
  assert.deepEqual([stdout, stderr], [
    "a\n",
    "pylight: <stdin>: has a line that is larger than the limit of 32 MiB\n",
  ]);
});

const COLOURED = "\x1b[35mOSError\x1b[0m: a b\x1b[K\n";

commandTest(
  "colours are removed, unless they are a file's content",
  {
    "a.pytb": COLOURED,
    "a.py": COLOURED,
    "plain.diff": PATCH,
    "git.diff": `\x1b[1m${PATCH}`,
    "stat": " a.py | 1 \x1b[32m+\x1b[m\n",
    "graph": "* \x1b[33mcommit 1a2b3c4\x1b[m\n",
  },
  (shell) => {
    const escapesAfter = {
      "--color=none < a.py": 1,
      "--color=none --strip-ansi=never < a.py": 3,
      "-f tags a.pytb": 1,
      "-f tags < a.pytb": 3,
      "--color=none -d python < a.py": 3,
      "-f tags a.py --strip-ansi always": 1,
      "--color=none plain.diff": 1,
      "--color=none < git.diff": 0,
      "--color=none < stat": 0,
      "--color=none < graph": 0,
    };
    for (const [flags, count] of Object.entries(escapesAfter)) {
      assert.equal(shell(`pylight ${flags}`).stdout.split(/[\x1b␛]/).length - 1, count, flags);
    }
    assert.match(shell("pylight a.py --strip-ansi=yes").stderr, /--strip-ansi must be one of/);
  },
);

commandTest("habits from other tools", { "a.py": "a\nb\nc\n" }, (shell) => {
  const outputs = {
    "--color=none --lines 2:2": "b\n",
    "--color=none --lines :2": "a\nb\n",
    "--color=none --lines 2:": "b\nc\n",
    "-f html -d pycon --lines 1": '<span class="line"><span class="go">a</span></span>\n',
    "-n":
      "pylight: --line-numbers does not apply to tags output; add --color for a pager, or choose another with --format\n",
    "--colour": "pylight: unknown flag --colour; did you mean --color?\n",
    "--numbers": "pylight: unknown flag --numbers; did you mean --line-numbers?\n",
    "--xyzzy": "pylight: unknown flag --xyzzy; see --help\n",
  };
  for (const [flags, output] of Object.entries(outputs)) {
    assert.equal(shell(`pylight a.py ${flags} 2>&1`).stdout, output);
  }
});
