/** `deno task compare [--python PATH] FOLDER...`: checks every .py file below the folders against the oracle. */

import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { decodeSource, highlight, TokenError, tokenize, untokenize } from "../../mod.ts";
import { ask, choosePython } from "./cpython.ts";
import {
  doctestDifference,
  kindDifference,
  NO_ANSWER,
  patternDifference,
  roleDifference,
  tokenDifference,
} from "./differences.ts";
import { feedDifference, outlineDifference, variableDifference } from "./name_differences.ts";
import { treeDifference, verdictDifference } from "./tree_differences.ts";

const counts = { files: 0, valid: 0, crashes: 0, errors: 0, tokens: 0, differences: 0 };
const roleCounts = {};

function refusalDifference(bytes) {
  try {
    return treeDifference(decodeSource(bytes));
  } catch (error) {
    if (!(error instanceof TokenError)) throw error;
  }
}

function* differencesIn(bytes) {
  const difference = tokenDifference(bytes, counts);
  if (difference === NO_ANSWER) return void counts.crashes++;
  yield difference;
  if (ask("syntax_error", bytes) !== null) return yield refusalDifference(bytes);
  counts.valid++;
  const text = decodeSource(bytes);
  yield tokenDifference(text);
  yield roleDifference(text, roleCounts);
  yield kindDifference(text, roleCounts);
  yield variableDifference(text, roleCounts);
  yield feedDifference(text);
  yield outlineDifference(text, roleCounts);
  yield doctestDifference(text, roleCounts);
  yield patternDifference(text, roleCounts);
  yield treeDifference(text, roleCounts);
  yield verdictDifference(text);
  const [auto, python] = ["auto", "python"].map((dialect) => highlight(text, { dialect }));
  if (auto !== python) yield 'the dialect "auto" reads it otherwise';
  // The compiler takes a lone CR for a line break, where `tokenize` may find an error.
  const rebuilt = untokenize(tokenize(text, { errors: "recover" }));
  if (rebuilt !== text) yield "untokenize does not give the source back";
}

const folders = choosePython(Deno.args);
if (folders.length === 0) {
  console.error("usage: deno task compare [--python PATH] FOLDER...");
  Deno.exit(2);
}
for (const argument of folders) {
  const folder = resolve(Deno.env.get("INIT_CWD") ?? ".", argument);
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile() || !entry.name.endsWith(".py")) continue;
    const path = resolve(entry.parentPath, entry.name);
    counts.files++;
    for (const difference of differencesIn(Deno.readFileSync(path))) {
      if (typeof difference !== "string") continue;
      counts.differences++;
      console.log(`${path}: ${difference.slice(0, 400)}`);
    }
  }
}
console.log("Roles checked against ast, symtable, doctest and re:", roleCounts);
console.log(
  `${counts.files} files (${counts.valid} valid, ${counts.errors} with a token error, ` +
    `${counts.crashes} that crash CPython), ${counts.tokens} tokens, ${counts.differences} differences`,
);
Deno.exit(counts.differences === 0 && counts.files > 0 ? 0 : 1);
