/** A unified diff: its headers, and hunks whose lines are Python if their file is. */

import type { ChangedRange } from "../../classify/classified.ts";
import type { Draft } from "../../classify/draft.ts";
import type { LineClassifier } from "../../classify/line_classifier.ts";
import { RoleId } from "../../classify/roles.ts";
import type { SpanList } from "../../classify/span_list.ts";
import * as Kind from "../../lex/kind.ts";
import type { Reader } from "../../reader.ts";
import type { Reading } from "../reading.ts";
import { addGroups } from "../text_lines.ts";
import { changedTokens } from "./changed_tokens.ts";
import { firstPhaseOf, type Frame, frameAt, type Phase } from "./framing.ts";
import * as Header from "./headers.ts";
import {
  beforeBreak,
  endOfLine,
  hasPythonShebang,
  type Hunk,
  hunkAt,
  isOnSide,
  lineAt,
  linesAhead,
  REMARK,
} from "./hunk.ts";
import { openingOf } from "./opening.ts";
import type { Run } from "./run_tokens.ts";
import { Side } from "./sides.ts";

type DiffState = readonly [phase: Phase | undefined, language: Header.Language];

const SIGN_ROLES = { inserted: RoleId["output.inserted"], deleted: RoleId["output.deleted"] };

/** It looks ahead: one call of `classifyLine` takes a whole hunk. */
export class DiffClassifier implements LineClassifier<DiffState> {
  readonly readsAhead = true;
  readonly #spans: SpanList;
  /** How each side of a hunk is read. */
  readonly #sides: Reading;
  readonly #changed: ChangedRange[] = [];
  readonly #runs: Run[] = [];
  #given: Frame | undefined;
  #wasWhole = true;
  #phase: Phase | undefined;
  #language: Header.Language = "python";

  constructor(draft: Draft, reading: Reading) {
    this.#spans = draft.spans;
    this.#sides = { ...reading, dialect: reading.sides ?? "python" };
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
    this.#phase = "outside";
  }

  /** Has it take its text for one frame, which the caller has found among other output. */
  given(frame: Frame): this {
    this.#given = frame;
    return this;
  }

  classifyLine(reader: Reader): void {
    if (reader.atEnd) return;
    const { hunk, phaseAfter, isWhole } = this.#given ??
      frameAt(this.#phase ?? firstPhaseOf(reader.text), linesAhead(reader), true);
    this.#phase = phaseAfter;
    this.#wasWhole = isWhole;
    if (hunk === undefined || hunk.isCounted) this.#addHeader(reader);
    if (hunk !== undefined) this.#addHunk(hunkAt(reader, hunk));
  }

  #addHeader(reader: Reader): void {
    const line = lineAt(reader, reader.saveCursor());
    const [ranges, name] = [Header.COUNTED_HUNK.exec(line), Header.FILE_NAME.exec(line)];
    if (ranges !== null) {
      addGroups(this.#spans, reader, ranges, ["output.line", "output.function"]);
    } else if (name !== null) {
      // A file that is Python on either side is read so.
      const isKnown = line[0] === "+" && (this.isInPython || name[1] === "/dev/null");
      if (!isKnown) this.#language = Header.languageOfFile(line);
      addGroups(this.#spans, reader, name, ["output.file"]);
    } else if (Header.FROM_A_TOOL.test(line)) {
      if (Header.FILE_START.test(line)) this.#language = Header.languageOfFile(line);
      return this.#addRest(reader, RoleId["output.header"]);
    } else if (Header.TYPED_HUNK.test(line)) {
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
    const sides = this.#sidesOf(hunk);
    const firstSpans = hunk.signs.map((_, line) => this.#addLine(hunk, line, sides));
    if (sides) this.#noteRuns(hunk, sides, firstSpans);
    hunk.reader.restore(hunk.starts.at(-1)!);
  }

  /** A hunk's sides, if it is Python. */
  #sidesOf(hunk: Hunk): Side[] | undefined {
    if (this.#language === "unnamed" && hasPythonShebang(hunk)) this.#language = "python";
    if (!this.isInPython) return undefined;
    const opening = openingOf(hunk, this.#sides.dialect);
    return hunk.sides.map((side) => new Side(hunk, side, opening, this.#sides));
  }

  /** Adds a line of a hunk. Returns the index of its first span after the sign. */
  #addLine(
    { reader, starts, signs, sides: all, markers }: Hunk,
    line: number,
    sides?: Side[],
  ): number {
    const spans = this.#spans;
    const [sign, start] = [signs[line], starts[line]];
    const end = beforeBreak(reader, start, starts[line + 1]);
    const change = sign.includes("-") ? "deleted" : sign.includes("+") ? "inserted" : undefined;
    const role = change ? SIGN_ROLES[change] : RoleId.output;
    const isMarker = markers?.has(line);
    const isText = !isMarker && (!sides || sign === REMARK);
    if (change) this.#changed.push({ start, end, change });
    if (isText || change) spans.extend(start, isText ? end : start + sign.length, role, Kind.Text);
    const firstSpan = spans.count;
    if (isMarker) spans.add(start + sign.length, end, RoleId["output.header"], Kind.Text);
    else if (!isText) {
      // An unchanged line is read on the new side. In a conflict only a parent's side is whole.
      sides![change ? all.findIndex((side) => isOnSide(sign, side)) : 1].copyLine(
        start,
        starts[line + 1],
        spans,
      );
    }
    return firstSpan;
  }

  /** Notes each stretch of deleted lines, with the added lines after it. A merge has none. */
  #noteRuns({ reader, starts, signs }: Hunk, sides: Side[], firstSpans: number[]): void {
    let run: Run | undefined;
    signs.forEach((sign, line) => {
      if (sign === "-" && (!run || run.inserted.length > 0)) {
        this.#runs.push(run = { deleted: [], inserted: [] });
      }
      if (sign !== "-" && sign !== "+" && sign !== REMARK) run = undefined;
      if (run === undefined || sign === REMARK) return;
      const start = starts[line] + 1;
      const side = sides[Number(sign === "+")];
      run[sign === "-" ? "deleted" : "inserted"].push({
        start,
        end: beforeBreak(reader, starts[line], starts[line + 1]),
        firstSpan: firstSpans[line],
        startsStatement: side.startsStatement(start),
        provesDocstrings: side.provesDocstringsIn(start),
      });
    });
  }
}
