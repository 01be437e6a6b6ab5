/** Each form of each line in a report. The roles are model-labelled. */

import { testRules } from "../../support/roles.ts";

const HEADER = "Traceback (most recent call last):";
const IPYTHON_HEADER = "KeyError  Traceback (most recent call last)";
const FRAME = '  File "a.py", line 1, in f';

for (const dialect of ["traceback", "console", "auto"]) {
  testRules(`a report under ${dialect}`, { dialect }, [
    [
      "a header",
      "⟦«¦Exception Group »Traceback («most recent call¦innermost» last):|output.header⟧",
    ],
    [
      "faulthandler's report",
      "⟦«Current thread 0x7f¦Thread 0x7f [main]¦Stack» (most recent call first):|output.header⟧",
      '  File "a.py", line ⟦4|output.line⟧ in ⟦poke|output.function⟧',
    ],
    ["a frame", '  File ⟦«"a.py"¦“a.py”¦<stdin>»|output.file⟧, line 1«¦, in f»'],
    ["a cell's frame", "⟦«Cell¦Input» In«¦ »[2]|output.file⟧«¦, line 3»«¦, in f(a)»"],
    ["its function", "Input In [2], in ⟦«f¦<cell line: 1>¦<f(a)>»|output.function⟧()"],
    ["a file's frame in IPython", "File ⟦~/a.py|output.file⟧:3«¦, in f(a)»"],
  ]);
}

testRules("a traceback", { dialect: "traceback" }, [
  ["IPython's rule", `⟦${"-".repeat(75)}|output.header⟧`],
  [
    "a link in a chain",
    "⟦«During handling of the above exception¦The above exception was the direct cause»|output.header⟧",
  ],
  ["an old frame's file", IPYTHON_HEADER, "⟦«a.py¦a.pyx¦a.pyw¦a.pxd¦a.pxi¦<a>»|output.file⟧ in f"],
  ["its function", IPYTHON_HEADER, "a.py in ⟦«f¦<cell line: 1>»|output.function⟧«¦(a)»"],
  ["numbered source", IPYTHON_HEADER, "«  ¦--> »⟦3|output.line⟧«¦ a.py in b»"],
  [
    "what is left out",
    HEADER,
    FRAME,
    "⟦    «...¦…¦...<4 lines>...¦[Previous line repeated 9 more times]»|output⟧",
  ],
  [
    "an exception with no header",
    FRAME,
    "⟦A«Error¦Exception¦Group¦Warning¦Interrupt¦Exit¦Iteration»|error.exception⟧«¦: b»",
  ],
  [
    "a keyword is no exception",
    HEADER,
    FRAME,
    "    a",
    "⟦«else¦try¦except¦finally¦pass¦raise¦return¦break¦continue¦yield¦lambda»|output⟧",
  ],
  ["a group alone", "⟦  | |output⟧⟦Many|error.exception⟧: a («1 sub-exception¦2 sub-exceptions»)"],
  [
    "a time ends a message",
    "KeyError: 1",
    "⟦«¦[¦(»«2026-03-01¦2026/03/01¦9:05:01¦01/Mar/2026¦Sun Mar  1 09:05»|output⟧",
  ],
  [
    "so does a level",
    "KeyError: 1",
    "⟦«¦[¦[ »«TRACE¦DEBUG¦INFO¦NOTICE¦WARN¦WARNING¦ERROR¦CRITICAL¦FATAL» a|output⟧",
  ],
  ["a prefix before a frame", 'api |   File ⟦"a.py"|output.file⟧, line 1'],
  ["a hash in quotes", `KeyError⟦: «'a # b'¦"a # b"¦it's»|error.message⟧ ⟦# it's|comment⟧`],
]);

testRules("a session", { dialect: "console" }, [
  [
    "an exception with no frames",
    "⟦«KeyError¦a.Error¦UserWarning¦Exception¦ExceptionGroup»|error.exception⟧",
  ],
  [
    "one that is named otherwise",
    "⟦«KeyboardInterrupt¦SystemExit¦StopIteration¦StopAsyncIteration»|error.exception⟧",
  ],
]);

testRules("pytest", { dialect: "auto" }, [
  ["a heading", "⟦«___ test_a ___¦=== FAILURES ===¦--- Captured stdout call ---»|output.header⟧"],
  ["a failing line", "⟦>|output.caret⟧   ⟦assert|keyword⟧ a"],
  ["a first error line", "⟦E|output.caret⟧   «assert 1¦KeyError¦a.BadException: b»"],
  ["an empty error line", "E   assert 1", "⟦E|output.caret⟧"],
  ["a place", "⟦t.py|output.file⟧:3:«¦ in f¦ KeyError»"],
  ["a blank line in its source", "___ test_a ___", "    a = '''", "", "    b''' ⟦if|keyword⟧"],
]);

testRules("pytest", { dialect: "traceback" }, [
  [
    "a test's header",
    "    «def test_a():¦async def test_a():¦@pytest.fixture»",
    "    ⟦pass|keyword⟧",
  ],
]);
