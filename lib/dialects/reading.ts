/** How a text is to be read: the options, and the classifiers that an entry has for them. */

import { Draft } from "../classify/draft.ts";
import type { ExampleFinder, LineClassifier } from "../classify/line_classifier.ts";
import type { Scope } from "../scopes/scope.ts";
import { PythonClassifier } from "../classify/python.ts";
import { SpanList } from "../classify/span_list.ts";
import type { LexerState } from "../lex/lexer.ts";
import { choose, OFF_OR_ON } from "../options.ts";
import { Reader } from "../reader.ts";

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
  readonly grammars: Grammars;
  /** The dialect of a diff's sides. The default is `"python"`. */
  readonly sides?: Dialect;
}

/** What a text starts with, if not with nothing. */
export interface Start {
  /** The scope that its names go in. */
  readonly module?: Scope;
  /** What is open, if it is an excerpt. */
  readonly opening?: LexerState;
}

/** Makes a dialect's classifier, in the state that the first line of a text starts in. */
export type Grammar = (reading: Reading, draft: Draft, start: Start) => LineClassifier;

/** The dialects that can be read, and what reads doctests. An entry loads only the table that it needs. */
export interface Grammars extends Readonly<Partial<Record<Dialect, Grammar>>> {
  readonly doctests?: (draft: Draft, isExcerpt: boolean) => ExampleFinder;
}

/** The classifier of the Python in a text. */
export function pythonClassifier(
  { dialect, doctests, grammars }: Reading,
  draft: Draft,
  { module, opening }: Start,
): PythonClassifier {
  const examples = doctests ? grammars.doctests?.(draft, opening !== undefined) : undefined;
  const isModule = dialect === "python" || dialect === "auto";
  const python = new PythonClassifier(draft, isModule, examples, module);
  if (opening !== undefined) python.startInside(opening);
  return python;
}

/** Enough for source that has no doctest. */
export const SOURCE_GRAMMARS: Grammars = { python: pythonClassifier };

/** Checks the options. Without `isFine` there is no use for the fine ones. */
export function readingWith(grammars: Grammars, options: DialectOptions, isFine: boolean): Reading {
  return {
    grammars,
    dialect: choose("dialect", options.dialect, DIALECTS),
    doctests: choose("doctests", options.doctests, [true, false]) && isFine,
    semantic: choose("semantic", options.semantic, OFF_OR_ON) && isFine,
  };
}

/** A classifier for the reading's dialect. */
export function classifierFor(reading: Reading, draft: Draft, start: Start = {}): LineClassifier {
  return reading.grammars[reading.dialect]!(reading, draft, start);
}

/** A classifier that has been given no text. */
export function idleClassifier(reading: Reading): LineClassifier {
  return classifierFor(reading, new Draft(new Reader(""), new SpanList(), reading.semantic));
}
