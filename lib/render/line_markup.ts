/** What a format writes around each line. */

import {
  kindOfLine,
  LABEL,
  LINE_KINDS,
  type LineKind,
  type LinePlan,
  NUMBER,
} from "./line_options.ts";
import { Marks, type Writer } from "./writer.ts";

const HOLE = /* @__PURE__ */ new RegExp(`[${NUMBER}${LABEL}]`, "g");

/** The text before a line, with holes for its number, and the text after it. Encoded once. */
export class LineMarkup {
  /** The text after a line, and then the texts between the holes of each kind of line. */
  readonly #texts: Marks;
  /** For each hole, whether it is padded. */
  readonly #holes: boolean[];

  /** `before` gives the same holes for every kind. */
  constructor(before: (kind: LineKind) => string, after: string) {
    const texts = [after, ...LINE_KINDS.flatMap((kind) => before(kind).split(HOLE))];
    this.#texts = new Marks(texts.map((text) => [text, ""]));
    this.#holes = (before("plain").match(HOLE) ?? []).map((hole) => hole === LABEL);
  }

  /** Writes what comes before a line of the source, counted from 1. */
  open(out: Writer, plan: LinePlan, line: number): void {
    const texts = this.#texts;
    const holes = this.#holes;
    let text = 1 + LINE_KINDS.indexOf(kindOfLine(plan, line)) * (holes.length + 1);
    out.open(texts, text);
    for (let hole = 0; hole < holes.length; hole++) {
      const number = plan.firstLineNumber + line - 1;
      out.writeNumber(number, holes[hole] ? plan.width : String(number).length);
      out.open(texts, ++text);
    }
  }

  close(out: Writer): void {
    out.open(this.#texts, 0);
  }
}
