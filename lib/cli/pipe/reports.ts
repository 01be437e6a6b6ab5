/** Finds the tracebacks, sessions and pytest's failures in a program's output. */

import type { Draft } from "../../classify/draft.ts";
import type { LineClassifier, State } from "../../classify/line_classifier.ts";
import { ROLES } from "../../classify/roles.ts";
import { anyOf } from "../../dialects/regex.ts";
import { startsTraceback } from "../../dialects/session/line_shapes.ts";
import * as Prompt from "../../dialects/session/prompts.ts";
import type { TranscriptClassifier } from "../../dialects/session/transcript.ts";
import { peekLine } from "../../dialects/text_lines.ts";
import { GROUP_START, HEADING, WARNING } from "../../dialects/traceback/patterns.ts";
import { prefixOfFrame, prefixOfHeader } from "../../dialects/traceback/prefix.ts";
import { PYTEST_LINE } from "../../dialects/traceback/pytest.ts";
import { eatLineBreak, eatRestOfLine } from "../../lex/whitespace.ts";
import type { Reader } from "../../reader.ts";

type ReportState = readonly [isInSession: boolean, transcript: State];

const PROMPT = anyOf(Prompt.PYTHON_INPUT, Prompt.IPYTHON_INPUT, Prompt.DEBUGGER);
const REPORT = anyOf(GROUP_START, HEADING, WARNING, PYTEST_LINE);

/** The roles that any output can have. Every other is a report's. */
const IS_PLAIN_OUTPUT = ROLES.map((role) =>
  /^(?:text|output|error\.message|prompt|magic)$|^comment/.test(role)
);

/** Whether a line, which may have only begun, is being typed at one of Python's prompts. */
export function isTyped(line: string): boolean {
  return PROMPT.test(line.trimStart()) || Prompt.CONTINUATION.test(line.trimStart());
}

function startsReport(line: string): boolean {
  // pytest's `>` comes under a heading, and Markdown's anywhere.
  return PROMPT.test(line.trimStart()) || startsTraceback(line) ||
    line[0] !== ">" && REPORT.test(line) ||
    (prefixOfHeader(line) ?? prefixOfFrame(line)) !== undefined;
}

/** Has the dialect "console", which guesses no line to be code, read from the start of each. */
export class ReportFinder implements LineClassifier<ReportState> {
  /** For each line so far, whether it is part of one. */
  readonly found: boolean[] = [];
  readonly #draft: Draft;
  readonly #console: TranscriptClassifier;
  /** Whether a prompt has come since the last blank line, so that output is the session's. */
  #isInSession = false;

  constructor(draft: Draft, console: LineClassifier) {
    this.#draft = draft;
    this.#console = console as TranscriptClassifier;
  }

  get atLogicalLineStart(): boolean {
    return this.#console.atLogicalLineStart;
  }

  save(): ReportState {
    return [this.#isInSession, this.#console.save()];
  }

  restore([isInSession, transcript]: ReportState): void {
    this.#isInSession = isInSession;
    (this.#console as LineClassifier).restore(transcript);
  }

  abandonLine(): void {
    this.#console.abandonLine();
  }

  classifyLine(reader: Reader): void {
    const [console, { spans }] = [this.#console, this.#draft];
    if (!this.#isInSession && console.isAtRest && this.#skipOthers(reader)) return;
    const [line, first, { mayQuoteSource }] = [peekLine(reader), spans.count, console];
    console.classifyLine(reader);
    this.#isInSession = console.isAtInput || this.#isInSession && line.trim() !== "";
    let isFound = this.#isInSession || mayQuoteSource && line[0] === " ";
    for (let span = first; span < spans.count; span++) {
      isFound ||= !IS_PLAIN_OUTPUT[spans.role(span)];
    }
    this.found.push(isFound);
  }

  /** Passes the whole lines before the next report all at once, and says whether there were any. */
  #skipOthers(reader: Reader): boolean {
    const count = this.found.length;
    while (!reader.atEnd && !startsReport(peekLine(reader))) {
      const start = reader.saveCursor();
      eatRestOfLine(reader);
      if (!eatLineBreak(reader, "compiler") && this.found.length > count) {
        reader.restore(start);
        break;
      }
      this.found.push(false);
    }
    return this.found.length > count;
  }
}
