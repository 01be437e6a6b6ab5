/** Cuts a text at ranges that may nest and overlap, such as a diff's changes and a caller's decorations. */

import type { ByteRange } from "../classify/classified.ts";

/** A stretch in which no range starts or ends. */
export interface Cut<Range> extends ByteRange {
  /** The ranges to open before it, outermost first, and to close after it, innermost first. */
  readonly opens: readonly Range[];
  readonly closes: readonly Range[];
  readonly innermost: Range;
}

/**
 * The stretches that the ranges cover, in order. What they open and close nests: a range that
 * outlasts one around it is closed with that one, and opened again.
 */
export function cutAt<Range extends ByteRange>(given: readonly Range[]): Cut<Range>[] {
  const ranges = given.filter(({ start, end }) => start < end).sort((a, b) =>
    a.start - b.start || b.end - a.end
  );
  const cuts: Cut<Range>[] = [];
  const stack: Range[] = [];
  /** For each range on the stack, the first end of it and of those around it. */
  const firstEnds: number[] = [];
  let opens: Range[] = [];
  for (let next = 0, at = 0; next < ranges.length || stack.length + opens.length > 0;) {
    if (stack.length + opens.length === 0) at = ranges[next].start;
    while (ranges[next]?.start === at) opens.push(ranges[next++]);
    for (const range of opens) {
      firstEnds.push(Math.min(firstEnds.at(-1) ?? Infinity, stack[stack.push(range) - 1].end));
    }
    const end = Math.min(firstEnds.at(-1)!, ranges[next]?.start ?? Infinity);
    const innermost = stack.at(-1)!;
    const closes: Range[] = [];
    cuts.push({ start: at, end: at = end, opens, closes, innermost });
    for (opens = []; firstEnds.at(-1) === end; firstEnds.pop()) {
      const range = stack.pop()!;
      closes.push(range);
      if (range.end > end) opens.push(range);
    }
    if (opens.length > 1) opens.reverse();
  }
  return cuts;
}
