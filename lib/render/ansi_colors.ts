/** A colour as the parameters of an SGR sequence. */

import { channelsOf } from "../theme/theme_choice.ts";

/** How many colours a terminal has. */
export type ColorDepth = "16" | "256" | "truecolor" | "none";

/** Every colour depth, the default first. */
export const COLOR_DEPTHS: readonly ColorDepth[] = ["16", "256", "truecolor", "none"];

/** The channel values of the 256-colour palette's cube. */
const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];

/**
 * The basic colour for each twelfth of the hue circle, starting at red. Yellow vanishes on light
 * backgrounds and plain blue on dark ones, so neither is used.
 */
const BASIC_BY_HUE = [31, 31, 32, 32, 32, 36, 36, 94, 94, 35, 35, 31];

/** Faint text: the one grey that every palette keeps readable. */
const FAINT = "2";

/** WCAG's ratios of contrast, for ordinary text and for large text. */
const LEAST_CONTRAST = { truecolor: 4.5, "256": 3 } as const;

/** A theme has few colours and many roles. A page that makes themes must not fill the memory. */
const knownParameters = /* @__PURE__ */ new Map<string, string>();
const MAX_KNOWN = 1000;

/** The nearest that a terminal can come to a checked colour. */
export function foregroundParameters(color: string, depth: Exclude<ColorDepth, "none">): string {
  const key = depth + color;
  if (knownParameters.size > MAX_KNOWN) knownParameters.clear();
  if (!knownParameters.has(key)) knownParameters.set(key, parametersOf(channelsOf(color), depth));
  return knownParameters.get(key)!;
}

function parametersOf(channels: number[], depth: ColorDepth): string {
  if (depth === "truecolor") return `38;2;${channels.join(";")}`;
  return depth === "256" ? `38;5;${nearestOf256(channels)}` : basicColor(channels);
}

/** The nearest of the cube, or of the greys. The first 16 differ from terminal to terminal. */
function nearestOf256(channels: number[]): number {
  const distanceTo = (index: number): number =>
    Math.hypot(...paletteColor(index).map((value, i) => value - channels[i]));
  const [red, green, blue] = channels.map((value) =>
    CUBE_LEVELS.findIndex((level, at) => !(CUBE_LEVELS[at + 1] - value < value - level))
  );
  const inCube = 16 + 36 * red + 6 * green + blue;
  const mean = (channels[0] + channels[1] + channels[2]) / 3;
  const grey = 232 + Math.min(Math.max(Math.round((mean - 8) / 10), 0), 23);
  return distanceTo(grey) < distanceTo(inCube) ? grey : inCube;
}

/** The red, green and blue of an entry, from 16 on, of the 256-colour palette. */
export function paletteColor(index: number): number[] {
  if (index >= 232) return Array(3).fill(8 + (index - 232) * 10);
  return [36, 6, 1].map((step) => CUBE_LEVELS[Math.floor((index - 16) / step) % 6]);
}

/** A colour with a share of another mixed in. */
export function mixed(channels: number[], other: number[], share: number): number[] {
  return channels.map((value, at) => Math.round(value + (other[at] - value) * share));
}

function luminance(channels: number[]): number {
  const [red, green, blue] = channels.map((value) =>
    value <= 10 ? value / 3294.6 : ((value + 14.025) / 269.025) ** 2.4
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** A colour, moved towards `plain` until it has the contrast that its depth can reach on a tint. */
export function readableOn(
  tint: number[],
  color: string,
  plain: string,
  depth: keyof typeof LEAST_CONTRAST,
): string {
  for (let share = 0; share < 1; share += 0.125) {
    const channels = mixed(channelsOf(color), channelsOf(plain), share);
    const shown = depth === "256" ? paletteColor(nearestOf256(channels)) : channels;
    const ratio = (luminance(shown) + 0.05) / (luminance(tint) + 0.05);
    if (Math.max(ratio, 1 / ratio) >= LEAST_CONTRAST[depth]) {
      return `#${channels.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
    }
  }
  return plain;
}

function basicColor([red, green, blue]: number[]): string {
  if (Math.max(red, green, blue) - Math.min(red, green, blue) < 40) return FAINT;
  const turns = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) / (2 * Math.PI);
  return String(BASIC_BY_HUE[Math.round(turns * 12 + 12) % 12]);
}
