/** A line's roles, in the form that both editors start from. */

import type { Classified } from "../classify/classified.ts";
import * as SpanFlag from "../classify/span_flags.ts";
import { visitSpans } from "../classify/spans.ts";
import type { Line } from "../live/pass.ts";

/** A line's tokens: where each starts and ends, and its role's id. */
export type LineTokens = readonly (readonly [start: number, end: number, role: number])[];

/** The tokens of a classified line. */
export function tokensOf(line: Classified): LineTokens {
  const tokens: LineTokens[number][] = [];
  visitSpans(
    line,
    "fine",
    (start, end, style) => tokens.push([start, end, style & ~SpanFlag.Example]),
  );
  return tokens;
}

/** Keeps what `compute` gives for a line until the line, or what its names mean, changes. */
export function perLine<T>(compute: (line: Line) => T): (line: Line) => T {
  const known = new WeakMap<Line, { resolved: Line["resolved"]; value: T }>();
  return (line) => {
    let entry = known.get(line);
    if (entry?.resolved !== line.resolved) {
      known.set(line, entry = { resolved: line.resolved, value: compute(line) });
    }
    return entry.value;
  };
}
