/** A notebook as one text: for a terminal, for tags, and as a fragment of HTML. */

import type { Classified } from "../classify/classified.ts";
import { RoleId } from "../classify/roles.ts";
import { SpanList } from "../classify/span_list.ts";
import { visitSpans } from "../classify/spans.ts";
import type { Reading } from "../dialects/reading.ts";
import * as Kind from "../lex/kind.ts";
import { Reader } from "../reader.ts";
import { checkCode } from "../source/limits.ts";
import { utf8Length } from "../source/utf8.ts";
import { blockClassifier, isOutput } from "./classify_block.ts";
import type { Block } from "./read.ts";

// A terminal has no boxes, and may have no colours.
const RULE = "─".repeat(40);
const BAR = "│ ";

/** A text and its spans, as they grow. */
class Listing {
  text = "";
  readonly spans = new SpanList();
  #byteLength = 0;

  add(text: string, style: number): void {
    const start = this.#byteLength;
    this.text += text;
    this.#byteLength += utf8Length(text);
    if (style !== RoleId.text) this.spans.extend(start, this.#byteLength, style, Kind.Text);
  }

  addWhole({ source, spans }: Classified): void {
    this.spans.addAll(spans, this.#byteLength);
    this.add(source.text, RoleId.text);
  }

  /** Adds a text with a bar before each of its lines. */
  addBarred(classified: Classified): void {
    let isAtLineStart = true;
    visitSpans(classified, "fine", (start, end, style) => {
      for (const [piece] of classified.source.text.slice(start, end).matchAll(/[^\n]+\n?|\n/g)) {
        if (isAtLineStart) this.add(BAR, RoleId.prompt);
        this.add(piece, style);
        isAtLineStart = piece.endsWith("\n");
      }
    });
  }
}

/** The blocks one under another, with a line between cells. With `isDrawn`, rules and bars too. */
export function listingOf(
  blocks: readonly Block[],
  reading: Reading,
  isDrawn: boolean,
): Classified {
  const listing = new Listing();
  const classifyBlock = blockClassifier(reading);
  blocks.forEach((block, at) => {
    if (at > 0 && block.cell !== blocks[at - 1].cell) {
      listing.add(isDrawn ? RULE : "", RoleId.output);
      listing.add("\n", RoleId.text);
    }
    const classified = classifyBlock(block);
    if (isDrawn && isOutput(block)) listing.addBarred(classified);
    else listing.addWhole(classified);
    if (!block.text.endsWith("\n")) listing.add("\n", RoleId.text);
  });
  checkCode(listing.text);
  return { source: new Reader(listing.text), spans: listing.spans };
}
