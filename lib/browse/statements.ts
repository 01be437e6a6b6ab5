/** What a file's statements say of its bindings, beyond what its scopes do. */

import type { Range } from "../parse/cursor.ts";
import { docstringOf } from "../parse/futures.ts";
import type { ClassDef, Expression, FunctionDef, Node, NodeOf, Statement } from "../parse/nodes.ts";
import type { Parsed } from "../parse/parse.ts";
import type { TokenList } from "../parse/tokens/token_list.ts";
import { walk } from "../parse/walk.ts";
import type { Import, Reference, Word } from "./model.ts";

const MAX_SIGNATURE_LENGTH = 300;

/** Python calls these with the class, though they have no decorator that says so. */
const CLASS_METHODS = ["__new__", "__init_subclass__", "__class_getitem__"];

/** A text cut short, if it is long, between two characters. */
export function shortened(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** The first line of the docstring that a body starts with. */
export function summaryOf(body: readonly Statement[]): string | undefined {
  const docstring = docstringOf(body);
  if (docstring === undefined) return undefined;
  const text = "pieces" in docstring
    ? docstring.pieces.map((piece) => typeof piece === "string" ? piece : `\\N{${piece.name}}`)
      .join("")
    : docstring.value as string;
  return shortened(/\S.*/.exec(text)?.[0].trimEnd() ?? "", MAX_SIGNATURE_LENGTH) || undefined;
}

/** The facts are kept by the offset of the name that they are about. */
export class StatementFacts {
  readonly definitions = new Map<number, { node: ClassDef | FunctionDef; signature: string }>();
  /** The first parameter of each function that would have a receiver if it were a method. */
  readonly receivers = new Map<number, { type: "instance" | "cls"; isInInit: boolean }>();
  readonly imports = new Map<number, Import>();
  /** The value of each name that is assigned a name or an attribute. */
  readonly values = new Map<number, Expression>();
  /** The end of each attribute that is assigned to. */
  readonly stores = new Set<number>();
  /** The names inside imports that refer to modules and to their names. */
  readonly references: Reference[] = [];
  readonly stars: { from: Import; start: number }[] = [];
  /** Whether `__all__` is given anything but strings. */
  hasComputedAll = false;
  readonly #tokens: TokenList;
  readonly #augmented = new Set<Node>();

  constructor({ module, tokens }: Parsed) {
    this.#tokens = tokens;
    for (const node of walk(module)) this.#visit(node);
  }

  #visit(node: Node): void {
    switch (node.nodeType) {
      case "FunctionDef":
      case "AsyncFunctionDef":
      case "ClassDef":
        return this.#definition(node);
      case "Import":
      case "ImportFrom":
        return this.#import(node);
      case "Assign":
        if (node.targets[0].nodeType === "Name") this.#assignment(node.targets[0], node.value);
        return;
      case "AugAssign":
      case "AnnAssign":
        if (node.nodeType === "AugAssign") this.#augmented.add(node.target);
        if (node.target.nodeType === "Name" && node.target.id === "__all__" && node.value) {
          this.#assignment(node.target, node.value);
        }
        return;
      case "Attribute":
        if (node.ctx === "Store" && !this.#augmented.has(node)) this.stores.add(node.end);
    }
  }

  #assignment({ id, start }: NodeOf<"Name">, value: Expression): void {
    if (value.nodeType === "Name" || value.nodeType === "Attribute") this.values.set(start, value);
    if (id !== "__all__") return;
    this.hasComputedAll ||=
      !("elts" in value && value.elts.every(({ nodeType }) => nodeType === "Constant"));
  }

  #definition(node: ClassDef | FunctionDef): void {
    const name = this.#tokens.indexOf("name", node.start);
    this.definitions.set(this.#tokens.startAt(name), { node, signature: this.#signatureOf(node) });
    if (node.nodeType === "ClassDef") return;
    const first = node.args.posonlyargs[0] ?? node.args.args[0];
    const decorators = node.decorator_list.map((each) => each.nodeType === "Name" && each.id);
    if (first === undefined || decorators.includes("staticmethod") && node.name !== "__new__") {
      return;
    }
    const isOfClass = decorators.includes("classmethod") || CLASS_METHODS.includes(node.name);
    this.receivers.set(first.start, {
      type: isOfClass ? "cls" : "instance",
      isInInit: node.name === "__init__",
    });
  }

  /** A header on one line, without its comments and its colon. */
  #signatureOf({ start, body }: ClassDef | FunctionDef): string {
    const tokens = this.#tokens;
    let colon = tokens.indexAfter(body[0].start);
    while (tokens.kindAt(colon) !== ":") colon--;
    let text = "";
    for (
      let index = tokens.indexAfter(start);
      index < colon && text.length <= MAX_SIGNATURE_LENGTH;
      index++
    ) {
      const [before, kind] = [tokens.kindAt(index - 1), tokens.kindAt(index)];
      const isApart = text !== "" && tokens.startAt(index) > tokens.endAt(index - 1);
      if (kind === ")" && isApart) text = text.replace(/,$/, "");
      else if (isApart && before !== "(") text += " ";
      text += tokens.textAt(index);
    }
    return shortened(text, MAX_SIGNATURE_LENGTH);
  }

  /** The names of a dotted path whose first token has an index. */
  #pathAt(index: number, length: number): Word[] {
    const tokens = this.#tokens;
    return Array.from({ length }, (_, at) => index + 2 * at)
      .map((at) => ({ name: tokens.nameAt(at), start: tokens.startAt(at), end: tokens.endAt(at) }));
  }

  #refer(head: Word, meaning: Import): void {
    this.references.push({ head, meaning, isGlobal: false, attributes: [] });
  }

  /** Refers each part of a module's path to its module, and returns the last. */
  #modulePath({ start }: Range, dotted: string, level: number): Import {
    const module = dotted.split(".");
    // No real path is this long, and each part has a copy of those before it.
    this.#pathAt(this.#tokens.indexOf("name", start), Math.min(module.length, 100))
      .forEach((word, at) =>
        this.#refer(word, { type: "import", level, module: module.slice(0, at + 1) })
      );
    return { type: "import", level, module };
  }

  #import(node: NodeOf<"Import" | "ImportFrom">): void {
    const tokens = this.#tokens;
    const from: Import | undefined = node.nodeType === "Import"
      ? undefined
      : node.module === null
      ? { type: "import", level: node.level, module: [] }
      : this.#modulePath(node, node.module, node.level);
    for (const alias of node.names) {
      const bound = alias.asname === null
        ? alias.start
        : tokens.startAt(tokens.indexAfter(alias.end - 1));
      if (from === undefined) {
        const whole = this.#modulePath(alias, alias.name, 0);
        this.imports.set(
          bound,
          alias.asname === null ? { ...whole, module: whole.module.slice(0, 1) } : whole,
        );
      } else if (alias.name === "*") {
        this.stars.push({ from, start: alias.start });
      } else {
        const member = { ...from, member: alias.name };
        this.#refer(this.#pathAt(tokens.indexAfter(alias.start), 1)[0], member);
        this.imports.set(bound, member);
      }
    }
  }
}
