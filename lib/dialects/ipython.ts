/** IPython's additions to Python: magics, shell escapes and help marks. */

import * as Kind from "../lex/kind.ts";
import { isClosing, isOpening } from "../lex/lexeme.ts";
import { eatBlanks } from "../lex/whitespace.ts";
import type { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import type { CodeClassifier } from "../classify/line_classifier.ts";
import type { PythonClassifier, PythonState } from "../classify/python.ts";
import { RoleId } from "../classify/roles.ts";
import type { SpanList } from "../classify/span_list.ts";
import * as SpanFlag from "../classify/span_flags.ts";
import { addCommentedRest, addText, peekLine } from "./lines.ts";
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
    if (!this.atLogicalLineStart) return this.#python.classifyLine(reader);
    const lineStart = reader.saveCursor();
    eatBlanks(reader);
    const line = peekLine(reader);
    if (Magic.ESCAPED.test(line)) return this.#escape(reader, line);
    if (Magic.isBareCommand(line)) return this.#command(reader, line);
    reader.restore(lineStart);
    this.#addStatement(reader);
  }

  #addStatement(reader: Reader): void {
    const firstSpan = this.#spans.count;
    this.#python.classifyLine(reader);
    if (!this.#findAssignedEscape(reader, firstSpan)) this.#markTrailingHelp(reader, firstSpan);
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

  /** Reads `files = !ls` again from the escape on. Says whether the line had one. */
  #findAssignedEscape(reader: Reader, firstSpan: number): boolean {
    const spans = this.#spans;
    let index = firstSpan;
    // d[f(a=1)] = !ls
    for (let depth = 0; index < spans.count; index++) {
      if (spans.has(index, SpanFlag.Example)) continue;
      const syntax = spans.syntax(index);
      if (syntax === Kind.Assign && depth === 0) break;
      depth += Number(isOpening(syntax)) - Number(isClosing(syntax));
    }
    if (index + 1 >= spans.count) return false;
    const lineEnd = reader.saveCursor();
    const start = spans.start(index + 1);
    reader.restore(start);
    const second = spans.syntax(index + 1);
    const rest = second === Kind.Percent || second === Kind.Bang ? peekLine(reader) : "";
    if (!Magic.ASSIGNABLE.test(rest)) {
      reader.restore(lineEnd);
      return false;
    }
    spans.truncate(index + 1);
    this.#python.abandonLine();
    this.#escape(reader, rest, true);
    return true;
  }

  // len?  len??  np.*load*?  # before a comment too
  #markTrailingHelp(reader: Reader, firstSpan: number): void {
    const spans = this.#spans;
    let index = spans.count - 1;
    if (index >= firstSpan && spans.role(index) === RoleId.comment) index--;
    for (; index >= firstSpan && spans.syntax(index) === Kind.Stray; index--) {
      if (reader.bytes[spans.start(index)] !== Ascii.Question) return;
      spans.revise(index, RoleId.magic);
    }
  }
}
