/** What the plug-ins share: their options, and what a code fence's info string asks for. */

import type { Dialect } from "../dialects/dialects.ts";
import { checkKeys } from "../options.ts";
import { highlight } from "../render/highlight.ts";
import type { LookOptions } from "../render/html_look.ts";
import { type LineRange, parseLineList } from "../render/line_options.ts";

/** Options of a plug-in. */
export interface PluginOptions extends LookOptions {
  /** Whether to number the lines of every block. A fence can ask with `showLineNumbers`. */
  lineNumbers?: boolean;
}

/** The options for one block of code. */
export interface FenceOptions extends PluginOptions {
  dialect: Dialect;
  markLines?: LineRange[];
}

const DIALECT_BY_LANGUAGE = new Map<string, Dialect>([
  ["python", "python"],
  ["py", "python"],
  ["python3", "python"],
  ["py3", "python"],
  ["pycon", "console"],
  ["python-repl", "console"],
  ["ipython", "ipython"],
  ["ipython3", "ipython"],
]);

/** Refuses bad options when the plug-in is set up, rather than at some later fence. */
export function checkPluginOptions(options: PluginOptions): void {
  checkKeys("options", options, ["classes", "theme", "lineNumbers"]);
  highlight("", options);
}

/** The options for a fence such as `python {1,3-4}`, or undefined if it is not Python. */
export function readFence(info: string, options: PluginOptions): FenceOptions | undefined {
  const language = /^\s*([^\s{:,]*)/.exec(info)![1].toLowerCase();
  const dialect = DIALECT_BY_LANGUAGE.get(language);
  if (dialect === undefined) return undefined;
  const meta = info.replace(/"[^"]*"/g, "");
  const marks = /\{([\d\s,-]+)\}/.exec(meta);
  return {
    ...options,
    dialect,
    lineNumbers: options.lineNumbers || /\bshowLineNumbers\b/.test(meta),
    markLines: marks === null ? undefined : parseLineList(marks[1]),
  };
}

/** The HTML of a fence, or undefined if it is not Python. */
export function renderFence(
  code: string,
  info: string,
  options: PluginOptions,
): string | undefined {
  const fence = readFence(info, options);
  return fence && `${highlight(code, { ...fence, wrap: "block" })}\n`;
}

/** The language that a list of HTML classes names, as `language-python` or `lang-py` does. */
export function languageOf(classes: Iterable<string>): string | undefined {
  for (const name of classes) {
    const language = /^lang(?:uage)?-(.+)/.exec(name)?.[1];
    if (language !== undefined) return language;
  }
  return undefined;
}
