/** Says where each line stands in a diff. It reads only a line's text, never its escapes. */

import { COMMIT, COUNTED_HUNK, DIFFSTAT } from "../../dialects/diff/headers.ts";
import { LineCounts } from "../../dialects/diff/hunk.ts";
import { anyOf } from "../../dialects/regex.ts";
import { withoutEscapes } from "../../render/controls.ts";

/** A line as it came, and without its escapes. Both have its line break. */
export interface Line {
  readonly raw: string;
  readonly text: string;
}

/** A note is what a header says in prose: a commit's author and message, or a diffstat. */
export type Place = "outside" | "header" | "note" | "hunk";

/** Lines that stand in one place. A hunk is one block, from its `@@` on. */
export interface Block {
  readonly place: Place;
  readonly lines: Line[];
}

/** What the lines above have opened. */
type State = "outside" | "commit" | "message" | "file" | "hunk";

const FILE_HEADER =
  /^(?:index|(?:old|new|deleted)(?: file)? mode|(?:dis)?similarity|rename|copy|mode|Binary files|[-+]{3}) |^={9}/;

/** Lines that open a file's header, each with what must follow it. */
const OPENERS: readonly (readonly [first: RegExp, second: RegExp])[] = [
  [/^diff --(?:git|cc|combined) /, /^/],
  [/^diff -[-a-zA-Z]/, FILE_HEADER],
  [/^--- /, /^\+\+\+ /],
  [/^Index: /, /^===/],
];

/** How the notes go on in a commit, with or without a graph, and which can stand alone. */
const COMMIT_FIELD = /^(?:[\w-]+:|gpg|[ |*/\\])/;
const MESSAGE = /^[ |*/\\\r\n]/;
const LONE_NOTE = anyOf(DIFFSTAT, /^Only in .*: /, /^Binary files .* differ/, /^Tagger: /);

/** Outside a diff, every other line stays outside. One test is quicker than several. */
const ANY_START = anyOf(COUNTED_HUNK, COMMIT, LONE_NOTE, ...OPENERS.map(([first]) => first));

/** A line that may start a diff, and that starts no statement of Python. */
export const DIFF_START: RegExp = anyOf(/^(?:diff -[-a-zA-Z]|--- )/, COMMIT, COUNTED_HUNK);

/** Only LF ends a line. */
export const LINE = /[^\n]*\n|[^\n]+/g;

/** The lines of a text. */
export function linesIn(text: string): Line[] {
  return (text.match(LINE) ?? []).map((raw) => ({ raw, text: withoutEscapes(raw) }));
}

/** Whether a text starts as a diff does, perhaps under a title:   1a2b3c4 Fix it     tag v1 */
export function startsAsDiff(text: string): boolean {
  const lines = linesIn(text.slice(0, 2048).replace(/^[\r\n]+/, "")).slice(0, 3);
  if (/^(?:[\da-f]{7,64}|tag) /.test(lines[0]?.text)) lines.shift();
  return (new Framer().add(lines, true)[0]?.place ?? "outside") !== "outside";
}

/** Holds a hunk back until it is whole, and an opener until the line after it. */
export class Framer {
  #state: State = "outside";
  #held: Line[] = [];
  /** What the held hunk has yet to count. Under a file's names, one may have no counts. */
  #counts: LineCounts | undefined;
  #blocks: Block[] = [];
  #heldLength = 0;

  get heldLength(): number {
    return this.#heldLength;
  }

  /** Whether a line that has only begun is surely outside a diff. */
  isOutside({ text }: Line): boolean {
    const mayOpen = ["diff -", "--- ", "@@ ", "\\ "].some((start) =>
      start.startsWith(text.slice(0, start.length))
    );
    return this.#held.length === 0 && !mayOpen && this.#step(text)[0] === "outside";
  }

  /** Takes whole lines, and returns those whose place is now known. */
  add(lines: readonly Line[], isEnd: boolean): Block[] {
    for (const line of lines) {
      if (this.#held.length > 0 && this.#extendHeld(line)) continue;
      const [place, state] = this.#step(line.text);
      this.#state = state;
      if (place === "hunk") {
        const ranges = COUNTED_HUNK.exec(line.text)?.[1];
        this.#counts = ranges === undefined ? undefined : new LineCounts(ranges);
      }
      if (place === "hunk" || place === undefined) this.#hold(line);
      else this.#emit(place, [line]);
    }
    if (isEnd && this.#held.length > 0) this.#release("");
    return this.#blocks.splice(0);
  }

  /** The place of a line when nothing is held, and the state after it. An opener has no place yet. */
  #step(text: string): [Place | undefined, State] {
    const state = this.#state;
    if (state === "outside" && !ANY_START.test(text)) return ["outside", state];
    if (COUNTED_HUNK.test(text)) return ["hunk", "hunk"];
    if (COMMIT.test(text)) return ["header", "commit"];
    if (state === "file" && FILE_HEADER.test(text)) return ["header", state];
    if (OPENERS.some(([first]) => first.test(text))) return [undefined, "outside"];
    if (state === "file" && /^[-+ @]/.test(text)) return ["hunk", "hunk"];
    if (state === "hunk" && text.startsWith("\\ ")) return ["header", state];
    if (state === "hunk" && /^@@\s/.test(text)) return ["hunk", state];
    if (state === "commit" && COMMIT_FIELD.test(text)) return ["note", state];
    if ((state === "commit" || state === "message") && MESSAGE.test(text)) {
      return ["note", "message"];
    }
    return [LONE_NOTE.test(text) ? "note" : "outside", "outside"];
  }

  /** Adds a line to the held hunk if it is one of its own, or else releases what is held. */
  #extendHeld(line: Line): boolean {
    const isOwn = this.#state === "hunk" &&
      (this.#counts
        ? this.#counts.take(line.text || "\n") !== undefined
        : /^[-+ \\\r\n]/.test(line.text));
    if (isOwn) this.#hold(line);
    if (!isOwn || this.#counts?.left === 0) this.#release(isOwn ? "" : line.text);
    return isOwn;
  }

  #release(next: string): void {
    const lines = this.#held.splice(0);
    this.#heldLength = 0;
    if (this.#state !== "hunk") {
      const isHeader = OPENERS.some(([first, second]) =>
        first.test(lines[0].text) && second.test(next)
      );
      if (isHeader) this.#state = "file";
      return this.#emit(isHeader ? "header" : "outside", lines);
    }
    // Someone has cut lines out, and the counts have taken in the next file's names.
    const [old, now] = lines.slice(-2).map(({ text }) => text.slice(0, 4));
    const names = old === "--- " && now === "+++ " && next[0] === "@" ? lines.splice(-2) : [];
    this.#emit("hunk", lines);
    this.#emit("header", names);
  }

  #hold(line: Line): void {
    this.#held.push(line);
    this.#heldLength += line.raw.length;
  }

  #emit(place: Place, lines: Line[]): void {
    const last = this.#blocks.at(-1);
    if (last?.place === place && place !== "hunk") last.lines.push(...lines);
    else if (lines.length > 0) this.#blocks.push({ place, lines });
  }
}
