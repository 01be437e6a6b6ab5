/** Of a variable's bindings, the one that a use means: the last that has surely run, or else the first. */

import type { TokenList } from "../parse/tokens/token_list.ts";
import type { Binding } from "./model.ts";

/** Returns what gives, for an offset, the end of the innermost block around it that may not run. */
export function blockEnds(tokens: TokenList): (offset: number) => number {
  const top = { end: Infinity };
  const open = [top];
  const blocks: (typeof top)[] = [];
  let head = "";
  for (let index = 0; index < tokens.count; index++) {
    const kind = tokens.kindAt(index);
    if (kind === "indent") open.push(head === "with" ? open.at(-1)! : { end: Infinity });
    else if (kind === "dedent") {
      const block = open.pop()!;
      if (block !== open.at(-1)) block.end = tokens.endAt(index);
    } else if (["newline", "indent", "dedent", "end", "async"].includes(tokens.kindAt(index - 1))) {
      head = kind;
    }
    blocks.push(open.at(-1)!);
  }
  return (offset) => blocks[tokens.indexAfter(offset)].end;
}

/** The bindings of one variable, given in the order of evaluation. */
export class Reaching {
  first: Binding | undefined;
  /** Each is in a block that is inside that of the one before it, or in the same. */
  readonly #open: { binding: Binding; blockEnd: number }[] = [];

  add(binding: Binding, blockEnd: number): void {
    this.first ??= binding;
    this.at(binding.start);
    this.#open.push({ binding, blockEnd });
  }

  /** The last binding so far whose block has not ended before an offset. No later call goes back. */
  at(offset: number): Binding | undefined {
    const open = this.#open;
    while (open.length > 0 && open.at(-1)!.blockEnd < offset) open.pop();
    return open.at(-1)?.binding;
  }
}
