/** The lines that Python, IPython and loggers write around an exception. */

import { anyOf, regex } from "../regex.ts";

export const HEADER: RegExp = anyOf(
  /^\s*(?:Exception Group )?Traceback \((?:most recent call|innermost) last\):/,
  // Current thread 0x7f [main] (most recent call first):     from faulthandler
  /^\s*(?:(?:Current t|T)hread 0x[\da-f]+(?: \[.*\])?|Stack) \(most recent call first\):/,
);

/** KeyError       Traceback (most recent call last) */
export const IPYTHON_HEADER = /^\s*([\w.]+?) *(Traceback \(most recent call last\))\s*$/d;

/** What stands above a traceback, or between two. */
export const HEADING: RegExp = anyOf(
  // IPython's rule
  /^\s*-{75}$/,
  /^\s*(?:During handling of the above exc|The above exception was the direct)/,
  // Exception ignored in: <function f at 0x7f>     Exception ignored while calling deallocator <a>:
  /^\s*Exception ignored (?:in|on|while|when|from|for)\b/,
  // Exception in thread Thread-1 (run):
  /^\s*Exception in thread \S.*:$/,
);

/** What starts a part of doctest's report: its rule, or the heading over an example. */
export const DOCTEST_START = /^\s*(?:\*{70}|(Failed example|Trying):)$/;

/** What doctest says under an example. */
export const DOCTEST_RESULT =
  /^\s*(?:(?:Expected|Expecting|Got)(?::| nothing)|Exception raised:|Differences \(.*\):)$/;

// The three groups of each frame are its file, its line and its function.

/** File "app.py", line 3, in main     faulthandler leaves out the last comma */
export const PYTHON_FRAME = /^\s*File ("[^"]*"|“[^”]*”|<\w+>), line (\d+)(?:,? in (.+))?/d;

/** Cell In[2], line 3, in main(args)     from IPython 8 on */
export const CELL_FRAME =
  /^\s*((?:Cell|Input) In ?\[\d*\])(?:, line (\d+))?(?:,? in (<[^>]*>|[^(]+)|$)/d;

/** File ~/app.py:3, in main(args)     from IPython 8 on */
const FILE_FRAME = /^\s*File (\S.*?):(\d+)(?:, in ([^(]+)|$)/d;

/** > /srv/app.py(3)main()     from pdb */
export const DEBUGGER_FRAME =
  /^\s*(?:> )?([\w/~.][^'"#=]*?\.pyw?|<[^<>]+>)\((\d+)\)([\w<>]+)(?=\(\))/d;

/** The frames that need no header to be known. */
export const FRAMES: readonly RegExp[] = [PYTHON_FRAME, CELL_FRAME, FILE_FRAME, DEBUGGER_FRAME];

/** C:\Program Files\app.py     <ipython-input-1-ab>     but not a numbered line of source */
const OLD_FILE = /(?!-*> *\d)\S.*?\.(?:py[xw]?|px[di])|<[^<>]+>/;

/** main(args)     <module> */
const OLD_FUNCTION = /<[^<>]*>|[^\s(]+(?=\(|$)/;

/** app.py in main(args)     up to IPython 7, with no line */
export const OLD_IPYTHON_FRAME: RegExp = new RegExp(
  regex`^(${OLD_FILE})() in (${OLD_FUNCTION})`,
  "d",
);

/** ----> 3 main() */
export const NUMBERED_SOURCE = /^\s*(?:(-*>) *)?(\d+)(?= |$)/d;

/** -> main()     under pdb's frame */
export const CURRENT_SOURCE = /^\s*(->)(?= )/d;

export const CARETS = /^\s*([~^]+)\s*$/d;

/** ...<4 lines>...     [Previous line repeated 9 more times] */
export const ELISION = /^\s*(?:(?:\.\.\.|…)(?:<\d+ lines>\.\.\.)?\s*$|\[Previous line repeated)/;

/** `a.py:3: UserWarning`, before its message. */
export const WARNING = /^\s*([^\s'"#=][^'"#=]*?):(\d+): (\w*Warning)(?=:)/d;

/** What may be an exception's name, at the start of its line. */
export const EXCEPTION = /^([A-Za-z_\x80-\uffff][\w.<>\x80-\uffff]*)(?::|\s*$)/;

/** Under frames with no header, only its name tells an exception from a line such as `Expected:`. */
export const LIKELY_NAME = /(?:Error|Exception|Group|Warning|Interrupt|Exit|Iteration)$/;

/** With no frames either, `Iteration: 3` and `Error: no input` are a program's own words. */
export const SURE_NAME: RegExp = anyOf(
  /(?:[\w.]Error|\wWarning|Exception(?:Group)?)$/,
  /(?:KeyboardInterrupt|SystemExit|Stop(?:Async)?Iteration)$/,
);

/** The margin of an exception group's first line. */
export const GROUP_START: RegExp = anyOf(
  // + Exception Group Traceback (most recent call last):
  /^ *\+ (?=Exception Group T)/,
  // | ExceptionGroup: both failed (2 sub-exceptions)
  /^ *\| (?=\S+: .*\(\d+ sub-exceptions?\)$)/,
);

export const GROUP_MARGIN = /^ *\| ?/;

/** +-+---------------- 1 ---------------- */
export const GROUP_DIVIDER = /^ *(?:\+-)?\+-{9,}(?: \S+ -+)?$/;

const TIME = anyOf(
  // 2026-03-01
  /\d{4}[-/]\d\d[-/]\d\d/,
  // 9:05:01
  /\d\d?:\d\d:\d\d/,
  // 01/Mar/2026
  /\d\d\/\w{2,3}\/\d{4}/,
  // Sun Mar  1 09:05
  /(?:[A-Z][a-z]{2} +){1,2}\d\d? \d\d:\d\d/,
);

const LEVEL = /(?:TRACE|DEBUG|INFO|NOTICE|WARN(?:ING)?|ERROR|CRITICAL|FATAL)\b/;

/** How a log's record starts:   [09:05:01]     [ INFO] */
export const RECORD: RegExp = regex`^(?:[[(]?${TIME}|\[? ?${LEVEL})`;
