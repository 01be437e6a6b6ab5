/** How much input is accepted, and how much memory is kept. */

import { checkString } from "../options.ts";

/** The most input accepted: bytes of a file, or the `length` of a string. */
export const MAX_SOURCE_LENGTH = 32 * 1024 * 1024;

/**
 * A buffer up to this size is kept for the next call. A larger one goes with the call that grew it.
 */
export const MAX_KEPT_BYTES = 4 * 1024 * 1024;

/**
 * The most bytes of a literal or a comment that get parts, such as placeholders. Parts take memory
 * and time in proportion to their number, and real literals are far shorter.
 */
export const MAX_DIVIDED_BYTES = 256 * 1024;

/** The reason given for refusing more. */
export const TOO_LARGE = "source is larger than the limit of 32 MiB";

/** Refuses anything but a string within the limit. */
export function checkCode(code: string): void {
  checkString("code", code);
  if (code.length > MAX_SOURCE_LENGTH) throw new RangeError(TOO_LARGE);
}
