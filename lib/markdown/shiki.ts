/**
 * pylight for Shiki: a transformer for its highlighters, and its tokens with no highlighter.
 *
 * @module
 */

export {
  codeToTokens,
  type CodeToTokensOptions,
  isPython,
  type TokensResult,
} from "../hosts/shiki/code_to_tokens.ts";
export type { ShikiToken } from "../hosts/shiki/tokens.ts";
export type { HostOptions } from "../hosts/options.ts";
export {
  default,
  langAlias,
  type ShikiTransformerLike,
  type TransformerOptions,
} from "../hosts/shiki/transformer.ts";
