/** `pylight [highlight] [FILE...]` */

import type { Dialect } from "../../dialects/dialects.ts";
import { choose } from "../../options.ts";
import { showControls } from "../../render/controls.ts";
import {
  type Format,
  FORMATS,
  highlightInPieces,
  type HighlightOptions,
} from "../../render/highlight.ts";
import type { Output } from "../../render/writer.ts";
import { isColorForced, withColorValue } from "../color_depth.ts";
import { descriptorOf, STDIN } from "../io/descriptors.ts";
import { asUsage, parseFlags } from "../flags.ts";
import { HIGHLIGHT_FLAGS, optionsFrom } from "../highlight_flags.ts";
import { host } from "../io/host.ts";
import { nameOf, readText } from "../io/input.ts";
import { isNotebookName, isNotebookText, readNotebook } from "../../notebook/read.ts";
import { attempt, codeOf, oneLine, UsageError } from "../io/report.ts";

const DIALECT_BY_EXTENSION = new Map<string, Dialect>([
  ["pycon", "console"],
  ["ipy", "ipython"],
  ["pytb", "traceback"],
  ["diff", "diff"],
  ["patch", "diff"],
]);

/** Returns whether every input was highlighted. */
export async function runHighlight(args: string[]): Promise<boolean> {
  const { flags, paths: given } = parseFlags(withColorValue(args), HIGHLIGHT_FLAGS);
  const paths = given.length > 0 ? given : [STDIN];
  const chosen = flags.format === undefined
    ? undefined
    : asUsage(() => choose("--format", flags.format, FORMATS));
  const isPrinted = flags.output === undefined || descriptorOf(flags.output) === 1 ||
    flags.output === "-";
  const toTerminal = isPrinted && host.isTerminal("stdout");
  const fallback = toTerminal || isColorForced() || flags.color ? "ansi" : "tags";
  if (flags.output === undefined || flags.output === "-") {
    const options = await optionsFrom(flags, chosen ?? fallback, toTerminal);
    refuseSharedPage(paths, options);
    return await printAll(paths, options);
  }
  const { destinationOf, writeAll } = await import("../io/file_output.ts");
  const destination = destinationOf(flags.output, paths, isPrinted ? chosen ?? fallback : chosen);
  const themes: string[] = [];
  const options = await optionsFrom(flags, destination.format, toTerminal, themes);
  if (!destination.isFolder) refuseSharedPage(paths, options);
  return await writeAll(paths, themes, destination, (path, title) => render(path, title, options));
}

function refuseSharedPage(paths: string[], options: HighlightOptions): void {
  if (options.wrap === "page" && paths.length > 1) {
    throw new UsageError("a page holds one file; give -o a folder, or use --wrap block");
  }
}

async function render(path: string, title: string, options: HighlightOptions): Promise<Output> {
  const text = await readText(path);
  const titled = {
    ...options,
    title: options.wrap === "page" ? options.title ?? title : undefined,
  };
  if (isNotebookName(path) || options.dialect === undefined && isNotebookText(text)) {
    const { highlightNotebook } = await import("../../notebook/highlight.ts");
    return highlightNotebook(readNotebook(text), titled);
  }
  const byExtension = DIALECT_BY_EXTENSION.get(path.slice(path.lastIndexOf(".") + 1).toLowerCase());
  return highlightInPieces(text, { ...titled, dialect: options.dialect ?? byExtension });
}

async function printAll(paths: string[], options: HighlightOptions): Promise<boolean> {
  const isTerminal = host.isTerminal("stdout");
  let allPrinted = true;
  for (const [index, path] of paths.entries()) {
    const name = nameOf(path);
    const printed = await attempt(name, async () => {
      let output = await render(path, name.replace(/^.*[/\\]/s, ""), options).catch(explainFolder);
      if (isTerminal) {
        output = [
          forTerminal(output.join(""), options.format!, paths.length > 1 ? name : undefined),
        ];
      }
      for (const piece of output) await host.write("stdout", piece);
      const isLineOpen = /[^\n]/.test(output.at(-1)!.slice(-1));
      if (isLineOpen && (isTerminal || index < paths.length - 1)) await host.write("stdout", "\n");
    });
    allPrinted &&= printed;
  }
  return allPrinted;
}

function explainFolder(error: unknown): never {
  throw codeOf(error) === "EISDIR"
    ? new Error("is a folder; give an output folder with -o")
    : error;
}

/** Tags and HTML keep the source's controls, which must not reach a terminal. */
function forTerminal(output: string, format: Format, heading: string | undefined): string {
  const safe = format === "ansi" ? output : showControls(output);
  return heading === undefined ? safe : `==> ${oneLine(heading)} <==\n${safe}`;
}
