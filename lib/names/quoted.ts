/** Finds the names inside strings: those of `__all__`, and those of a quoted type. */

import type { Expression, NodeOf } from "../parse/nodes.ts";
import { parseModule } from "../parse/parse.ts";
import { walk } from "../parse/walk.ts";

const TYPING_MODULES = ["typing", "typing_extensions"];

/** Real ones are short, and a longer string is not worth parsing. */
const MAX_QUOTED_LENGTH = 1000;

/** The expression in a string, at its own place in the source, if the string is written as it reads. */
export function unquoted(node: Expression, source: string): Expression | undefined {
  if (node.nodeType !== "Constant" || typeof node.value !== "string" || node.valueType !== "str") {
    return;
  }
  const { value: text, start, end } = node;
  if (text.length > MAX_QUOTED_LENGTH) return;
  const [opening, quotes] = /^\w?("""|'''|.)/.exec(source.slice(start, start + 4))!;
  const first = start + opening.length;
  if (source.slice(first, end - quotes.length) !== text) return;
  const { module: { body }, findings } = parseModule(`[${text}\n]`);
  const list = body[0]?.nodeType === "Expr" ? body[0].value : undefined;
  if (
    findings.length > 0 || body.length > 1 || list?.nodeType !== "List" || list.elts.length !== 1
  ) return;
  for (const each of walk(list)) {
    if (/^(?:Lambda|NamedExpr|comprehension)$/.test(each.nodeType)) return;
    if ("start" in each) [each.start, each.end] = [each.start + first - 1, each.end + first - 1];
  }
  return list.elts[0];
}

/** The strings that a value for `__all__` lists:   ["a", "b"] + other.__all__     "a" */
export function listedStrings(value: Expression): Expression[] {
  const strings: Expression[] = [];
  for (const waiting = [value]; waiting.length > 0;) {
    const node = waiting.pop()!;
    if (node.nodeType === "Constant") strings.push(node);
    else if (node.nodeType === "BinOp" && node.op === "Add") waiting.push(node.right, node.left);
    else if (node.nodeType === "List" || node.nodeType === "Tuple") {
      for (const element of [...node.elts].reverse()) waiting.push(element);
    }
  }
  return strings;
}

/** Knows which names a module has imported from `typing`, and so where strings are types. */
export class TypingNames {
  /** By the local name: the member of `typing`, or "" for the module itself. */
  readonly #imported = new Map<string, string>();

  add(node: NodeOf<"Import" | "ImportFrom">): void {
    const isFrom = node.nodeType === "ImportFrom";
    for (const { name, asname } of node.names) {
      const module = isFrom ? node.module ?? "" : name;
      if (TYPING_MODULES.includes(module)) this.#imported.set(asname ?? name, isFrom ? name : "");
    }
  }

  /** The member of `typing` that an expression names, if it does. */
  memberOf(node: Expression): string | undefined {
    if (this.#imported.size === 0) return undefined;
    if (node.nodeType === "Name") return this.#imported.get(node.id) || undefined;
    const isMember = node.nodeType === "Attribute" && node.value.nodeType === "Name" &&
      this.#imported.get(node.value.id) === "";
    return isMember ? node.attr : undefined;
  }

  /** The strings that stand for types in a type:   list["A"] | "B"     but not in     Literal["a"] */
  stringsInType(type: Expression): Expression[] {
    const strings: Expression[] = [];
    for (const waiting = [type]; waiting.length > 0;) {
      const node = waiting.pop()!;
      if (node.nodeType === "Constant") strings.push(node);
      for (const part of [...this.#typesInside(node)].reverse()) waiting.push(part);
    }
    return strings;
  }

  #typesInside(node: Expression): readonly Expression[] {
    if (node.nodeType === "Tuple" || node.nodeType === "List") return node.elts;
    if (node.nodeType === "BinOp") return [node.left, node.right];
    if (node.nodeType === "Starred") return [node.value];
    if (node.nodeType !== "Subscript") return [];
    const { value, slice } = node;
    const name = this.memberOf(value) ??
      (value.nodeType === "Name" ? value.id : value.nodeType === "Attribute" && value.attr);
    if (name === "Literal") return [];
    return name === "Annotated" && slice.nodeType === "Tuple" ? slice.elts.slice(0, 1) : [slice];
  }

  /** The arguments of a call that are types:   cast("A", a)     TypeVar("T", "A", bound="B") */
  typeArguments({ func, args, keywords }: NodeOf<"Call">): Expression[] | undefined {
    switch (this.memberOf(func)) {
      case "cast":
        return args.slice(0, 1);
      case "assert_type":
      case "NewType":
        return args.slice(1);
      case "TypeVar":
        return [...args.slice(1), ...keywords.map(({ value }) => value)];
    }
  }
}
