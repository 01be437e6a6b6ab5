/** A list of lines that is quick to search by number or by offset, and to splice. */

/** With blocks of about this many lines, a search takes a few hundred steps even in a huge text. */
const BLOCK_SIZE = 128;

interface Block<Line> {
  readonly lines: Line[];
  /** The length of their text. */
  length: number;
}

/** Lines, kept in blocks. It is never empty once the first are put in. */
export class LineStore<Line extends { readonly text: string }> {
  /** How many lines there are. */
  count = 0;
  /** The length of all their text. */
  length = 0;
  #blocks: Block<Line>[] = [{ lines: [], length: 0 }];
  /** The block last used, with its first line and offset. The next use is likely to be near. */
  #at = { block: 0, line: 0, offset: 0 };

  /** The whole text. */
  join(): string {
    return this.#blocks.map(({ lines }) => lines.map(({ text }) => text).join("")).join("");
  }

  get(line: number): Line {
    return this.#seek("line", line).lines[line - this.#at.line];
  }

  /** The line that holds `offset`, and the offset of its start. The last line holds the end. */
  find(offset: number): { line: number; start: number } {
    // Streamed text always comes here.
    if (offset === this.length) {
      return { line: this.count - 1, start: offset - this.get(this.count - 1).text.length };
    }
    const { lines } = this.#seek("offset", offset);
    let start = this.#at.offset;
    let index = 0;
    while (start + lines[index].text.length <= offset) start += lines[index++].text.length;
    return { line: this.#at.line + index, start };
  }

  /** Puts `added`, which is not empty, in the place of `removed` lines from `first` on. */
  splice(first: number, removed: number, added: Line[]): void {
    const block = this.#seek("line", first);
    const index = first - this.#at.line;
    this.count += added.length - removed;
    const size = block.lines.length + added.length - removed;
    if (index + removed <= block.lines.length && size < 2 * BLOCK_SIZE) {
      const growth = lengthOf(added) - lengthOf(block.lines.splice(index, removed, ...added));
      block.length += growth;
      this.length += growth;
    } else {
      this.#rebuild(index, removed, added);
    }
  }

  /** A splice that reaches from `index` in the current block into others, or overfills it. */
  #rebuild(index: number, removed: number, added: Line[]): void {
    const first = this.#at.block;
    const old: Line[] = [];
    let end = first;
    do old.push(...this.#blocks[end++].lines); while (old.length < index + removed);
    const lines = old.slice(0, index).concat(added, old.slice(index + removed));
    this.#blocks = this.#blocks.slice(0, first).concat(toBlocks(lines), this.#blocks.slice(end));
    this.length += lengthOf(lines) - lengthOf(old);
  }

  #seek(unit: "line" | "offset", target: number): Block<Line> {
    const at = this.#at;
    const blocks = this.#blocks;
    while (target < at[unit]) {
      const { lines, length } = blocks[--at.block];
      at.line -= lines.length;
      at.offset -= length;
    }
    const wantsLine = unit === "line";
    for (;; at.block++) {
      const { lines, length } = blocks[at.block];
      const end = wantsLine ? at.line + lines.length : at.offset + length;
      if (target < end || at.block === blocks.length - 1) return blocks[at.block];
      at.line += lines.length;
      at.offset += length;
    }
  }
}

function lengthOf(lines: readonly { readonly text: string }[]): number {
  return lines.reduce((sum, { text }) => sum + text.length, 0);
}

function toBlocks<Line extends { readonly text: string }>(lines: Line[]): Block<Line>[] {
  const count = Math.max(1, Math.floor(lines.length / BLOCK_SIZE));
  const size = Math.ceil(lines.length / count);
  const blocks: Block<Line>[] = [];
  for (let start = 0; start < lines.length; start += size) {
    const part = lines.slice(start, start + size);
    blocks.push({ lines: part, length: lengthOf(part) });
  }
  return blocks;
}
