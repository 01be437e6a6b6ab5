/** A unified diff: its headers, and hunks whose lines are Python if their file is. */

import type { ChangedLine } from "../../classify/classified.ts";
import type { Draft } from "../../classify/draft.ts";
import type { LineClassifier } from "../../classify/line_classifier.ts";
import { RoleId } from "../../classify/roles.ts";
import type { SpanList } from "../../classify/span_list.ts";
import * as Kind from "../../lex/kind.ts";
import type { Reader } from "../../reader.ts";
import * as Ascii from "../../source/ascii.ts";
import { textBetween, utf8Length } from "../../source/utf8.ts";
import { anyOf } from "../regex.ts";
import { addGroups } from "../text_lines.ts";
import * as Header from "./headers.ts";
import {
  countedHunk,
  endOfLine,
  endsTypedHunk,
  type Hunk,
  isRemark,
  lineAt,
  typedHunk,
} from "./hunk.ts";
import { openingOf } from "./opening.ts";
import { classifySide } from "./sides.ts";

/** What a line that is no header is: part of a hunk that has no count, or output. */
type Phase = "start" | "typed hunk" | "between hunks" | "combined hunks";

type DiffState = readonly [phase: Phase, isPython: boolean];

const HAS_TOOL_LINE = /* @__PURE__ */ new RegExp(anyOf(Header.FROM_A_TOOL, Header.DIFFSTAT), "m");

/** It looks ahead: one call of `classifyLine` takes a whole hunk. */
export class DiffClassifier implements LineClassifier<DiffState> {
  readonly readsAhead = true;
  readonly #draft: Draft;
  readonly #spans: SpanList;
  readonly #doctests: boolean;
  readonly #changed: ChangedLine[] = [];
  #wasWhole = true;
  #phase: Phase = "start";
  #isPython = true;

  constructor(draft: Draft, doctests: boolean) {
    this.#draft = draft;
    this.#spans = draft.spans;
    this.#doctests = doctests;
    draft.trackChanges({ lines: this.#changed });
  }

  /** Whether the last hunk was whole, so that no more text can change it. */
  get atLogicalLineStart(): boolean {
    return this.#wasWhole;
  }

  save(): DiffState {
    return [this.#phase, this.#isPython];
  }

  restore([phase, isPython]: DiffState): void {
    this.#phase = phase;
    this.#isPython = isPython;
  }

  abandonLine(): void {
    this.#phase = "between hunks";
  }

  classifyLine(reader: Reader): void {
    if (reader.atEnd) return;
    this.#wasWhole = true;
    if (this.#phase === "start") {
      this.#phase = HAS_TOOL_LINE.test(reader.text) ? "between hunks" : "typed hunk";
    }
    const start = reader.saveCursor();
    if (this.#phase === "typed hunk" && !endsTypedHunk(reader, start)) {
      const hunk = typedHunk(reader);
      // What people type may have prose in it, and seldom starts in a string that it does not end.
      return this.#addHunk(hunk, /"""|'''/.test(textBetween(reader, start, hunk.starts.at(-1)!)));
    }
    const line = lineAt(reader, start);
    const header = this.#phase === "combined hunks" ? null : Header.COUNTED_HUNK.exec(line);
    if (header === null) return this.#addOther(reader, line);
    addGroups(this.#spans, reader, header, ["output.line", "output.function"]);
    this.#addRest(reader, RoleId.output);
    this.#phase = "between hunks";
    const [oldFirst, oldCount, newFirst, newCount] = Header.RANGES.exec(line)!.slice(1).map((
      digits,
    ) => Number(digits ?? 1));
    this.#addHunk(countedHunk(reader, oldCount, newCount), oldFirst > 1 || newFirst > 1);
  }

  #addOther(reader: Reader, line: string): void {
    const name = this.#phase === "combined hunks" ? null : Header.FILE_NAME.exec(line);
    if (name !== null) {
      const isNew = line[0] === "+";
      this.#isPython = Header.PYTHON_FILE.test(line) || isNew && this.#isPython;
      this.#phase = isNew ? "typed hunk" : "between hunks";
      addGroups(this.#spans, reader, name, ["output.file"]);
    } else if (Header.FROM_A_TOOL.test(line)) {
      if (Header.FILE_START.test(line)) this.#isPython = Header.PYTHON_FILE.test(line);
      this.#phase = Header.COMBINED.test(line) ? "combined hunks" : "between hunks";
      if (line[0] !== "@") return this.#addRest(reader, RoleId["output.header"]);
    } else if (this.#phase !== "combined hunks" && Header.TYPED_HUNK.test(line)) {
      this.#phase = "typed hunk";
      return this.#addRest(reader, RoleId["output.line"]);
    }
    this.#addRest(reader, RoleId.output);
  }

  /** Gives the rest of the line one role, and moves to the next. */
  #addRest(reader: Reader, role: number): void {
    const start = reader.saveCursor();
    this.#spans.extend(start, start + utf8Length(lineAt(reader, start)), role, Kind.Text);
    reader.restore(endOfLine(reader, start));
  }

  #addHunk(hunk: Hunk, mayStartInString: boolean): void {
    const { reader, starts } = hunk;
    this.#wasWhole = hunk.isWhole;
    const opening = this.#isPython ? openingOf(hunk, mayStartInString) : undefined;
    const [before, after] = ([Ascii.Minus, Ascii.Plus] as const).map((side) =>
      opening &&
      { spans: classifySide(hunk, side, opening, this.#draft.semantic, this.#doctests), next: 0 }
    );
    for (let line = 0; line + 1 < starts.length; line++) {
      const start = starts[line];
      const first = reader.bytes[start];
      const role = first === Ascii.Minus
        ? RoleId["output.deleted"]
        : first === Ascii.Plus
        ? RoleId["output.inserted"]
        : RoleId.output;
      const side = first === Ascii.Minus ? before : after;
      if (role !== RoleId.output) {
        const change = first === Ascii.Minus ? "deleted" : "inserted";
        const end = start + utf8Length(lineAt(reader, start));
        this.#changed.push({ start, end, change, isCode: side !== undefined });
      }
      if (side === undefined || isRemark(reader, start)) {
        reader.restore(start);
        this.#addRest(reader, role);
        continue;
      }
      if (role !== RoleId.output) this.#spans.add(start, start + 1, role, Kind.Text);
      const { spans } = side;
      for (; side.next < spans.count && spans.start(side.next) < starts[line + 1]; side.next++) {
        const isShown = spans.start(side.next) >= start && spans.role(side.next) !== RoleId.text;
        if (isShown) this.#spans.addFrom(spans, side.next, 0);
      }
    }
    reader.restore(starts.at(-1)!);
  }
}
