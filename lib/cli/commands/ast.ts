/** `pylight ast [-a] [--json] [FILE]` */

import { dumpOf, jsonOf } from "../../parse/dump.ts";
import { parse } from "../../parse/parse.ts";
import { walk } from "../../parse/walk.ts";
import type { Flags } from "../flag_table.ts";
import { printInBatches, withoutControls } from "../io/printing.ts";
import { report, UsageError } from "../io/report.ts";
import { withOneSource } from "../one_source.ts";

function* ended(
  pieces: Iterable<string>,
  change = (piece: string): string => piece,
): Iterable<string> {
  for (const piece of pieces) yield change(piece);
  yield "\n";
}

/** Prints a file's tree, and returns whether it has no error. */
export async function run(flags: Flags, paths: string[]): Promise<boolean> {
  const hasPlaces = flags["include-attributes"];
  if (hasPlaces && flags.json) {
    throw new UsageError("-a does not apply to --json, which always has places");
  }
  return await withOneSource("ast", paths, async ({ text, name }) => {
    const tree = parse(text);
    if (flags.json) return await printInBatches(ended(jsonOf(tree), withoutControls));
    await printInBatches(ended(dumpOf(tree, hasPlaces ? text : undefined)));
    for (const node of text.includes("\\N{") ? walk(tree) : []) {
      if (!("pieces" in node) || node.pieces.every((piece) => typeof piece === "string")) continue;
      return await report(
        `${name}: warning: \\N{...} is printed as it was written, and not as its character`,
      );
    }
  });
}
