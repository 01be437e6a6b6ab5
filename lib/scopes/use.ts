/** What a statement does with a name. Each is a bit, so that a scope can combine those of one name. */

/** One of the values below, or several combined. */
export type Any = number;

export const Read = 0;

// Bindings. Where one scope binds a name in several ways, the first of these gives its role.
export const Parameter = 1 << 0;
/** By `class` or `type`, or as a type parameter. */
export const Type = 1 << 1;
export const Module = 1 << 2;
export const Function = 1 << 3;
/** By `from a import b`, which says nothing of its kind. */
export const Imported = 1 << 4;
/** By an assignment, a loop or the like. */
export const Variable = 1 << 5;

export const Global = 1 << 6;
export const Nonlocal = 1 << 7;

// Evidence of a name's kind, which only `semantic` gathers.
/** It stands where a type is expected, or is assigned what is plainly a type. */
export const AsType = 1 << 8;
/** It is in CapWords, and called. */
export const Constructed = 1 << 9;
/** A type is reached through it, as through `QtGui` in `QtGui.QColor()`. */
export const HoldsType = 1 << 10;

// Facts about one mention, which no scope counts.
/** The mention is an attribute in CapWords, and its `name` is the first of the dotted path. */
export const Member = 1 << 11;
/** It binds at the top level of a session, and so only for what comes after it. */
export const InTurn = 1 << 12;
/** It only looks like a name of this scope, as the `b` of `from a import b as c` does. */
export const Foreign = 1 << 13;
/** It is a `Member` with a capitalised member of its own, as `Align` is in `Qt.Align.Left`. */
export const HasMember = 1 << 14;

export const Binding = Parameter | Type | Module | Function | Imported | Variable;
export const Evidence = AsType | Constructed | HoldsType;
export const Counted = Binding | Global | Nonlocal | Evidence;
