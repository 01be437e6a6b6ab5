/** A text box with coloured lines behind it. Each keystroke redraws only the lines it changes. */

import { type LineChange, LiveDocument, type LiveOptions } from "../../mod.ts";
import { indentAfter } from "./indent.ts";

/** Keeps `lines` in step with `input`. */
export class Editor {
  readonly #input: HTMLTextAreaElement;
  readonly #lines: HTMLElement;
  #document = new LiveDocument();
  #text = "";

  constructor(input: HTMLTextAreaElement, lines: HTMLElement) {
    this.#input = input;
    this.#lines = lines;
    input.addEventListener("input", () => this.#update());
    input.addEventListener("keydown", (event) => this.#keepIndentation(event));
  }

  /** Colours the whole text afresh. */
  reset(options: LiveOptions): void {
    this.#document = new LiveDocument(this.#text = this.#input.value, options);
    this.#redraw({
      line: 0,
      removed: this.#lines.childElementCount,
      added: this.#document.lineCount,
    });
  }

  /** Selects a range of the text, and brings it into view. */
  select(start: number, end: number): void {
    this.#input.setSelectionRange(start, end);
    this.#input.focus({ preventScroll: true });
    this.#reveal(start);
  }

  /** The text box itself never scrolls, so the browser does not follow its caret. */
  #reveal(offset: number): void {
    const above = this.#text.slice(0, offset).split("\n");
    const row = this.#lines.children[above.length - 1];
    // The start of the line, unseen over the coloured one, ends where the caret is.
    const ruler = Object.assign(document.createElement("div"), {
      className: "ruler",
      textContent: above.at(-1),
    });
    const caret = ruler.appendChild(document.createElement("span"));
    row.prepend(ruler);
    this.#input.scrollTo(0, 0);
    caret.scrollIntoView({ block: "nearest", inline: "nearest" });
    ruler.remove();
  }

  /** A text box does not say what changed, so this takes what lies between the common ends. */
  #update(): void {
    const old = this.#text;
    const now = this.#text = this.#input.value;
    const most = Math.min(old.length, now.length);
    let head = 0;
    while (head < most && old[head] === now[head]) head++;
    let tail = 0;
    while (head + tail < most && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
    this.#redraw(this.#document.edit(head, old.length - tail, now.slice(head, now.length - tail)));
    this.#reveal(this.#input.selectionEnd);
  }

  #redraw({ line, removed, added }: LineChange): void {
    const rows = this.#lines.children;
    for (let left = removed; left > 0; left--) rows[line].remove();
    const fragment = new DocumentFragment();
    for (let at = line; at < line + added; at++) {
      fragment.appendChild(document.createElement("div")).innerHTML = this.#document.html(at);
    }
    this.#lines.insertBefore(fragment, rows.item(line));
  }

  /** Tab is left alone, so that it moves the focus on. */
  #keepIndentation(event: KeyboardEvent): void {
    if (event.key !== "Enter" || event.isComposing) return;
    const indent = indentAfter(this.#input.value.slice(0, this.#input.selectionStart));
    // Unlike setting the value, this keeps the browser's undo history.
    if (document.execCommand("insertText", false, `\n${indent}`)) event.preventDefault();
  }
}
