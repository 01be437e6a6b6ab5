/** Highlighting as (text, role) pairs, which no theme affects. */

import assert from "node:assert/strict";
import { classify } from "../../mod.ts";

/** The spans other than whitespace. */
export function pairs(code, dialect, detail) {
  return classify(code, { dialect, detail }).filter(({ role }) => role !== "text")
    .map(({ start, end, role }) => [code.slice(start, end), role]);
}

/** The texts that have one fine role. */
export function textsOf(role, code, dialect) {
  return pairs(code, dialect, "fine").filter((pair) => pair[1] === role).map(([text]) => text);
}

/** Checks code in which `⟦text|role⟧` states the span that some text must be. */
export function assertRoles(marked, dialect, detail, options) {
  const expected = [];
  let removed = 0;
  const code = marked.replace(/⟦([^⟧]*)\|([\w.]+)⟧/g, (whole, text, role, at) => {
    expected.push({ start: at - removed, text, role });
    removed += whole.length - text.length;
    return text;
  });
  assert.notEqual(expected.length, 0);
  const spans = classify(code, { dialect, detail, ...options });
  const actual = expected.map((wanted) => {
    const { start, end, role } = spans.find((span) => span.end > wanted.start);
    return { start, text: code.slice(start, end), role };
  });
  assert.deepEqual({ code, spans: actual }, { code, spans: expected });
}

/** Makes a test of each case. */
export function testRoles(dialect, cases, detail = "basic") {
  for (const [name, marked] of Object.entries(cases)) {
    Deno.test(`${dialect}, ${detail}: ${name}`, () => assertRoles(marked, dialect, detail));
  }
}

export function testFineRoles(dialect, cases) {
  testRoles(dialect, cases, "fine");
}

/** Every text that comes of taking one choice from each `«a¦b»`. */
function choicesIn(text) {
  const [whole, choices] = /«([^»]*)»/.exec(text) ?? [];
  if (whole === undefined) return [text];
  return choices.split("¦").flatMap((choice) => choicesIn(text.replace(whole, () => choice)));
}

/** Makes a test of fine roles for each row: a rule's name, and then the lines that show it. */
export function testRules(subject, options, rows) {
  for (const [rule, ...lines] of rows) {
    Deno.test(`${subject}: ${rule}`, () => {
      for (const marked of choicesIn(lines.join("\n"))) {
        assertRoles(marked, options.dialect, "fine", options);
      }
    });
  }
}
