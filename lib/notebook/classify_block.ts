/** The spans of a notebook's blocks. */

import type { Classified } from "../classify/classified.ts";
import { Scope } from "../scopes/scope.ts";
import { RoleId } from "../classify/roles.ts";
import { SpanList } from "../classify/span_list.ts";
import { classifyInPlace } from "../dialects/classify_text.ts";
import type { Reading } from "../dialects/reading.ts";
import * as Kind from "../lex/kind.ts";
import { Reader } from "../reader.ts";
import type { Block } from "./read.ts";

const ROLE_OF = { "foreign code": RoleId.magic, "prose": RoleId.comment, "output": RoleId.output };

/** A whole text in one role. */
export function inOneRole(text: string, role: number): Classified {
  const source = new Reader(text);
  const spans = new SpanList();
  spans.add(0, source.byteLength, role, Kind.Text);
  return { source, spans };
}

/** Classifies a block. The result lasts until the next text is classified. */
export type BlockClassifier = (block: Block) => Classified;

/** A classifier for all the blocks of one notebook, in order. A cell sees what earlier ones bound. */
export function blockClassifier(reading: Reading): BlockClassifier {
  const module = new Scope();
  return ({ kind, text }) => {
    if (kind === "code") return classifyInPlace(text, { ...reading, dialect: "ipython" }, module);
    const isReport = kind === "traceback" ||
      kind === "output" && /Traceback \(|Warning: /.test(text);
    return isReport
      ? classifyInPlace(text, { ...reading, dialect: "traceback" })
      : inOneRole(text, ROLE_OF[kind]);
  };
}

/** Whether a block is what a cell gave, and not what was written in it. */
export function isOutput({ kind }: Block): boolean {
  return kind === "output" || kind === "traceback";
}
