/** HTML as a hast tree, with the same elements as the string writer's. */

import { classify, type ClassifyOptions } from "../dialects/classify.ts";
import { ROLES } from "../classify/roles.ts";
import { Reader } from "../reader.ts";
import {
  type Attributes,
  controlBox,
  isBare,
  type Look,
  lookFor,
  type LookOptions,
} from "./html_look.ts";
import { needsBox } from "./html_markup.ts";
import { hasLineOptions, type LineOptions, planLines } from "./line_options.ts";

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

type HastOptions = ClassifyOptions & LookOptions & Pick<LineOptions, "lineNumbers" | "markLines">;

const PROPERTY_NAMES: Readonly<Record<string, string>> = {
  tabindex: "tabIndex",
  "aria-hidden": "ariaHidden",
};

function element(tagName: string, attributes: Attributes, children: HastNode[]): HastNode {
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

/** Adds text to `nodes`, with a box around each control. */
function appendText(nodes: HastNode[], value: string): HastNode[] {
  for (const [piece] of value.matchAll(/\P{C}+|./gsu)) {
    const codePoint = piece.codePointAt(0)!;
    const last = nodes.at(-1);
    if (needsBox(codePoint)) nodes.push(element("bdi", controlBox(codePoint), [text(piece)]));
    else if (last?.type === "text") last.value += piece;
    else nodes.push(text(piece));
  }
  return nodes;
}

function appendSpan(nodes: HastNode[], value: string, attributes: Attributes): void {
  if (isBare(attributes)) appendText(nodes, value);
  else nodes.push(element("span", attributes, appendText([], value)));
}

/** A `pre` element that holds the highlighted code. */
export function highlightToHast(code: string, options: HastOptions): HastNode {
  const look = lookFor(options);
  const pieces = classify(code, { dialect: options.dialect }).map((
    { start, end, role },
  ): Piece => [code.slice(start, end), look.roles[ROLES.indexOf(role)]]);
  let nodes: HastNode[] = [];
  if (hasLineOptions(options)) nodes = nodesByLine(code, pieces, look, options);
  else for (const [value, attributes] of pieces) appendSpan(nodes, value, attributes);
  return element("pre", look.pre, [element("code", look.code, nodes)]);
}

type Piece = readonly [text: string, attributes: Attributes];

function nodesByLine(code: string, pieces: Piece[], look: Look, options: HastOptions): HastNode[] {
  const plan = planLines(new Reader(code), options);
  const nodes: HastNode[] = [];
  let index = 0;
  let line: HastNode[] | undefined;
  for (const [value, attributes] of pieces) {
    for (const [part] of value.matchAll(/[^\r\n]+|\r\n?|\n/g)) {
      if (line === undefined) {
        line = options.lineNumbers
          ? [element("span", look.lineNumber, [text(plan.labelOf(index))])]
          : [];
        nodes.push(element("span", plan.isMarked(index++) ? look.markedLine : look.line, line));
      }
      if (/^[\r\n]/.test(part)) {
        nodes.push(text(part));
        line = undefined;
      } else {
        appendSpan(line, part, attributes);
      }
    }
  }
  return nodes;
}
