/** The tokens in which a model's lines differ from the line tokenizer's, as Monaco's semantic tokens. */

import type { Reading } from "../dialects/reading.ts";
import type { LineChange } from "../live/classified_lines.ts";
import { loneLine, settledLine } from "../live/line_reading.ts";
import type { LineStore } from "../live/line_store.ts";
import type { Line } from "../live/pass.ts";
import { type LineTokens, perLine, tokensOf } from "./line_tokens.ts";
import { tokenNamesFor } from "./monaco_tokens.ts";

/** All of a model's tokens, or what has changed in them since the result before. */
export type SemanticTokens =
  & { resultId: string }
  & ({ data: Uint32Array } | {
    edits: { start: number; deleteCount: number; data: Uint32Array }[];
  });

/** Only its `match` makes this a clause, and the line tokenizer misses one of several lines. */
const DOUBTFUL_CASE = /\bcase\s*[([]/;

const NO_TOKENS: LineTokens = [];

/** A token is its line and its start, each counted from the token before, its length, type and modifiers. */
const NUMBERS_PER_TOKEN = 5;

let lastResultId = 0;

/** The tokens of a line that other lines have a say in, where the line tokenizer gives others. */
function correctionsOf(line: Line, reading: Reading, names: readonly string[]): LineTokens {
  const guesses = tokensOf(loneLine(line.text, reading, line.checkpoint.state)[0]);
  const isDoubtful = DOUBTFUL_CASE.test(line.text);
  let guess = 0;
  return tokensOf(settledLine(line)).filter(([start, end, role]) => {
    while (guesses[guess][1] <= start) guess++;
    return isDoubtful || guesses[guess][1] < end || names[guesses[guess][2]] !== names[role];
  });
}

function numbersIn(lines: readonly LineTokens[], first: number, end: number): number {
  let count = 0;
  for (let line = first; line < end; line++) count += lines[line].length;
  return count * NUMBERS_PER_TOKEN;
}

/** How many of the last `count` lines follow the first that has a token. Its place counts from the edit. */
function linesAfterFirstToken(lines: readonly LineTokens[], count: number): number {
  while (count > 0 && lines[lines.length - count].length === 0) count--;
  return Math.max(count - 1, 0);
}

/** Remembers what Monaco was last given, so that it is next given only the lines that have changed. */
export class Corrections {
  readonly #correctionsOf: (line: Line) => LineTokens;
  #given: LineTokens[] = [];
  #resultId = "";
  /** How many lines at each end of the text are as they were then. */
  #sameAbove = 0;
  #sameBelow = 0;

  constructor(reading: Reading) {
    const names = tokenNamesFor(reading);
    this.#correctionsOf = perLine((line) => correctionsOf(line, reading, names));
  }

  /** Notes a change that left `lineCount` lines, or with no arguments that all are new. */
  noteChange({ line, added }: LineChange = { line: 0, removed: 0, added: 0 }, lineCount = 0): void {
    this.#sameAbove = Math.min(this.#sameAbove, line);
    this.#sameBelow = Math.min(this.#sameBelow, lineCount - line - added);
  }

  /** Whether a line has corrections, or had when Monaco last asked. */
  touches(store: LineStore<Line>, line: number): boolean {
    return this.#given[line]?.length > 0 || this.#at(store, line).length > 0;
  }

  /** The answer to Monaco: the edits to the result that it names, or else all the tokens. */
  tokensAfter(
    resultId: string | null | undefined,
    store: LineStore<Line> | undefined,
  ): SemanticTokens {
    const isKnown = resultId === this.#resultId;
    if (!isKnown) this.noteChange();
    const [old, count] = [this.#given, store?.count ?? 0];
    const first = Math.min(this.#sameAbove, count);
    const sameBelow = Math.min(this.#sameBelow, count - first, old.length - first);
    const fresh = Array.from(
      { length: count - sameBelow - first },
      (_, at) => this.#at(store!, first + at),
    );
    this.#given = old.slice(0, first).concat(fresh, old.slice(old.length - sameBelow));
    this.#sameAbove = this.#sameBelow = count;
    const keptBelow = linesAfterFirstToken(old, sameBelow);
    const data = this.#encode(first, count - keptBelow);
    this.#resultId = String(++lastResultId);
    if (!isKnown) return { resultId: this.#resultId, data };
    const start = numbersIn(old, 0, first);
    const deleteCount = numbersIn(old, first, old.length - keptBelow);
    return { resultId: this.#resultId, edits: [{ start, deleteCount, data }] };
  }

  #encode(first: number, end: number): Uint32Array {
    const data: number[] = [];
    let lastLine = Math.max(first - 1, 0);
    while (lastLine > 0 && this.#given[lastLine].length === 0) lastLine--;
    for (let line = first; line < end; line++) {
      let lastStart = 0;
      for (const [start, end, role] of this.#given[line]) {
        data.push(line - lastLine, start - lastStart, end - start, role, 0);
        [lastLine, lastStart] = [line, start];
      }
    }
    return Uint32Array.from(data);
  }

  #at(store: LineStore<Line>, at: number): LineTokens {
    const line = store.get(at);
    const standsAlone = line.mentions.length === 0 && !line.continuesReview &&
      !DOUBTFUL_CASE.test(line.text) &&
      !(at + 1 < store.count && store.get(at + 1).continuesReview);
    return standsAlone ? NO_TOKENS : this.#correctionsOf(line);
  }
}
