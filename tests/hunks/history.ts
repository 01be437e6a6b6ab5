/** The hunks of a git repository's Python files, each line with the truth from its whole file. */

import { execFileSync } from "node:child_process";
import { TokenError } from "../../mod.ts";
import { truthOf } from "./truth.ts";

/** So that one reformatting does not fill the sample. */
const MOST_OF_A_COMMIT = 10;

function* hunksOfFile(git, section) {
  const [, oldId, newId] = /^index (\w+)\.\.(\w+)/m.exec(section) ?? [];
  if (oldId === undefined) return;
  let before, after;
  try {
    [before, after] = [oldId, newId].map((id) => truthOf(git("cat-file", "blob", id)));
  } catch (error) {
    if (error instanceof TokenError) return;
    throw error;
  }
  for (const text of section.split(/^(?=@@ )/m).slice(1)) {
    const [header, ...rest] = text.split("\n");
    let [oldLine, newLine] = /-(\d+).* \+(\d+)/.exec(header.split(" @@")[0]).slice(1).map((first) =>
      first - 1
    );
    const lines = rest.filter((text) => /^[-+ ]/.test(text)).map((text) => {
      const truth = text[0] === "-" ? before[oldLine] : after[newLine];
      oldLine += Number(text[0] !== "+");
      newLine += Number(text[0] !== "-");
      return { text, truth };
    });
    yield { header, lines };
  }
}

/** The newest `count` hunks that change a file, other than those of merges. */
export function hunksOf(repository, count) {
  const git = (...args) =>
    execFileSync("git", ["-C", repository, ...args], { encoding: "utf8", maxBuffer: 1 << 30 });
  const hunks = [];
  for (
    const commit of git("log", "--no-merges", "--format=%H", "--", "*.py").split("\n").filter(
      Boolean,
    )
  ) {
    const patch = git("diff-tree", "-p", "--full-index", "--diff-filter=M", commit, "--", "*.py");
    const found = Iterator.from(patch.split(/^(?=diff --git )/m)).flatMap((section) =>
      hunksOfFile(git, section)
    );
    for (const hunk of found.take(MOST_OF_A_COMMIT)) {
      if (hunks.push({ ...hunk, commit }) === count) return hunks;
    }
  }
  return hunks;
}
