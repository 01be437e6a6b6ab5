import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { highlight, highlightPython, stylesheet, themes } from "../../mod.ts";
import { FLAGS } from "../../lib/cli/flag_table.ts";
import { ROOT } from "../support/fixtures.ts";
import { CLI, inFolder, pylight, run } from "../support/process.ts";
import { commandTest } from "../support/runtimes.ts";

const CODE = "if a < 1:\n  pass\n";
const ok = (stdout) => ({ status: 0, stdout, stderr: "" });
const COMMAND = `'${Deno.execPath()}' run --no-config -A '${CLI}'`;

Deno.test("a pipe gets tags, from standard input or from files", async () => {
  assert.deepEqual(pylight([], { input: CODE }), ok(highlightPython(CODE)));
  await inFolder({ "a.py": "a", "b.pycon": "b" }, (cwd) => {
    assert.deepEqual(
      pylight(["a.py", "b.pycon"], { cwd }),
      ok("<variable>a</variable>\n<other>b</other>"),
    );
  });
});

Deno.test("the task takes paths from the folder that it was started in", () => {
  const cwd = join(ROOT, "testdata");
  const expected = highlightPython(Deno.readTextFileSync(join(cwd, "sample.py")));
  assert.deepEqual(
    run(Deno.execPath(), ["task", "--quiet", "highlight", "sample.py"], { cwd }),
    ok(expected),
  );
});

Deno.test("standard input needs no permission", () => {
  const args = ["run", "--no-config", "--no-prompt", CLI, "--format=ansi"];
  assert.deepEqual(
    run(Deno.execPath(), args, { input: CODE }),
    ok(highlight(CODE, { format: "ansi" })),
  );
});

Deno.test("flags reach the library", () => {
  const cases = {
    "-f html --wrap page --title T --theme paper --dark-theme ember --classes prism": {
      wrap: "page",
      title: "T",
      theme: { light: "paper", dark: "ember" },
      classes: "prism",
    },
    "-f html -n --first-line 7 --mark 1,2- --lines 2 --anchor-prefix x": {
      lineNumbers: true,
      firstLineNumber: 7,
      markLines: [[1, 9]],
      lineRange: [2, 2],
      lineAnchors: "x",
    },
    "--color truecolor -t night -d console": {
      format: "ansi",
      colors: "truecolor",
      theme: "night",
      dialect: "console",
    },
    "-nfansi --mark=2 -- -": { format: "ansi", lineNumbers: true, markLines: [2] },
    "--no-escape --wrap-other": { format: "tags", escape: false, wrapOther: true },
  };
  for (const [flags, options] of Object.entries(cases)) {
    assert.deepEqual(pylight(flags.split(" "), { input: CODE }), ok(highlight(CODE, options)));
  }
});

Deno.test("--semantic reaches the library", () => {
  const input = "import a\na";
  const expected = highlight(input, { semantic: true });
  assert.deepEqual([
    pylight(["-f", "html", "--semantic"], { input }).stdout === expected,
    expected === highlight(input),
  ], [true, false]);
});

Deno.test("the environment sets the colour depth", () => {
  const cases = [
    [{ TERM: "xterm" }, "16"],
    [{ TERM: "xterm-256color" }, "256"],
    [{ COLORTERM: "truecolor" }, "truecolor"],
    [{ TERM: "xterm-direct" }, "truecolor"],
    [{ NO_COLOR: "1", COLORTERM: "truecolor" }, "none"],
    [{ NO_COLOR: "1", FORCE_COLOR: "2" }, "256"],
  ];
  for (const [env, colors] of cases) {
    assert.deepEqual(
      pylight(["-f", "ansi"], { input: CODE, env }),
      ok(highlight(CODE, { format: "ansi", colors })),
    );
  }
  assert.deepEqual(
    pylight([], { input: CODE, env: { FORCE_COLOR: "1" } }),
    ok(highlight(CODE, { format: "ansi" })),
  );
});

Deno.test({
  name: "a terminal gets colour and progress, and none of the source's controls",
  // `script` lends a terminal, and takes these flags on Linux only.
  ignore: Deno.build.os !== "linux",
  fn: () =>
    inFolder({ "in/a.py": "pass # \x1b[2J" }, (cwd) => {
      const onTerminal = (flags) =>
        run("script", ["-qec", `${COMMAND} ${flags}`, "/dev/null"], { cwd }).stdout;
      assert.equal(onTerminal("in/a.py"), "\x1b[35mpass\x1b[0m \x1b[3;2m# ␛[2J\x1b[0m\r\n");
      assert.equal(
        onTerminal("-f tags in/a.py"),
        "<keyword>pass</keyword> <comment># ␛[2J</comment>\r\n",
      );
      assert.match(onTerminal("in -o out"), /1\/1 a\.py.*wrote 1 of 1 files/s);
    }),
});

Deno.test("help names every flag, and the version is the package's", () => {
  const help = pylight(["tokenize", "-h"]).stdout;
  for (const flag of [...Object.keys(FLAGS), ""]) assert.match(help, new RegExp(`--${flag}\\s`));
  for (const manifest of ["deno.json", "package.json"]) {
    const { version } = JSON.parse(Deno.readTextFileSync(join(ROOT, manifest)));
    assert.deepEqual(pylight(["--version"]), ok(`pylight ${version}\n`));
  }
});

commandTest("flags, as people type them", {
  "-n.py": "pass\n",
  "script": "pass\n",
  "chuck": "pass\n",
  "a.py": "a\nb\nc\n",
}, (shell) => {
  const outputs = {
    "pylight -- -n.py": highlightPython("pass\n"),
    "pylight chuck": highlightPython("pass\n"),
    "pylight --color script": highlight("pass\n", { format: "ansi" }),
    "pylight --color - < script": highlight("pass\n", { format: "ansi" }),
    "pylight script -f=tags -o=out && cat out": highlightPython("pass\n"),
    "pylight a.py --color=none --mark 1 --mark 3": "> a\n  b\n> c\n",
    "pylight css --dark-selector .dark | grep -c -m1 '^.dark '": "1\n",
  };
  for (const [script, output] of Object.entries(outputs)) {
    assert.deepEqual(shell(script), ok(output), script);
  }
});

const DOCTEST = 'def f():\n    """\n    >>> len("a")\n    """\n';

const TEXTS = {
  python: DOCTEST,
  console: `>>> ${DOCTEST.trimEnd().replaceAll("\n", "\n... ")}\n`,
  ipython: `%time f()\n${DOCTEST}`,
  traceback: 'Traceback (most recent call last):\n  File "a.py", line 1\n    f(1)\nKeyError: 1\n',
  auto: `${DOCTEST}>>> f()\n1\n`,
  diff: `--- a.py\n+++ a.py\n@@ -0,0 +1,4 @@\n${DOCTEST.replace(/^(?=.)/gm, "+")}`,
};

commandTest("in each dialect, the command's output is the library's", TEXTS, (shell) => {
  for (const [dialect, text] of Object.entries(TEXTS)) {
    for (
      const [format, input] of [["html", dialect], ["ansi", dialect], ["ansi", `< ${dialect}`]]
    ) {
      assert.equal(
        shell(`pylight -f ${format} -d ${dialect} ${input}`).stdout,
        highlight(text, { format, dialect }),
        dialect,
      );
    }
  }
});

Deno.test("a mistake gets one line that names it", () => {
  const cases = [
    [["--colour"], 2, /unknown flag --colour/],
    [["--title", "-n"], 2, /--title needs a value/],
    [["-n=1"], 2, /-n takes no value/],
    [["css", "-o", "c.css"], 2, /-o is a flag of highlight and browse, not of css/],
    [["--json"], 2, /--json is a flag of tokenize, ast and check, not of highlight/],
    [["css", "-t", "day", "--dark-selector", ".dark"], 2, /--dark-selector needs --dark-theme/],
    [["tokenise", "a.py"], 2, /tokenise is no file or command; did you mean pylight tokenize\?/],
    [["help"], 2, /did you mean pylight --help\?/],
    [["--format"], 2, /--format needs a value/],
    [["--format", "pdf"], 2, /--format must be one of .*"pdf"/],
    [["-n"], 2, /--line-numbers does not apply to tags/],
    [["-f", "html", "--lines", "3-1"], 2, /--lines .* "3-1"/],
    [["-f", "html", "--classes", "x"], 2, /classes must be one of/],
    [["-f", "html", "--theme", "day"], 2, /a theme needs/],
    [["-f", "ansi", "--theme", "no.json"], 2, /no\.json: no such file/],
    [["-o", "out.pdf"], 2, /cannot tell a format from out\.pdf/],
    [["gone\n\x1b[2J.py"], 1, /gone␊␛\[2J\.py: no such file/],
    [["testdata"], 1, /testdata: is a folder/],
    [["check", "gone.py"], 1, /gone\.py: no such file/],
    [["check", "src\\*.py"], 1, /\*\.py: no such file or folder; .* name the folder/],
    [["a?.py"], 1, /name the folder/],
    [["tokenize", "a", "b"], 2, /one file/],
    [["css", "a.json"], 2, /css takes no file, but got a\.json/],
    [["-f", "html", "--wrap", "page", "a.py", "b.py"], 2, /a page holds one file/],
    [["--semantic=yes"], 2, /--semantic takes no value/],
    [["-f", "html", "-n", "--first-line", "x"], 2, /--first-line takes a whole number/],
    [["-f", "html", "--mark", "1,x"], 2, /--mark .* "1,x"/],
    [["-f", "html", "--title", "T"], 2, /--title needs --wrap page/],
    [["-o", ""], 2, /-o needs a value/],
    [["-o", "out/"], 2, /standard input needs an output file/],
  ];
  for (const [args, expectedStatus, message] of cases) {
    const { status, stdout, stderr } = pylight(args);
    assert.deepEqual([status, stdout], [expectedStatus, ""], stderr);
    assert.match(stderr, /^pylight: [^\n\x1b]+\n$/);
    assert.match(stderr, message);
  }
});

Deno.test("a closed pipe ends it quietly, and endless input is refused", () => {
  const closed = run("bash", ["-c", `set -o pipefail; ${COMMAND} | head -c 1`], {
    input: CODE.repeat(50_000),
  });
  assert.deepEqual(closed, ok("<"));
  const endless = run("bash", ["-c", `yes 2>/dev/null | ${COMMAND}`]);
  assert.deepEqual(endless, {
    status: 1,
    stdout: "",
    stderr: "pylight: <stdin>: source is larger than the limit of 32 MiB\n",
  });
});

Deno.test("it reads what Windows editors save, and refuses binary files", () => {
  const text = "s = '€é'\r\n";
  const utf16 = (source) => Buffer.from(source, "utf16le");
  for (
    const input of [
      `\ufeff${text}`,
      utf16(`\ufeff${text}`),
      utf16(`\ufeff${text}`).swap16(),
    ]
  ) {
    assert.deepEqual(pylight([], { input }), ok(highlightPython(text)));
  }
  assert.match(pylight([], { input: utf16(text) }).stderr, /if it is UTF-16, save it as UTF-8/);
  const declared = "# coding: latin-1\n'Ã©'";
  assert.deepEqual(
    pylight([], { input: Buffer.from(declared, "latin1") }),
    ok(highlightPython(declared)),
  );
  for (const binary of ["\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "\x1f\x8b\x08\0\xff", "\0\0\0\0"]) {
    assert.match(
      pylight([], { input: Buffer.from(binary, "latin1") }).stderr,
      /<stdin>: is a binary file/,
    );
  }
});

Deno.test("css prints a stylesheet, of one's own theme too", async () => {
  assert.deepEqual(pylight(["css"]), ok(stylesheet()));
  await inFolder({ "t.json": JSON.stringify(themes.ember) }, (cwd) => {
    const expected = stylesheet({
      theme: { light: "day", dark: "ember" },
      classes: "hljs",
      darkSelector: ".dark",
    });
    assert.deepEqual(
      pylight(["css", "--dark-theme=t.json", "--classes=hljs", "--dark-selector=.dark"], { cwd }),
      ok(expected),
    );
  });
});

Deno.test("a theme that includes itself, or a missing file, says so", () =>
  inFolder({ "a.json": '{"include": "a.json"}', "b.json": '{"include": "c.json"}' }, (cwd) => {
    assert.match(pylight(["css", "-t", "a.json"], { cwd }).stderr, /include one another/);
    assert.match(pylight(["css", "-t", "b.json"], { cwd }).stderr, /includes c\.json: no such/);
  }));

commandTest("every command refuses what a file does not declare, with the line and the remedy", {
  "1251.py": Buffer.from('x = "\xcf\xf0\xe8\xe2\xe5\xf2"\n', "latin1"),
  "late.py": Buffer.from("a\nb\n'\xe9'\n", "latin1"),
  "both.py": "\ufeff# coding: latin-1\n",
  "wrong.py": Buffer.from("# coding: ascii\n'\xe9'\n", "latin1"),
  "16.py": Buffer.from("\ufeffpass\n", "utf16le"),
}, (shell) => {
  const messages = {
    "1251.py": /line 1 is not valid utf-8; save the file as UTF-8, or .*# coding:/,
    "late.py": /line 3 is not valid utf-8; save/,
    "both.py": /byte order mark says UTF-8, but the coding comment says latin-1/,
    "wrong.py": /line 2 is not valid ascii; save the file as UTF-8, or correct/,
    "16.py": /is UTF-16, and Python needs UTF-8/,
  };
  for (const [name, message] of Object.entries(messages)) {
    for (const command of ["highlight", "tokenize", "tokenize <", "check"]) {
      if (command === "highlight" && name === "16.py") continue;
      const { status, stdout } = shell(`pylight ${command} ${name} 2>&1`);
      assert.deepEqual([status, message.test(stdout)], [1, true], stdout);
    }
  }
  const { kind, line } = JSON.parse(shell("pylight check --json late.py").stdout);
  assert.deepEqual([kind, line], ["encoding", 3]);
});

Deno.test("tokenize reads standard input as it reads a file", () => {
  const tokensOf = (input) => pylight(["tokenize"], { input });
  assert.deepEqual(tokensOf("\ufeffa = 1\n"), tokensOf("a = 1\n"));
  assert.match(tokensOf(Buffer.from("# coding: cp1251\n'\xe4'\n", "latin1")).stdout, /"'д'"/);
  assert.match(tokensOf('{"nbformat": 4, "cells": []}').stderr, /is a notebook/);
});

Deno.test("a listing of many batches is whole", () => {
  const { stdout } = pylight(["tokenize"], { input: "a\n".repeat(5000) });
  assert.equal(stdout.trimEnd().split("\n").length, 10_001);
});

Deno.test("check shows each fault under its line", () => {
  assert.deepEqual(pylight(["check"], { input: CODE }), ok(""));
  assert.deepEqual(pylight(["check"], { input: "if a:\n\t係 = 0777 \x1b\n" }), {
    status: 1,
    stderr: "",
    stdout:
      "<stdin>:2:6: leading zeros in decimal integer literals are not permitted; use an 0o prefix for octal integers\n" +
      "    \t係 = 0777 ␛\n    \t     ^^^^\n" +
      "<stdin>:2:11: invalid non-printable character U+001B\n    \t係 = 0777 ␛\n    \t          ^\n",
  });
});

Deno.test("tokenize lists standard input as it goes, or gives JSON Lines", () => {
  assert.deepEqual(pylight(["tokenize"], { input: "a 'b" }), {
    status: 1,
    stdout: "1,0-1,1:            NAME           'a'            \n",
    stderr: "<stdin>:1:3: error: unterminated string literal (detected at line 1)\n",
  });
  const { stdout } = pylight(["tokenize", "--json", "--recover", "--whole-fstrings"], {
    input: "f'\x9b' 0x",
  });
  assert.doesNotMatch(stdout, /\x9b/);
  const tokens = stdout.trim().split("\n").map((line) => JSON.parse(line));
  assert.deepEqual(tokens.slice(0, 2).map(({ type, string }) => [type, string]), [[
    "STRING",
    "f'\x9b'",
  ], ["ERRORTOKEN", "0x"]]);
});
