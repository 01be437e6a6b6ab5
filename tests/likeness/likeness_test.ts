/** Quick runs of `deno task likeness`. */

import assert from "node:assert/strict";
import { FILES } from "../bench/corpus.ts";
import { likenessToPrism } from "./prism.ts";
import { likenessToPygments } from "./pygments.ts";
import { likenessToShiki } from "./shiki.ts";
import { DEBIAN_PYTHON, needs, run } from "../support/process.ts";

const SOME = FILES.filter((_, at) => at % 3 === 1).map((file) =>
  file.replace(/(?<=[^]{6000}\n)\n(?:def|class) [^]*/, "")
);

Deno.test("our colours are close to those of Shiki's grammar", async () => {
  const themes = ["github-dark", "vitesse-dark", "one-dark-pro", "dracula"];
  const alone = await likenessToShiki(SOME, themes, false);
  for (const [theme, { share }] of Object.entries(await likenessToShiki(SOME, themes))) {
    assert.ok(
      alone[theme].share >= share - 0.3,
      `${theme}, by codeToTokens: ${alone[theme].share}`,
    );
    assert.ok(share >= 97, `${theme}: ${share}`);
  }
});

Deno.test("under Prism's themes our colours are close to its grammar's", () => {
  for (const [theme, { share }] of Object.entries(likenessToPrism(SOME))) {
    assert.ok(share >= 97, `${theme}: ${share}`);
  }
});

const hasPygments = run(DEBIAN_PYTHON, ["-c", "import pygments"]).status === 0;

Deno.test(
  "under Pygments' stylesheets our colours are close to its own",
  needs(hasPygments),
  () => {
    const tallies = likenessToPygments(SOME);
    for (const sheet of ["default", "one-dark", "nord", "monokai"]) {
      assert.ok(tallies[sheet].share >= 98, `${sheet}: ${tallies[sheet].share}`);
    }
  },
);
