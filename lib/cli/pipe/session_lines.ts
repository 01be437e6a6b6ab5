/** Decides which lines are Python, among those of a pipe that are in no diff. */

import type { Draft } from "../../classify/draft.ts";
import type { LineClassifier, State } from "../../classify/line_classifier.ts";
import { RoleId, ROLES } from "../../classify/roles.ts";
import { lexOddLine } from "../../dialects/not_python.ts";
import { isPlainPython } from "../../dialects/session/plain_python.ts";
import type { TranscriptClassifier } from "../../dialects/session/transcript.ts";
import { PYTEST_LINE } from "../../dialects/traceback/pytest.ts";
import { Lexer, stateInside } from "../../lex/lexer.ts";
import * as Ascii from "../../source/ascii.ts";
import { lineBreakLength } from "../../source/lines.ts";
import type { Judged, Verdict } from "./verdicts.ts";

/** All that is remembered between two lines. */
export type SessionState = readonly [isInSession: boolean, credit: number, transcript: State];

/** A line that "auto" has taken for code. */
interface CodeLine {
  readonly line: string;
  readonly start: number;
  readonly firstSpan: number;
  readonly startsStatement: boolean;
  /** Whether it has IPython's syntax in it. */
  readonly isMagic: boolean;
}

/** How many lines in a row that cannot be Python are still taken for source with mistakes in it. */
const MOST_CREDIT = 3;

/** Deeper than a line inside brackets is likely to close. */
const INSIDE_BRACKETS = stateInside(0, 100);

/** The roles that any output can have. Every other is a report's. */
const IS_PLAIN_OUTPUT = ROLES.map((role) =>
  /^(?:text|output|error\.message|prompt|magic)$|^comment/.test(role)
);

/**
 * Has the dialect "auto" read each line. That takes a line for code if it can, so its guess stands only
 * while the lines that cannot be Python have not outrun those that plainly are.
 */
export class SessionLines {
  readonly #draft: Draft;
  readonly #auto: TranscriptClassifier;
  readonly #lexer: Lexer;
  readonly #mayGoOn: boolean;
  /** Whether a prompt has come since the last blank line, so that output is the session's. */
  #isInSession = false;
  /** The plain statements so far, less the lines that cannot be Python. Below 0, no code is guessed. */
  #credit = 0;
  /** The code since the last plain statement. Later lines may show that it was none. */
  #doubtful: Judged[] = [];

  /** `mayGoOn` says that more text may follow the draft's. */
  constructor(draft: Draft, auto: LineClassifier, mayGoOn: boolean) {
    this.#draft = draft;
    this.#auto = auto as TranscriptClassifier;
    this.#lexer = new Lexer(draft.source, "compiler");
    this.#mayGoOn = mayGoOn;
  }

  get atLogicalLineStart(): boolean {
    return this.#auto.atLogicalLineStart;
  }

  get isInString(): boolean {
    return this.#auto.isInString;
  }

  save(): SessionState {
    return [this.#isInSession, this.#credit, this.#auto.save()];
  }

  restore([isInSession, credit, transcript]: SessionState): void {
    this.#isInSession = isInSession;
    this.#credit = credit;
    (this.#auto as LineClassifier).restore(transcript);
  }

  /** Ends whatever the last line left open. */
  abandonLine(): void {
    this.#isInSession = false;
    this.#auto.abandonLine();
  }

  /** Takes what follows for output, and what was in doubt too. */
  stopGuessing(): void {
    for (const judged of this.#doubtful.splice(0)) judged.verdict = "other";
    this.#credit = -1;
  }

  /** Classifies the line at the cursor. In what is known to be output, no line is guessed to be code. */
  addLine(line: string, isOutput: boolean): Judged {
    const [auto, { source, spans }] = [this.#auto, this.#draft];
    const [start, firstSpan] = [source.saveCursor(), spans.count];
    const { isInString, atLogicalLineStart: startsStatement, mayQuoteSource } = auto;
    auto.classifyLine(source);
    this.#isInSession = auto.phase === "input" || this.#isInSession && line.trim() !== "";
    let [isReport, isMagic] = [false, false];
    for (let span = firstSpan; span < spans.count; span++) {
      isReport ||= !IS_PLAIN_OUTPUT[spans.role(span)];
      isMagic ||= spans.role(span) === RoleId.magic;
    }
    if (auto.phase === "input") return this.#judged("python");
    if (auto.phase === "unprompted") {
      if (isOutput) return this.#refuseCode(firstSpan);
      if (isInString) return this.#acceptCode(false);
      return this.#weighCode({ start, firstSpan, line, startsStatement, isMagic });
    }
    if (isReport) {
      const isHeading = spans.role(firstSpan) === RoleId["output.header"] && PYTEST_LINE.test(line);
      return this.#judged(isHeading ? "frame" : "python");
    }
    const isRedrawn = source.bytes[source.saveCursor() - 1] === Ascii.Return;
    const isFramed = this.#isInSession || mayQuoteSource && line[0] === " ";
    if (!isFramed && this.#credit === 0 && line.trim() !== "") this.stopGuessing();
    return this.#judged(isFramed && !isRedrawn ? "frame" : "other");
  }

  #judged(verdict: Verdict): Judged {
    return { end: this.#draft.source.saveCursor(), verdict };
  }

  #refuseCode(firstSpan: number): Judged {
    this.stopGuessing();
    this.#auto.abandonLine();
    this.#draft.truncate(firstSpan);
    return this.#judged("other");
  }

  #acceptCode(isSure: boolean): Judged {
    const judged = this.#judged("python");
    if (isSure) this.#doubtful = [];
    else if (this.#credit === 0) this.#doubtful.push(judged);
    return judged;
  }

  /** Judges the line before the cursor, which has been read as code. */
  #weighCode({ start, firstSpan, line, startsStatement, isMagic }: CodeLine): Judged {
    const reader = this.#draft.source;
    const [{ bytes }, end, lexer] = [reader, reader.saveCursor(), this.#lexer];
    const isBlank = line.trim() === "";
    reader.restore(start);
    const isPlain = startsStatement && !isBlank && isPlainPython(reader, true);
    lexer.restore(startsStatement ? stateInside(0, 0) : INSIDE_BRACKETS);
    const isOdd = !isMagic && lexOddLine(lexer);
    reader.restore(end);
    // A progress bar starts or ends with a CR. So does each line of an old Mac's source.
    const isRedrawn = bytes[end - 1] === Ascii.Return && !isPlain && startsStatement &&
      (isOdd || this.#credit <= 0 || isBlank && bytes[start - 1] !== Ascii.Return);
    // Its start says too little of a line that has not ended.
    const isTooSoon = this.#mayGoOn && lineBreakLength(bytes, end - 1) === 0 &&
      this.#credit <= 0;
    this.#credit = Math.min(this.#credit + Number(isPlain) - Number(isOdd), MOST_CREDIT);
    if (isTooSoon) return this.#judged("other");
    return this.#credit < 0 || isRedrawn ? this.#refuseCode(firstSpan) : this.#acceptCode(isPlain);
  }
}
