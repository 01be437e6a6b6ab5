/** A unified diff: its headers, and hunks whose lines are Python if their file is. */

import type { ChangedLine } from "../../classify/classified.ts";
import type { Draft } from "../../classify/draft.ts";
import type { LineClassifier } from "../../classify/line_classifier.ts";
import { RoleId } from "../../classify/roles.ts";
import type { SpanList } from "../../classify/span_list.ts";
import * as Kind from "../../lex/kind.ts";
import type { Reader } from "../../reader.ts";
import * as Ascii from "../../source/ascii.ts";
import { utf8Length } from "../../source/utf8.ts";
import { anyOf } from "../regex.ts";
import { addGroups } from "../text_lines.ts";
import * as Header from "./headers.ts";
import {
  countedHunk,
  endOfLine,
  endsTypedHunk,
  hasPythonShebang,
  type Hunk,
  isRemark,
  lineAt,
  SIDES,
  typedHunk,
} from "./hunk.ts";
import { openingOf } from "./opening.ts";
import { classifySide, type Sides } from "./sides.ts";

/** What a line that is no header is: part of a hunk that has no count, or output. */
type Phase = "start" | "typed hunk" | "between hunks" | "combined hunks";

type DiffState = readonly [phase: Phase, language: Header.Language];

const HAS_TOOL_LINE = /* @__PURE__ */ new RegExp(anyOf(Header.FROM_A_TOOL, Header.DIFFSTAT), "m");

/** It looks ahead: one call of `classifyLine` takes a whole hunk. */
export class DiffClassifier implements LineClassifier<DiffState> {
  readonly readsAhead = true;
  readonly #draft: Draft;
  readonly #spans: SpanList;
  readonly #sides: Sides;
  readonly #changed: ChangedLine[] = [];
  #wasWhole = true;
  #phase: Phase = "start";
  #language: Header.Language = "python";

  constructor(draft: Draft, sides: Sides) {
    this.#draft = draft;
    this.#spans = draft.spans;
    this.#sides = sides;
    draft.trackChanges({ lines: this.#changed });
  }

  /** Whether the last hunk was whole, so that no more text can change it. */
  get atLogicalLineStart(): boolean {
    return this.#wasWhole;
  }

  save(): DiffState {
    return [this.#phase, this.#language];
  }

  restore([phase, language]: DiffState): void {
    this.#phase = phase;
    this.#language = language;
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
      return this.#addHunk(typedHunk(reader));
    }
    const line = lineAt(reader, start);
    const header = this.#phase === "combined hunks" ? null : Header.COUNTED_HUNK.exec(line);
    if (header === null) return this.#addOther(reader, line);
    addGroups(this.#spans, reader, header, ["output.line", "output.function"]);
    this.#addRest(reader, RoleId.output);
    this.#phase = "between hunks";
    this.#addHunk(countedHunk(reader, line));
  }

  #addOther(reader: Reader, line: string): void {
    const name = this.#phase === "combined hunks" ? null : Header.FILE_NAME.exec(line);
    if (name !== null) {
      const isNew = line[0] === "+";
      // A file that is Python on either side is read so.
      const isKnown = isNew && (this.#language === "python" || name[1] === "/dev/null");
      if (!isKnown) this.#language = Header.languageOfFile(line);
      this.#phase = isNew ? "typed hunk" : "between hunks";
      addGroups(this.#spans, reader, name, ["output.file"]);
    } else if (Header.FROM_A_TOOL.test(line)) {
      if (Header.FILE_START.test(line)) this.#language = Header.languageOfFile(line);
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

  #addHunk(hunk: Hunk): void {
    const { reader, starts } = hunk;
    this.#wasWhole = hunk.isWhole;
    if (this.#language === "unnamed" && hasPythonShebang(hunk)) this.#language = "python";
    const opening = this.#language === "python" ? openingOf(hunk, this.#sides) : undefined;
    const [before, after] = SIDES.map((side) =>
      opening &&
      { spans: classifySide(hunk, side, opening, this.#draft.semantic, this.#sides), next: 0 }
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
