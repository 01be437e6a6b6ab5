/** All that the option `semantic` changes in a classifier. */

import * as Steps from "../steps.ts";
import { markBases } from "./bases.ts";
import type { LogicalLine } from "./logical_line.ts";
import { roleByKind, roleOfBuiltin } from "./name_roles.ts";
import type { Mention } from "./scope.ts";
import { markTypes } from "./types.ts";
import type * as Use from "./use.ts";

/** A way to treat names. */
export interface Naming {
  /** Where its steps start in the table. They say which names are followed. */
  readonly firstStep: number;
  /** Marks the types of the statement, or of the annotation, between two places. */
  markTypes(line: LogicalLine, start: number, stop: number, isAnnotation: boolean): void;
  /** The role of a mention whose name has `uses`, or undefined if it keeps the one it has. */
  roleOf(mention: Mention, uses: Use.Any): number | undefined;
}

const BUILTINS_ONLY: Naming = { firstStep: 0, markTypes: markBases, roleOf: roleOfBuiltin };
const EVERY_NAME: Naming = { firstStep: Steps.SEMANTIC, markTypes, roleOf: roleByKind };

/** The naming for a value of the option. */
export function namingFor(semantic: boolean): Naming {
  return semantic ? EVERY_NAME : BUILTINS_ONLY;
}
