/** What CPython's compiler refuses after parsing. This pass finds what is in the wrong place. */

import { keepShape } from "../keep_shape.ts";
import { parametersOf } from "../names/binder.ts";
import type { Range } from "../parse/cursor.ts";
import { type Finding, MAX_FINDINGS } from "../parse/finding.ts";
import type { ClassDef, Expression, FunctionDef, Node, NodeOf, TypeParam } from "../parse/nodes.ts";
import { isFuture, leadingFutures } from "../parse/futures.ts";
import { type Parsed, parseModule } from "../parse/parse.ts";
import { describe } from "../parse/targets.ts";
import { type Step, Traversal } from "../parse/traversal.ts";
import { childrenOf } from "../parse/walk.ts";
import { checkNames, type Refuse } from "./name_checks.ts";
import { checkKeywords, checkNode, checkTarget, checkUnpacking } from "./node_checks.ts";

type Comprehension = NodeOf<"ListComp" | "SetComp" | "DictComp" | "GeneratorExp">;

/** The most loops, `try` and `with` blocks that can be open in one function. */
const MAX_BLOCKS = 21;

const IN_EXCEPT_STAR = "'break', 'continue' and 'return' cannot appear in an except* block";

/** A module, a class, a function or a lambda. Under a broken header it is not known which. */
interface Body {
  readonly kind: "module" | "class" | "function" | "async function" | "unknown";
  readonly valuedReturns: Range[];
  hasYield: boolean;
}

/** Where a node stands. */
interface Place {
  readonly body: Body;
  /** What a `break` would leave first, and whether a `return` would leave an `except*`. */
  readonly exit: "nothing" | "loop" | "except*";
  readonly isInExceptStar: boolean;
  readonly blocks: number;
  /** The comprehensions around it in its body, outermost first. */
  readonly comprehensions: readonly Comprehension[];
  readonly isInIterable: boolean;
  readonly isInLoopTarget: boolean;
  /** What CPython calls the annotation or the like that it is in. */
  readonly type: string | undefined;
  /** Whether it is in an annotation for which no code is made. */
  readonly isUncompiled: boolean;
}

function startOf(kind: Body["kind"]): Omit<Place, "isInIterable" | "isUncompiled"> {
  const body = { kind, valuedReturns: [], hasYield: false };
  const exit = kind === "unknown" ? "loop" : "nothing";
  return {
    body,
    exit,
    isInExceptStar: false,
    blocks: kind === "async function" ? 1 : 0,
    comprehensions: [],
    isInLoopTarget: false,
    type: undefined,
  };
}

/** What a star may stand before is checked in its place. */
function unstarred(node: Expression): Expression {
  return node.nodeType === "Starred" ? node.value : node;
}

class Checker extends Traversal<Place> {
  readonly findings: Finding[] = [];
  /** The start of each name that has an annotation, and whether anything needs the scopes. */
  readonly annotated = new Set<number>();
  needsScopes = false;
  declaresAtTop = false;
  readonly #isInteractive: boolean;
  readonly #futures: ReadonlySet<Node>;
  readonly #hasLazyAnnotations: boolean;

  constructor({ module }: Parsed, isInteractive: boolean) {
    super({ ...startOf("module"), isInIterable: false, isUncompiled: false });
    this.#isInteractive = isInteractive;
    const futures = leadingFutures(module);
    this.#futures = new Set(futures);
    this.#hasLazyAnnotations = futures.some(({ names }) =>
      names.some(({ name }) => name === "annotations")
    );
  }

  readonly refuse = (message: string, { start, end }: Range, isOfScopes = false): void => {
    if (this.findings.length > MAX_FINDINGS) return;
    this.findings.push({ kind: "compiler", message, start, end, isOfScopes });
  };

  /** The commonest nodes. The order does not matter, since errors are sorted. */
  protected visit(node: Node): void {
    switch (node.nodeType) {
      case "Constant":
        return;
      case "Name":
        return checkTarget(node.id, node, this.refuse);
      case "Attribute":
        checkTarget(node.attr, node, this.refuse);
        return this.firstNode(node.value);
      case "Expr":
      case "keyword":
        return this.firstNode(node.value);
      case "Assign":
        this.firstNodes(node.targets);
        return this.firstNode(node.value);
      case "Call":
        checkKeywords(node.keywords, this.refuse);
        this.firstNode(node.func);
        this.firstNodes(node.keywords);
        return this.#firstElements(node.args);
      case "Tuple":
      case "List":
      case "Set":
        if (node.nodeType !== "Set" && node.ctx === "Store") checkUnpacking(node, this.refuse);
        return this.#firstElements(node.elts);
      default:
        checkNode(node, this.refuse);
        this.first(this.#stepsOf(node));
    }
  }

  #firstElements(elements: readonly Expression[]): void {
    for (const element of elements) this.firstNode(unstarred(element));
  }

  #stepsOf(node: Node): Step {
    switch (node.nodeType) {
      case "If":
        return [node.test, node.body, node.orelse];
      case "Compare":
        return [node.left, node.comparators];
      case "BinOp":
        return [node.left, node.right];
      case "Dict":
        return [node.keys, node.values];
      case "FunctionDef":
      case "AsyncFunctionDef":
        return this.#function(node);
      case "Lambda":
        return [node.args, this.within(startOf("function"), node.body)];
      case "arguments":
        return [node.defaults, node.kw_defaults];
      case "ClassDef":
        return this.#class(node);
      case "TypeAlias":
        return [
          node.name,
          this.#typeParameters(node.type_params),
          this.#asType("a type alias", node.value),
        ];
      case "AnnAssign":
        if (node.simple) this.annotated.add(node.start);
        return [
          node.simple || node.value || node.target.nodeType !== "Name" ? node.target : null,
          this.#annotation(node.annotation, /function/.test(this.context.body.kind)),
          node.value,
        ];
      case "ListComp":
      case "SetComp":
      case "DictComp":
      case "GeneratorExp":
        return this.#comprehension(node);
      case "For":
      case "AsyncFor":
      case "While":
        return this.#loop(node);
      case "With":
      case "AsyncWith":
        if (node.nodeType === "AsyncWith") this.#needAsync("'async with'", node);
        return [node.items, this.#inBlocks(node.items.length, node, {}, node.body)];
      case "Try":
      case "TryStar":
        return this.#try(node);
      case "Invalid":
        return this.within(startOf("unknown"), node.body);
      default:
        this.#checkPlace(node);
        return childrenOf(node);
    }
  }

  #checkPlace(node: Node): void {
    const { body, exit, isUncompiled } = this.context;
    switch (node.nodeType) {
      case "Return":
        if (body.kind === "module" || body.kind === "class") {
          this.refuse("'return' outside function", node);
        } else if (this.context.isInExceptStar) this.refuse(IN_EXCEPT_STAR, node);
        else if (node.value !== null) body.valuedReturns.push(node);
        return;
      case "Break":
      case "Continue":
        if (exit === "except*") this.refuse(IN_EXCEPT_STAR, node);
        if (exit !== "nothing") return;
        return this.refuse(
          node.nodeType === "Break" ? "'break' outside loop" : "'continue' not properly in loop",
          node,
        );
      case "Yield":
      case "YieldFrom":
        return this.#yield(node);
      case "Await":
        return this.#await(node);
      case "NamedExpr":
        return this.#walrus(node);
      case "Starred":
        if (node.ctx === "Store") {
          this.refuse("starred assignment target must be in a list or tuple", node);
        } else if (!isUncompiled) this.refuse("can't use starred expression here", node);
        return;
      case "Global":
      case "Nonlocal":
        // At a prompt, each statement is compiled by itself.
        if (body.kind === "module" && !this.#isInteractive) this.declaresAtTop = true;
        else this.needsScopes = true;
        return;
      case "ImportFrom":
        if (node.names[0].name === "*" && body.kind !== "module" && body.kind !== "unknown") {
          this.refuse("import * only allowed at module level", node.names[0]);
        } else if (isFuture(node) && !this.#futures.has(node) && !this.#isInteractive) {
          this.refuse("from __future__ imports must occur at the beginning of the file", node);
        }
    }
  }

  #function(node: FunctionDef): Step {
    const inner = startOf(node.nodeType === "FunctionDef" ? "function" : "async function");
    const annotations = parametersOf(node.args).map(({ annotation }) =>
      annotation && this.#annotation(unstarred(annotation), false)
    );
    return [
      node.decorator_list,
      this.#typeParameters(node.type_params),
      node.args,
      annotations,
      node.returns && this.#annotation(node.returns, false),
      this.within(inner, node.body),
      () => {
        const { kind, hasYield, valuedReturns } = inner.body;
        if (kind !== "async function" || !hasYield) return;
        for (const each of valuedReturns) {
          this.refuse("'return' with value in async generator", each);
        }
      },
    ];
  }

  #class(node: ClassDef): Step {
    const head = [node.bases.map(unstarred), node.keywords];
    return [
      node.decorator_list,
      this.#typeParameters(node.type_params),
      node.type_params.length > 0 ? this.#asType("the definition of a generic", head) : head,
      this.within(startOf("class"), node.body),
    ];
  }

  #typeParameters(all: readonly TypeParam[]): Step {
    return all.map((each) => {
      const bound = each.nodeType === "TypeVar" ? each.bound : null;
      return [
        bound &&
        this.#asType(`a TypeVar ${bound.nodeType === "Tuple" ? "constraint" : "bound"}`, bound),
        each.default_value &&
        this.#asType(`a ${each.nodeType} default`, unstarred(each.default_value)),
      ];
    });
  }

  #annotation(annotation: Expression, isLocal: boolean): Step {
    return this.#asType("an annotation", annotation, isLocal || this.#hasLazyAnnotations);
  }

  #asType(type: string, step: Step, isUncompiled = false): Step {
    const isInClass = type === "an annotation" && this.context.body.kind === "class";
    return this.within({ ...startOf(isInClass ? "class" : "function"), type, isUncompiled }, step);
  }

  #comprehension(node: Comprehension): Step {
    const later = (change: Partial<Place>, part: Expression): Step => () =>
      this.first(this.within(change, part));
    const asIterable = (iter: Expression): Step => later({ isInIterable: true }, iter);
    const inside = [
      () => node.generators.some(({ is_async }) => is_async) && this.#makeAsync(),
      node.generators.map((
        { target, iter, ifs },
        at,
      ) => [later({ isInLoopTarget: true }, target), at > 0 ? asIterable(iter) : null, ifs]),
      node.nodeType === "DictComp" ? [node.key, node.value] : node.elt,
    ];
    const comprehensions = [...this.context.comprehensions, node];
    return [
      asIterable(node.generators[0].iter),
      this.within({ comprehensions, isInLoopTarget: false }, inside),
    ];
  }

  #loop(node: NodeOf<"For" | "AsyncFor" | "While">): Step {
    if (node.nodeType === "AsyncFor") this.#needAsync("'async for'", node);
    const head = node.nodeType === "While" ? node.test : [node.target, node.iter];
    return [head, this.#inBlocks(1, node, { exit: "loop" }, node.body), node.orelse];
  }

  #try(node: NodeOf<"Try" | "TryStar">): Step {
    const [hasFinally, hasHandlers] = [node.finalbody, node.handlers].map(({ length }) =>
      Number(length > 0)
    );
    const star = node.nodeType === "TryStar"
      ? { exit: "except*", isInExceptStar: true } as const
      : {};
    return [
      this.#inBlocks(hasFinally + hasHandlers, node, {}, node.body),
      node.handlers.map((handler) => this.#inBlocks(hasFinally + 2, handler, star, handler)),
      this.#inBlocks(hasFinally, node, {}, [node.orelse, node.finalbody]),
    ];
  }

  #inBlocks(count: number, node: Range, change: Partial<Place>, step: Step): Step {
    const blocks = this.context.blocks + count;
    if (blocks <= MAX_BLOCKS) return this.within({ ...change, blocks }, step);
    this.refuse("too many statically nested blocks", node);
    return this.within({ ...change, blocks: -Infinity }, step);
  }

  get #mayAwait(): boolean {
    const { kind } = this.context.body;
    return kind === "async function" || kind === "unknown" ||
      kind === "module" && this.#isInteractive;
  }

  #needAsync(what: string, node: Range): void {
    if (!this.#mayAwait) this.refuse(`${what} outside async function`, node);
  }

  /** The innermost comprehension awaits, and so does each around it, up to a generator expression. */
  #makeAsync(): void {
    const { comprehensions } = this.context;
    if (this.#mayAwait || comprehensions.some(({ nodeType }) => nodeType === "GeneratorExp")) {
      return;
    }
    this.refuse(
      "asynchronous comprehension outside of an asynchronous function",
      comprehensions[0],
    );
  }

  #await(node: Range): void {
    const { body, comprehensions, type } = this.context;
    if (comprehensions.length > 0) this.#makeAsync();
    else if (type !== undefined) {
      this.refuse(`await expression cannot be used within ${type}`, node);
    } else if (body.kind === "function") this.#needAsync("'await'", node);
    else if (!this.#mayAwait) this.refuse("'await' outside function", node);
  }

  #yield(node: NodeOf<"Yield" | "YieldFrom">): void {
    const { body, comprehensions, type } = this.context;
    const what = node.nodeType === "Yield" ? "'yield'" : "'yield from'";
    if (comprehensions.length > 0) {
      this.refuse(`'yield' inside ${describe(comprehensions.at(-1)!)}`, node);
    } else if (type !== undefined) {
      this.refuse(`yield expression cannot be used within ${type}`, node);
    } else if (body.kind === "module" || body.kind === "class") {
      this.refuse(`${what} outside function`, node);
    } else if (body.kind === "async function" && node.nodeType === "YieldFrom") {
      this.refuse("'yield from' inside async function", node);
    } else body.hasYield = true;
  }

  #walrus(node: NodeOf<"NamedExpr">): void {
    const { body, comprehensions, isInIterable, type } = this.context;
    const inComprehension = "assignment expression within a comprehension cannot be used";
    if (type !== undefined && comprehensions.length === 0) {
      this.refuse(`named expression cannot be used within ${type}`, node);
    } else if (isInIterable) {
      this.refuse(
        "assignment expression cannot be used in a comprehension iterable expression",
        node,
      );
    } else if (comprehensions.length === 0) return;
    else if (body.kind === "class") this.refuse(`${inComprehension} in a class body`, node.target);
    else if (this.context.isInLoopTarget) {
      const { id } = node.target;
      this.refuse(
        `comprehension inner loop cannot rebind assignment expression target '${id}'`,
        node.target,
      );
    } else if (type === undefined || type === "an annotation") this.needsScopes = true;
    else {
      const where = type.startsWith("the")
        ? `within ${type}`
        : `in ${type === "a type alias" ? type : "a TypeVar bound"}`;
      this.refuse(`${inComprehension} ${where}`, node.target);
    }
  }
}

/** The compiler's errors in a module. One that `isInteractive` is a cell or a session. */
export function compilerFindings(parsed: Parsed, isInteractive: boolean): Finding[] {
  const checker = new Checker(parsed, isInteractive);
  const { module } = parsed;
  // What is declared inside a top-level statement concerns no other, so few need their scopes.
  const declaring = module.body.filter((statement) => {
    checker.needsScopes = false;
    checker.run(statement);
    return checker.needsScopes;
  });
  const body = checker.declaresAtTop ? module.body : declaring;
  const refuse: Refuse = (message, range) => checker.refuse(message, range, true);
  if (body.length > 0) {
    checkNames({ ...parsed, module: { ...module, body } }, checker.annotated, refuse);
  }
  keepShape("checker", () => new Checker(parseModule(""), false));
  return checker.findings;
}
