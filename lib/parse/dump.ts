/** A tree as `python -m ast` prints it, or as JSON. Neither recurses, since a tree can be deep. */

import { locator } from "../source/locator.ts";
import { utf8Length } from "../source/utf8.ts";
import type { Node } from "./nodes.ts";
import { constantRepr, plainRepr } from "./reprs.ts";

/** Text to write, or a value to write at a depth. */
type Part = string | { readonly value: unknown; readonly depth: number };

/** Writes a value, by replacing each with its parts until only text is left. */
function* expand(
  root: unknown,
  partsOf: (value: unknown, depth: number) => Part[],
): Iterable<string> {
  for (const waiting: Part[] = [{ value: root, depth: 0 }]; waiting.length > 0;) {
    const part = waiting.pop()!;
    if (typeof part === "string") yield part;
    else for (const next of partsOf(part.value, part.depth).reverse()) waiting.push(next);
  }
}

/** The same text as `JSON.stringify` gives, in pieces. */
export function jsonOf(node: Node): Iterable<string> {
  return expand(node, (value, depth) => {
    if (typeof value !== "object" || value === null) return [JSON.stringify(value)];
    const isList = Array.isArray(value);
    const members = Object.entries(value).flatMap(([key, member], at) => [
      (at > 0 ? "," : "") + (isList ? "" : `"${key}":`),
      { value: member, depth },
    ]);
    return [isList ? "[" : "{", ...members, isList ? "]" : "}"];
  });
}

/** A field's value that is written as it stands. */
class Written {
  constructor(readonly text: string) {}
}

const OURS = new Set(["nodeType", "valueType", "pieces", "start", "end"]);

/** The fields whose strings are the names of classes. */
const CLASS_FIELDS = new Set(["op", "ops", "ctx"]);

/** Returns what gives CPython's row and column of an index. Its columns count bytes. */
function byteLocator(code: string): (index: number) => number[] {
  const locate = locator(code);
  const counted = new Uint32Array(code.length + 1);
  for (let at = code.startsWith("\ufeff") ? 1 : 0; at < code.length;) {
    const next = at + (code.codePointAt(at)! > 0xffff ? 2 : 1);
    counted[next] = "\r\n".includes(code[at]) ? 0 : counted[at] + utf8Length(code, at, next);
    at = next;
  }
  return (index) => [locate(index)[0], counted[index]];
}

/** What `ast.dump(tree, indent=3)` gives, in pieces. Given the source, it includes the places. */
export function dumpOf(root: Node, code?: string): Iterable<string> {
  const locate = code === undefined ? undefined : byteLocator(code);

  function fieldsOf(node: Node): [string, unknown][] {
    const fields: [string, unknown][] = [];
    for (const [name, value] of Object.entries(node)) {
      const isLiteral = name === "value" && /^(?:Constant|MatchSingleton)$/.test(node.nodeType);
      if (isLiteral) {
        fields.push([
          name,
          new Written(node.nodeType === "Constant" ? constantRepr(node) : plainRepr(value)),
        ]);
      } else if (CLASS_FIELDS.has(name)) {
        const called = (type: string): Written => new Written(`${type}()`);
        fields.push([name, Array.isArray(value) ? value.map(called) : called(value)]);
      } else if (
        !OURS.has(name) && value !== null && !(Array.isArray(value) && value.length === 0)
      ) {
        fields.push([name, value]);
      }
    }
    if (locate === undefined || !("start" in node)) return fields;
    const [[row, column], [endRow, endColumn]] = [locate(node.start), locate(node.end)];
    return [...fields, ["lineno", row], ["col_offset", column], ["end_lineno", endRow], [
      "end_col_offset",
      endColumn,
    ]];
  }

  const isSimple = (value: unknown): boolean =>
    typeof value !== "object" || value === null || value instanceof Written ||
    !Array.isArray(value) && fieldsOf(value as Node).length === 0;

  return expand(root, (value, depth) => {
    if (value instanceof Written) return [value.text];
    if (typeof value !== "object" || value === null) return [plainRepr(value)];
    const isList = Array.isArray(value);
    const members = isList ? value.map((item) => ["", item] as const) : fieldsOf(value as Node);
    const isShort = !isList && members.length <= 3 &&
      members.every(([, member]) => isSimple(member));
    const lineBreak = `\n${"   ".repeat(depth + 1)}`;
    const parts = members.flatMap(([name, member], at) => [
      (at > 0 ? "," : "") + (isShort ? at > 0 ? " " : "" : lineBreak) + (name && `${name}=`),
      { value: member, depth: depth + 1 },
    ]);
    return [isList ? "[" : `${(value as Node).nodeType}(`, ...parts, isList ? "]" : ")"];
  });
}
