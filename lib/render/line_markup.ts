/** What a format writes around each line. */

import { isMarked, LABEL, type LinePlan, NUMBER } from "./line_options.ts";
import { Marks, type Writer } from "./writer.ts";

const HOLE = /* @__PURE__ */ new RegExp(`[${NUMBER}${LABEL}]`, "g");

/** The text before a line, with holes for its number, and the text after it. Encoded once. */
export class LineMarkup {
  /** The texts between a plain line's holes, then a marked line's, then the text after a line. */
  readonly #texts: Marks;
  /** For each hole, whether it is padded. */
  readonly #holes: boolean[];

  /** `plain` and `marked` have the same holes. */
  constructor(plain: string, marked: string, after: string) {
    const texts = [...plain.split(HOLE), ...marked.split(HOLE), after];
    this.#texts = new Marks(texts.map((text) => [text, ""]));
    this.#holes = (plain.match(HOLE) ?? []).map((hole) => hole === LABEL);
  }

  /** Writes what comes before a line of the source, counted from 1. */
  open(out: Writer, plan: LinePlan, line: number): void {
    const texts = this.#texts;
    const holes = this.#holes;
    let text = isMarked(plan, line) ? holes.length + 1 : 0;
    out.open(texts, text);
    for (let hole = 0; hole < holes.length; hole++) {
      const number = plan.firstLineNumber + line - 1;
      out.writeNumber(number, holes[hole] ? plan.width : String(number).length);
      out.open(texts, ++text);
    }
  }

  close(out: Writer): void {
    out.open(this.#texts, 2 * this.#holes.length + 2);
  }
}
