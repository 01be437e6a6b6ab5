/** A unified diff: its headers, and hunks whose lines are Python if their file is. */

import type { ChangedRange } from "../../classify/classified.ts";
import type { Draft } from "../../classify/draft.ts";
import type { LineClassifier } from "../../classify/line_classifier.ts";
import { RoleId } from "../../classify/roles.ts";
import type { SpanList } from "../../classify/span_list.ts";
import * as Kind from "../../lex/kind.ts";
import type { Reader } from "../../reader.ts";
import { type Grammars, pythonClassifier, type Reading } from "../reading.ts";
import { anyOf } from "../regex.ts";
import { addGroups } from "../text_lines.ts";
import { changedTokens, type Run } from "./changed_tokens.ts";
import * as Header from "./headers.ts";
import {
  beforeBreak,
  countedHunk,
  endOfLine,
  endsTypedHunk,
  hasPythonShebang,
  type Hunk,
  isOnSide,
  lineAt,
  REMARK,
  typedHunk,
} from "./hunk.ts";
import { openingOf } from "./opening.ts";
import { classifySide, STATEMENT_START } from "./sides.ts";

/** What a line that is no header is: part of a hunk that has no count, or output. */
type Phase = "start" | "typed hunk" | "between hunks";

type DiffState = readonly [phase: Phase, language: Header.Language];

const SIGN_ROLES = { inserted: RoleId["output.inserted"], deleted: RoleId["output.deleted"] };

const HAS_TOOL_LINE = /* @__PURE__ */ new RegExp(anyOf(Header.FROM_A_TOOL, Header.DIFFSTAT), "m");

/** Enough for a diff that has no doctest. */
export const DIFF_GRAMMARS: Grammars = {
  python: pythonClassifier,
  diff: (reading, draft) =>
    new DiffClassifier(draft, { ...reading, dialect: reading.sides ?? "python" }),
};

/** It looks ahead: one call of `classifyLine` takes a whole hunk. */
export class DiffClassifier implements LineClassifier<DiffState> {
  readonly readsAhead = true;
  readonly #spans: SpanList;
  /** How each side of a hunk is read. */
  readonly #sides: Reading;
  readonly #changed: ChangedRange[] = [];
  readonly #runs: Run[] = [];
  #wasWhole = true;
  #phase: Phase = "start";
  #language: Header.Language = "python";

  constructor(draft: Draft, sides: Reading) {
    this.#spans = draft.spans;
    this.#sides = sides;
    draft.trackChanges({
      lines: this.#changed,
      findTokens: () => this.#runs.flatMap((run) => changedTokens(draft, run)),
    });
  }

  /** Whether the last hunk was whole, so that no more text can change it. */
  get atLogicalLineStart(): boolean {
    return this.#wasWhole;
  }

  /** Whether the hunks of the file that was last named are Python. */
  get isInPython(): boolean {
    return this.#language === "python";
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
    const header = Header.COUNTED_HUNK.exec(line);
    if (header === null) return this.#addOther(reader, line);
    addGroups(this.#spans, reader, header, ["output.line", "output.function"]);
    this.#addRest(reader, RoleId.output);
    this.#phase = "between hunks";
    this.#addHunk(countedHunk(reader, header[1]));
  }

  #addOther(reader: Reader, line: string): void {
    const name = Header.FILE_NAME.exec(line);
    if (name !== null) {
      const isNew = line[0] === "+";
      // A file that is Python on either side is read so.
      const isKnown = isNew && (this.#language === "python" || name[1] === "/dev/null");
      if (!isKnown) this.#language = Header.languageOfFile(line);
      this.#phase = isNew ? "typed hunk" : "between hunks";
      addGroups(this.#spans, reader, name, ["output.file"]);
    } else if (Header.FROM_A_TOOL.test(line)) {
      if (Header.FILE_START.test(line)) this.#language = Header.languageOfFile(line);
      this.#phase = "between hunks";
      return this.#addRest(reader, RoleId["output.header"]);
    } else if (Header.TYPED_HUNK.test(line)) {
      this.#phase = "typed hunk";
      return this.#addRest(reader, RoleId["output.line"]);
    }
    this.#addRest(reader, RoleId.output);
  }

  /** Gives the rest of the line one role, and moves to the next. */
  #addRest(reader: Reader, role: number): void {
    const start = reader.saveCursor();
    const end = endOfLine(reader, start);
    this.#spans.extend(start, beforeBreak(reader, start, end), role, Kind.Text);
    reader.restore(end);
  }

  #addHunk(hunk: Hunk): void {
    const { reader, starts, signs, markers } = hunk;
    const spans = this.#spans;
    this.#wasWhole = hunk.isWhole;
    if (this.#language === "unnamed" && hasPythonShebang(hunk)) this.#language = "python";
    const opening = this.isInPython ? openingOf(hunk, this.#sides.dialect) : undefined;
    const sides = opening && hunk.sides.map((side) => ({
      spans: classifySide(hunk, side, opening, this.#sides),
      next: 0,
    }));
    let run: Run | undefined;
    signs.forEach((sign, line) => {
      const start = starts[line];
      const end = beforeBreak(reader, start, starts[line + 1]);
      const change = sign.includes("-") ? "deleted" : sign.includes("+") ? "inserted" : undefined;
      const role = change ? SIGN_ROLES[change] : RoleId.output;
      const isMarker = markers?.has(line);
      if (change) this.#changed.push({ start, end, change });
      if (!isMarker && (!sides || sign === REMARK)) {
        return spans.extend(start, end, role, Kind.Text);
      }
      if (change) spans.add(start, start + sign.length, role, Kind.Text);
      if (isMarker) return spans.add(start + sign.length, end, RoleId["output.header"], Kind.Text);
      // An unchanged line is read on the new side. In a conflict only a parent's side is whole.
      const side = sides![change ? hunk.sides.findIndex((each) => isOnSide(sign, each)) : 1];
      const firstSpan = spans.count;
      const startsStatement = this.#addFromSide(side, start, starts[line + 1]);
      if (sign === "-" && (!run || run.inserted.length > 0)) {
        this.#runs.push(run = { deleted: [], inserted: [] });
      }
      if (sign !== "-" && sign !== "+") run = undefined;
      else run?.[change!].push({ start: start + 1, end, firstSpan, startsStatement });
    });
    reader.restore(starts.at(-1)!);
  }

  /** Adds a side's spans of one line, and says whether a statement starts there. */
  #addFromSide(side: { spans: SpanList; next: number }, start: number, end: number): boolean {
    const { spans } = side;
    while (side.next < spans.count && spans.start(side.next) < start) side.next++;
    const startsStatement = spans.syntax(side.next) === STATEMENT_START;
    for (; side.next < spans.count && spans.start(side.next) < end; side.next++) {
      if (spans.role(side.next) !== RoleId.text) this.#spans.addFrom(spans, side.next, 0);
    }
    return startsStatement;
  }
}
