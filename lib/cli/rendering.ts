/** From an input to its output. */

import type { Dialect } from "../dialects/reading.ts";
import { isNotebookName, isNotebookText, startsAsNotebook } from "../notebook/recognize.ts";
import { type HighlightOptions, highlightWith } from "../render/formats.ts";
import type { Output } from "../render/writer.ts";
import { bomLength } from "../source/utf8.ts";
import type { StripChoice } from "./highlight_flags.ts";
import { decodeInput, descriptorOf, nameOf, readBytes } from "./io/input.ts";
import { reasonOf, report } from "./io/report.ts";
import { DIALECT_LOADERS, FORMAT_LOADERS } from "./loading.ts";
import type { Batch } from "./pipe/arrivals.ts";
import type { Pipe, Piping } from "./pipe/pipe.ts";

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

/** What an input's name or first bytes say that it is. */
async function apparentDialect(path: string, bytes: Uint8Array): Promise<Dialect | undefined> {
  if (descriptorOf(path) !== 0) {
    return DIALECT_BY_EXTENSION.get(/\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "");
  }
  const { previewOf } = await import("./pipe/line_decoder.ts");
  return (await import("./pipe/framing.ts")).startsAsDiff(previewOf(bytes)) ? "diff" : undefined;
}

/** How an input is read. */
interface Input extends Piping {
  decode(batch: Batch): Promise<string>;
}

/** Whether an input is piped to a terminal's format, where it may be any program's output. */
function mayBeOutput(path: string, { format }: HighlightOptions): boolean {
  return format === "ansi" && descriptorOf(path) === 0;
}

async function inputOf(
  path: string,
  start: Uint8Array,
  options: HighlightOptions,
  strip: StripChoice,
): Promise<Input> {
  const isMixed = mayBeOutput(path, options);
  const known = options.dialect ?? await apparentDialect(path, start);
  const isJudged = isMixed && strip === "auto" && options.dialect === undefined;
  const dialect = isJudged ? "auto" : known ?? (isMixed ? "auto" : "python");
  // Output, and each file of a diff, may have any encoding.
  const decoder = isMixed || known === "diff"
    ? new (await import("./pipe/line_decoder.ts")).LineDecoder(nameOf(path), known === "diff")
    : undefined;
  const mayDropColours = strip === "auto" && dialect !== "python" && options.format !== "ansi";
  return {
    dialect,
    paintsAll: strip !== "auto" || dialect === "python",
    hasBom: bomLength(start) > 0,
    mend: async (text, isDiff) => await decoder?.mend(text, isDiff) ?? text,
    async decode({ bytes, occasion }: Batch): Promise<string> {
      const text = await (decoder?.decode(bytes, occasion === "end") ?? decodeInput(bytes, path));
      if (strip !== "always" && !mayDropColours) return text;
      const { isColoured, withoutColours } = await import("./pipe/escapes.ts");
      return strip === "always" || isColoured(text, dialect) ? withoutColours(text) : text;
    },
  };
}

/** The output for a text that has all come, unless that takes a choice for each line. */
async function renderWhole(
  path: string,
  text: string,
  options: HighlightOptions,
  { dialect, paintsAll, mend }: Input,
): Promise<Output | undefined> {
  const rendererFor = await FORMAT_LOADERS[options.format!]();
  const isNotebook = isNotebookName(path) || options.dialect === undefined &&
      (mayBeOutput(path, options) && startsAsNotebook(text) || isNotebookText(text));
  if (isNotebook) {
    try {
      const { highlightNotebook } = await import("../notebook/highlight.ts");
      return highlightNotebook(rendererFor, await mend(text, false), options);
    } catch (error) {
      if (!mayBeOutput(path, options)) throw error;
      await report(`${nameOf(path)}: warning: ${reasonOf(error)}, so it is shown as it is`);
    }
  }
  if (options.format === "ansi" && !paintsAll) return undefined;
  const code = await mend(text, dialect === "diff");
  const grammars = await DIALECT_LOADERS[dialect](code);
  return highlightWith(rendererFor, grammars, code, { ...options, dialect });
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
    ? (await import("./pipe/watching.ts")).watch(options, strip !== "auto")
    : [{ bytes: await readBytes(path), occasion: "end" } as const];
  let input: Input | undefined;
  let pipe: Pipe | undefined;
  try {
    for await (const batch of batches) {
      input ??= await inputOf(path, batch.bytes, options, strip);
      const text = await input.decode(batch);
      const whole = pipe === undefined && batch.occasion === "end" ? text : undefined;
      const output = whole !== undefined && await renderWhole(path, whole, options, input);
      if (output) return yield output;
      pipe ??= new (await import("./pipe/pipe.ts")).Pipe(options, { ...input, whole });
      yield await pipe.add(text, batch.occasion);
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
