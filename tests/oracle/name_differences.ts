/** Where `variables` and `outline` differ from the oracle. Each check returns a description, or undefined. */

import { Buffer } from "node:buffer";
import { outline, Reader, variables } from "../../mod.ts";
import { Draft } from "../../lib/classify/draft.ts";
import { PythonClassifier } from "../../lib/classify/python.ts";
import { SpanList } from "../../lib/classify/span_list.ts";
import { sitesOf } from "../../lib/names/binder.ts";
import { parseModule } from "../../lib/parse/parse.ts";
import * as Use from "../../lib/scopes/use.ts";
import { ask } from "./cpython.ts";
import { NO_ANSWER } from "./differences.ts";

/** The names that Python gives to a class's body or its methods, beside any that the class binds. */
const IN_EVERY_CLASS = /^__(?:module|qualname|firstlineno|class)__$/;

/** The variables as the compiler has them, before the order of evaluation moves a class's early reads. */
function compilersVariables(source) {
  const sites = sitesOf(parseModule(source)).filter(({ around }) => !around.quotedAs);
  const byOwner = Map.groupBy(sites, ({ scope, name, use }) => scope.resolve(name, use !== 0));
  return [...byOwner].flatMap(([owner, all]) =>
    [...Map.groupBy(all, ({ name }) => name)].map(([name, own]) => ({
      name,
      owner,
      isReadInClass: owner.kind === "class" && own.some(({ access }) => /read/.test(access)),
      occurrences: own.map(({ start, end, kind }) => ({ start, end, binds: kind !== undefined })),
    }))
  );
}

/**
 * Gives every variable a name of its own. `symtable` must find the same scopes, with the same meanings.
 * It cannot judge a variable of a class that is also read there, so running programs tests those.
 */
export function variableDifference(source, counts = {}) {
  const publicAt = new Map(
    variables(source).flatMap((each) => each.occurrences.map(({ start }) => [start, each])),
  );
  const found = compilersVariables(source);
  for (const variable of found) {
    const { name, owner, occurrences } = variable;
    const meant = new Set(occurrences.map(({ start }) => publicAt.get(start)));
    const isPlain = !variable.isReadInClass && !IN_EVERY_CLASS.test(name);
    if (isPlain && (meant.size > 1 || [...meant][0].scope !== owner.kind)) {
      return `${name} is split`;
    }
    const [{ kind, occurrences: all }] = meant;
    const isWhole = all.filter(({ inString }) => !inString).length === occurrences.length;
    Object.assign(variable, { scope: owner.kind, kind: isPlain && isWhole ? kind : null });
  }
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

/** The colours feed the scopes from lexemes, and `variables` from the tree. Each name must mean the same in both. */
export function feedDifference(source) {
  const { findings, ...parsed } = parseModule(source);
  if (findings.length > 0 || source.startsWith("\ufeff")) return NO_ANSWER;
  const siteAt = new Map(sitesOf(parsed).map((site) => [site.start, site]));
  const draft = new Draft(new Reader(source), new SpanList(), true);
  draft.classifyAll(new PythonClassifier(draft, true));
  const twins = new Map();
  for (const { span, use, name: written, scope } of draft.mentions) {
    const { offset, line } = draft.source.position(draft.spans.start(span));
    const site = siteAt.get(offset);
    if (site === undefined || use & Use.Member) continue;
    const isBound = (use & Use.Binding) !== 0;
    const name = scope.spell(written, isBound);
    const [ours, trees] = [
      scope.resolve(name, isBound),
      site.scope.resolve(site.name, site.kind !== undefined),
    ];
    const isSame = name === site.name && isBound === (site.kind !== undefined) &&
      (twins.get(ours) ?? trees) === trees && (twins.get(trees) ?? ours) === ours;
    if (!isSame) return `the colours resolve ${written} otherwise, on line ${line}`;
    twins.set(ours, trees).set(trees, ours);
  }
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
