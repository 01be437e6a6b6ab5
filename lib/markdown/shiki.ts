/**
 * pylight for Shiki: a transformer for its highlighters.
 *
 * @module
 */

export {
  default,
  langAlias,
  type ShikiTransformerLike,
  type TransformerOptions,
} from "../hosts/shiki/transformer.ts";
