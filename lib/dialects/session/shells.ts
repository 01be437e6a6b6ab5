/** What sets one kind of transcript apart from another. */

import * as Prompt from "./prompts.ts";

/** A kind of transcript. */
export interface Shell {
  /** The prompts that start a statement. */
  readonly inputs: readonly RegExp[];
  /** Those, and any other prompt that starts something new. */
  readonly prompts: RegExp;
  readonly continuation: RegExp;
  /**
   * Whether it is written by hand or copied from a screen. Such a text has results, debuggers and
   * comments, and a statement may go on with no dots.
   */
  readonly isInformal: boolean;
  /** Whether text with no prompt is code, until a line can only be something else. */
  readonly startsAsCode: boolean;
  /** Whether it can hold anything: a system shell's lines, logs, and code after any output. */
  readonly isMixed: boolean;
}

const DOCTEST_INPUT = /^>>>(?:[ \t]|$)/;

/** The examples of a docstring. */
export const DOCTEST_SHELL: Shell = {
  inputs: [DOCTEST_INPUT],
  prompts: DOCTEST_INPUT,
  continuation: /^\.\.\.(?:[ \t]|$)/,
  isInformal: false,
  startsAsCode: false,
  isMixed: false,
};

const CONSOLE: Shell = {
  inputs: [Prompt.PYTHON_INPUT, Prompt.IPYTHON_INPUT],
  prompts: Prompt.ANY,
  continuation: Prompt.CONTINUATION,
  isInformal: true,
  startsAsCode: false,
  isMixed: false,
};

/** The shell of each dialect that has prompts. A notebook's cell has none, and so starts as code. */
export const SHELLS: Readonly<Record<"console" | "ipython" | "auto", Shell>> = {
  console: CONSOLE,
  ipython: { ...CONSOLE, startsAsCode: true },
  auto: { ...CONSOLE, startsAsCode: true, isMixed: true },
};
