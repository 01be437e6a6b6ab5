/** The classes that a role has in HTML, so that every colour of a theme can show. */

import { type FineRole, parentOf, SEMANTIC_KEYS } from "../classify/roles.ts";
import { CLASS_NAMES, type ClassScheme } from "./class_names.ts";
import type { ThemePair } from "./theme_choice.ts";
import { themes } from "./themes.ts";

/**
 * A role has the scheme's classes for it or its parent. Where the scheme does not tell it apart,
 * and our themes or those in `pair` do, it also has one of ours, such as `pl-call`. With no class,
 * it is written bare.
 */
export function classesOf(scheme: ClassScheme, role: FineRole, pair?: ThemePair): string {
  const { roles } = CLASS_NAMES[scheme];
  let ours = "";
  for (let at: FineRole | undefined = role; at !== undefined; at = parentOf(at)) {
    const theirs = roles[at];
    if (theirs !== undefined) return ours === "" ? theirs : `${theirs} ${ours}`;
    const isStyled = themes.day.styles[at] ?? pair?.light.styles[at] ?? pair?.dark?.styles[at];
    if (SEMANTIC_KEYS.some((key) => key === at)) {
      return classesOf(scheme, parentOf(at)!, pair) + (isStyled ? " pl-semantic" : "");
    }
    if (isStyled) ours ||= `pl-${at.slice(at.lastIndexOf(".") + 1)}`;
  }
  return ours;
}
