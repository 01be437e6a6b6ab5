/** `pylight [highlight] [FILE...]` */

import { choose } from "../../options.ts";
import { showControls, withoutEscapes } from "../../render/controls.ts";
import { FORMATS, type HighlightOptions } from "../../render/formats.ts";
import { isColorForced } from "../color_depth.ts";
import type { Flags } from "../flag_table.ts";
import { asUsage } from "../flags.ts";
import { optionsFrom, STRIP_CHOICES } from "../highlight_flags.ts";
import { host } from "../io/host.ts";
import { descriptorOf, nameOf, STDIN } from "../io/input.ts";
import { attempt, codeOf, oneLine, UsageError } from "../io/report.ts";
import { render, renderAsItComes, type Settings } from "../rendering.ts";

/** Returns whether every input was highlighted. */
export async function run(flags: Flags, given: string[]): Promise<boolean> {
  const paths = given.length > 0 ? given : [STDIN];
  const chosen = flags.format === undefined
    ? undefined
    : asUsage(() => choose("--format", flags.format, FORMATS));
  const strip = asUsage(() => choose("--strip-ansi", flags["strip-ansi"], STRIP_CHOICES));
  const isPrinted = flags.output === undefined || descriptorOf(flags.output) === 1 ||
    flags.output === "-";
  const toTerminal = isPrinted && host.isTerminal("stdout");
  const fallback = toTerminal || isColorForced() || flags.color ? "ansi" : "tags";
  if (flags.output === undefined || flags.output === "-") {
    const options = await optionsFrom(flags, chosen ?? fallback, toTerminal);
    refuseSharedPage(paths, options);
    return await printAll(paths, { options, strip });
  }
  // On Deno, loading `node:fs` takes 20 ms.
  const { destinationOf, writeOutputs } = await import("../io/file_output.ts");
  const destination = destinationOf(flags.output, paths, isPrinted ? chosen ?? fallback : chosen);
  const themes: string[] = [];
  const options = await optionsFrom(flags, destination.format, toTerminal, themes);
  if (!destination.isFolder) refuseSharedPage(paths, options);
  return await writeOutputs(
    paths,
    themes,
    destination,
    (path, title) => render(path, title, { options, strip }),
  );
}

function refuseSharedPage(paths: string[], options: HighlightOptions): void {
  if (options.wrap === "page" && paths.length > 1) {
    throw new UsageError("a page holds one file; give -o a folder, or use --wrap block");
  }
}

async function printAll(paths: string[], settings: Settings): Promise<boolean> {
  const isTerminal = host.isTerminal("stdout");
  // Tags and HTML keep the source's controls, which must not reach a terminal.
  const needsGuard = isTerminal && settings.options.format !== "ansi";
  let allPrinted = true;
  for (const [index, path] of paths.entries()) {
    const name = nameOf(path);
    const print = async (): Promise<void> => {
      let heading = isTerminal && paths.length > 1 ? `==> ${oneLine(name)} <==\n` : "";
      let isLineOpen = false;
      for await (const output of renderAsItComes(path, name.replace(/^.*[/\\]/s, ""), settings)) {
        const safe = needsGuard ? [showControls(output.join(""))] : output;
        for (const piece of [heading, ...safe].filter(Boolean)) {
          await host.write("stdout", piece);
          const lastLine = piece.lastIndexOf("\n") + 1;
          isLineOpen = withoutEscapes(piece.slice(lastLine)) !== "" || isLineOpen && lastLine === 0;
        }
        heading = "";
      }
      if (isLineOpen && (isTerminal || index < paths.length - 1)) await host.write("stdout", "\n");
    };
    if (!await attempt(name, () => print().catch(explainFolder))) allPrinted = false;
  }
  return allPrinted;
}

function explainFolder(error: unknown): never {
  throw codeOf(error) === "EISDIR"
    ? new Error("is a folder; give an output folder with -o")
    : error;
}
