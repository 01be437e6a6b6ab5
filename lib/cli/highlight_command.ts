/** `pylight [highlight] [FILE...]` */

import { choose } from "../options.ts";
import { showControls } from "../render/controls.ts";
import { type Format, FORMATS, highlight, type HighlightOptions } from "../render/highlight.ts";
import { isColorForced } from "./color_depth.ts";
import { asUsage, parseFlags } from "./flags.ts";
import { HIGHLIGHT_FLAGS, optionsFrom } from "./highlight_flags.ts";
import { host } from "./host.ts";
import { nameOf, readText, STDIN } from "./input.ts";
import { attempt, codeOf, oneLine, UsageError } from "./report.ts";

/** Returns whether every input was highlighted. */
export async function runHighlight(args: string[]): Promise<boolean> {
  const { flags, paths: given } = parseFlags(args, HIGHLIGHT_FLAGS);
  const paths = given.length > 0 ? given : [STDIN];
  const chosen = flags.format === undefined
    ? undefined
    : asUsage(() => choose("--format", flags.format, FORMATS));
  if (flags.output === undefined || flags.output === "-") {
    const fallback = host.isTerminal("stdout") || isColorForced() || flags.color ? "ansi" : "tags";
    const options = await optionsFrom(flags, chosen ?? fallback);
    refuseSharedPage(paths, options);
    return await printAll(paths, options);
  }
  const { destinationOf, writeAll } = await import("./file_output.ts");
  const destination = destinationOf(flags.output, paths, chosen);
  const options = await optionsFrom(flags, destination.format);
  if (!destination.isFolder) refuseSharedPage(paths, options);
  const themes = [flags.theme, flags["dark-theme"]].filter((path) => path !== undefined);
  return await writeAll(paths, themes, destination, (path, title) => render(path, title, options));
}

function refuseSharedPage(paths: string[], options: HighlightOptions): void {
  if (options.wrap === "page" && paths.length > 1) {
    throw new UsageError("a page holds one file; give -o a folder, or use --wrap block");
  }
}

async function render(path: string, title: string, options: HighlightOptions): Promise<string> {
  const byExtension = path.endsWith(".pycon")
    ? "console"
    : path.endsWith(".ipy")
    ? "ipython"
    : undefined;
  return highlight(await readText(path), {
    ...options,
    dialect: options.dialect ?? byExtension,
    title: options.wrap === "page" ? options.title ?? title : undefined,
  });
}

async function printAll(paths: string[], options: HighlightOptions): Promise<boolean> {
  const isTerminal = host.isTerminal("stdout");
  let allPrinted = true;
  for (const [index, path] of paths.entries()) {
    const name = nameOf(path);
    const printed = await attempt(name, async () => {
      let output = await render(path, name.replace(/^.*[/\\]/s, ""), options).catch(explainFolder);
      if (isTerminal) {
        output = forTerminal(output, options.format!, paths.length > 1 ? name : undefined);
      }
      const needsBreak = (isTerminal || index < paths.length - 1) && /[^\n]/.test(output.slice(-1));
      await host.write("stdout", needsBreak ? `${output}\n` : output);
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
