/** The variables of a module, read from the classifier's mentions. */

import { recount } from "../classify/names/counts.ts";
import type { Mention, Scope } from "../classify/names/scope.ts";
import * as Use from "../classify/names/use.ts";
import { PythonClassifier } from "../classify/python.ts";
import { RoleId, ROLES } from "../classify/roles.ts";
import type { SpanList } from "../classify/span_list.ts";
import * as Kind from "../lex/kind.ts";
import * as Word from "../lex/word.ts";
import { wordAt } from "../lex/word_table.ts";
import { OffsetCounter } from "../source/offsets.ts";
import { encodeUtf8 } from "../source/utf8.ts";
import { NamesDraft } from "./names_draft.ts";

/** One place where a variable's name stands. */
export interface Occurrence {
  /** The string offset of its first character. */
  start: number;
  /** The string offset after its last character. */
  end: number;
  /** Whether it binds the variable. For the compiler `del` does, and `global` does not. */
  binds: boolean;
}

/** A variable, and every place where it stands. */
export interface Variable {
  /** Its name as the compiler has it: in NFKC, and `_Box__item` for `__item` in `class Box`. */
  name: string;
  /** How it is bound. A `"type"` is an alias or a type parameter. The last two are bound by nothing. */
  kind: "parameter" | "function" | "class" | "type" | "import" | "variable" | "builtin" | "unbound";
  /** The kind of scope that owns it. A lambda is a function. */
  scope: "module" | "class" | "function" | "comprehension" | "type parameters";
  /** In order. */
  occurrences: Occurrence[];
}

// Not:   a.B     from a import b as c     @a.b     f(a=1)     match a:     but     print >> a
function isOccurrence({ span, use }: Mention, spans: SpanList): boolean {
  if (use & (Use.Member | Use.Foreign) || span > 0 && spans.syntax(span - 1) === Kind.Dot) {
    return false;
  }
  const role = ROLES[spans.role(span)];
  return role !== "name.argument" &&
    (!role.startsWith("keyword") || spans.syntax(span) === Word.OldStatement);
}

function kindOfBinding({ span, use }: Mention, spans: SpanList): Variable["kind"] {
  if (use & Use.Parameter) return "parameter";
  if (use & Use.Function) return "function";
  if (use & Use.Type) return spans.role(span) === RoleId["name.class"] ? "class" : "type";
  return use & (Use.Module | Use.Imported) ? "import" : "variable";
}

function isBuiltin(name: string): boolean {
  const { bytes, length } = encodeUtf8(name);
  return Word.isBuiltin(wordAt(bytes, 0, length));
}

/** A class's names are seen from its own body and type parameters, and not from its methods. */
function ownerOf({ name, use, scope: start }: Mention, draft: NamesDraft): Scope {
  // A method's annotations, and an alias's value, look in their class before their type parameters.
  const isLazy = start.kind === "type parameters" && !(use & Use.Binding) &&
    !draft.isOfClass(start);
  const isShadowed = isLazy && start.parent!.kind === "class" &&
    start.parent!.ownUsesOf(name) & Use.Binding;
  let seesClass = true;
  for (
    let scope = isShadowed ? start.parent! : start;
    scope.parent !== undefined;
    scope = scope.parent
  ) {
    const isHidden = scope.kind === "class" && !seesClass;
    // The compiler gives each class this one variable for its methods.
    if (isHidden && name === "__class__") return scope;
    const uses = isHidden ? 0 : scope.ownUsesOf(name);
    if (uses & Use.Global) break;
    if (uses & Use.Binding && !(uses & Use.Nonlocal)) return scope;
    seesClass &&= scope.kind === "type parameters";
  }
  return start.module;
}

/** The occurrences, with each private name counted as the compiler spells it. */
function occurrencesIn(draft: NamesDraft): Mention[] {
  const [added, removed]: Mention[][] = [[], []];
  const all = draft.mentions.filter((mention) => isOccurrence(mention, draft.spans)).map(
    (mention) => {
      const name = draft.mangled(mention);
      if (name === mention.name) return mention;
      removed.push(mention);
      return added[added.push({ ...mention, name }) - 1];
    },
  );
  recount(added, removed);
  return all;
}

/**
 * Each variable of a module, in order of first occurrence. Two occurrences are one variable exactly
 * when CPython's compiler says so. Any text is accepted.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { variables } from "pylight";
 *
 * const found = variables("def double(n): return n * 2");
 * assert.deepEqual(found.map(({ name, kind }) => [name, kind]), [["double", "function"], ["n", "parameter"]]);
 * assert.deepEqual(found[1].occurrences[1], { start: 22, end: 23, binds: false });
 * ```
 */
export function variables(code: string): Variable[] {
  const draft = new NamesDraft(code);
  draft.classifyAll(new PythonClassifier(draft, true));
  const { spans } = draft;
  const offsets = new OffsetCounter(draft.source);
  const byOwner = new Map<Scope, Map<string, Variable>>();
  const found: Variable[] = [];
  for (const mention of occurrencesIn(draft)) {
    const { name, span, use } = mention;
    const owner = ownerOf(mention, draft);
    if (!byOwner.has(owner)) byOwner.set(owner, new Map());
    let variable = byOwner.get(owner)!.get(name);
    if (variable === undefined) {
      found.push(variable = { name, kind: "unbound", scope: owner.kind, occurrences: [] });
      byOwner.get(owner)!.set(name, variable);
    }
    const binds = (use & Use.Binding) !== 0;
    // The first binding that is more than an assignment says the most.
    if (binds && (variable.kind === "unbound" || variable.kind === "variable")) {
      variable.kind = kindOfBinding(mention, spans);
    }
    variable.occurrences.push({
      start: offsets.seek(spans.start(span)),
      end: offsets.seek(spans.end(span)),
      binds,
    });
  }
  for (const variable of found) {
    if (variable.kind === "unbound" && isBuiltin(variable.name)) variable.kind = "builtin";
  }
  return found;
}
