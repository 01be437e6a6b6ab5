/** JSON Lines that are safe to print. */

import { isControl } from "../../render/controls.ts";

/** JSON leaves C1 and bidirectional controls as they are, and a terminal would obey them. */
export function toJsonLine(value: object): string {
  const json = JSON.stringify(value).replace(/[^ -~]/g, (char) => {
    const code = char.charCodeAt(0);
    return isControl(code) ? `\\u${code.toString(16).padStart(4, "0")}` : char;
  });
  return `${json}\n`;
}
