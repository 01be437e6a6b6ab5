/** From an input to its output. */

import type { Dialect } from "../dialects/reading.ts";
import { highlightNotebook } from "../notebook/highlight.ts";
import { isNotebookName, isNotebookText, startsAsNotebook } from "../notebook/recognize.ts";
import { type HighlightOptions, highlightWith } from "../render/formats.ts";
import { RENDERERS } from "../render/highlight.ts";
import type { Output } from "../render/writer.ts";
import { bomLength } from "../source/utf8.ts";
import type { StripChoice } from "./highlight_flags.ts";
import { BINARY, shownTextOf } from "./io/decoding.ts";
import { descriptorOf, nameOf, readBytes } from "./io/input.ts";
import { reasonOf, report } from "./io/report.ts";
import { isBinary, previewOf, StreamDecoder } from "./io/stream_decoder.ts";
import type { Batch } from "./pipe/arrivals.ts";
import { isColoured, withoutColours } from "./pipe/escapes.ts";
import { startsAsDiff } from "./pipe/lines.ts";
import { Pipe, type Piping } from "./pipe/pipe.ts";
import { watch } from "./pipe/watching.ts";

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

/** What an input's name says that it is. Where that does not say, its first bytes may. */
function apparentDialect(path: string, start: Uint8Array): Dialect | undefined {
  if (/\.py[iw]?$/i.test(path)) return undefined;
  return DIALECT_BY_EXTENSION.get(/\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "") ??
    (startsAsDiff(previewOf(start)) ? "diff" : undefined);
}

/** How an input is read. */
interface Input extends Piping {
  decode(batch: Batch): string;
}

/** Whether an input is piped to a terminal's format, where it may be any program's output. */
function mayBeOutput(path: string, { format }: HighlightOptions): boolean {
  return format === "ansi" && descriptorOf(path) === 0;
}

function inputOf(path: string, start: Uint8Array, { options, strip }: Settings): Input {
  const isMixed = mayBeOutput(path, options);
  const known = options.dialect ?? apparentDialect(path, start);
  const isJudged = isMixed && strip === "auto" && options.dialect === undefined;
  const dialect = isJudged ? "auto" : known ?? (isMixed ? "auto" : "python");
  if (isMixed && known !== "diff" && isBinary(start)) throw new Error(BINARY);
  // Output, and each file of a diff, may have any encoding.
  const decoder = isMixed || known === "diff" ? new StreamDecoder(start) : undefined;
  const mayDropColours = strip === "auto" && dialect !== "python" && options.format !== "ansi";
  return {
    dialect,
    paintsAll: strip !== "auto" || dialect === "python",
    hasBom: bomLength(start) > 0,
    decode({ bytes, occasion }: Batch): string {
      const text = decoder?.decode(bytes, occasion === "end") ?? shownTextOf(bytes);
      const drops = strip === "always" || mayDropColours && isColoured(text, dialect);
      return drops ? withoutColours(text) : text;
    },
  };
}

/** The output for a text that has all come, unless that takes a choice for each line. */
async function renderWhole(
  path: string,
  text: string,
  options: HighlightOptions,
  { dialect, paintsAll }: Input,
): Promise<Output | undefined> {
  const rendererFor = RENDERERS[options.format!];
  const isNotebook = isNotebookName(path) || options.dialect === undefined &&
      (mayBeOutput(path, options) && startsAsNotebook(text) || isNotebookText(text));
  if (isNotebook) {
    try {
      return highlightNotebook(rendererFor, text, options);
    } catch (error) {
      if (!mayBeOutput(path, options)) throw error;
      await report(`${nameOf(path)}: warning: ${reasonOf(error)}, so it is shown as it is`);
    }
  }
  if (options.format === "ansi" && !paintsAll) return undefined;
  return highlightWith(rendererFor, text, { ...options, dialect });
}

/**
 * The output for an input, whole or else in the parts in which it is ready. Only what a person
 * watches depends on how input arrives. A file, tags and HTML never do.
 */
export async function* renderAsItComes(
  path: string,
  title: string,
  { options: given, strip }: Settings,
  isWatched = true,
): AsyncIterable<Output> {
  const options = { ...given, title: given.wrap === "page" ? given.title ?? title : undefined };
  const batches = isWatched && mayBeOutput(path, options)
    ? watch(options, strip !== "auto")
    : [{ bytes: await readBytes(path), occasion: "end" } as const];
  let input: Input | undefined;
  let pipe: Pipe | undefined;
  let hasNul = false;
  try {
    for await (const batch of batches) {
      input ??= inputOf(path, batch.bytes, { options, strip });
      const text = input.decode(batch);
      if (!hasNul && (hasNul = text.includes("\0"))) {
        await report(`${nameOf(path)}: warning: has a NUL byte, which text seldom has`);
      }
      const whole = pipe === undefined && batch.occasion === "end" ? text : undefined;
      const output = whole !== undefined && await renderWhole(path, whole, options, input);
      if (output) return yield output;
      pipe ??= new Pipe(options, { ...input, whole });
      yield pipe.add(text, batch.occasion);
      if (pipe.isDone) break;
    }
  } finally {
    if (pipe) yield pipe.close();
  }
}

/** The whole output for an input. */
export async function render(path: string, title: string, settings: Settings): Promise<Output> {
  const pieces: string[] = [];
  for await (const output of renderAsItComes(path, title, settings, false)) pieces.push(...output);
  return pieces;
}
