/**
 * How a span's facts and a step are each packed into one integer, from the lowest bit up. Every
 * mask and every table's size is derived from the three widths here.
 *
 *     a span    role, the flag `Example`, syntax, the other flags (`span_flags.ts`)
 *     a step    role, a gap up to `ROW_SIZE`, the next row (`after.ts`), notes (`notes.ts`)
 */

const ROLE_WIDTH = 7;
const SYNTAX_WIDTH = 8;
const ROW_WIDTH = 5;

/** How many roles there can be. */
export const ROLE_ROOM = 1 << ROLE_WIDTH;
export const ROLE_MASK = ROLE_ROOM - 1;

/** A style is a role with its `Example` flag. */
export const STYLE_ROOM = 2 * ROLE_ROOM;
export const STYLE_MASK = STYLE_ROOM - 1;

/** A syntax is a `Kind` or a `Word`. */
export const SYNTAX_ROOM = 1 << SYNTAX_WIDTH;
export const SYNTAX_MASK = SYNTAX_ROOM - 1;
export const SYNTAX_SHIFT = ROLE_WIDTH + 1;

/** The lowest bit above a span's syntax. */
export const FIRST_FLAG = SYNTAX_ROOM << SYNTAX_SHIFT;

/** The table of steps has a row for each `After`. A step holds the index of the next row's start. */
export const ROW_SIZE = SYNTAX_ROOM;
export const ROW_ROOM = 1 << ROW_WIDTH;
export const ROW_MASK = (ROW_ROOM - 1) * ROW_SIZE;

/** The lowest bit above a step's row. */
export const FIRST_NOTE = ROW_ROOM * ROW_SIZE;
