/** Our roles as Monaco's tokens, and the tokenizer that gives them a line at a time. */

import type { State } from "../classify/line_classifier.ts";
import { entryFor, keysFor, type RoleTable } from "../classify/roles.ts";
import type { Reading } from "../dialects/reading.ts";
import { loneLine } from "../live/line_reading.ts";
import { firstCheckpoint, isSame } from "../live/pass.ts";
import { tokensOf } from "./line_tokens.ts";

/**
 * A theme colours a token by the start of its name, and Monaco takes it for a string or a comment if
 * that word is anywhere in it. The built-in themes have no colour for `predefined`.
 */
const NAMES: RoleTable<string> = {
  "text": "white",
  "comment": "comment",
  "comment.tag": "keyword.comment.tag",
  "keyword": "keyword",
  "name": "identifier",
  "name.function": "identifier.function",
  "name.class": "type.identifier",
  "name.decorator": "tag",
  "name.builtin": "type.builtin",
  "name.self": "keyword.self",
  "name.parameter": "identifier.parameter",
  "name.type": "type.identifier",
  "name.callable": "identifier.function",
  "name.call.type": "type.identifier",
  "name.call.parameter": "identifier.parameter",
  "name.call.semantic": "identifier.function",
  "name.module.semantic": "type.identifier.module",
  "number": "number",
  "string": "string",
  "string.escape": "string.escape",
  "string.field": "keyword.field",
  "string.placeholder": "keyword.string.placeholder",
  "string.pattern.class": "type.string.class",
  "string.pattern.escape": "number.string.escape",
  "string.pattern.group": "delimiter.string.group",
  "string.pattern.name": "variable.string.name",
  "string.pattern.quantifier": "keyword.string.quantifier",
  "string.pattern.anchor": "keyword.string.anchor",
  "string.pattern.alternation": "keyword.string.alternation",
  "string.pattern.comment": "comment",
  "operator": "operator",
  "punctuation": "delimiter",
  "error": "invalid",
  "prompt": "keyword.prompt",
  "output": "comment.output",
  "magic": "tag.string.magic",
};

/** The name of each role's token, by its id. */
export function tokenNamesFor({ semantic }: Reading): string[] {
  return keysFor(semantic).map((key) => `${entryFor(NAMES, key)}.python`);
}

/** What Monaco keeps between two lines. */
class LineState {
  readonly state: State;

  constructor(state: State) {
    this.state = state;
  }

  clone(): LineState {
    return this;
  }

  /** Scopes bear only on what later lines decide, and the semantic tokens see to that. */
  equals(other: LineState): boolean {
    return isSame(this.state, other.state, true);
  }
}

/** What `setTokensProvider` takes. */
export function lineTokenizer(reading: Reading): object {
  const names = tokenNamesFor(reading);
  return {
    getInitialState: (): LineState => new LineState(firstCheckpoint(reading).state),
    tokenize(text: string, { state }: LineState): object {
      const [line, after] = loneLine(`${text}\n`, reading, state);
      const tokens = tokensOf(line).map(([startIndex, , role]) => ({
        startIndex,
        scopes: names[role],
      }));
      return { tokens, endState: new LineState(after) };
    },
  };
}
