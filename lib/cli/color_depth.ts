/** How many colours the terminal wants. */

import type { ColorDepth } from "../render/ansi_colors.ts";
import { host } from "./host.ts";

const FORCED_DEPTHS: Readonly<Record<string, ColorDepth>> = {
  "0": "none",
  false: "none",
  "1": "16",
  "2": "256",
  "3": "truecolor",
};

/** Whether `FORCE_COLOR` asks for colour even in a pipe. */
export function isColorForced(): boolean {
  const forced = host.env("FORCE_COLOR");
  return Boolean(forced) && FORCED_DEPTHS[forced!] !== "none";
}

/**
 * The depth that the environment asks for. `FORCE_COLOR` wins over `NO_COLOR`, as in Deno and Node.
 */
export function detectColorDepth(): ColorDepth {
  const forced = host.env("FORCE_COLOR");
  const term = host.env("TERM") ?? "";
  if (forced && Object.hasOwn(FORCED_DEPTHS, forced)) return FORCED_DEPTHS[forced];
  if (!forced && (host.env("NO_COLOR") || term === "dumb" && host.isTerminal("stdout"))) {
    return "none";
  }
  if (/^(?:truecolor|24bit)$/i.test(host.env("COLORTERM") ?? "") || term.endsWith("-direct")) {
    return "truecolor";
  }
  return term.includes("256") ? "256" : "16";
}
