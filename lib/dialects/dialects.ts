/** The kinds of text that can be classified. */

import { Draft } from "../classify/draft.ts";
import type { LineClassifier } from "../classify/line_classifier.ts";
import { PythonClassifier } from "../classify/python.ts";
import type { Scope } from "../classify/names/scope.ts";
import { SpanList } from "../classify/span_list.ts";
import type { LexerState } from "../lex/lexer.ts";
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
export interface Reading extends Readonly<Required<DialectOptions>> {
  /** The dialect of a diff's two sides. The default is `"python"`. */
  readonly sides?: Dialect;
}

/** What a text starts with, if not with nothing. */
export interface Start {
  /** The scope that its names go in. */
  readonly module?: Scope;
  /** What is open, if it is an excerpt. */
  readonly opening?: LexerState;
}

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

/** A classifier in the state that the first line of a text starts in. */
export function classifierFor(
  reading: Reading,
  draft: Draft,
  { module, opening }: Start = {},
): LineClassifier {
  const { dialect, doctests, sides = "python" } = reading;
  if (dialect === "traceback") return new TracebackClassifier(draft, "report");
  if (dialect === "diff") {
    const ofSide = { ...reading, dialect: sides };
    return new DiffClassifier(draft, {
      isSource: sides === "python",
      mayBeSource: sides === "python" || sides === "auto",
      classifierFor: (side, opening) => classifierFor(ofSide, side, { opening }),
    });
  }
  const examples = doctests ? new DoctestFinder(draft, opening !== undefined) : undefined;
  const isModule = dialect === "python" || dialect === "auto";
  const python = new PythonClassifier(draft, isModule, examples, module);
  if (opening !== undefined) python.startInside(opening);
  if (dialect === "python") return python;
  return new TranscriptClassifier(SHELLS[dialect], new IpythonClassifier(python, draft), draft);
}
