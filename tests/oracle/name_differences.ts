/** Where `variables` and `outline` differ from the oracle. Each check returns a description, or undefined. */

import { Buffer } from "node:buffer";
import { outline, variables } from "../../mod.ts";
import { ask } from "./cpython.ts";
import { NO_ANSWER } from "./differences.ts";

/** Gives every variable a name of its own. `symtable` must find the same scopes, with the same meanings. */
export function variableDifference(source, counts = {}) {
  const found = variables(source);
  const places = found.flatMap(({ name, occurrences }, at) =>
    name === "super" || name === "__class__"
      ? []
      : occurrences.map((place) => ({ ...place, name: `v${at}_` }))
  ).sort((a, b) => a.start - b.start);
  const renamed =
    places.map(({ start, name }, at) => source.slice(places[at - 1]?.end ?? 0, start) + name).join(
      "",
    ) +
    source.slice(places.at(-1)?.end ?? 0);
  const claims = found.map((
    { name, kind, scope, occurrences },
  ) => [name, kind, scope, occurrences.filter(({ binds }) => binds).length]);
  const fault = ask("variable_fault", source, renamed, claims);
  if (fault === null) return NO_ANSWER;
  counts.variable = (counts.variable ?? 0) + found.length;
  return fault || undefined;
}

/** Compares each definition with its node in `ast`. */
export function outlineDifference(source, counts = {}) {
  const expected = ask("outline", source);
  if (expected === null) return NO_ANSWER;
  const starts = [
    0,
    ...[...source.matchAll(/\r\n?|\n/g)].map(({ 0: text, index }) => index + text.length),
  ];
  const offsetOf = ([line, column]) =>
    starts[line - 1] +
    Buffer.from(source.slice(starts[line - 1], starts[line])).subarray(0, column).toString().length;
  const compare = (theirs, ours) => {
    if (theirs.length !== ours.length) {
      return `${theirs.map(([, name]) => name)} are not ${ours.map(({ name }) => name)}`;
    }
    return theirs.map(([kind, name, start, end, docstring, children], at) => {
      counts.definition = (counts.definition ?? 0) + 1;
      const own = ours[at];
      // A decorator's node starts after its `@`.
      const isRight = own.kind === kind && own.name === name && own.end === offsetOf(end) &&
        own.start <= offsetOf(start) &&
        /^(?:@[\s\\(]*)?$/.test(source.slice(own.start, offsetOf(start))) &&
        /^\p{XIDC}+/u.exec(source.slice(own.nameStart, own.nameStart + 999))[0].normalize(
            "NFKC",
          ) === name &&
        String(docstring?.map(offsetOf)) === String(own.docstring && Object.values(own.docstring));
      return isRight
        ? compare(children, own.children)
        : `${name}, on line ${start[0]}, is not ${JSON.stringify({ ...own, children: undefined })}`;
    }).find(Boolean);
  };
  return compare(expected, outline(source));
}
