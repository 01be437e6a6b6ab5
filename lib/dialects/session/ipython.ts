/** IPython's additions to Python: magics, shell escapes and help marks. */

import * as Kind from "../../lex/kind.ts";
import { eatBlanks } from "../../lex/whitespace.ts";
import type { Reader } from "../../reader.ts";
import * as Ascii from "../../source/ascii.ts";
import type { Draft } from "../../classify/draft.ts";
import type { CodeClassifier, MayGoOn } from "../../classify/line_classifier.ts";
import type { PythonClassifier, PythonState } from "../../classify/python.ts";
import { RoleId } from "../../classify/roles.ts";
import type { SpanList } from "../../classify/span_list.ts";
import { addCommentedRest, addText, peekLine } from "../text_lines.ts";
import * as Magic from "./magics.ts";

/** What is not Python in the lines to come: the next after a backslash, or all after `%%bash`. */
type Foreign = "nothing" | "next line" | "cell";

type IpythonState = readonly [foreign: Foreign, python: PythonState];

/** Picks out IPython's syntax, and leaves the rest to a classifier of Python. */
export class IpythonClassifier implements CodeClassifier<IpythonState> {
  readonly #python: PythonClassifier;
  readonly #draft: Draft;
  readonly #spans: SpanList;
  #foreign: Foreign = "nothing";

  constructor(python: PythonClassifier, draft: Draft) {
    this.#python = python;
    this.#draft = draft;
    this.#spans = draft.spans;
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

  classifyPlainLines(reader: Reader, mayGoOn?: MayGoOn): boolean {
    if (this.#foreign !== "nothing") return false;
    const python = this.#python;
    // A line with a misfit may be IPython's, which has to be settled before the next is read.
    const isFinished = python.classifyPlainLines(
      reader,
      (_, startsStatement) =>
        python.firstMisfit === undefined &&
        (python.isInString || mayGoOn?.(reader, startsStatement) !== false),
    );
    this.#settleMisfit(reader);
    return isFinished;
  }

  #addStatement(reader: Reader): void {
    this.#python.classifyLine(reader);
    this.#settleMisfit(reader);
  }

  #settleMisfit(reader: Reader): void {
    const misfit = this.#python.firstMisfit;
    if (misfit === undefined) return;
    if (this.#spans.syntax(misfit) !== Kind.Stray) this.#readAssignedEscape(reader, misfit);
    else if (this.atLogicalLineStart) this.#markTrailingHelp(reader, misfit);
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
    this.#draft.truncate(mark);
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
