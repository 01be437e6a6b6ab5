/** IPython's additions to Python: magics, shell escapes and help marks. */

import * as Kind from "../lex/kind.ts";
import { eatBlanks } from "../lex/whitespace.ts";
import type { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import type { CodeClassifier, Gate } from "../classify/line_classifier.ts";
import type { PythonClassifier, PythonState } from "../classify/python.ts";
import { RoleId } from "../classify/roles.ts";
import type { SpanList } from "../classify/span_list.ts";
import { addCommentedRest, addText, peekLine } from "./text_lines.ts";
import * as Magic from "./magics.ts";

/** What is not Python in the lines to come: the next after a backslash, or all after `%%bash`. */
type Foreign = "nothing" | "next line" | "cell";

type IpythonState = readonly [foreign: Foreign, python: PythonState];

/** Picks out IPython's syntax, and leaves the rest to a classifier of Python. */
export class IpythonClassifier implements CodeClassifier<IpythonState> {
  readonly #python: PythonClassifier;
  readonly #spans: SpanList;
  #foreign: Foreign = "nothing";

  constructor(python: PythonClassifier, spans: SpanList) {
    this.#python = python;
    this.#spans = spans;
  }

  get atLogicalLineStart(): boolean {
    return this.#python.atLogicalLineStart;
  }

  get isInString(): boolean {
    return this.#python.isInString;
  }

  save(): IpythonState {
    return [this.#foreign, this.#python.save()];
  }

  restore([foreign, python]: IpythonState): void {
    this.#foreign = foreign;
    this.#python.restore(python);
  }

  abandonLine(): void {
    this.#foreign = "nothing";
    this.#python.abandonLine();
  }

  classifyLine(reader: Reader): void {
    if (this.#foreign !== "nothing") return this.#command(reader, peekLine(reader));
    if (!this.atLogicalLineStart) return this.#addStatement(reader);
    const lineStart = reader.saveCursor();
    eatBlanks(reader);
    const line = peekLine(reader);
    if (Magic.ESCAPED.test(line)) return this.#escape(reader, line);
    if (Magic.isBareCommand(line)) return this.#command(reader, line);
    reader.restore(lineStart);
    this.#addStatement(reader);
  }

  classifyPlainLines(reader: Reader, gate?: Gate): boolean {
    if (this.#foreign !== "nothing") return false;
    const isFinished = this.#python.classifyPlainLines(reader, gate);
    this.#settleOddSpan(reader);
    return isFinished;
  }

  #addStatement(reader: Reader): void {
    this.#python.classifyLine(reader);
    this.#settleOddSpan(reader);
  }

  #settleOddSpan(reader: Reader): void {
    const odd = this.#python.oddSpan;
    if (odd === undefined) return;
    if (this.#spans.syntax(odd) !== Kind.Stray) this.#readAssignedEscape(reader, odd);
    else if (this.atLogicalLineStart) this.#markTrailingHelp(reader, odd);
  }

  #escape(reader: Reader, line: string, isAssigned = false): void {
    // %time !ls
    for (let marker; (marker = Magic.markerBeforePython(line)) !== "";) {
      addText(this.#spans, reader, marker, RoleId.magic);
      const markerEnd = reader.saveCursor();
      eatBlanks(reader);
      line = line.slice(marker.length + reader.saveCursor() - markerEnd);
      if (Magic.ASSIGNABLE.test(line)) continue;
      return isAssigned ? this.#python.classifyLine(reader) : this.#addStatement(reader);
    }
    if (Magic.startsForeignCell(line)) this.#foreign = "cell";
    this.#command(reader, line);
  }

  #command(reader: Reader, line: string): void {
    if (this.#foreign !== "cell") {
      this.#foreign = line.endsWith("\\") ? "next line" : "nothing";
    }
    addCommentedRest(this.#spans, reader, RoleId.magic);
  }

  /** Reads `files = !ls` again, from the span of its `!` on. */
  #readAssignedEscape(reader: Reader, mark: number): void {
    const lineEnd = reader.saveCursor();
    reader.restore(this.#spans.start(mark));
    const rest = peekLine(reader);
    if (!Magic.ASSIGNABLE.test(rest)) return reader.restore(lineEnd);
    this.#spans.truncate(mark);
    this.#python.abandonLine();
    this.#escape(reader, rest, true);
  }

  // len?  len??  np.*load*?  # before a comment too
  #markTrailingHelp(reader: Reader, firstSpan: number): void {
    const spans = this.#spans;
    let index = spans.count - 1;
    if (spans.role(index) === RoleId.comment) index--;
    for (; index >= firstSpan && spans.syntax(index) === Kind.Stray; index--) {
      if (reader.bytes[spans.start(index)] !== Ascii.Question) return;
      spans.revise(index, RoleId.magic);
    }
  }
}
