/** A notebook's blocks as one highlighted text. */

import type { Classified } from "../classify/inside/fine_spans.ts";
import { RoleId } from "../classify/roles.ts";
import { SpanList } from "../classify/span_list.ts";
import { classifyInPlace } from "../dialects/classify_text.ts";
import { type Reading, readingFrom } from "../dialects/dialects.ts";
import * as Kind from "../lex/kind.ts";
import { Reader } from "../reader.ts";
import { type HighlightOptions, rendererFor } from "../render/highlight.ts";
import { checkCode } from "../source/limits.ts";
import { utf8Length } from "../source/utf8.ts";
import type { Block } from "./read.ts";

/** Adds the spans of a block that is at byte `start`. Each block is read by itself. */
function addBlock(spans: SpanList, { kind, text }: Block, start: number, reading: Reading): void {
  if (kind === "note" || kind === "output" && !/Traceback \(/.test(text)) {
    const role = kind === "note" ? RoleId.comment : RoleId.output;
    return spans.add(start, start + utf8Length(text), role, Kind.Comment);
  }
  const dialect = kind === "code" ? "ipython" : "traceback";
  spans.addAll(classifyInPlace(text, { ...reading, dialect }).spans, start);
}

/** The blocks one under another, with a blank line between cells. */
function classifyNotebook(blocks: readonly Block[], reading: Reading): Classified {
  const spans = new SpanList();
  let text = "";
  let length = 0;
  blocks.forEach((block, at) => {
    const gap = at > 0 && block.cell !== blocks[at - 1].cell ? "\n" : "";
    addBlock(spans, block, length + gap.length, reading);
    const piece = gap + block.text + (block.text.endsWith("\n") ? "" : "\n");
    text += piece;
    length += utf8Length(piece);
  });
  checkCode(text);
  return { source: new Reader(text), spans };
}

/** Highlights a notebook as `highlight` does a text. */
export function highlightNotebook(blocks: readonly Block[], options: HighlightOptions): string {
  const { render, isFine } = rendererFor(options);
  return render(classifyNotebook(blocks, readingFrom(options, isFine)));
}
