/** HTML as a hast tree, with the same elements as the string writer's. */

import type { Classified } from "../classify/classified.ts";
import { visitSpans } from "../classify/spans.ts";
import { classifyInPlace } from "../dialects/classify_text.ts";
import { readingFrom } from "../dialects/dialects.ts";
import type { DialectOptions } from "../dialects/reading.ts";
import { OffsetCounter } from "../source/offsets.ts";
import { cutAt } from "./cuts.ts";
import {
  type Attributes,
  blockOfLines,
  changedToken,
  controlBox,
  elementsOf,
  type Look,
  lookFor,
  type LookOptions,
} from "./html_look.ts";
import { needsBox } from "./html_markup.ts";
import {
  ALL_LINES,
  changesByLine,
  chooseLines,
  kindOfLine,
  LABEL,
  type LineOptions,
  type LinePlan,
  planLines,
} from "./line_options.ts";

/** The part of a hast node that pylight reads or writes. */
export interface HastNode {
  /** `"root"`, `"element"`, `"text"` or another. */
  type: string;
  /** An element's name. */
  tagName?: string;
  /** An element's attributes. */
  properties?: Record<string, unknown>;
  /** The nodes inside. */
  children?: HastNode[];
  /** A text node's text. */
  value?: string;
  /** What other plug-ins have attached. */
  data?: unknown;
}

type HastOptions = DialectOptions & LookOptions & Omit<LineOptions, "lineRange">;

const PROPERTY_NAMES: Readonly<Record<string, string>> = {
  tabindex: "tabIndex",
  "aria-hidden": "ariaHidden",
  "data-line-number": "dataLineNumber",
  "data-gutter": "dataGutter",
};

/** An element with our attributes as its properties. */
export function element(tagName: string, attributes: Attributes, children: HastNode[]): HastNode {
  const properties: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(attributes)) {
    if (value === "") continue;
    if (name === "class") properties.className = value.split(" ");
    else properties[PROPERTY_NAMES[name] ?? name] = value;
  }
  return { type: "element", tagName, properties, children };
}

function text(value: string): HastNode {
  return { type: "text", value };
}

/** Adds text to `nodes`, with a box around each control and each blank that is an error. */
export function appendText(nodes: HastNode[], value: string, style = 0): HastNode[] {
  for (const [piece] of value.matchAll(/\P{C}+|./gsu)) {
    const codePoint = piece.codePointAt(0)!;
    const last = nodes.at(-1);
    if (needsBox(codePoint, style)) {
      nodes.push(element("bdi", controlBox(codePoint), [text(piece)]));
    } else if (last?.type === "text") last.value += piece;
    else nodes.push(text(piece));
  }
  return nodes;
}

function appendSpan(nodes: HastNode[], value: string, style: number, look: Look): void {
  for (const attributes of elementsOf(look, style)) {
    const children: HastNode[] = [];
    nodes.push(element("span", attributes, children));
    nodes = children;
  }
  appendText(nodes, value, style);
}

/** Text of one style, and the element around it if it is a changed token's. */
type Piece = readonly [text: string, style: number, changed?: Attributes];

function piecesOf(classified: Classified, look: Look): Piece[] {
  const { source, changes } = classified;
  const spans: { start: number; end: number; style: number }[] = [];
  visitSpans(classified, "fine", (start, end, style) => spans.push({ start, end, style }));
  if (changes === undefined) {
    return spans.map(({ start, end, style }) => [source.text.slice(start, end), style]);
  }
  const offsets = new OffsetCounter(source);
  const tokens = changes.findTokens().map((token) => ({
    start: offsets.seek(token.start),
    end: offsets.seek(token.end),
    // Each token has its own, which tells its pieces from the next one's.
    attributes: { ...changedToken(look, token) },
  }));
  let style = 0;
  let token: typeof tokens[number] | undefined;
  return cutAt([...spans, ...tokens]).map(({ start, end, opens }) => {
    for (const range of opens) {
      if ("style" in range) style = range.style;
      else token = range;
    }
    return [
      source.text.slice(start, end),
      style,
      token && start < token.end ? token.attributes : undefined,
    ];
  });
}

/** A `pre` element that holds the highlighted code. */
export function highlightToHast(code: string, options: HastOptions): HastNode {
  const look = lookFor(options);
  const chosen = chooseLines(options);
  const classified = classifyInPlace(code, readingFrom(options, true));
  const { source, changes } = classified;
  const choice = chosen ?? (changes && ALL_LINES);
  const pieces = piecesOf(classified, look);
  if (choice === undefined) {
    const nodes: HastNode[] = [];
    for (const [value, style] of pieces) appendSpan(nodes, value, style, look);
    return element("pre", look.pre, [element("code", look.code, nodes)]);
  }
  const plan = planLines(source, choice, { changes: changesByLine(source, changes?.lines) });
  const [outer, inner] = blockOfLines(look, plan);
  return element("pre", outer, [element("code", inner, nodesByLine(pieces, look, plan))]);
}

function lineNumber(look: Look, plan: LinePlan, line: number): HastNode {
  const label = String(plan.firstLineNumber + line - 1).padStart(plan.width);
  const attributes = Object.fromEntries(
    Object.entries(look.lineNumber).map(([name, value]) => [name, value.replace(LABEL, label)]),
  );
  return element("span", attributes, look.lineNumberText === "" ? [] : [text(label)]);
}

function nodesByLine(pieces: Piece[], look: Look, plan: LinePlan): HastNode[] {
  const nodes: HastNode[] = [];
  let count = 0;
  let line: HastNode[] | undefined;
  pieces.forEach(([value, style, changed], at) => {
    for (const [part] of value.matchAll(/[^\r\n]+|\r\n?|\n/g)) {
      if (line === undefined) {
        count++;
        line = plan.isNumbered ? [lineNumber(look, plan, count)] : [];
        nodes.push(element("span", look.lines[kindOfLine(plan, count)], line));
      }
      if (changed !== undefined) {
        if (changed !== pieces[at - 1][2]) line.push(element("span", changed, []));
        appendSpan(line.at(-1)!.children!, part, part === "\r" ? 0 : style, look);
      } else if (/^[\r\n]/.test(part)) {
        nodes.push(text(part));
        line = undefined;
      } else {
        appendSpan(line, part, style, look);
      }
    }
  });
  return nodes;
}
