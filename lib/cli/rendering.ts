/** From an input to its output. */

import type { Dialect } from "../dialects/reading.ts";
import { isNotebookName, isNotebookText } from "../notebook/recognize.ts";
import { type HighlightOptions, highlightWith } from "../render/formats.ts";
import type { Output } from "../render/writer.ts";
import type { StripChoice } from "./highlight_flags.ts";
import { decodeInput, descriptorOf, nameOf, readBytes } from "./io/input.ts";
import { DIALECT_LOADERS, FORMAT_LOADERS } from "./loading.ts";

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

async function notebookOf(json: string, options: HighlightOptions): Promise<Output> {
  const { highlightNotebook } = await import("../notebook/highlight.ts");
  return highlightNotebook(await FORMAT_LOADERS[options.format!](), json, options);
}

async function textOf(path: string, dialect: Dialect): Promise<string> {
  const bytes = await readBytes(path);
  if (dialect !== "diff") return await decodeInput(bytes, path);
  // A diff's files may each have another encoding.
  const { LineDecoder } = await import("./pipe/line_decoder.ts");
  return await new LineDecoder(nameOf(path), true).decode(bytes, true);
}

/**
 * The output for an input, whole or else in the parts in which it is ready. Only what a person
 * watches depends on how input arrives. A file, tags and HTML never do.
 */
export async function* renderAsItComes(
  path: string,
  title: string,
  settings: Settings,
  isWatched = true,
): AsyncIterable<Output> {
  const { strip } = settings;
  const options = {
    ...settings.options,
    title: settings.options.wrap === "page" ? settings.options.title ?? title : undefined,
  };
  if (options.format === "ansi" && descriptorOf(path) === 0) {
    const { watch } = await import("./pipe/watching.ts");
    return yield* watch({ options, strip, isWatched }, (json) => notebookOf(json, options));
  }
  const dialect = options.dialect ??
    DIALECT_BY_EXTENSION.get(/\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "") ?? "python";
  let text = await textOf(path, dialect);
  if (isNotebookName(path) || options.dialect === undefined && isNotebookText(text)) {
    return yield await notebookOf(text, options);
  }
  if (options.format === "ansi" && dialect !== "python") {
    const { pipeFor, readersFor } = await import("./pipe/pipe.ts");
    return yield pipeFor({ ...options, dialect }, strip).add(
      text,
      "end",
      await readersFor(text, false),
    );
  }
  if (strip === "always" || strip === "auto" && dialect !== "python") {
    const { isColoured, withoutColours } = await import("./pipe/stripping.ts");
    if (strip === "always" || isColoured(text, dialect)) text = withoutColours(text);
  }
  const [rendererFor, grammars] = [
    await FORMAT_LOADERS[options.format!](),
    await DIALECT_LOADERS[dialect](text),
  ];
  yield highlightWith(rendererFor, grammars, text, { ...options, dialect });
}

/** The whole output for an input. */
export async function render(path: string, title: string, settings: Settings): Promise<Output> {
  const pieces: string[] = [];
  for await (const output of renderAsItComes(path, title, settings, false)) pieces.push(...output);
  return pieces;
}
