/**
 * The colours that VS Code gives a language server's tokens, for the names that `semantic` finds.
 * Python's grammar has no scope for a diff's signs either, so they are found in the same way.
 */

import type { RoleTable } from "../classify/roles.ts";
import { type Fields, fieldsOf } from "../options.ts";
import { overlaid, type Selectors, type Settings } from "./selectors.ts";

/** For each type of token, the scopes that VS Code falls back on, the best first. */
const FALLBACK_SCOPES = {
  parameter: ["variable.parameter"],
  class: ["entity.name.type.class", "support.class"],
  function: ["entity.name.function", "support.function"],
  namespace: ["entity.name.namespace"],
  inserted: ["markup.inserted.diff"],
  deleted: ["markup.deleted.diff"],
} as const;

/** A type of semantic token. */
export type SemanticType = keyof typeof FALLBACK_SCOPES;

/** The type of each key that has one. */
export const SEMANTIC_TYPES: RoleTable<SemanticType> = {
  "name.parameter.semantic": "parameter",
  "name.call.parameter": "parameter",
  "name.class.semantic": "class",
  "name.type": "class",
  "name.call.type": "class",
  "name.function.semantic": "function",
  "name.callable": "function",
  "name.call.semantic": "function",
  "name.module.semantic": "namespace",
  "output.inserted": "inserted",
  "output.deleted": "deleted",
};

/** An entry of `semanticTokenColors` is a colour, or an object with a `fontStyle` or switches. */
function settingsOf(entry: unknown, selectors: Selectors): Settings {
  const fields: Fields = typeof entry === "string" ? { foreground: entry } : fieldsOf(entry);
  const switches = ["bold", "italic", "underline", "strikethrough"].filter((name) =>
    name in fields
  );
  const switched = switches.length > 0
    ? switches.filter((name) => fields[name]).join(" ")
    : undefined;
  return selectors.checked({ ...fields, fontStyle: fields.fontStyle ?? switched });
}

/** What a theme sets for a stack of scopes, under what it sets for a type of token if there is one. */
export function settingsWith(
  theme: Fields,
  selectors: Selectors,
  scopes: readonly string[],
  type: SemanticType | undefined,
): Settings {
  const lexical = selectors.settingsFor(scopes);
  if (type === undefined) return lexical;
  const entries = fieldsOf(theme.semanticTokenColors);
  const bestFirst = [
    ...[`${type}:python`, type].map((selector) => settingsOf(entries[selector], selectors)),
    ...FALLBACK_SCOPES[type].map((scope) => selectors.ownSettingsFor(scope)),
  ];
  return bestFirst.reduceRight(overlaid, lexical);
}
