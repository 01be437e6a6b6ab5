/**
 * Lets an edited `def` or `class` keep its scope. With a new one, no line of its body would start in
 * the state that it had, and each keystroke in a header would classify the whole body again.
 */

import { Scope } from "../classify/reviews/scope.ts";
import type { Checkpoint } from "./pass.ts";

function addScopes(state: unknown, scopes: Set<Scope>): Set<Scope> {
  if (Array.isArray(state)) { for (const part of state) addScopes(part, scopes); }
  else if (state instanceof Scope) addScopes(state.parent, scopes.add(state));
  return scopes;
}

/** Runs `redo`, which replaces every line between two checkpoints, with their scopes on offer. */
export function reusingScopes<T>(from: Checkpoint, to: Checkpoint, redo: () => T): T {
  if (from === to) return redo();
  const older = addScopes(from.state, new Set());
  const freed = [...addScopes(to.state, new Set())].filter((scope) =>
    scope.parent && !older.has(scope)
  );
  for (const scope of freed) scope.parent!.spare = scope;
  const result = redo();
  for (const scope of freed) scope.parent!.spare = undefined;
  return result;
}
