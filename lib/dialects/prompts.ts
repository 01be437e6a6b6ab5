/** How interactive programs mark their lines. The patterns match from a line's first non-blank. */

import { anyOf } from "./lines.ts";

/** CPython's prompt, and PyPy's, which is one longer. A web page may put a no-break space after it. */
export const PYTHON_INPUT = /^>>>>?(?!>)[ \xa0]?/;

/** IPython's prompt, with the mode that its vi keys show. */
export const IPYTHON_INPUT = /^(?:\[(?:ins|nav|rep)\] )?In[ \xa0]?\[[\d *]*\]:(?:[ \xa0]|$)/;

/** The dots of all three. */
export const CONTINUATION = /^(?:\.{3,}:|\.{3,4})(?:[ \xa0]|$|(?=\t))/;

/** Dots with no blank after them, which only an unfinished statement tells from output. */
export const TIGHT_CONTINUATION = /^(?:\.\.\.|…[ \xa0]?)/;

/** What IPython puts before a result. */
export const RESULT = /^Out ?\[\d*\]:(?:[ \xa0]|$)/;

/** The prompts of a debugger, which takes its own commands as well as Python. */
export const DEBUGGER = /^(?:\({1,9}Pdb\+{0,2}\){1,9}|ipdb>)(?: |$)/;

/** A system shell's prompt: `$`, `(venv) $`, `me@box:~/src$`, `bash %` or `C:\src>`. */
export const SYSTEM =
  /^(?:\([\w.-]+\) )?(?:(?:[\w.-]+@[\w.-]+[: ][\w~/.-]* ?|~[\w/.-]* ?|(?:ba|z)?sh(?:-[\d.]+)? ?)?[$❯➜](?: |$)|(?:(?:ba|z)sh |[\w.-]+@[\w.-]+ [\w~.-]+ )?%(?: |$)|(?:PS )?[A-Z]:\\[^<>|"]*> ?)/;

/** Any prompt that starts something new. */
export const ANY: RegExp = /* @__PURE__ */ anyOf(
  PYTHON_INPUT,
  IPYTHON_INPUT,
  RESULT,
  DEBUGGER,
  SYSTEM,
);
