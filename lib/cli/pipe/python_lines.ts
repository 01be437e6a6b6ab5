/** Decides which lines of a program's output, or of text that has no name, are Python. */

import type { Draft } from "../../classify/draft.ts";
import type { LineClassifier, State } from "../../classify/line_classifier.ts";
import { RoleId, ROLES } from "../../classify/roles.ts";
import type { DiffClassifier } from "../../dialects/diff/classifier.ts";
import * as Header from "../../dialects/diff/headers.ts";
import { afterFileNames, endOfLine, lineAt } from "../../dialects/diff/hunk.ts";
import { lexOddLine } from "../../dialects/not_python.ts";
import { isPlainPython } from "../../dialects/session/plain_python.ts";
import type { TranscriptClassifier } from "../../dialects/session/transcript.ts";
import { addRestOfLine, peekLine } from "../../dialects/text_lines.ts";
import { PYTEST_LINE } from "../../dialects/traceback/pytest.ts";
import { Lexer, stateInside } from "../../lex/lexer.ts";
import type { Reader } from "../../reader.ts";
import * as Ascii from "../../source/ascii.ts";
import { lineBreakLength } from "../../source/lines.ts";
import type { Place } from "./piped_lines.ts";

/** What a line is. A frame is what stands around Python: it gets our colours if the input has none. */
export type Verdict = "python" | "frame" | "other";

/** The verdict on the lines up to a cursor. */
export interface Judged {
  readonly end: number;
  verdict: Verdict;
}

/** What the lines above have opened. */
type Section = "none" | "session" | "commit" | "file" | "hunks";

/** What the pipe knows of the text, and the classifiers that it has for it. */
export interface Surroundings {
  /** Whether it is known to be a program's output, and whether by its colours. */
  readonly isOutput: boolean;
  readonly hasColours: boolean;
  /** Whether more text may follow. */
  readonly mayGoOn: boolean;
  readonly session: TranscriptClassifier;
  newDiff(): DiffClassifier;
  placeAt(cursor: number): Place;
}

/** A line that "auto" has taken for code. */
interface CodeLine {
  readonly line: string;
  readonly start: number;
  readonly firstSpan: number;
  readonly startsStatement: boolean;
  /** Whether it has IPython's syntax in it. */
  readonly isMagic: boolean;
}

type PipeState = readonly [
  section: Section,
  credit: number,
  session: State,
  diff: State | undefined,
];

/** How many lines in a row that cannot be Python are still taken for source with mistakes in it. */
const MOST_CREDIT = 3;

/** Deeper than a line inside brackets is likely to close. */
const INSIDE_BRACKETS = stateInside(0, 100);

/** The roles that any output can have. Every other is a report's. */
const IS_PLAIN_OUTPUT = ROLES.map((role) =>
  /^(?:text|output|error\.message|prompt|magic)$|^comment/.test(role)
);

/** A commit's fields, its indented message, and anything in a graph. */
const IN_COMMIT = /^(?:\W|$|[\w-]+:|gpg)/;

/** What git says of a file before its hunks. */
const IN_FILE_HEADER =
  /^(?:index|(?:old|new|deleted|new file|deleted file) mode|(?:dis)?similarity|rename|copy|mode|Binary files|={9}|[-+]{3}) ?/;

/**
 * Hands a diff's lines to its classifier, and the rest to that of "auto". That one takes any line for
 * code if it can, so its guess stands only while the lines that cannot be Python have not outrun
 * those that plainly are, and never in what has colours or a diff in it.
 */
export class PythonLines implements LineClassifier<PipeState> {
  readonly judged: Judged[] = [];
  readonly #draft: Draft;
  readonly #around: Surroundings;
  readonly #session: TranscriptClassifier;
  readonly #lexer: Lexer;
  #diff: DiffClassifier | undefined = undefined;
  #section: Section = "none";
  /** The plain statements so far, less the lines that cannot be Python. Below 0, no code is guessed. */
  #credit = 0;
  /** The code since the last plain statement. Later lines may show that it was none. */
  #doubtful: Judged[] = [];
  /** Whether the last line may be the first of a file's two names. */
  #awaitsName = false;

  constructor(draft: Draft, around: Surroundings) {
    this.#draft = draft;
    this.#around = around;
    this.#session = around.session;
    this.#lexer = new Lexer(draft.source, "compiler");
  }

  get atLogicalLineStart(): boolean {
    return !this.#awaitsName && !this.readsAhead && this.#session.atLogicalLineStart;
  }

  get readsAhead(): boolean {
    return this.#diff?.atLogicalLineStart === false;
  }

  get #isOutput(): boolean {
    return this.#around.isOutput || this.#diff !== undefined;
  }

  save(): PipeState {
    return [this.#section, this.#credit, this.#session.save(), this.#diff?.save()];
  }

  restore([section, credit, session, diff]: PipeState): void {
    this.#section = section;
    this.#credit = credit;
    (this.#session as LineClassifier).restore(session);
    this.#diff = diff && this.#around.newDiff();
    (this.#diff as LineClassifier | undefined)?.restore(diff!);
  }

  abandonLine(): void {
    this.#session.abandonLine();
  }

  classifyLine(reader: Reader): void {
    const start = reader.saveCursor();
    const line = peekLine(reader);
    const mayBeDiff = this.#isOutput || !this.#session.isInString;
    this.#awaitsName = mayBeDiff && this.#around.mayGoOn && line.startsWith("--- ") &&
      !reader.bytes.subarray(endOfLine(reader, start), reader.byteLength).includes(Ascii.LineFeed);
    const isOtherHunk = this.#isOutput && this.#around.placeAt(start) === "other hunk";
    if (!isOtherHunk && mayBeDiff && this.#addDiff(reader, line)) return;
    if (isOtherHunk || this.#section === "commit" && IN_COMMIT.test(line)) {
      addRestOfLine(this.#draft.spans, reader, RoleId.output);
      this.#judge("other");
    } else {
      this.#addSessionLine(reader, line);
    }
  }

  #judge(verdict: Verdict, end: number = this.#draft.source.saveCursor()): Judged {
    return this.judged[this.judged.push({ end, verdict }) - 1];
  }

  /** The section of a diff that a line opens or goes on with, if it is in one. */
  #sectionOf(reader: Reader, line: string): Section | undefined {
    const start = reader.saveCursor();
    if (Header.COMMIT.test(line)) return "commit";
    if (Header.COUNTED_HUNK.test(line)) return "hunks";
    if (this.#section === "hunks" && line.startsWith("\\ ")) return "hunks";
    if (this.#section === "file" && IN_FILE_HEADER.test(line)) return "file";
    // A file's names may have a hunk with no counts under them.
    if (this.#diff?.expectsHunk && !this.#around.hasColours && /^[-+ @]/.test(line)) return "hunks";
    // Index: int
    const isAnnotation = line[0] === "I" &&
      !lineAt(reader, endOfLine(reader, start)).startsWith("===");
    const startsFile = Header.FILE_START.test(line) && !isAnnotation ||
      afterFileNames(reader, start) > 0;
    return startsFile ? "file" : undefined;
  }

  /** Adds the line, or the hunk that it heads, if it is a diff's. Says whether it was. */
  #addDiff(reader: Reader, line: string): boolean {
    const section = this.#sectionOf(reader, line);
    if (section === undefined) {
      this.#diff?.abandonLine();
      return false;
    }
    this.#section = section;
    this.#stopGuessing();
    if (this.#diff === undefined) (this.#diff = this.#around.newDiff()).abandonLine();
    const headerEnd = endOfLine(reader, reader.saveCursor());
    this.#diff.classifyLine(reader);
    if (section !== "hunks" || /^[@\\]/.test(line)) this.#judge("frame", headerEnd);
    this.#judge(this.#diff.isInPython ? "python" : "frame");
    return true;
  }

  #stopGuessing(): void {
    for (const judged of this.#doubtful.splice(0)) judged.verdict = "other";
    this.#credit = -1;
    this.#session.abandonLine();
  }

  #addSessionLine(reader: Reader, line: string): void {
    const [session, { spans }] = [this.#session, this.#draft];
    const [start, first] = [reader.saveCursor(), spans.count];
    const { isInString, atLogicalLineStart, mayQuoteSource } = session;
    const wasInSession = this.#section === "session" && line.trim() !== "";
    session.classifyLine(reader);
    this.#section = session.phase === "input" || wasInSession ? "session" : "none";
    let [isReport, isMagic] = [false, false];
    for (let span = first; span < spans.count; span++) {
      isReport ||= !IS_PLAIN_OUTPUT[spans.role(span)];
      isMagic ||= spans.role(span) === RoleId.magic;
    }
    if (session.phase === "input") this.#judge("python");
    else if (session.phase === "unprompted") {
      if (this.#isOutput) this.#refuseCode(first);
      else if (isInString) this.#judgeCode(false);
      else {this.#weighCode({
          start,
          firstSpan: first,
          line,
          startsStatement: atLogicalLineStart,
          isMagic,
        });}
    } else if (isReport) {
      const isHeading = spans.role(first) === RoleId["output.header"] && PYTEST_LINE.test(line);
      this.#judge(isHeading ? "frame" : "python");
    } else {
      const isRedrawn = reader.bytes[reader.saveCursor() - 1] === Ascii.Return;
      const isFramed = wasInSession || mayQuoteSource && line[0] === " ";
      if (!isFramed && this.#credit === 0 && line.trim() !== "") this.#stopGuessing();
      this.#judge(isFramed && !isRedrawn ? "frame" : "other");
    }
  }

  #refuseCode(firstSpan: number): void {
    this.#stopGuessing();
    this.#draft.truncate(firstSpan);
    this.#judge("other");
  }

  #judgeCode(isSure: boolean): void {
    const judged = this.#judge("python");
    if (isSure) this.#doubtful = [];
    else if (this.#credit === 0) this.#doubtful.push(judged);
  }

  /** Judges the line before the cursor, which has been read as code. */
  #weighCode({ start, firstSpan, line, startsStatement, isMagic }: CodeLine): void {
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
    const isTooSoon = this.#around.mayGoOn && lineBreakLength(bytes, end - 1) === 0 &&
      this.#credit <= 0;
    this.#credit = Math.min(this.#credit + Number(isPlain) - Number(isOdd), MOST_CREDIT);
    if (isTooSoon) this.#judge("other");
    else if (this.#credit < 0 || isRedrawn) this.#refuseCode(firstSpan);
    else this.#judgeCode(isPlain);
  }
}
