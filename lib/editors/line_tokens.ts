/** A line's roles, in the form that both editors start from. */

import type { Classified } from "../classify/inside/fine_spans.ts";
import * as SpanFlag from "../classify/span_flags.ts";
import { visitSpans } from "../dialects/classify.ts";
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

/** Keeps what `compute` gives for a line until the line, or which of its names are shadowed, changes. */
export function perLine<T>(compute: (line: Line) => T): (line: Line) => T {
  const known = new WeakMap<Line, { shadowed: Line["shadowed"]; value: T }>();
  return (line) => {
    let entry = known.get(line);
    if (entry?.shadowed !== line.shadowed) {
      known.set(line, entry = { shadowed: line.shadowed, value: compute(line) });
    }
    return entry.value;
  };
}
