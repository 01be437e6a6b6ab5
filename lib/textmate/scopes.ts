/**
 * Looks up the scopes of a form: Python with `«` and `»` around the text in question. A form may
 * have `□` in the place of that text, where its scopes depend on the word.
 */

import { SCOPE_TABLE } from "./scope_table.ts";

/** A stack of scopes, and Python in which the grammar gives it. Equal ones are one object. */
export interface Scoped {
  /** Outermost first, inside `source.python`. */
  readonly scopes: readonly string[];
  readonly sample: string;
}

/** Stands in a form for any word that the table does not list. */
export const ANY_WORD = "a";

/** The scope around all others. */
export const ROOT_SCOPE = "source.python";

const UNSCOPED: Scoped = { scopes: [], sample: "«a»" };

const known = new Map<string, Map<string, Scoped>>();

function entriesOf(form: string): Map<string, Scoped> {
  const byWord = new Map<string, Scoped>();
  for (const [stack, words] of Object.entries(SCOPE_TABLE[form] ?? {})) {
    const all = (words || ANY_WORD).split(" ");
    const scopes = stack === "" ? [] : stack.split(" ");
    const scoped = { scopes, sample: form.replace("□", () => all[0]) };
    for (const word of all) byWord.set(word, scoped);
  }
  known.set(form, byWord);
  return byWord;
}

/** The scopes of a word in a form. */
export function scopedAs(form: string, word: string = ANY_WORD): Scoped {
  const byWord = known.get(form) ?? entriesOf(form);
  return byWord.size > 1 && byWord.get(word) || (byWord.get(ANY_WORD) ?? UNSCOPED);
}
