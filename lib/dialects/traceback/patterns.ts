/** The lines that Python, IPython and loggers write around an exception. */

export const HEADER = /^\s*(?:Exception Group )?Traceback \((?:most recent call|innermost) last\):/;
export const IPYTHON_HEADER = /^\s*([\w.]+?) *(Traceback \(most recent call last\))\s*$/d;

/** IPython's rule, and what stands between two tracebacks. */
export const HEADING =
  /^\s*(?:-{75}$|During handling of the above exc|The above exception was the direct)/;

/** The file, line and function of a frame: as Python writes them, and as IPython 8 and later do. */
export const FRAMES: readonly RegExp[] = [
  /^\s*File ("[^"]*"|“[^”]*”|<\w+>), line (\d+)(?:, in (.+))?/d,
  /^\s*((?:Cell|Input) In ?\[\d*\])(?:, line (\d+))?(?:,? in (<[^>]*>|[^(]+)|$)/d,
  /^\s*File (\S.*?):(\d+)(?:, in ([^(]+)|$)/d,
];

/** A frame of IPython 7: `C:\Program Files\a.py in f(x)`. It has no line number. */
export const OLD_IPYTHON_FRAME =
  /^((?!-*> *\d)\S.*?\.(?:py[xw]?|px[di])|<[^<>]+>)() in (<[^<>]*>|[^\s(]+(?=\(|$))/d;

export const NUMBERED_SOURCE = /^\s*(?:(-*>) *)?(\d+)(?= |$)/d;
export const CARETS = /^\s*([~^]+)\s*$/d;
export const ELISION = /^\s*(?:(?:\.\.\.|…)(?:<\d+ lines>\.\.\.)?\s*$|\[Previous line repeated)/;

/** `a.py:3: UserWarning`, before its message. */
export const WARNING = /^\s*([^\s'"#=][^'"#=]*?):(\d+): (\w*Warning)(?=:)/d;

/** What may be an exception's name, at the start of its line. */
export const EXCEPTION = /^([A-Za-z_\x80-\uffff][\w.<>\x80-\uffff]*)(?::|\s*$)/;

/** Under frames with no header, only its name tells an exception from a line such as `Expected:`. */
export const LIKELY_NAME = /(?:Error|Exception|Group|Warning|Interrupt|Exit|Iteration)$/;

/** With no frames either, `Iteration: 3` and `Error: no input` are a program's own words. */
export const SURE_NAME =
  /(?:[\w.]Error|\wWarning|Exception(?:Group)?|KeyboardInterrupt|SystemExit|Stop(?:Async)?Iteration)$/;

export const GROUP_START = /^ *(?:\+ (?=Exception Group T)|\| (?=\S+: .*\(\d+ sub-exceptions?\)$))/;
export const GROUP_MARGIN = /^ *\| ?/;
export const GROUP_DIVIDER = /^ *(?:\+-)?\+-{9,}(?: \S+ -+)?$/;

/** A line that starts with a date or a time: ISO, syslog's, or a web server's. */
const TIME =
  /^[[(]?(?:\d{4}[-/]\d\d[-/]\d\d|\d\d?:\d\d:\d\d|\d\d\/\w{2,3}\/\d{4}|(?:[A-Z][a-z]{2} +){1,2}\d\d? \d\d:\d\d)/;

const LEVEL = /^\[? ?(?:TRACE|DEBUG|INFO|NOTICE|WARN(?:ING)?|ERROR|CRITICAL|FATAL)\b/;

/** Whether a line starts as a log's record does. */
export function startsRecord(line: string): boolean {
  return TIME.test(line) || LEVEL.test(line);
}
