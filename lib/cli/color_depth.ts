/** Whether there is to be colour, and how many colours the terminal has. */

import { choose } from "../options.ts";
import { COLOR_DEPTHS, type ColorDepth } from "../render/ansi_colors.ts";
import { host } from "./io/host.ts";

const FORCED_DEPTHS: Readonly<Record<string, ColorDepth>> = {
  "0": "none",
  false: "none",
  "1": "16",
  "2": "256",
  "3": "truecolor",
};

/** What `--color` takes. */
export const COLOR_CHOICES: readonly string[] = ["auto", "always", "never", ...COLOR_DEPTHS];

/** Whether `FORCE_COLOR` asks for colour even in a pipe. */
export function isColorForced(): boolean {
  const forced = host.env("FORCE_COLOR");
  return Boolean(forced) && FORCED_DEPTHS[forced!] !== "none";
}

/** The depth to use, once there is to be colour. */
function terminalDepth(): ColorDepth {
  const forced = host.env("FORCE_COLOR") ?? "";
  if (isColorForced() && Object.hasOwn(FORCED_DEPTHS, forced)) return FORCED_DEPTHS[forced];
  const term = host.env("TERM") ?? "";
  if (/^(?:truecolor|24bit)$/i.test(host.env("COLORTERM") ?? "") || term.endsWith("-direct")) {
    return "truecolor";
  }
  return term.includes("256") ? "256" : "16";
}

/** `FORCE_COLOR` wins over `NO_COLOR`, as in Deno and Node. */
function isColorRefused(toTerminal: boolean): boolean {
  if (host.env("FORCE_COLOR")) return !isColorForced();
  return Boolean(host.env("NO_COLOR")) || toTerminal && host.env("TERM") === "dumb";
}

/** The depth for a value of `--color`. With none, ANSI was asked for, and a pipe gets colour too. */
export function colorDepthFor(flag: string | undefined, toTerminal: boolean): ColorDepth {
  const choice = flag === undefined ? undefined : choose("--color", flag, COLOR_CHOICES);
  if (choice === "always") return terminalDepth();
  if (choice === "never" || choice === "auto" && !toTerminal && !isColorForced()) return "none";
  if (choice !== undefined && choice !== "auto") return choice as ColorDepth;
  return isColorRefused(toTerminal) ? "none" : terminalDepth();
}
