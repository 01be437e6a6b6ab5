/** How each interactive shell marks its lines. The patterns match from a line's first non-blank. */

import { startsTraceback } from "./traceback.ts";

/** A shell's prompts. */
export interface Shell {
  readonly input: RegExp;
  readonly continuation: RegExp;
  readonly result?: RegExp;
  /** The prompts of a debugger, which takes its own commands as well as Python. */
  readonly debugger?: RegExp;
  /** If the text starts as code, with no prompt: whether a line shows that it is output instead. */
  readonly startsOutput?: (line: string) => boolean;
}

const DEBUGGER = /^(?:\({1,9}Pdb\+{0,2}\){1,9}|ipdb>)(?: |$)/;

/** A command of pdb's whose argument is Python. `!` forces a statement. */
export const EVALUATING_COMMAND = /^(?:!|(?:pp?|whatis|source|(?:un)?display|debug)(?= [^=]|$))/;

/** Any other command, with its argument. */
export const PLAIN_COMMAND =
  /^(?:[a-dhjlnqrsuw]|ll|bt|cl|rv|unt|cont|args|t?break|clear|continue|down|up|help|jump|(?:long)?list|next|quit|exit|return|retval|run|restart|step|until|where|(?:en|dis)able|ignore|condition|commands|interact|(?:un)?alias|exceptions)(?= [^=]|$)/;

/** The prompts that doctest knows. */
export const DOCTEST_SHELL: Shell = {
  input: /^>>>(?:[ \t]|$)/,
  continuation: /^\.\.\.(?:[ \t]|$)/,
};

/** CPython's prompts, and PyPy's, which are one longer. */
export const PYTHON_SHELL: Shell = {
  input: /^>>>>?(?: |$)/,
  continuation: /^\.\.\.\.?(?: |$)/,
  debugger: DEBUGGER,
};

/** IPython's prompts, with the mode that its vi keys show. A notebook cell has none. */
export const IPYTHON_SHELL: Shell = {
  input: /^(?:\[(?:ins|nav|rep)\] )?In \[[\d *]*\]:(?: |$)/,
  continuation: /^\.{3,}:(?: |$)/,
  result: /^Out ?\[\d*\]:(?: |$)/,
  debugger: DEBUGGER,
  startsOutput: (line) =>
    /^(?:(?:I?Python|Jupyter \w*onsole) \d+\.\d|-{20,}$)/.test(line) || startsTraceback(line),
};
