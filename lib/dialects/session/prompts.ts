/** How interactive programs mark their lines. The patterns match from a line's first non-blank. */

import { anyOf, regex } from "../regex.ts";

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

/** (venv) */
const ENVIRONMENT = /\([\w.-]+\) /;
/** me@box */
const LOGIN = /[\w.-]+@[\w.-]+/;
/** me@box:~/src     ~/src     bash-5.2 */
const PLACE = regex`${LOGIN}[: ][\w~/.-]*|~[\w/.-]*|(?:ba|z)?sh(?:-[\d.]+)?`;
/** $     me@box:~/src$     ❯ */
const DOLLAR_PROMPT = regex`(?:${PLACE} ?)?[$❯➜](?: |$)`;
/** %     zsh %     me@box src % */
const PERCENT_PROMPT = regex`(?:(?:ba|z)sh |${LOGIN} [\w~.-]+ )?%(?: |$)`;
/** C:\src>     PS C:\src> */
const WINDOWS_PROMPT = /(?:PS )?[A-Z]:\\[^<>|"]*> ?/;

/** A system shell's prompt. */
export const SYSTEM: RegExp = regex`^${ENVIRONMENT}?${
  anyOf(DOLLAR_PROMPT, PERCENT_PROMPT, WINDOWS_PROMPT)
}`;

/** Any prompt that starts something new. */
export const ANY: RegExp = /* @__PURE__ */ anyOf(
  PYTHON_INPUT,
  IPYTHON_INPUT,
  RESULT,
  DEBUGGER,
  SYSTEM,
);
