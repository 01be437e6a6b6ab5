/** Our HTML beside Pygments' own, under each of its stylesheets. */

import { highlight } from "../../mod.ts";
import { nodesOf } from "../support/html.ts";
import { DEBIAN_PYTHON, run } from "../support/process.ts";
import { byOffset, Tally } from "./tally.ts";

/** Its version, its HTML for each file, and its stylesheets by name. */
export function askPygments(files) {
  const script = `${import.meta.dirname}/run_pygments.py`;
  const { status, stdout, stderr } = run(DEBIAN_PYTHON, [script], { input: JSON.stringify(files) });
  if (status !== 0) throw new Error(`Pygments did not run; install python3-pygments\n${stderr}`);
  return JSON.parse(stdout);
}

function classesByOffset(html, length) {
  let end = 0;
  const pieces = nodesOf(html).filter(({ nodeName }) => nodeName === "#text").map((node) => [
    end,
    end += node.value.length,
    node.parentNode.attrs?.find(({ name }) => name === "class")?.value ?? "",
  ]);
  return byOffset(length, pieces);
}

/** The colour of a list of classes. All the rules are equally specific, so the last one wins. */
function colorsUnder(sheet) {
  const rules = [...sheet.matchAll(/^\.highlight (?:\.(\w+) )?\{(?:[^}]*;)? color: (#\w+)/gm)];
  const known = new Map();
  return (classes) => {
    if (!known.has(classes)) {
      const rule = rules.findLast(([, name]) => classes.split(" ").includes(name)) ??
        rules.find(([, name]) => name === undefined);
      known.set(classes, rule?.[2].toLowerCase() ?? "#000000");
    }
    return known.get(classes);
  };
}

/** A tally for each stylesheet. */
export function likenessToPygments(files) {
  const { pages, sheets } = askPygments(files);
  const classes = files.map((text, at) =>
    [highlight(text, { allSpans: true, doctests: false }), pages[at]]
      .map((html) => classesByOffset(html, text.length))
  );
  return Object.fromEntries(
    Object.entries(sheets).map(([name, sheet]) => {
      const [tally, colorOf] = [new Tally(), colorsUnder(sheet)];
      classes.forEach(([ours, theirs], file) =>
        tally.add(
          files[file],
          (at) => colorOf(ours[at]),
          (at) => colorOf(theirs[at]),
          (at) => `ours ${ours[at]}, theirs ${theirs[at]}`,
        )
      );
      return [name, tally];
    }),
  );
}
