/** Highlights a notebook. */

import { readingFrom } from "../dialects/dialects.ts";
import { type HighlightOptions, type RendererMaker, showsFineRoles } from "../render/formats.ts";
import type { Output } from "../render/writer.ts";
import { cellsHtml } from "./cells.ts";
import { listingOf } from "./listing.ts";
import { readNotebook } from "./read.ts";

/** Highlights a notebook as `highlight` does a text. Throws the cause if it cannot be read. */
export function highlightNotebook(
  rendererFor: RendererMaker,
  json: string,
  options: HighlightOptions,
): Output {
  const blocks = readNotebook(json);
  const reading = readingFrom(options, showsFineRoles(options));
  if (options.wrap === "page" || options.wrap === "block") {
    return [cellsHtml(blocks, reading, options)];
  }
  return rendererFor(options)(listingOf(blocks, reading, options.format === "ansi"));
}
