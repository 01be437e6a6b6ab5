/** A pass over a tree that chooses its own order, and carries a context. It keeps its own stack, since a tree can be deep. */

import type { Node } from "./nodes.ts";

/** Something to do: visit nodes, or run a function. */
export type Step = Node | null | readonly Step[] | (() => void);

/** A subclass says what to do at each node. */
export abstract class Traversal<Context> {
  protected context: Context;
  readonly #waiting: (Node | (() => void))[] = [];

  constructor(context: Context) {
    this.context = context;
  }

  protected abstract visit(node: Node): void;

  run(root: Node): void {
    const waiting = this.#waiting;
    for (let step: Node | (() => void) | undefined = root; step; step = waiting.pop()) {
      if (typeof step === "function") step();
      else this.visit(step);
    }
  }

  /** Has a step taken next, before any that is already waiting. */
  protected first(step: Step): void {
    if (!Array.isArray(step)) return this.firstNode(step as Node | null);
    for (let at = step.length - 1; at >= 0; at--) this.first(step[at]);
  }

  /** The same, but quicker, for the commonest steps. */
  protected firstNode(node: Node | null): void {
    if (node !== null) this.#waiting.push(node);
  }

  protected firstNodes(nodes: readonly Node[]): void {
    for (let at = nodes.length - 1; at >= 0; at--) this.#waiting.push(nodes[at]);
  }

  /** A step that takes another in a different context. */
  protected within(change: Partial<Context>, step: Step): Step {
    const outer = this.context;
    const inner = { ...outer, ...change };
    return [() => this.context = inner, step, () => this.context = outer];
  }
}
