/** A notebook as HTML with an element for each cell, and a block for each of its parts. */

import type { Classified } from "../classify/classified.ts";
import { RoleId } from "../classify/roles.ts";
import type { Reading } from "../dialects/reading.ts";
import { type HtmlOptions, htmlRenderer, PAGE_END, pageStart } from "../render/html.ts";
import {
  ALL_LINES,
  chooseLines,
  type LineChoice,
  type LineOptions,
  type LineRange,
} from "../render/line_options.ts";
import { splitLines } from "../source/lines.ts";
import { blockClassifier, inOneRole, isOutput } from "./classify_block.ts";
import type { Block } from "./read.ts";

/** The line options of one block, so that lines count as in the listing. Undefined if none shows. */
function linesOf(choice: LineChoice, before: number, count: number): LineOptions | undefined {
  const within = (ranges: readonly LineRange[]): LineRange[] =>
    ranges.map((
      [from, to],
    ): LineRange => [Math.max(from - before, 1), Math.min(to - before, count)])
      .filter(([from, to]) => from <= to);
  const [lineRange] = within([choice.range]);
  const firstLineNumber = choice.firstLineNumber + before;
  return lineRange &&
    { firstLineNumber, lineRange, markLines: choice.marks && within(choice.marks) };
}

function blockHtml(block: Block, classified: Classified, options: HtmlOptions): string {
  const render = htmlRenderer({ ...options, wrap: "block" });
  if (block.kind !== "prose") {
    const part = isOutput(block) ? "output" : "input";
    return `<div class="pylight-${part}">${render(classified).join("")}</div>`;
  }
  // With inline colours there may be no stylesheet to wrap it.
  const pre = render(inOneRole(block.text, RoleId.text)).join("").replace(
    /^<pre[^>]* style="/,
    "$&white-space:pre-wrap;",
  );
  return `<div class="pylight-prose">${pre}</div>`;
}

/** The cells, as a page if the options ask for one. */
export function cellsHtml(
  blocks: readonly Block[],
  reading: Reading,
  options: HtmlOptions,
): string {
  const choice = chooseLines(options) ?? (options.lineAnchors ? ALL_LINES : undefined);
  const cells = new Map<number, string>();
  const classifyBlock = blockClassifier(reading);
  let before = 0;
  blocks.forEach((block, at) => {
    if (at > 0 && block.cell !== blocks[at - 1].cell) before++;
    const count = splitLines(block.text.replace(/\n$/, "")).length;
    const lines = choice ? linesOf(choice, before, count) : {};
    before += count;
    // A cell that is not shown still binds its names.
    const classified = classifyBlock(block);
    if (lines === undefined) return;
    cells.set(
      block.cell,
      (cells.get(block.cell) ?? "") + blockHtml(block, classified, { ...options, ...lines }),
    );
  });
  const html = [...cells.values()].map((cell) => `<section class="pylight-cell">${cell}</section>`)
    .join("\n");
  return options.wrap === "page" ? pageStart(options) + html + PAGE_END : html;
}
