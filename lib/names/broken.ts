/** What a line that could not be parsed seems to do with its names. It goes by their neighbours alone. */

import type { Invalid } from "../parse/nodes.ts";
import type { TokenKind } from "../parse/tokens/kinds.ts";
import type { TokenList } from "../parse/tokens/token_list.ts";
import type { BindingKind } from "./sites.ts";

/** A name's token, and how it is bound if it is. */
export interface LooseName {
  readonly index: number;
  readonly kind: BindingKind | undefined;
}

const BOUND_AFTER: Readonly<Partial<Record<TokenKind, BindingKind>>> = {
  def: "function",
  class: "class",
  for: "variable",
  as: "variable",
};

/** The variables' names in a stretch, without those of the block under it. */
export function looseNamesIn({ start, end, body }: Invalid, tokens: TokenList): LooseName[] {
  const names: LooseName[] = [];
  const stop = body[0]?.start ?? end;
  let [depth, head]: [number, TokenKind?] = [0];
  for (let index = tokens.indexAfter(start); tokens.startAt(index) < stop; index++) {
    const [before, kind, after] = [index - 1, index, index + 1].map((at) => tokens.kindAt(at));
    if (kind === "end" || kind === "indent") break;
    depth += Number("([{".includes(kind)) - Number(")]}".includes(kind));
    if (
      kind === "def" || kind === "import" || kind === "from" && index === tokens.indexAfter(start)
    ) head = kind;
    if (kind !== "name" || before === "." || before === "field!" || head === "from") continue;
    if (head === "import") {
      if (after !== "as") names.push({ index, kind: "import" });
    } else if (head === "def" && depth === 1 && ["(", ",", "*", "**"].includes(before)) {
      names.push({ index, kind: "parameter" });
    } else if (after !== "=" || depth <= 0) {
      const isAssigned = after === "=" &&
        ["newline", "indent", "dedent", "end", "=", ",", ";"].includes(before);
      names.push({ index, kind: BOUND_AFTER[before] ?? (isAssigned ? "variable" : undefined) });
    }
  }
  return names;
}

/** The name that a stretch defines, if it is the header of a class or a function. */
export function definedBy(names: readonly LooseName[]): LooseName | undefined {
  return names.find(({ kind }) => kind === "function" || kind === "class");
}
