/** `deno task scopes`: writes lib/textmate/scope_table.ts, by having Shiki's grammar read each form. */

import { createHighlighter } from "shiki";
import { classifyInPlace } from "../../lib/dialects/classify_text.ts";
import { readingFrom } from "../../lib/dialects/dialects.ts";
import * as Builtins from "../../lib/lex/builtins.ts";
import { BRACKET_FORMS } from "../../lib/textmate/nest.ts";
import { piecesOf } from "../../lib/textmate/pieces.ts";
import { ROLE_SAMPLES } from "../../lib/textmate/role_samples.ts";
import { ANY_WORD } from "../../lib/textmate/scopes.ts";
import { BY_TEXT } from "../../lib/textmate/word_samples.ts";
import { ask, bundledLibrary } from "../oracle/cpython.ts";
import { ROOT } from "../support/fixtures.ts";

const shiki = await createHighlighter({ langs: ["python"], themes: ["nord"] });

/** The scopes that the grammar gives the text after `«`, without the outermost. */
export function scopesOf(sample) {
  const options = {
    lang: "python",
    theme: "nord",
    includeExplanation: "scopeName",
    tokenizeTimeLimit: 0,
  };
  const { tokens } = shiki.codeToTokens(sample.replace(/[«»]/g, ""), options);
  let end = 0;
  return tokens[0].flatMap(({ explanation }) => explanation)
    .find(({ content }) => (end += content.length) > sample.indexOf("«"))
    .scopes.slice(1).map(({ scopeName }) => scopeName).join(" ");
}

const words = (text, ending = "") => text.split(/\s+/).map((stem) => stem + ending);

const LIBRARY = bundledLibrary();
const DUNDERS = [...new Set(LIBRARY.join().match(/\b__[a-z_]+__\b/g))];
const NAMES = [
  ...words(
    `${Builtins.VALUES} ${Builtins.TYPES} ${Builtins.EXCEPTIONS} type format isinstance issubclass print exec self cls`,
  ),
  ...words(Builtins.ERROR_STEMS, "Error"),
  ...words(Builtins.WARNING_STEMS, "Warning"),
];
const QUOTES = ['"', '"""'];

/** Code that has each form with each word that can stand in it, where a library may not. */
const RARITIES = [
  ...[...NAMES, ...DUNDERS].map((name) => `${name}\n${name}()\n@${name}\nclass C(${name}): pass`),
  ...DUNDERS.map((name) => `def ${name}(): pass`),
  ...ask("keywords_and_operators").map((word) => `a ${word} a\n(${word}a)\n(${word} a)`),
  ...["a, a: a", "def f(cls, a: a = 1)", "f'{a!r:>9} {[a, a]}'", "async def f(): 0x1", "@a.b"],
  ...words("r u b f rb rf").concat("").flatMap((prefix) =>
    QUOTES.flatMap((quote) => {
      const literal = `${prefix}${quote}a${quote}`;
      return [literal, `a + ${literal}`, `re.compile(${literal})`];
    })
  ),
  String.raw`re.compile(r"(?i)^(?P<a>[^a\.\d]).\b$")`,
];

/** The text of the module. */
export function scopeTable() {
  const forms = new Map();
  const add = (form, word) => forms.set(form, (forms.get(form) ?? new Set([ANY_WORD])).add(word));
  for (const form of [...Object.values(ROLE_SAMPLES), ...BY_TEXT.values(), ...BRACKET_FORMS]) {
    add(form, ANY_WORD);
  }
  for (const code of [...RARITIES, ...LIBRARY]) {
    for (
      const { form, text } of piecesOf(
        classifyInPlace(code, readingFrom({ doctests: false }, true)),
      )
    ) {
      add(form, form.includes("□") ? text : ANY_WORD);
    }
  }
  const rows = [...forms.keys()].sort().map((form) => {
    const byScopes = Map.groupBy(
      [...forms.get(form)].sort(),
      (word) => scopesOf(form.replace("□", () => word)),
    );
    const entries = [...byScopes].map((
      [scopes, all],
    ) => [scopes, all.includes(ANY_WORD) ? "" : all.join(" ")]);
    return `  ${JSON.stringify(form)}: ${JSON.stringify(Object.fromEntries(entries))},\n`;
  });
  return `// Written by \`deno task scopes\`, from what Shiki's grammar makes of each form. Do not edit.

/** For each form, its stacks of scopes, each with the words that get it. "" stands for any other. */
// deno-fmt-ignore
export const SCOPE_TABLE: Readonly<Record<string, Readonly<Record<string, string>>>> = {
${rows.join("")}};
`;
}

if (import.meta.main) Deno.writeTextFileSync(`${ROOT}lib/textmate/scope_table.ts`, scopeTable());
