/** The one place where a scope's counts change. */

import type { Mention, Scope } from "./scope.ts";

/**
 * Counts the `added` mentions in their scopes, and takes the `removed` ones out. `hear` is told of each
 * name whose meaning that may change, with the outermost scope in which it may.
 */
export function recount(
  added: readonly Mention[],
  removed: readonly Mention[] = [],
  hear?: (scope: Scope, name: string) => void,
): void {
  const tally = (mentions: readonly Mention[], isAdded: boolean): void => {
    for (const mention of mentions) {
      const affected = mention.scope.tally(mention, isAdded);
      if (affected) hear?.(affected, mention.name);
    }
  };
  // In this order, a binding that is merely typed again is never missing.
  tally(added, true);
  tally(removed, false);
}

/** Lets a later text see what a module has bound. Its `unfinished` mentions will be read again. */
export function handOn(module: Scope, unfinished: readonly Mention[] = []): void {
  recount([], unfinished);
  module.closeTurns();
}
