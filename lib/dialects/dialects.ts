/** The kinds of text that can be classified. */

import { Draft } from "../classify/draft.ts";
import type { LineClassifier } from "../classify/line_classifier.ts";
import { PythonClassifier } from "../classify/python.ts";
import type { Scope } from "../classify/names/scope.ts";
import { SpanList } from "../classify/span_list.ts";
import { choose, OFF_OR_ON } from "../options.ts";
import { Reader } from "../reader.ts";
import { DiffClassifier } from "./diff/classifier.ts";
import { DoctestFinder } from "./doctest.ts";
import { IpythonClassifier } from "./session/ipython.ts";
import { SHELLS } from "./session/shells.ts";
import { TracebackClassifier } from "./traceback/classifier.ts";
import { TranscriptClassifier } from "./session/transcript.ts";

/**
 * Source code, a `>>>` transcript, an IPython cell or transcript, a traceback, `"auto"` for any of
 * those as they come, or a unified diff. More may be added.
 */
export type Dialect = "python" | "console" | "ipython" | "traceback" | "auto" | "diff";

/** Every dialect, the default first. */
export const DIALECTS: readonly Dialect[] = [
  "python",
  "console",
  "ipython",
  "traceback",
  "auto",
  "diff",
];

/** Options on what fine detail shows. Every entry takes them. */
export interface FineOptions {
  /** Whether the `>>>` examples in docstrings get roles of their own. The default is true. */
  doctests?: boolean;
  /**
   * Whether parameters, classes, modules and functions have their roles wherever they are used, as
   * a language server gives them. The default is false.
   */
  semantic?: boolean;
}

/** The names of those options. */
export const FINE_OPTIONS: readonly string[] = ["doctests", "semantic"];

/** Options on how a text is read. */
export interface DialectOptions extends FineOptions {
  /** What kind of text it is. The default is `"python"`. */
  dialect?: Dialect;
}

/** Those options, checked and copied. */
export type Reading = Readonly<Required<DialectOptions>>;

/** Checks the options. Without `isFine` there is no use for the fine ones. */
export function readingFrom(options: DialectOptions, isFine: boolean): Reading {
  return {
    dialect: choose("dialect", options.dialect, DIALECTS),
    doctests: choose("doctests", options.doctests, [true, false]) && isFine,
    semantic: choose("semantic", options.semantic, OFF_OR_ON) && isFine,
  };
}

/** A classifier that has been given no text. */
export function idleClassifier(reading: Reading): LineClassifier {
  return classifierFor(reading, new Draft(new Reader(""), new SpanList(), reading.semantic));
}

/** A classifier in the state that the first line of a text starts in. Its names go in `module`. */
export function classifierFor(
  reading: Reading,
  draft: Draft,
  module?: Scope,
): LineClassifier {
  const { dialect, doctests } = reading;
  if (dialect === "traceback") return new TracebackClassifier(draft, "report");
  if (dialect === "diff") return new DiffClassifier(draft, doctests);
  const examples = doctests ? new DoctestFinder(draft) : undefined;
  const isModule = dialect === "python" || dialect === "auto";
  const python = new PythonClassifier(draft, isModule, examples, module);
  if (dialect === "python") return python;
  return new TranscriptClassifier(SHELLS[dialect], new IpythonClassifier(python, draft), draft);
}
