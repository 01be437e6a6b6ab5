/** The command keeps a shell's habits, on both runtimes. */

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { highlight, highlightPython } from "../../mod.ts";
import { ROOT } from "../support/fixtures.ts";
import { DEBIAN_PYTHON, needs, run } from "../support/process.ts";
import { AS_USER, commandTest } from "../support/runtimes.ts";

const A = { "a.py": "pass\n" };
const TAGS = highlightPython("pass\n");
const ok = (stdout) => ({ status: 0, stdout, stderr: "" });
const ON_LINUX = { ignore: Deno.build.os !== "linux" };

commandTest("-o writes to a standard stream where it stands", A, (shell, read) => {
  shell("ln -s /dev/stdout link");
  for (const path of ["/dev/stdout", "/dev/fd/1", "link", "/dev/stderr"]) {
    shell(`echo OLD >log; { pylight a.py -f tags -o ${path}; echo tail; } >>log 2>&1`);
    assert.equal(read("log"), `OLD\n${TAGS}tail\n`, path);
  }
  assert.deepEqual(shell("cat a.py | pylight /dev/stdin -o /dev/stdout | cat"), ok(TAGS));
  assert.deepEqual(shell("pylight a.py -f tags -o /dev/null"), ok(""));
  assert.match(shell("pylight a.py -o /dev/stdout >>a.py").stderr, /is an input/);
  assert.match(shell("pylight /dev/stdin -f tags -o a.py <a.py").stderr, /is an input/);
  assert.equal(read("a.py"), "pass\n");
});

commandTest("-o keeps links, pipes and modes", A, (shell, read) => {
  const script = `echo old >x.tags; ln x.tags hard.tags; ln -s new.tags dangling.tags; mkfifo p.tags
    echo old >m.tags; chmod 640 m.tags; ln -s m.tags soft.tags; timeout 60 cat p.tags >piped &
    for name in x dangling soft p; do pylight a.py -o $name.tags; done; wait
    test -L dangling.tags -a -L soft.tags -a -p p.tags && ls -l m.tags | cut -c1-10`;
  assert.equal(shell(script).stdout, "-rw-r-----\n");
  for (const name of ["hard.tags", "new.tags", "m.tags", "piped"]) assert.equal(read(name), TAGS);
  assert.match(shell("ln -s loop.tags loop.tags; pylight a.py -o loop.tags").stderr, /too many/);
});

commandTest("-o keeps a file's owner, whether or not it may give files away", A, (shell, read) => {
  for (const prefix of ["", AS_USER]) {
    const script = `echo old >o.tags; chown 1234:1234 o.tags; chmod 666 o.tags
      ${prefix} pylight a.py -o o.tags; stat -c %u:%g o.tags`;
    assert.equal(shell(script).stdout, "1234:1234\n");
    assert.equal(read("o.tags"), TAGS);
  }
}, { ignore: Deno.uid() !== 0 });

commandTest("-o obeys a file's permissions, not its folder's", {
  ...A,
  "locked.tags": "old",
  "shut/open.tags": "old",
}, (shell, read) => {
  const refused = shell(`chmod 444 locked.tags; ${AS_USER} pylight a.py -o locked.tags`);
  assert.deepEqual([refused.status, refused.stderr], [
    1,
    "pylight: locked.tags: permission denied\n",
  ]);
  const written = shell(
    `chmod 555 shut; ${AS_USER} pylight a.py -o shut/open.tags; chmod 755 shut`,
  );
  assert.deepEqual([written, read("locked.tags"), read("shut/open.tags")], [ok(""), "old", TAGS]);
});

commandTest("-o writes into the file itself, so its access list stays", A, (shell, read) => {
  shell(`echo old >p.tags; chmod 600 p.tags; setfacl -m u:1234:rw p.tags
    { getfacl p.tags; ls -il p.tags | cut -d' ' -f1-3; } >before; pylight a.py -o p.tags
    { getfacl p.tags; ls -il p.tags | cut -d' ' -f1-3; } >after`);
  assert.deepEqual([read("after"), read("p.tags")], [read("before"), TAGS]);
});

commandTest("slow, non-blocking pipes lose nothing", {}, (shell) => {
  const input = `${"a = 'é'\n".repeat(9000)}${"b,".repeat(20_000)}\nc`;
  const script = `${DEBIAN_PYTHON} '${ROOT}tests/support/slow_pipe.py' pylight`;
  const { status, stdout } = shell(script, { input });
  assert.ok(status === 0 && stdout === highlightPython(input));
}, needs(run(DEBIAN_PYTHON, ["-V"]).status === 0));

commandTest("--color follows ls, grep and git", A, (shell) => {
  const coloured = (colors) => highlight("pass\n", { format: "ansi", colors });
  const cases = {
    "pylight --color auto a.py": "pass\n",
    "pylight -f ansi --color=auto a.py": "pass\n",
    "FORCE_COLOR=1 pylight --color=auto a.py": coloured("16"),
    "FORCE_COLOR=1 pylight --color=never a.py": "pass\n",
    "NO_COLOR=1 TERM=xterm-256color pylight --color=always a.py": coloured("256"),
    "pylight --color a.py": coloured("16"),
    "pylight --color truecolor a.py": coloured("truecolor"),
  };
  for (const [script, expected] of Object.entries(cases)) {
    assert.deepEqual(shell(script), ok(expected), script);
  }
  assert.match(shell("pylight --color sometimes a.py").stderr, /--color must be one of/);
});

commandTest("--color auto colours a terminal", A, (shell) => {
  assert.match(shell("script -qec 'pylight --color=auto a.py' /dev/null").stdout, /\x1b\[35mpass/);
}, ON_LINUX);

commandTest("a terminal keeps the modes that a pager left", {
  "long.py": "pass\n".repeat(100_000),
}, (shell) => {
  // Like less, it has echo off before the command starts, and is quit before the command ends.
  const pager = "{ head -c 1 >/dev/null; stty echo </dev/tty; }";
  for (const writer of ["pylight --color long.py", "cat long.py | pylight --color"]) {
    const { stdout } = shell(`script -qec 'stty -echo; ${writer} | ${pager}; stty -a' /dev/null`);
    assert.match(stdout, / echo /, writer);
  }
}, ON_LINUX);

commandTest("check takes folders, and counts", {
  "src/a.py": "pass\n",
  "src/deep/b.pyi": "a = 0777\n",
  "src/notes.txt": "$",
  "src/.git/c.py": "$",
  "src/env/pyvenv.cfg": "",
  "src/env/d.py": "$",
}, (shell) => {
  const { status, stdout } = shell("pylight check src");
  assert.equal(status, 1);
  assert.match(stdout, /^src\/deep\/b\.pyi:1:5: leading zeros.*\n.*\n.*\n1 fault in 2 files\n$/);
  const json = shell("pylight check --json src");
  const { message: _, ...place } = JSON.parse(json.stdout);
  assert.deepEqual([place, json.stderr], [
    { file: "src/deep/b.pyi", line: 1, column: 5, endLine: 1, endColumn: 9, kind: "number" },
    "pylight: src: skipped 1 hidden folder, 1 virtual environment\n1 fault in 2 files\n",
  ]);
  assert.match(shell("pylight check src/env").stdout, /1 fault in 1 file\n$/);
  assert.deepEqual(shell("pylight check src/a.py"), ok(""));
});

const CR_ONLY = "# hi\rdef f(encoding=None): pass\r";

commandTest("a lone CR ends a coding comment's line", {
  "a.py": CR_ONLY,
  "b.py": Buffer.from("#!python\r# coding: latin-1\r'é'\r", "latin1"),
  "c.py": "#\r#\r# coding: latin-1\r'é'\r",
}, (shell) => {
  assert.deepEqual(shell("pylight a.py"), ok(highlightPython(CR_ONLY)));
  assert.deepEqual(shell("pylight check a.py"), ok(""));
  assert.equal(shell("pylight b.py c.py").stdout.match(/'é'/g).length, 2);
});

commandTest("--theme takes an editor's theme, and says what another file lacks", {
  ...A,
  "themes/base.json":
    '{ "tokenColors": [{ "scope": "keyword", "settings": { "foreground": "#010203" } },] }',
  "themes/plus.json": '// more\n{ "include": "./base.json" }',
  "other.json": '{ "name": "a" }',
}, (shell) => {
  assert.deepEqual(
    shell("pylight a.py --color truecolor -t themes/plus.json"),
    ok("\x1b[38;2;1;2;3mpass\x1b[0m\n"),
  );
  assert.match(shell("pylight css -t other.json").stderr, /other\.json: .*"styles".*"tokenColors"/);
});

commandTest("output that is written in pieces has every character whole", {
  "a.py": `#${"a🐍é".repeat(1_000_000)}`,
}, (shell, read) => {
  shell("pylight a.py -o a.tags; pylight a.py >b.tags");
  for (const name of ["a.tags", "b.tags"]) assert.ok(read(name) === highlightPython(read("a.py")));
});
