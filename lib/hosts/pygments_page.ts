/** Recolours, in place, a block that Pygments wrote. The page keeps its own markup and stylesheet. */

import { RoleId } from "../classify/roles.ts";
import * as SpanFlag from "../classify/span_flags.ts";
import { roleOf, visitSpans } from "../classify/spans.ts";
import { classifyInPlace } from "../dialects/classify_text.ts";
import type { Reading } from "../dialects/reading.ts";
import { languageOf } from "../dialects/languages.ts";
import { elementsOf, type Look, lookFor } from "../render/html_look.ts";

/** The blocks themselves, and not the column of numbers beside one. */
export const PYGMENTS_BLOCKS = ".highlight pre:not(.linenos pre, .pylight)";

/** What stands in a block and is not its code: numbers, `[docs]` links, buttons and annotations. */
const NOT_CODE = ".linenos, .lineno, .viewcode-back, .md-annotation, button, nav";

/** The classes of a token, Pygments' or ours. */
const TOKEN_CLASSES = /^(?!hll$)[a-z][a-z\d]{0,2}(?: pl-\w+)?$|^pl-\w+$/;

/** The language that Sphinx or MkDocs names on an element around the block. */
export function pygmentsLanguageOf(pre: Element): string | undefined {
  // mkdocstrings shows a signature with no `def`, and colours its name itself.
  if (pre.closest(".doc-signature")) return undefined;
  // Sphinx's page of a module's source names none.
  if (pre.querySelector(".viewcode-block")) return "python";
  const outer = pre.closest("[class*=language-], [class*=highlight-]");
  const classes = [...outer?.classList ?? []];
  const language = languageOf(classes.map((name) => name.replace(/^highlight-/, "language-")));
  // Sphinx tries Python on a block with no language, and leaves it plain if that fails.
  return language === "default" && pre.querySelector("span[class]:not(.linenos, .hll)")
    ? "python"
    : language;
}

function codeNodesIn(node: Node, found: Text[] = []): Text[] {
  if (node instanceof Text) found.push(node);
  else if (node instanceof Element && !node.matches(NOT_CODE)) {
    for (const child of node.childNodes) codeNodesIn(child, found);
  }
  return found;
}

/** Whether a style is that of a part of a traceback's line, such as a frame's file. */
function isInReport(style: number = RoleId.text): boolean {
  return /^(?:output|error)\./.test(roleOf(style));
}

/** The classes of the spans around the text at `index` of `styles`, outermost first. */
function classesOf(styles: readonly number[], index: number, look: Look): string[] {
  const style = styles[index];
  const role = roleOf(style);
  // A site's copy button may leave out `gp` and `go`, and a docstring must be copied whole.
  const isDocstring = (style & SpanFlag.Example) !== 0 && /^(?:prompt|output|name$)/.test(role);
  const isReport = [index - 1, index, index + 1].some((at) => isInReport(styles[at]));
  return elementsOf(look, isDocstring ? RoleId["string.doc"] : style)
    // Pygments gives only the finest class. The `err` of `err gr` would draw a red box.
    .map((attributes) => attributes.class.replace(/^\w+ (?!pl-)/, ""))
    // Nor does Pygments give `go` to any of a frame's line, so that the line is copied whole.
    .filter((names) => !(isReport && /^go\b/.test(names)));
}

function wrapped(text: string, classes: readonly string[]): Node {
  return classes.reduceRight<Node>((inner, names) => {
    const span = document.createElement("span");
    span.className = names;
    span.append(inner);
    return span;
  }, new Text(text));
}

/** Replaces the spans of Pygments' tokens with ours. Every other element stays where it is. */
export function recolour(pre: Element, reading: Reading): void {
  const code = codeNodesIn(pre).map(({ data }) => data).join("");
  const ends: number[] = [];
  const styles: number[] = [];
  visitSpans(classifyInPlace(code, reading), "fine", (_start, end, style) => {
    ends.push(end);
    styles.push(style);
  });
  for (const span of pre.querySelectorAll("span[class]")) {
    if (TOKEN_CLASSES.test(span.className) && !span.closest(NOT_CODE)) {
      span.replaceWith(...span.childNodes);
    }
  }
  pre.normalize();
  const look = lookFor({ allSpans: true, semantic: reading.semantic });
  let done = 0;
  let index = 0;
  for (const node of codeNodesIn(pre)) {
    const pieces = document.createDocumentFragment();
    for (const nodeEnd = done + node.length; done < nodeEnd;) {
      const text = code.slice(done, done = Math.min(ends[index], nodeEnd));
      pieces.append(wrapped(text, classesOf(styles, index, look)));
      if (done === ends[index]) index++;
    }
    node.replaceWith(pieces);
  }
}
