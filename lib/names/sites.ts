/** Each place where a name stands in a module, in the order in which Python evaluates them. */

import type { Node } from "../parse/nodes.ts";
import type { Scope } from "../scopes/scope.ts";
import type * as Use from "../scopes/use.ts";

/** What happens to a variable at a place. An annotation with no value binds, but gives it no value. */
export type Access = "read" | "bind" | "read and bind" | "delete" | "annotate" | "declare";

/** How a name is bound, as users are told. */
export type BindingKind = "parameter" | "function" | "class" | "type" | "import" | "variable";

/** What is around a place. */
export interface Surroundings {
  readonly scope: Scope;
  /** The function whose call runs it, or the module. */
  readonly runner: Scope;
  /** Whether it is evaluated only when something asks for it, as an annotation is. */
  readonly isLazy: boolean;
  /** Whether it is in a loop of its own scope. */
  readonly isInLoop: boolean;
  /** What the string is for, if it is inside one. */
  readonly quotedAs: "type" | "export" | undefined;
  /** The nearest class whose body it is in, at any depth. */
  readonly classNode: Node | undefined;
}

/** One place. */
export interface Site {
  /** As the compiler spells it. */
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly access: Access;
  /** What it does to its scope. */
  readonly use: Use.Any;
  readonly kind: BindingKind | undefined;
  /** The scope that it is looked up from. A `:=` in a comprehension binds outside of that. */
  readonly scope: Scope;
  readonly around: Surroundings;
}
