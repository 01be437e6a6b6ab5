/** Finds the diffs in a pipe, wherever they start, and hands the other lines on. */

import type { LineClassifier, State } from "../../classify/line_classifier.ts";
import type { DiffClassifier } from "../../dialects/diff/classifier.ts";
import * as Header from "../../dialects/diff/headers.ts";
import { afterFileNames, endOfLine, lineAt } from "../../dialects/diff/hunk.ts";
import { peekLine } from "../../dialects/text_lines.ts";
import { eatLineBreak, eatRestOfLine } from "../../lex/whitespace.ts";
import type { Reader } from "../../reader.ts";
import * as Ascii from "../../source/ascii.ts";
import type { Place } from "./piped_lines.ts";
import type { SessionLines, SessionState } from "./session_lines.ts";
import type { Judged } from "./verdicts.ts";

/** The part of a history that the lines above have opened. */
type Section = "none" | "commit" | "file" | "hunks";

/** What the pipe knows of the text, and the classifiers that it has for it. */
export interface Surroundings {
  /** Whether it is known to be a program's output, and whether by its colours. */
  readonly isOutput: boolean;
  readonly hasColours: boolean;
  /** Whether more text may follow. */
  readonly mayGoOn: boolean;
  /** It is missing while all the lines are git's. */
  readonly others: SessionLines | undefined;
  newDiff(): LineClassifier;
  placeAt(cursor: number): Place;
}

type PipeState = readonly [
  section: Section,
  others: SessionState | undefined,
  diff: State | undefined,
];

/** A commit's fields, its indented message, and anything in a graph. */
const IN_COMMIT = /^(?:\W|$|[\w-]+:|gpg)/;

/** What git says of a file before its hunks. */
const IN_FILE_HEADER =
  /^(?:index|(?:old|new|deleted|new file|deleted file) mode|(?:dis)?similarity|rename|copy|mode|Binary files|={9}|[-+]{3}) ?/;

/** Classifies a pipe's lines, and gives its verdict on each. What has a diff in it is output. */
export class PythonLines implements LineClassifier<PipeState> {
  readonly #judged: Judged[] = [];
  readonly #around: Surroundings;
  #diff: DiffClassifier | undefined = undefined;
  #section: Section = "none";
  /** Whether the last line may be the first of a file's two names. */
  #awaitsName = false;

  constructor(around: Surroundings) {
    this.#around = around;
  }

  get judged(): readonly Judged[] {
    return this.#judged;
  }

  get atLogicalLineStart(): boolean {
    return !this.#awaitsName && !this.readsAhead &&
      this.#around.others?.atLogicalLineStart !== false;
  }

  get readsAhead(): boolean {
    return this.#diff?.atLogicalLineStart === false;
  }

  save(): PipeState {
    return [this.#section, this.#around.others?.save(), this.#diff?.save()];
  }

  restore([section, others, diff]: PipeState): void {
    this.#section = section;
    if (others !== undefined) this.#around.others!.restore(others);
    if (diff !== undefined) (this.#startDiff() as LineClassifier).restore(diff);
  }

  abandonLine(): void {
    this.#around.others?.abandonLine();
  }

  classifyLine(reader: Reader): void {
    if (reader.atEnd) return this.abandonLine();
    const { others, mayGoOn } = this.#around;
    const start = reader.saveCursor();
    const line = peekLine(reader);
    const isOutput = this.#around.isOutput || this.#diff !== undefined;
    const isOtherHunk = isOutput && this.#around.placeAt(start) === "other hunk";
    const mayBeDiff = !isOtherHunk && (isOutput || !others?.isInString);
    this.#awaitsName = mayBeDiff && mayGoOn && line.startsWith("--- ") &&
      !reader.bytes.subarray(endOfLine(reader, start), reader.byteLength).includes(Ascii.LineFeed);
    const section = mayBeDiff ? this.#sectionOf(reader, line) : undefined;
    if (section !== undefined) return this.#addDiff(reader, line, section);
    this.#diff?.abandonLine();
    if (this.#section !== "commit" || !IN_COMMIT.test(line)) this.#section = "none";
    if (others !== undefined && !isOtherHunk && this.#section === "none") {
      return void this.#judged.push(others.addLine(line, isOutput));
    }
    eatRestOfLine(reader);
    eatLineBreak(reader, "compiler");
    this.#judged.push({ end: reader.saveCursor(), verdict: "other" });
  }

  #startDiff(): DiffClassifier {
    this.#diff = this.#around.newDiff() as DiffClassifier;
    this.#diff.abandonLine();
    return this.#diff;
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

  /** Adds the line, or the hunk that it heads. */
  #addDiff(reader: Reader, line: string, section: Section): void {
    this.#section = section;
    this.#around.others?.stopGuessing();
    this.abandonLine();
    const diff = this.#diff ?? this.#startDiff();
    const isHeader = section !== "hunks" || /^[@\\]/.test(line);
    if (isHeader) {
      this.#judged.push({ end: endOfLine(reader, reader.saveCursor()), verdict: "frame" });
    }
    diff.classifyLine(reader);
    this.#judged.push({ end: reader.saveCursor(), verdict: diff.isInPython ? "python" : "frame" });
  }
}
