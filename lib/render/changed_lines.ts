/** Finds the lines that a diff adds and deletes. */

import type { Classified } from "../classify/inside/fine_spans.ts";
import { RoleId } from "../classify/roles.ts";
import * as Kind from "../lex/kind.ts";
import { nextLineStart } from "../source/lines.ts";

/** What a diff does with a line. */
export type Change = "inserted" | "deleted";

const CHANGES: Readonly<Record<number, Change>> = {
  [RoleId["output.inserted"]]: "inserted",
  [RoleId["output.deleted"]]: "deleted",
};

/** The changes by their lines, from 1: all of them, or only those in Python. */
export function changedLines(
  { source, spans }: Classified,
  onlyPython = false,
): Map<number, Change> {
  const changes = new Map<number, Change>();
  for (let index = 0, line = 1, start = 0; index < spans.count; index++) {
    const change = CHANGES[spans.role(index)];
    if (change === undefined || onlyPython && spans.syntax(index) !== Kind.Sign) continue;
    for (; start >= 0 && start < spans.start(index); line++) {
      start = nextLineStart(source.bytes, start, source.byteLength);
    }
    changes.set(line, change);
  }
  return changes;
}
