/** Reads one file by itself: its bindings, its classes, and what each use of a name means there. */

import { sitesOf } from "../names/binder.ts";
import { isBuiltin, resolveNames, type Variable } from "../names/resolver.ts";
import type { Site } from "../names/sites.ts";
import type { Expression, Node } from "../parse/nodes.ts";
import type { Parsed } from "../parse/parse.ts";
import type { Binding, Class, File, Receiver, Reference, Word } from "./model.ts";
import { blockEnds, Reaching } from "./reaching.ts";
import { StatementFacts, summaryOf } from "./statements.ts";

/** What can follow a name. They read the text, so they serve in a quoted annotation too. */
const ATTRIBUTE = /\s*\.\s*([\p{XID_Start}_]\p{XID_Continue}*)/uy;
const SUPER_CALL = /\(\s*(?:(\w+)\s*,\s*\w+\s*)?\)/y;

/** A function or an annotation sees the module as it is when it has run. */
function runsLater({ around }: Site): boolean {
  return around.isLazy || around.runner.kind === "function";
}

class FileReader {
  readonly file: File;
  readonly #facts: StatementFacts;
  readonly #blockEndAt: (offset: number) => number;
  readonly #reaching = new Map<Variable, Reaching>();
  readonly #classes = new Map<Node, Class>();
  /** Each reference, by where it ends. */
  readonly #endingAt = new Map<number, Reference>();
  /** The `self` of each `__init__`, and the fields that are assigned through one. */
  readonly #ofInit = new Set<Binding>();

  constructor(path: string, text: string, parsed: Parsed) {
    const { references, stars } = this.#facts = new StatementFacts(parsed);
    this.#blockEndAt = blockEnds(parsed.tokens);
    const summary = summaryOf(parsed.module.body);
    this.file = {
      path,
      text,
      summary,
      bindings: [],
      globals: new Map(),
      references,
      stars,
      exported: undefined,
    };
  }

  read(sites: readonly Site[], variables: readonly Variable[]): void {
    // A site's binding, or for a use the binding that has surely run by then.
    const bindings = sites.map((site, at) => this.#follow(site, variables[at]));
    sites.forEach((site, at) => {
      if (site.kind === undefined || site.access === "delete") {
        this.#refer(site, variables[at], bindings[at]);
      }
    });
    for (const variable of this.#reaching.keys()) {
      if (variable.scope === "module") {
        this.file.globals.set(variable.name, this.#finalOf(variable)!);
      }
    }
    for (const binding of this.file.bindings) this.#explain(binding);
    if (this.file.globals.has("__all__") && !this.#facts.hasComputedAll) {
      const listed = sites.filter(({ around }) => around.quotedAs === "export");
      this.file.exported = new Set(listed.map(({ name }) => name));
    }
  }

  #classOf(node: Node): Class {
    let found = this.#classes.get(node);
    if (found === undefined) {
      // Until its header has been read, a class may have any bases.
      found = { type: "class", bases: [undefined], members: new Map(), fields: new Map() };
      this.#classes.set(node, found);
    }
    return found;
  }

  #follow(site: Site, variable: Variable): Binding | undefined {
    const { name, start, end, kind, scope, around } = site;
    if (kind === undefined || site.access === "delete") {
      if (runsLater(site) && variable.scope === "module") return undefined;
      const reaching = this.#reaching.get(variable);
      return reaching?.at(start) ?? reaching?.first;
    }
    const isLocal = variable.scope !== "module" && variable.scope !== "class";
    const binding: Binding = { name, start, end, file: this.file, kind, isLocal };
    this.file.bindings.push(binding);
    if (!this.#reaching.has(variable)) this.#reaching.set(variable, new Reaching());
    const reaching = this.#reaching.get(variable)!;
    reaching.add(binding, this.#blockEndAt(start));
    if (scope.kind === "class" && around.classNode) {
      const { members } = binding.memberOf = this.#classOf(around.classNode);
      // A later binding replaces an earlier one, unless it is conditional or a property's setter.
      const isSure = this.#blockEndAt(start) >= (around.classNode as { end: number }).end;
      if (!members.has(name) || isSure && !this.#isAccessor(binding)) members.set(name, binding);
    }
    const receiver = this.#facts.receivers.get(start);
    const outer = scope.parent?.kind === "type parameters" ? scope.parent.parent : scope.parent;
    if (receiver && outer?.kind === "class") {
      binding.meaning = { type: receiver.type, of: this.#classOf(around.classNode!) };
      if (receiver.isInInit) this.#ofInit.add(binding);
    }
    return binding;
  }

  /** @size.setter */
  #isAccessor({ name, start }: Binding): boolean {
    return this.#facts.definitions.get(start)?.node.decorator_list.some((each) =>
      each.nodeType === "Attribute" && each.value.nodeType === "Name" && each.value.id === name
    ) === true;
  }

  /** The binding that a variable has once its scope has run. */
  #finalOf(variable: Variable): Binding | undefined {
    const reaching = this.#reaching.get(variable);
    return variable.scope === "module"
      ? reaching?.at(Infinity) ?? reaching?.first
      : reaching?.first;
  }

  #refer(site: Site, variable: Variable, reached: Binding | undefined): void {
    const { name, start, end } = site;
    // Until the module binds the name of a builtin, it is the builtin.
    const isTooEarly = !runsLater(site) && isBuiltin(name);
    const binding = reached ?? (isTooEarly ? undefined : this.#finalOf(variable));
    const call = variable.kind === "builtin" && name === "super" ? this.#superAt(site) : undefined;
    const attributes = this.#attributesAfter(call?.end ?? end, site);
    const meaning = call?.receiver ?? binding;
    const reference = {
      head: { name, start, end },
      meaning,
      isGlobal: variable.scope === "module",
      attributes,
    };
    this.file.references.push(reference);
    this.#endingAt.set(attributes.at(-1)?.end ?? end, reference);
    if (binding?.meaning?.type === "instance" && attributes.length === 1) {
      this.#noteField(binding, attributes[0]);
    }
  }

  #superAt({ end, around: { classNode } }: Site): { receiver: Receiver; end: number } | undefined {
    SUPER_CALL.lastIndex = end;
    const call = SUPER_CALL.exec(this.file.text);
    if (
      call === null || classNode?.nodeType !== "ClassDef" ||
      (call[1] ?? classNode.name) !== classNode.name
    ) return;
    return { receiver: { type: "super", of: this.#classOf(classNode) }, end: SUPER_CALL.lastIndex };
  }

  #attributesAfter(offset: number, { scope }: Site): Word[] {
    const attributes: Word[] = [];
    ATTRIBUTE.lastIndex = offset;
    for (let found; (found = ATTRIBUTE.exec(this.file.text));) {
      const end = ATTRIBUTE.lastIndex;
      attributes.push({
        name: scope.spell(found[1].normalize("NFKC")),
        start: end - found[1].length,
        end,
      });
    }
    return attributes;
  }

  /** The first assignment to `self.name` defines it, and one in `__init__` before any other. */
  #noteField(self: Binding, word: Word): void {
    const { of: owner } = self.meaning as Receiver;
    const known = owner.fields.get(word.name);
    const isInInit = this.#ofInit.has(self);
    if (!this.#facts.stores.has(word.end) || known && (!isInInit || this.#ofInit.has(known))) {
      return;
    }
    const field: Binding = {
      ...word,
      file: this.file,
      kind: "variable",
      isLocal: false,
      memberOf: owner,
    };
    if (isInInit) this.#ofInit.add(field);
    owner.fields.set(word.name, field);
    this.file.bindings.push(field);
  }

  /** The reference that a whole expression is, if it is a dotted name. */
  #referenceOf(node: Expression): Reference | undefined {
    const reference = this.#endingAt.get(node.end);
    return reference?.head.start === node.start ? reference : undefined;
  }

  #explain(binding: Binding): void {
    const { start } = binding;
    const facts = this.#facts;
    const value = facts.values.get(start);
    const aliased = value && this.#referenceOf(value);
    binding.meaning ??= aliased ? { type: "alias", of: aliased } : facts.imports.get(start);
    const { node, signature } = facts.definitions.get(start) ?? {};
    if (node === undefined) return;
    [binding.signature, binding.summary] = [signature, summaryOf(node.body)];
    if (node.nodeType !== "ClassDef") return;
    const own = binding.meaning = this.#classOf(node);
    own.binding = binding;
    own.bases = node.bases.map((base) =>
      this.#referenceOf(base.nodeType === "Subscript" ? base.value : base)
    );
  }
}

/** What a file defines and refers to. `parsed` is of its Python. */
export function readFile(path: string, text: string, parsed: Parsed): File {
  const sites = sitesOf(parsed);
  const reader = new FileReader(path, text, parsed);
  reader.read(sites, resolveNames(sites).ofSites);
  return reader.file;
}
