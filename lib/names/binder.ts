/** Goes through a tree in the order of evaluation, opens its scopes, and notes each name's site. */

import { keepShape } from "../keep_shape.ts";
import type { Range } from "../parse/cursor.ts";
import type {
  Arg,
  Arguments,
  ClassDef,
  Expression,
  FunctionDef,
  Invalid,
  Node,
  NodeOf,
  TypeParam,
} from "../parse/nodes.ts";
import type { Parsed } from "../parse/parse.ts";
import { type Step, Traversal } from "../parse/traversal.ts";
import type { TokenList } from "../parse/tokens/token_list.ts";
import { readTokens } from "../parse/tokens/token_source.ts";
import { childrenOf } from "../parse/walk.ts";
import { NO_COLUMN, Scope, type ScopeKind } from "../scopes/scope.ts";
import * as Use from "../scopes/use.ts";
import { definedBy, looseNamesIn } from "./broken.ts";
import { listedStrings, TypingNames, unquoted } from "./quoted.ts";
import type { Access, BindingKind, Site, Surroundings } from "./sites.ts";

const USE_OF_KIND: Readonly<Record<BindingKind, Use.Any>> = {
  parameter: Use.Parameter,
  function: Use.Function,
  class: Use.Type,
  type: Use.Type,
  import: Use.Imported,
  variable: Use.Variable,
};

/** Every parameter, in order. */
export function parametersOf(
  { posonlyargs, args, vararg, kwonlyargs, kwarg }: Arguments,
): readonly Arg[] {
  const isPlain = posonlyargs.length + kwonlyargs.length === 0 && vararg === null && kwarg === null;
  return isPlain ? args : posonlyargs.concat(args, vararg ?? [], kwonlyargs, kwarg ?? []);
}

function isAll(node: Expression): boolean {
  return node.nodeType === "Name" && node.id === "__all__";
}

class Binder extends Traversal<Surroundings> {
  readonly sites: Site[] = [];
  readonly #tokens: TokenList;
  readonly #typing = new TypingNames();
  /** The strings that have been read as types, each of which several rules may find. */
  readonly #unquoted = new Set<Expression>();

  constructor(tokens: TokenList) {
    const scope = new Scope();
    super({
      scope,
      runner: scope,
      isLazy: false,
      isInLoop: false,
      quotedAs: undefined,
      classNode: undefined,
    });
    this.#tokens = tokens;
  }

  /** The commonest nodes. Each puts its last part on the stack first. */
  protected visit(node: Node): void {
    switch (node.nodeType) {
      case "Name":
        if (node.ctx === "Load") return this.#add(node.id, node, "read", Use.Read);
        return this.#bind(node.id, node, "variable", node.ctx === "Del" ? "delete" : "bind");
      case "Constant":
        return;
      case "Attribute":
      case "Expr":
      case "keyword":
      case "Return":
        return this.firstNode(node.value);
      case "Call":
        return this.#call(node);
      case "Assign":
        this.firstNodes(node.targets);
        if (isAll(node.targets[0])) this.first(this.#exported(node.value));
        return this.firstNode(node.value);
      case "If":
        this.firstNodes(node.orelse);
        this.firstNodes(node.body);
        return this.firstNode(node.test);
      case "Compare":
        this.firstNodes(node.comparators);
        return this.firstNode(node.left);
      case "BinOp":
        this.firstNode(node.right);
        return this.firstNode(node.left);
      case "Tuple":
      case "List":
        return this.firstNodes(node.elts);
      case "Subscript":
        if (this.#typing.memberOf(node.value)) this.first(this.#quotedIn(node));
        this.firstNode(node.slice);
        return this.firstNode(node.value);
      default:
        this.first(this.#stepsOf(node));
    }
  }

  /** The less common nodes. */
  #stepsOf(node: Node): Step {
    switch (node.nodeType) {
      case "FunctionDef":
      case "AsyncFunctionDef":
        return this.#function(node);
      case "ClassDef":
        return this.#class(node);
      case "Lambda":
        return [
          node.args.defaults,
          node.args.kw_defaults,
          this.#functionBody(this.context.scope, node.args, node.body),
        ];
      case "IfExp":
        return [node.test, node.body, node.orelse];
      case "ListComp":
      case "SetComp":
      case "GeneratorExp":
      case "DictComp":
        return this.#comprehension(node);
      case "For":
      case "AsyncFor":
        return [node.iter, this.within({ isInLoop: true }, [node.target, node.body]), node.orelse];
      case "While":
        return [this.within({ isInLoop: true }, [node.test, node.body]), node.orelse];
      case "AugAssign":
        return this.#augmented(node);
      case "AnnAssign":
        return this.#annotated(node);
      case "NamedExpr": {
        const scope = this.context.scope.outsideComprehensions;
        return [
          node.value,
          () => this.#add(node.target.id, node.target, "bind", Use.Variable, "variable", scope),
        ];
      }
      case "TypeAlias": {
        this.#bind(node.name.id, node.name, "type");
        return this.#generic(node.type_params, undefined, () => this.#type(node.value));
      }
      case "Import":
      case "ImportFrom":
        return this.#import(node);
      case "Global":
      case "Nonlocal":
        return this.#declare(node);
      case "ExceptHandler":
        return [
          node.type,
          node.name === null ? null : this.#bindAfter("as", node.type!.end),
          node.body,
        ];
      case "MatchAs":
      case "MatchStar":
        return [
          childrenOf(node),
          node.name === null ? null : this.#bindToken(this.#lastToken(node), "variable"),
        ];
      case "MatchMapping":
        return [
          childrenOf(node),
          node.rest === null
            ? null
            : this.#bindAfter("**", node.patterns.at(-1)?.end ?? node.start),
        ];
      case "Invalid":
        return this.#invalid(node);
      default:
        return childrenOf(node);
    }
  }

  #add(
    id: string,
    { start, end }: Range,
    access: Access,
    use: Use.Any,
    kind?: BindingKind,
    scope = this.context.scope,
  ): void {
    const name = scope.spell(id, use !== Use.Read);
    if (use !== Use.Read) scope.declare(name, use);
    this.sites.push({ name, start, end, access, use, kind, scope, around: this.context });
  }

  #bind(id: string, range: Range, kind: BindingKind, access: Access = "bind"): void {
    this.#add(id, range, access, USE_OF_KIND[kind], kind);
  }

  #rangeOf(index: number): Range {
    return { start: this.#tokens.startAt(index), end: this.#tokens.endAt(index) };
  }

  #lastToken({ end }: Range): number {
    return this.#tokens.indexAfter(end - 1);
  }

  /** The tree has some names only as strings, so their places come from the tokens. */
  #bindToken(index: number, kind: BindingKind): () => void {
    return () => this.#bind(this.#tokens.nameAt(index), this.#rangeOf(index), kind);
  }

  #bindAfter(mark: "as" | "**", offset: number): Step {
    return this.#bindToken(this.#tokens.indexOf(mark, offset) + 1, "variable");
  }

  #bindFirstName({ start }: Range, kind: BindingKind): Step {
    return this.#bindToken(this.#tokens.indexOf("name", start), kind);
  }

  #inScope(
    outer: Scope,
    kind: ScopeKind,
    className: string | undefined,
    step: Step,
    classNode = this.context.classNode,
  ): Step {
    const scope = outer.open(kind, NO_COLUMN, className);
    const runner = kind === "function" ? scope : this.context.runner;
    return this.within({ scope, runner, isInLoop: false, classNode }, step);
  }

  /** Takes a step in the scope of some type parameters, if there are any. It is made once there. */
  #generic(parameters: TypeParam[], className: string | undefined, make: () => Step): Step {
    if (parameters.length === 0) return make();
    const types = parameters.flatMap(childrenOf) as Expression[];
    return this.#inScope(this.context.scope, "type parameters", className, [
      parameters.map((parameter) => this.#bindFirstName(parameter, "type")),
      () => this.first([types.map((type) => this.#type(type)), make()]),
    ]);
  }

  #function(node: FunctionDef): Step {
    const { args } = node;
    const signature = (): Step => [
      parametersOf(args).map(({ annotation }) => this.#type(annotation)),
      this.#type(node.returns),
      this.#functionBody(this.context.scope, args, node.body),
    ];
    return [
      node.decorator_list,
      args.defaults,
      args.kw_defaults,
      this.#generic(node.type_params, undefined, signature),
      this.#bindFirstName(node, "function"),
    ];
  }

  #functionBody(outer: Scope, args: Arguments, body: Step): Step {
    const parameters = parametersOf(args).map((parameter) =>
      parameter.annotation === null
        ? () => this.#bind(parameter.arg, parameter, "parameter")
        : this.#bindFirstName(parameter, "parameter")
    );
    return this.#inScope(outer, "function", undefined, [parameters, body]);
  }

  #class(node: ClassDef): Step {
    const rest = (): Step => [
      node.bases,
      node.keywords,
      this.#inScope(this.context.scope, "class", node.name, node.body, node),
    ];
    return [
      node.decorator_list,
      this.#generic(node.type_params, node.name, rest),
      this.#bindFirstName(node, "class"),
    ];
  }

  /** Its first iterable is evaluated outside it. */
  #comprehension(node: NodeOf<"ListComp" | "SetComp" | "GeneratorExp" | "DictComp">): Step {
    const clauses = node.generators.map((
      { iter, target, ifs },
      at,
    ) => [at > 0 ? iter : null, target, ifs]);
    const element = node.nodeType === "DictComp" ? [node.key, node.value] : node.elt;
    return [
      node.generators[0].iter,
      this.#inScope(this.context.scope, "comprehension", undefined, [clauses, element]),
    ];
  }

  #call(node: NodeOf<"Call">): void {
    const { func, args } = node;
    const types = this.#typing.typeArguments(node);
    if (types !== undefined) this.first(types.map((type) => this.#quotedIn(type)));
    const addsToAll = func.nodeType === "Attribute" && isAll(func.value) &&
      /^(?:append|extend)$/.test(func.attr);
    if (addsToAll && args.length === 1) this.first(this.#exported(args[0]));
    this.firstNodes(node.keywords);
    this.firstNodes(args);
    this.firstNode(func);
  }

  #augmented({ target, value }: NodeOf<"AugAssign">): Step {
    if (target.nodeType !== "Name") return [target, value];
    this.#bind(target.id, target, "variable", "read and bind");
    return [value, isAll(target) ? this.#exported(value) : null];
  }

  #annotated({ target, annotation, value, simple }: NodeOf<"AnnAssign">): Step {
    const type = this.#type(annotation);
    if (value !== null) {
      const isAlias = this.#typing.memberOf(annotation) === "TypeAlias";
      const strings = isAll(target)
        ? this.#exported(value)
        : isAlias
        ? this.#quotedIn(value)
        : null;
      return [type, value, strings, target];
    }
    if (target.nodeType !== "Name") return [target, type];
    // (a): int     binds nothing
    if (simple) this.#bind(target.id, target, "variable", "annotate");
    else this.#add(target.id, target, "declare", Use.Read);
    return type;
  }

  /** An annotation, or what is evaluated as late as one. */
  #type(type: Expression | null): Step {
    return type && [this.within({ isLazy: true }, type), this.#quotedIn(type)];
  }

  #quotedIn(type: Expression): Step {
    return this.#typing.stringsInType(type).map((string) => {
      const inner = this.#unquoted.has(string) ? undefined : unquoted(string, this.#tokens.text);
      this.#unquoted.add(string);
      if (inner === undefined) return null;
      return this.within({ isLazy: true, quotedAs: "type" }, [
        inner,
        () => this.first(this.#quotedIn(inner)),
      ]);
    });
  }

  #exported(value: Expression): Step {
    if (this.context.scope.kind !== "module") return null;
    const names = listedStrings(value).map((string) => unquoted(string, this.#tokens.text));
    return this.within(
      { isLazy: true, quotedAs: "export" },
      names.filter((name) => name?.nodeType === "Name"),
    );
  }

  #import(node: NodeOf<"Import" | "ImportFrom">): Step {
    this.#typing.add(node);
    return node.names.map((alias) => {
      if (alias.asname !== null) return this.#bindToken(this.#lastToken(alias), "import");
      return alias.name === "*" ? null : this.#bindFirstName(alias, "import");
    });
  }

  #declare({ nodeType, names, start }: NodeOf<"Global" | "Nonlocal">): null {
    const first = this.#tokens.indexOf("name", start);
    const use = nodeType === "Global" ? Use.Global : Use.Nonlocal;
    names.forEach((name, at) => this.#add(name, this.#rangeOf(first + 2 * at), "declare", use));
    return null;
  }

  /** A broken header still defines its name, and its block still has a scope. */
  #invalid(node: Invalid): Step {
    const tokens = this.#tokens;
    const names = looseNamesIn(node, tokens);
    const stepsOf = (isParameter: boolean): Step =>
      names.filter(({ kind }) => (kind === "parameter") === isParameter).map(({ index, kind }) =>
        kind
          ? this.#bindToken(index, kind)
          : () => this.#add(tokens.nameAt(index), this.#rangeOf(index), "read", Use.Read)
      );
    const defined = definedBy(names);
    const body = [stepsOf(true), node.body];
    if (defined === undefined) return [stepsOf(false), body];
    const className = defined.kind === "class" ? tokens.nameAt(defined.index) : undefined;
    return [
      stepsOf(false),
      this.#inScope(
        this.context.scope,
        className ? "class" : "function",
        className,
        body,
        className ? node : this.context.classNode,
      ),
    ];
  }
}

/** The sites of a module's names, in the order of evaluation. Their scopes have counted them all. */
export function sitesOf({ module, tokens }: Parsed): Site[] {
  const binder = new Binder(tokens);
  binder.run(module);
  keepShape("binder", () => new Binder(readTokens("")));
  return binder.sites;
}
