/** pytest's report of a failure: the test's source, the `>` and `E` lines, and their places. */

import type { Draft } from "../../classify/draft.ts";
import { PythonClassifier, type PythonState } from "../../classify/python.ts";
import { RoleId } from "../../classify/roles.ts";
import type { SpanList } from "../../classify/span_list.ts";
import { eatBlanks } from "../../lex/whitespace.ts";
import type { Reader } from "../../reader.ts";
import { addCommentedRest, addGroups, addRestOfLine, addText } from "../text_lines.ts";
import { anyOf } from "../regex.ts";
import { CARETS, EXCEPTION, LIKELY_NAME } from "./patterns.ts";
import { addException } from "./quoted.ts";

const FAILURE_HEADING = /^_{3,} \S.* _{3,}$/;
const SECTION_HEADING = /^(?:={3,} \S.* ={3,}|-{3,} Captured .* -{3,})$/;
const FAILING_LINE = /^> {3,}(?!File )\S/;
const PLACE = /^([^\s'"#=:]+\.py):(\d+):(?: in (\S+)| ([\w.]+))? ?$/d;
const TEST_HEADER = /^ {4}(?:(?:async )?def test|@pytest\.)/;

/** A table can have a row called E too, so outside a failure it takes more than the letter. */
const FIRST_ERROR_LINE = /^E {3,}(?:assert |[\w.]*(?:Error|Exception)\b)/;

/** A line that can only be from pytest's report. */
export const PYTEST_LINE: RegExp = /* @__PURE__ */ anyOf(
  FAILURE_HEADING,
  SECTION_HEADING,
  FAILING_LINE,
  FIRST_ERROR_LINE,
  PLACE,
);

/** Whether a failure is being read, and the state of the source that it is quoting. */
export type PytestState = readonly [inFailure: boolean, source: PythonState | undefined];

/** Takes the lines of a report that are pytest's own. */
export class PytestReader {
  /** Whether the last line was part of a failure. */
  inFailure = false;
  readonly #draft: Draft;
  readonly #spans: SpanList;
  /** pytest quotes a function from its start, so its lines are read together. */
  #source: PythonClassifier | undefined = undefined;

  constructor(draft: Draft) {
    this.#draft = draft;
    this.#spans = draft.spans;
  }

  get atLogicalLineStart(): boolean {
    return this.#source?.atLogicalLineStart ?? true;
  }

  save(): PytestState {
    return [this.inFailure, this.#source?.save()];
  }

  restore([inFailure, source]: PytestState): void {
    this.inFailure = inFailure;
    this.#source = source && new PythonClassifier(this.#draft, false);
    this.#source?.restore(source!);
  }

  /** Ends the failure. */
  leave(): void {
    this.#endSource();
    this.inFailure = false;
  }

  /** Adds the line at the cursor if it is pytest's, and says whether it was. */
  addLine(reader: Reader, line: string): boolean {
    this.inFailure ||= PYTEST_LINE.test(line) || TEST_HEADER.test(line);
    if (!this.inFailure) return false;
    const spans = this.#spans;
    const isSource = /^(?:[> ] {3}|\s*$)/.test(line) && !CARETS.test(line);
    if (isSource) {
      if (line[0] === ">") addText(spans, reader, ">", RoleId["output.caret"]);
      (this.#source ??= new PythonClassifier(this.#draft, false)).classifyLine(reader);
      return true;
    }
    this.#endSource();
    if (/^E(?: {3}|\s*$)/.test(line)) this.#addErrorLine(reader, line);
    else if (line[0] === " " && CARETS.test(line)) this.#addCarets(reader);
    else if (PLACE.test(line)) this.#addPlace(reader, PLACE.exec(line)!);
    else if (PYTEST_LINE.test(line)) this.#addHeading(reader, line);
    else return false;
    return true;
  }

  #endSource(): void {
    this.#source?.abandonLine();
    this.#source = undefined;
  }

  #addErrorLine(reader: Reader, line: string): void {
    addText(this.#spans, reader, "E", RoleId["output.caret"]);
    eatBlanks(reader);
    const name = EXCEPTION.exec(line.replace(/^E[ \t\f]*/, ""))?.[1] ?? "";
    addException(this.#spans, reader, LIKELY_NAME.test(name) ? name : "");
  }

  #addCarets(reader: Reader): void {
    eatBlanks(reader);
    addRestOfLine(this.#spans, reader, RoleId["output.caret"]);
  }

  #addPlace(reader: Reader, place: RegExpExecArray): void {
    addGroups(this.#spans, reader, place, [
      "output.file",
      "output.line",
      "output.function",
      "error.exception",
    ]);
    addCommentedRest(this.#spans, reader, RoleId.output);
  }

  #addHeading(reader: Reader, line: string): void {
    this.inFailure = FAILURE_HEADING.test(line);
    addRestOfLine(this.#spans, reader, RoleId["output.header"]);
  }
}
