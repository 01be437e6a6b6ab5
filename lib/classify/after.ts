/** What the last significant lexeme was, as far as it bears on the next. */

/** One of the values below. */
export type Any = number;

export const LineStart = 0;
/** The start of a line where a docstring can stand. */
export const BodyStart = 1;
export const Other = 2;
/** An opening parenthesis or a comma. */
export const ItemStart = 3;
/** A string that is a docstring unless more follows. */
export const Docstring = 4;
/** Any other string, and the brackets that close after it. */
export const String = 5;
/** A dot after either. */
export const StringDot = 6;
export const Colon = 7;
export const Dot = 8;
export const Def = 9;
export const Class = 10;
export const Self = 11;
/** A decorator's `@`, or a dot in its path. */
export const DecoratorMark = 12;
export const DecoratorName = 13;
export const FieldBang = 14;
export const Assign = 15;
/** A keyword argument's name. */
export const Argument = 16;
