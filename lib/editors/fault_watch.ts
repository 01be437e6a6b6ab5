/** Looks for faults whenever typing pauses. */

import { diagnoseWhileTyping } from "../diagnose/typing.ts";
import type { Dialect } from "../dialects/reading.ts";
import type { Diagnostic } from "../parse/finding.ts";
import { fits, type Source } from "./edited_text.ts";

/** The length of that pause, in milliseconds. */
const PAUSE = 500;

/** Text that is not Python can have a million faults, and an editor slows with each. */
const MAX_UNDERLINED = 1000;

/** What a watch needs of its editor. */
export interface Watched {
  source(): Source;
  /** The cursor's string offset. */
  cursor(): number;
  show(faults: Diagnostic[]): void;
}

/** Checks an editor's text soon after it is made, and again after each change. */
export class FaultWatch {
  readonly #editor: Watched;
  readonly #dialect: Dialect;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #dependsOnCursor = false;

  constructor(editor: Watched, dialect: Dialect) {
    this.#editor = editor;
    this.#dialect = dialect;
    this.textChanged();
  }

  textChanged(): void {
    this.stop();
    this.#timer = setTimeout(() => this.#check(), PAUSE);
  }

  cursorMoved(): void {
    if (this.#dependsOnCursor) this.textChanged();
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #check(): void {
    const source = this.#editor.source();
    const code = fits(source) ? source.read() : "";
    const cursor = Math.min(this.#editor.cursor(), code.length);
    const { faults, dependsOnCursor } = diagnoseWhileTyping(code, cursor, this.#dialect);
    this.#dependsOnCursor = dependsOnCursor;
    this.#editor.show(faults.slice(0, MAX_UNDERLINED));
  }
}
