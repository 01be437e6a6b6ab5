/** From an input to its output. */

import type { Dialect } from "../dialects/dialects.ts";
import { isNotebookName, isNotebookText, readNotebook } from "../notebook/read.ts";
import { highlightInPieces, type HighlightOptions } from "../render/highlight.ts";
import type { Output } from "../render/writer.ts";
import { MAX_SOURCE_LENGTH, TOO_LARGE } from "../source/limits.ts";
import { descriptorOf } from "./io/descriptors.ts";
import { decodeInput, readBytes } from "./io/input.ts";
import { colourRemover, dialectOfPiped, type StripChoice } from "./pipe/piped_text.ts";

/** What the flags ask for. */
export interface Settings {
  readonly options: HighlightOptions;
  readonly strip: StripChoice;
}

const DIALECT_BY_EXTENSION = new Map<string, Dialect>([
  ["pycon", "console"],
  ["ipy", "ipython"],
  ["pytb", "traceback"],
  ["diff", "diff"],
  ["patch", "diff"],
]);

/** Input that never pauses for long is read whole, unless its waits add up to this many milliseconds. */
const PATIENCE = 1000;

/** Only what a person watches depends on how input arrives. A build's tags and HTML never do. */
function isWatched(path: string, { format }: HighlightOptions): boolean {
  return format === "ansi" && descriptorOf(path) === 0;
}

async function renderBytes(
  bytes: Uint8Array,
  path: string,
  title: string,
  { options, strip }: Settings,
): Promise<Output> {
  const given = options.dialect ??
    DIALECT_BY_EXTENSION.get(/\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "");
  const dialectOf = (text: string): Dialect | undefined =>
    given ?? (isWatched(path, options) ? dialectOfPiped(text) : undefined);
  const text = await decodeInput(
    bytes,
    path,
    dialectOf(String.fromCharCode(...bytes.subarray(0, 1024))) === "diff",
  );
  const titled = {
    ...options,
    title: options.wrap === "page" ? options.title ?? title : undefined,
  };
  if (isNotebookName(path) || options.dialect === undefined && isNotebookText(text)) {
    const { highlightNotebook } = await import("../notebook/highlight.ts");
    return highlightNotebook(readNotebook(text), titled);
  }
  const dialect = dialectOf(text);
  return highlightInPieces(colourRemover(strip, dialect)(text), { ...titled, dialect });
}

/** The whole output for an input. */
export async function render(path: string, title: string, settings: Settings): Promise<Output> {
  return await renderBytes(await readBytes(path), path, title, settings);
}

/** The output for an input, whole or else in the parts in which it is ready. */
export async function* renderAsItComes(
  path: string,
  title: string,
  settings: Settings,
): AsyncIterable<Output> {
  const { options, strip } = settings;
  if (!isWatched(path, options)) return yield await render(path, title, settings);
  const arrivals = new (await import("./pipe/arrivals.ts")).Arrivals();
  try {
    let batch = await arrivals.next(MAX_SOURCE_LENGTH, PATIENCE);
    if (batch.occasion !== "end") {
      const { readUntilKnown, streamed } = await import("./pipe/streaming.ts");
      batch = await readUntilKnown(batch, arrivals, options);
      if (batch.occasion !== "end") return yield* streamed(batch, arrivals, options, strip);
    }
    if (batch.bytes.length > MAX_SOURCE_LENGTH) throw new RangeError(TOO_LARGE);
    yield await renderBytes(batch.bytes, path, title, settings);
  } finally {
    arrivals.close();
  }
}
