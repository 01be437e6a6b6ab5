/** The classes and functions of a module. */

import type { SourceOptions } from "../dialects/python_only.ts";
import { docstringOf } from "../parse/futures.ts";
import type { Node, Statement } from "../parse/nodes.ts";
import type { Parsed } from "../parse/parse.ts";
import type { TokenList } from "../parse/tokens/token_list.ts";
import { definedBy, looseNamesIn } from "./broken.ts";
import { parseSource } from "./variables.ts";

/** A class or a function. Each number is an offset in the string. */
export interface Definition {
  /** A method and an `async def` are functions. */
  kind: "class" | "function";
  /** Its name, in NFKC. */
  name: string;
  /** Where its first decorator starts, or else its first keyword. */
  start: number;
  /** Where its last statement ends. */
  end: number;
  /** Where its name starts. */
  nameStart: number;
  /** Where its docstring is, with the quotes. */
  docstring?: { start: number; end: number };
  /** The definitions inside it, in order. */
  children: Definition[];
}

/** The definition that a node is, without those inside it. A broken header still is one. */
function definitionAt(node: Node, tokens: TokenList): Definition | undefined {
  if (node.nodeType !== "Invalid" && !("decorator_list" in node)) return undefined;
  const index = node.nodeType === "Invalid"
    ? definedBy(looseNamesIn(node, tokens))?.index
    : tokens.indexOf("name", node.start);
  if (index === undefined) return undefined;
  const decorator = node.nodeType === "Invalid" ? undefined : node.decorator_list[0];
  let first = tokens.indexAfter((decorator ?? node).start);
  while (decorator && tokens.kindAt(first) !== "@") first--;
  const docstring = docstringOf(node.body);
  return {
    kind: tokens.kindAt(index - 1) === "class" ? "class" : "function",
    name: tokens.nameAt(index),
    start: tokens.startAt(first),
    end: node.end,
    nameStart: tokens.startAt(index),
    ...docstring && { docstring: { start: docstring.start, end: docstring.end } },
    children: [],
  };
}

/** The statements and clauses directly inside a node, in order. */
function blocksOf(node: Node): readonly Node[] {
  if (node.nodeType === "Match") return node.cases;
  if ("handlers" in node) {
    return [...node.body, ...node.handlers, ...node.orelse, ...node.finalbody];
  }
  if (!("body" in node) || !Array.isArray(node.body)) return [];
  return "orelse" in node ? node.body.concat(node.orelse as Statement[]) : node.body;
}

/** The outline of a module that has been parsed. */
export function outlineOf({ module, tokens }: Parsed): Definition[] {
  const top: Definition[] = [];
  for (const waiting: [Node, Definition[]][] = [[module, top]]; waiting.length > 0;) {
    const [node, siblings] = waiting.pop()!;
    const definition = definitionAt(node, tokens);
    if (definition !== undefined) siblings.push(definition);
    for (const inner of [...blocksOf(node)].reverse()) {
      waiting.push([inner, definition?.children ?? siblings]);
    }
  }
  return top;
}

/**
 * The classes and functions of a module, as a tree. Any text is accepted, and an unclosed bracket
 * does not hide the definitions after it.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { outline } from "pylight";
 *
 * const code = "class Box:\n    def open(self): pass\n";
 * const [{ name, start, end }] = outline(code)[0].children;
 * assert.deepEqual([name, code.slice(start, end)], ["open", "def open(self): pass"]);
 * ```
 */
export function outline(code: string, options: SourceOptions = {}): Definition[] {
  return outlineOf(parseSource(code, options));
}
