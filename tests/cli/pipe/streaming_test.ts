/** The command in a pipe. A writer here waits for output before it goes on, so nothing is timed. */

import assert from "node:assert/strict";
import { highlight } from "../../../mod.ts";
import { ROOT } from "../../support/fixtures.ts";
import { DEBIAN_PYTHON, needs, run } from "../../support/process.ts";
import { commandTest } from "../../support/runtimes.ts";

const ansi = (text, options) => highlight(text, { format: "ansi", dialect: "auto", ...options });

/**
 * `until_ TEST` returns once a test holds, and says so if it never does. `shown N` waits for N lines,
 * `seen TEXT` for a text, and `taken` until the command has read all that it was sent.
 */
const WAITS = String.raw`: > out; unset PYTHONUNBUFFERED
  until_() { for try in $(seq 1200); do eval "$1" && return; sleep 0.05; done; echo "never $1" >&2; }
  shown() { until_ "[ \$(wc -l < out) -ge $1 ]"; }
  seen() { until_ "grep -qF '$1' out"; }
  taken() { until_ "${DEBIAN_PYTHON} -c 'import fcntl, termios; exit(any(fcntl.ioctl(1, termios.FIONREAD, bytes(4))))'"; }`;

const WITH_PYTHON = needs(run(DEBIAN_PYTHON, ["-V"]).status === 0);

function piped(shell, writer, flags = "") {
  const { stdout, stderr } = shell(
    `${WAITS}\n{ ${writer}; } | pylight --color=16 ${flags} >> out; cat out`,
  );
  return stderr + stdout;
}

commandTest("lines are shown as they arrive, wherever a pause falls", {}, (shell) => {
  const writer = String.raw`printf 'a = """\n\303'; shown 1; printf '\251"""\npass\r'; seen pass
    printf '\nTraceback (most recent call last):\n\033[3'; shown 4; printf '5mKeyError\033[0m: 1'`;
  assert.equal(
    piped(shell, writer),
    ansi('a = """\né"""\npass\r\nTraceback (most recent call last):\n') +
      "\x1b[35mKeyError\x1b[0m: 1",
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

commandTest("a prompt is shown before its line ends", {}, (shell) => {
  assert.equal(piped(shell, "printf 'Name? '; seen Name; echo Ada"), "Name? Ada\n");
});

commandTest("a diff is written while its writer is still busy", {}, (shell) => {
  // Were it read whole, `head` would end only after 32 MiB.
  const diff = String.raw`yes "$(printf '@@ -1 +1 @@\n-a\n+b')" | tee >(wc -c > sent)`;
  const { stdout } = shell(
    `${WAITS}\n${diff} | pylight --color=none | head -1; until_ '[ -s sent ]'; cat sent`,
  );
  const [first, sent] = stdout.split("\n");
  assert.deepEqual([first, Number(sent) < 4e6], ["@@ -1 +1 @@", true]);
});

commandTest("--lines ends an endless pipe, busy or idle", {}, (shell) => {
  assert.equal(piped(shell, "yes 'a b' 2>/dev/null", "--lines 1-2"), "a b\na b\n");
  const idle =
    `${WAITS}\n{ echo a; echo b; until_ '[ -e over ]'; } | { pylight --color --lines 1-2; touch over; }`;
  assert.deepEqual(shell(idle), { status: 0, stdout: "a\nb\n", stderr: "" });
});

commandTest("Ctrl-C lets the writer finish, and a second one does not", {}, (shell) => {
  const interrupted = (then) =>
    shell(`${WAITS}\nset -m; rm -f over
      { echo a b; seen 'a b'; kill -INT $(cat pid); ${then}; } |
        { sh -c 'echo $$ > pid; exec pylight --color=none' >> out; echo $? > over; } 2>/dev/null & wait; cat out over`);
  assert.equal(interrupted("echo c d; seen 'c d'").stdout, "a b\nc d\n130\n");
  const again =
    "echo c d; seen 'c d'; kill -INT $(cat pid); until_ '! kill -0 $(cat pid) 2>/dev/null'";
  const { stdout, stderr } = interrupted(again);
  assert.deepEqual([stdout.slice(0, 8), /never/.test(stderr)], ["a b\nc d\n", false]);
});

const PATCH = "--- a.py\n+++ a.py\n@@ -1 +1 @@\n-a\n+'\x1b[31m'\n";

commandTest("a diff is the same from a file and from a pipe", { "a.patch": PATCH }, (shell) => {
  assert.equal(
    shell("pylight --color=16 a.patch; pylight --color=16 < a.patch").stdout,
    ansi(PATCH, { dialect: "diff" }).repeat(2),
  );
});

commandTest("piped input that starts as a diff is a diff in every format", {}, (shell, read) => {
  const patch = "diff --git a/a.py b/a.py\n--- a/a.py\n+++ b/a.py\n@@ -1 +1 @@\n-a = 1\n+a = 2\n";
  for (const input of [patch, patch.replace(/.+/g, "\x1b[1m$&\x1b[m")]) {
    for (const format of ["html", "tags"]) {
      assert.equal(
        shell(`pylight -f ${format}`, { input }).stdout,
        highlight(patch, { format, dialect: "diff" }),
      );
    }
    shell("pylight -o d.html", { input });
    assert.match(read("d.html"), /class="line pl-inserted"/);
  }
  const source = `PATCH = """\n${patch}"""\n`;
  assert.equal(shell("pylight -f html", { input: source }).stdout, highlight(source));
});

commandTest("always repaints a coloured traceback", {}, (shell) => {
  const text = 'Traceback (most recent call last):\n  File "a.py", line 1\nKeyError: 1\n';
  const input = text.replace(/"a.py"|KeyError/g, "\x1b[35m\x1b[K$&\x1b(B\x1b[m");
  assert.equal(shell("pylight --color=16 --strip-ansi=always", { input }).stdout, ansi(text));
  assert.equal(shell("pylight --color=16 --strip-ansi=never", { input }).stdout, ansi(input));
});

commandTest("what closes the output adds no line to a terminal", {}, (shell) => {
  const { stdout } = shell(
    String.raw`script -qec "printf '\033[31ma b\n' | pylight --color" /dev/null`,
  );
  assert.equal(stdout, "\x1b[31ma b\r\n\x1b[0m");
}, { ignore: Deno.build.os !== "linux" });

commandTest("with always or never, a text's start chooses one dialect for all of it", {
  "a.patch": PATCH,
}, (shell) => {
  const slowly = "head -1 a.patch; taken; tail -n +2 a.patch; shown 5";
  assert.equal(piped(shell, slowly, "--strip-ansi=never"), ansi(PATCH, { dialect: "diff" }));
  const starts = {
    diff: [
      "diff --git a b",
      "commit 1a2b3c4",
      "Index: a.py\n===",
      " a.py | 3 ++-",
      "1a2b3c4 A\ndiff --git a b",
      "tag v1\nTagger: A",
      "Only in a: b",
      "Binary files a and b differ",
      "\n@@ -1 +1 @@",
    ],
    auto: ["--- a\nb", "Index: int", "1234567 a\nb"],
  };
  for (const [dialect, texts] of Object.entries(starts)) {
    for (const input of texts.map((start) => `${start}\npass\n`)) {
      assert.equal(
        shell("pylight --color=16 --strip-ansi=always", { input }).stdout,
        ansi(input, { dialect }),
      );
    }
  }
}, WITH_PYTHON);

commandTest("a diff's files may each have another encoding", {}, (shell) => {
  const { stdout, stderr } = shell(
    String.raw`printf '@@ -1 +1 @@\n-\351\n+\303\251\303\251\0\n' | pylight --color=none`,
  );
  assert.equal(stdout, "@@ -1 +1 @@\n-<E9>\n+éé␀\n");
  assert.doesNotMatch(stderr, /not UTF-8/);
  const html =
    shell(String.raw`printf '@@ -1 +1 @@\n-"\351"\n+"\303\251"\n' | pylight -f html`).stdout;
  assert.match(html, /&lt;E9>.*é/s);
});

commandTest(
  "a notebook, and another encoding, may arrive slowly",
  { "a.ipynb": Deno.readTextFileSync(`${ROOT}testdata/sample.ipynb`) },
  (shell) => {
    assert.equal(
      piped(
        shell,
        "head -1 a.ipynb; taken; sed -n 2,9p a.ipynb; taken; tail -n +10 a.ipynb",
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
  },
  WITH_PYTHON,
);

commandTest("what is damaged is shown, whatever the timing", {
  "r.ipynb": '{ "metadata": { "kernelspec": { "language": "R" } },\n"nbformat": 4, "cells": [] }\n',
}, (shell, read) => {
  const cases = [
    [
      String.raw`printf '\303\251 \351 b\n\351\n'`,
      /^a b\né <E9> b\n<E9>\n$/,
    ],
    [String.raw`printf 'c\0d\n'`, /^[^\n]*warning: has a NUL[^\n]*\na b\nc␀d\n$/],
  ];
  for (const [rest, expected] of cases) {
    assert.match(piped(shell, `echo a b; shown 1; ${rest}`), expected);
    assert.match(piped(shell, `{ echo a b; ${rest}; } > in; cat in`), expected);
  }
  assert.equal(
    piped(shell, "cat r.ipynb"),
    `pylight: <stdin>: warning: is a notebook in R, not Python, so it is shown as it is\n${
      read("r.ipynb")
    }`,
  );
  assert.match(
    piped(shell, `echo '{"cells": [{"cell_type": "code",'`),
    /^pylight: <stdin>: warning: .*JSON.*, so it is shown as it is\n/,
  );
  assert.equal(
    piped(shell, String.raw`printf '\211PNG\r\n\032\n\0\0\0\rIHDR'`),
    "pylight: <stdin>: is a binary file, not Python source; if it is UTF-16, save it as UTF-8\n",
  );
});

commandTest("the limit is on a line, and not on the stream", {}, (shell) => {
  const lines = 'yes "# $(printf %01021d 0)" | head -n 33000';
  assert.equal(shell(`${lines} | pylight --color | wc -l`).stdout.trim(), "33000");
  const { stdout, stderr } = shell("{ echo a; yes | tr -d '\\n'; } | pylight --color");
  assert.deepEqual([stdout.slice(0, 2), stderr], [
    "a\n",
    "pylight: <stdin>: has a line that is larger than the limit of 32 MiB\n",
  ]);
});

const COLOURED = "\x1b[35m\x1b[KOSError\x1b[0m: a b\x1b[2K\n";

commandTest(
  "colours are removed, unless they are a file's content",
  {
    "a.pytb": COLOURED,
    "a.py": COLOURED,
    "a.ipy": 'RED = "\x1b[31m"\n',
    "plain.diff": PATCH,
    "git.diff": `\x1b[1m${PATCH}`,
    "stat.diff": " a.py | 1 \x1b[32m+\x1b[m\n",
  },
  (shell) => {
    const escapesAfter = {
      "--color=none < a.py": 2,
      "--color=none --strip-ansi=never < a.py": 4,
      "-f tags a.pytb": 1,
      "-f tags < a.pytb": 4,
      "--color=none -d python < a.py": 4,
      "-f tags a.py --strip-ansi always": 1,
      "--color=none a.py --strip-ansi always": 1,
      "--color=none a.ipy": 1,
      "-f tags a.ipy": 1,
      "-f tags -d auto < a.ipy": 1,
      "-f tags a.ipy --strip-ansi always": 0,
      "--color=none plain.diff": 1,
      "-f tags plain.diff": 1,
      "-f tags git.diff": 0,
      "-f tags stat.diff": 0,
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

commandTest("where a name does not say, the start of the text does", {
  "changes.txt": PATCH,
  "a.py": PATCH,
}, (shell) => {
  const html = (path) => shell(`pylight -f html ${path}`).stdout;
  assert.equal(html("changes.txt"), highlight(PATCH, { dialect: "diff" }));
  assert.equal(html("a.py"), highlight(PATCH));
});
