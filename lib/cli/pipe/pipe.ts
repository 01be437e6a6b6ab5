/** Adds colour to the Python in a text as it arrives, and writes every other line as it came. */

import type { Classified } from "../../classify/classified.ts";
import type { Draft } from "../../classify/draft.ts";
import type { LineClassifier } from "../../classify/line_classifier.ts";
import type { Scope } from "../../classify/names/scope.ts";
import { classifierFor, type Dialect, type Grammars, readingWith } from "../../dialects/reading.ts";
import { LineStream, type Occasion } from "../../live/line_stream.ts";
import { type AnsiRenderer, ansiRenderer } from "../../render/ansi.ts";
import type { HighlightOptions } from "../../render/formats.ts";
import type { Region } from "../../render/painter.ts";
import type { Output } from "../../render/writer.ts";
import { lineContaining } from "../../source/lines.ts";
import { utf8Length } from "../../source/utf8.ts";
import type { StripChoice } from "../highlight_flags.ts";
import { DIALECT_LOADERS } from "../loading.ts";
import { asItCame, isOrdinary, tellingStrokes } from "./own_colours.ts";
import { type Colours, type PipedLine, PipedLines } from "./piped_lines.ts";
import { PythonLines } from "./python_lines.ts";
import type { SessionLines } from "./session_lines.ts";
import type { Judged } from "./verdicts.ts";

/** What a text is known to be: all of one dialect, a program's output, or neither yet. */
type Content = Dialect | "output" | "unknown";

/** The modules that a pipe has loaded. */
export interface Readers {
  readonly grammars: Grammars;
  readonly Others?: typeof SessionLines;
}

/** Loads what a text needs. Git runs its pager for every command, and its lines need no sessions. */
export async function readersFor(text: string, isAllGits: boolean): Promise<Readers> {
  const grammars = await DIALECT_LOADERS.diff(text);
  if (isAllGits) return { grammars };
  const Others = (await import("./session_lines.ts")).SessionLines;
  return { grammars: { ...grammars, ...await DIALECT_LOADERS.auto(text) }, Others };
}

/** The lines that are classified together. */
interface Page {
  readonly lines: readonly PipedLine[];
  /** The cursor of each line's start, and then that of the end. */
  readonly starts: readonly number[];
  readonly occasion: Occasion;
}

/** The pipe for a text of a dialect. Under "auto" that is no promise, unless all is to be repainted. */
export function pipeFor(
  options: HighlightOptions & { dialect: Dialect },
  strip: StripChoice,
): Pipe {
  const { dialect } = options;
  if (strip === "always") return new Pipe(options, dialect, "removed");
  if (strip === "never" || dialect === "python") return new Pipe(options, dialect, "shown");
  return new Pipe(options, dialect === "auto" ? "unknown" : dialect, "kept");
}

/** One input. */
export class Pipe {
  readonly #options: HighlightOptions;
  readonly #render: AnsiRenderer;
  readonly #lines: PipedLines;
  readonly #stream: LineStream;
  #content: Content;
  /** The lines that will be classified again. */
  #held: PipedLine[] = [];
  /** How much from their start has been shown: whole lines, and then characters, with sequences. */
  #shown = { lines: 0, characters: 0 };
  #linesShown = 0;
  #isFirst = true;

  constructor(options: HighlightOptions, content: Content, colours: Colours) {
    this.#options = options;
    this.#render = ansiRenderer(options);
    this.#lines = new PipedLines(colours);
    this.#stream = new LineStream(options.semantic === true);
    this.#content = content;
  }

  /** The text that has been added, and that will be read again. */
  get held(): string {
    return textOf(this.#held) + this.#lines.held;
  }

  /** Whether the last line that the options ask for has been written. */
  get isDone(): boolean {
    return this.#linesShown >= (this.#options.lineRange?.[1] ?? Infinity);
  }

  /** Takes text that may end anywhere, and returns what can now be written. */
  add(text: string, occasion: Occasion, readers: Readers): Output {
    const [whole, open] = this.#lines.add(text, occasion, textOf(this.#held));
    const lines = [...this.#held, ...whole, ...open ? [open] : []];
    const starts = [0];
    for (const line of lines) starts.push(starts.at(-1)! + utf8Length(line.text));
    if (this.#lines.hasColours && this.#content !== "output") {
      if (this.#content !== "unknown") this.#stream.forgetState();
      this.#content = "output";
    }
    let judged: readonly Judged[] = [];
    const shown = starts[this.#shown.lines] +
      bytesWithin(lines[this.#shown.lines], this.#shown.characters);
    const showing = this.#stream.read(textOf(lines), shown, occasion, (draft, module) => {
      const classifier = this.#classifierFor(draft, module, { lines, starts, occasion }, readers);
      if (classifier instanceof PythonLines) judged = classifier.judged;
      return classifier;
    });
    const { classified, part } = showing;
    const kept = this.#keptRegions(classified, lines, starts, judged);
    const output = this.#render(
      classified,
      this.#isFirst && occasion === "end" ? undefined : part,
      kept,
    );
    const wholeCount = this.#held.length + whole.length;
    const finished = Math.min(lineContaining(starts, showing.finished), wholeCount);
    this.#held = lines.slice(finished, wholeCount);
    if (part.bytes.end > shown) {
      const count = Math.min(lineContaining(starts, part.bytes.end), wholeCount);
      const isInOpen = open !== undefined && part.bytes.end > starts[wholeCount];
      this.#shown = { lines: count, characters: isInOpen ? rawLength(open) : 0 };
    }
    this.#shown.lines -= finished;
    this.#linesShown = showing.linesShown;
    this.#isFirst = false;
    return output;
  }

  #classifierFor(
    draft: Draft,
    module: Scope,
    { lines, starts, occasion }: Page,
    { grammars, Others }: Readers,
  ): LineClassifier {
    const of = (dialect: Dialect): LineClassifier =>
      classifierFor(readingWith(grammars, { ...this.#options, dialect }, true), draft, { module });
    const content = this.#content;
    if (content !== "unknown" && content !== "output") return of(content);
    return new PythonLines({
      isOutput: content === "output",
      hasColours: this.#lines.hasColours,
      mayGoOn: occasion !== "end",
      others: Others && new Others(draft, of("auto"), occasion !== "end"),
      newDiff: () => of("diff"),
      placeAt: (cursor) => lines[lineContaining(starts, cursor)]?.place ?? "outside",
    });
  }

  #keptRegions(
    { spans }: Classified,
    lines: readonly PipedLine[],
    starts: readonly number[],
    judged: readonly Judged[],
  ): Region[] {
    const regions: Region[] = [];
    const hasColours = this.#options.colors !== "none";
    for (let at = this.#shown.lines, next = 0, span = 0; at < lines.length; at++) {
      const [line, start, end] = [lines[at], starts[at], starts[at + 1]];
      const placed = {
        line,
        start,
        end,
        shown: at === this.#shown.lines ? this.#shown.characters : 0,
      };
      while (judged[next]?.end <= start) next++;
      while (span < spans.count && spans.end(span) <= start) span++;
      const verdict = judged[next]?.verdict ?? "python";
      const isOurs = verdict === "frame"
        ? !this.#lines.hasColours
        : verdict === "python" && (line.place !== "hunk" || isOrdinary(line));
      if (!isOurs) regions.push(asItCame(placed, hasColours));
      else if (hasColours) {
        for (const region of tellingStrokes(placed, spans, span)) regions.push(region);
      }
    }
    return regions;
  }
}

function textOf(lines: readonly PipedLine[]): string {
  return lines.map(({ text }) => text).join("");
}

function rawLength({ strokes }: PipedLine): number {
  return strokes.reduce((sum, { sequences, text }) => sum + sequences.length + text.length, 0);
}

/** The bytes of a line's text that are among its first characters, when its sequences count too. */
function bytesWithin(line: PipedLine | undefined, characters: number): number {
  let bytes = 0;
  for (const { sequences, text } of line?.strokes ?? []) {
    bytes += utf8Length(
      text,
      0,
      Math.min(Math.max(characters -= sequences.length, 0), text.length),
    );
    characters -= text.length;
  }
  return bytes;
}
