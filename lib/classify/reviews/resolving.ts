/** Gives each name that is followed the role that Python's scope rules imply. */

import type { Draft } from "../draft.ts";
import type { SpanList } from "../span_list.ts";
import { isGuess } from "./name_roles.ts";
import { type Naming, namingFor } from "./naming.ts";
import type { Mention } from "./scope.ts";
import * as Use from "./use.ts";

/** A mention's role, or undefined if it keeps the one it has. All mentions must be in their scopes. */
export function resolvedRole(mention: Mention, naming: Naming): number | undefined {
  return naming.roleOf(
    mention,
    mention.use & Use.Foreign ? Use.Imported : mention.scope.usesOf(mention),
  );
}

/** Gives a mention's span its resolved role, unless it is a keyword or the like after all. */
export function reviseGuess(spans: SpanList, span: number, role: number | undefined): void {
  if (role !== undefined && isGuess(spans.role(span))) spans.revise(span, role);
}

/** Settles every mention of a whole text. A binding reaches up, so this has to come last. */
export function settleMentions({ spans, mentions, semantic }: Draft): void {
  const naming = namingFor(semantic);
  for (const mention of mentions) mention.scope.count(mention, 1);
  for (const mention of mentions) reviseGuess(spans, mention.span, resolvedRole(mention, naming));
}
