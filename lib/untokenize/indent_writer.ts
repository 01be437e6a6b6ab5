/** Chooses each statement's indentation from the INDENT and DEDENT tokens before it. */

import { measure, NO_WIDTH, type Width } from "../lex/indentation.ts";

interface Level {
  readonly text: string;
  readonly width: Width;
}

const TOP_LEVEL: Level = { text: "", width: NO_WIDTH };

/** The width of an indentation that backslashes may spread over several rows. */
function widthOf(lead: string): Width {
  const widths = lead.split(/\\\r?\n/).map((row) =>
    measure(new TextEncoder().encode(row), 0, row.length)
  );
  const first = widths.findIndex(({ column }) => column > 0);
  if (first < 0) return NO_WIDTH;
  const { column } = widths[first];
  return first === widths.length - 1 ? widths[first] : { column, narrowColumn: column };
}

/** The open blocks of the source being written. */
export class IndentWriter {
  readonly #levels: Level[] = [];
  /** The text of an INDENT that waits for its statement. */
  #pending: { text: string; isEdited: boolean } | undefined;
  #hasFault = false;

  /** The indentation of the innermost block. */
  get current(): string {
    return this.#pending?.text ?? this.#innermost.text;
  }

  get #innermost(): Level {
    return this.#levels.at(-1) ?? TOP_LEVEL;
  }

  indent(text: string, isEdited: boolean): void {
    this.#openPending();
    this.#pending = { text, isEdited };
  }

  dedent(): void {
    this.#openPending();
    this.#levels.pop();
  }

  /** A block whose statements were dropped still counts, or its DEDENT would close another. */
  #openPending(): void {
    if (this.#pending !== undefined) this.next(undefined);
  }

  /** The source itself is faulty, so from here on its lines keep what they had. */
  noteFault(): void {
    this.#hasFault = true;
  }

  /** The indentation of a statement that had `original`: that, if it still fits its block. */
  next(original: string | undefined): string {
    const pending = this.#pending;
    const outer = this.#innermost;
    this.#pending = undefined;
    if (pending === undefined) {
      const fits = original === outer.text ||
        original !== undefined && (this.#hasFault || isSameWidth(widthOf(original), outer.width));
      return fits ? original : outer.text;
    }
    let text = pending.isEdited ? pending.text : original ?? pending.text;
    // Code that was wrapped in a new block has to move in.
    if (!this.#hasFault && widthOf(text).column <= outer.width.column) {
      text = outer.text + (pending.text || " ");
    }
    this.#levels.push({ text, width: widthOf(text) });
    return text;
  }
}

function isSameWidth(a: Width, b: Width): boolean {
  return a.column === b.column && a.narrowColumn === b.narrowColumn;
}
