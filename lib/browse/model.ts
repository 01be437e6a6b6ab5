/** What is kept of each file once its tree has gone: what it defines, and what it refers to. */

import type { BindingKind } from "../names/sites.ts";

/** A name in a file. */
export interface Word {
  /** As the compiler spells it. */
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

/** A place that gives a name its value. */
export interface Binding extends Word {
  readonly file: File;
  readonly kind: BindingKind;
  /** The class that it is a member of. */
  memberOf?: Class;
  /** Whether only its own function can see it. */
  readonly isLocal: boolean;
  /** The header of a class or a function on one line, and the first line of its docstring. */
  signature?: string;
  summary?: string;
  /** What it stands for, if that is known without types. */
  meaning?: Class | Import | Receiver | Alias;
}

/** A class's members, by their spelt names. */
export interface Class {
  readonly type: "class";
  binding?: Binding;
  /** A base that is no dotted name is undefined. */
  bases: (Reference | undefined)[];
  readonly members: Map<string, Binding>;
  /** What its methods assign to `self`. */
  readonly fields: Map<string, Binding>;
}

/** A module as an import names it, or one of that module's names. */
export interface Import {
  readonly type: "import";
  /** How many dots it starts with. */
  readonly level: number;
  readonly module: readonly string[];
  readonly member?: string;
}

/** A method's `self` or `cls`, or its `super()`. */
export interface Receiver {
  readonly type: "instance" | "cls" | "super";
  readonly of: Class;
}

/** Base = models.Base */
export interface Alias {
  readonly type: "alias";
  readonly of: Reference;
}

/** A use of a name, with the attributes after it:   os.path.join */
export interface Reference {
  readonly head: Word;
  /** What the head means in its own file. With none, the file does not bind it. */
  readonly meaning: Binding | Import | Receiver | undefined;
  /** Whether it is looked up in the module, where an `import *` may supply it. */
  readonly isGlobal: boolean;
  readonly attributes: readonly Word[];
}

/** One file of a package. */
export interface File {
  /** Below the folder, with `/` between its parts. */
  readonly path: string;
  readonly text: string;
  summary: string | undefined;
  readonly bindings: Binding[];
  /** The binding that each of the module's names has when the module has run. */
  readonly globals: Map<string, Binding>;
  readonly references: Reference[];
  /** Each `import *`, with its place. */
  readonly stars: { readonly from: Import; readonly start: number }[];
  /** The names in `__all__`, if strings alone give them. */
  exported: ReadonlySet<string> | undefined;
}
