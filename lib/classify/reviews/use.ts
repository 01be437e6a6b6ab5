/** What a statement does with a name. Each is a bit, so that a scope can combine those of one name. */

/** One of the values below, or several combined. */
export type Any = number;

/** It only looks like a name of this scope, as the `b` of `from a import b as c` does. */
export const None = -1;
export const Read = 0;

// Bindings. Where one scope binds a name in several ways, the first of these gives its role.
export const Parameter = 1 << 0;
/** By `class` or `type`, or as a type parameter. */
export const Type = 1 << 1;
export const Module = 1 << 2;
export const Function = 1 << 3;
/** In a way that says nothing of its kind, such as an assignment. */
export const Variable = 1 << 4;

export const Global = 1 << 5;
export const Nonlocal = 1 << 6;

export const Binding = Parameter | Type | Module | Function | Variable;
