/** Prism's HTML with pylight beside its own grammar's, under each of its themes. */

import Prism from "prismjs";
import "prismjs/components/prism-python.js";
import pylight from "pylight/prism";
import { packageFile } from "../support/fixtures.ts";
import { nodesOf } from "../support/html.ts";
import { byOffset, Tally } from "./tally.ts";

const THEMES = [
  "",
  "-coy",
  "-dark",
  "-funky",
  "-okaidia",
  "-solarizedlight",
  "-tomorrow",
  "-twilight",
];

// Under this name no hook of ours runs.
Prism.languages.own = Prism.languages.python;
pylight(Prism);

/** For each character, the classes of each token around it, innermost first. */
function tokensByOffset(text, language) {
  const around = (node) => node.attrs ? [node.attrs[0].value, ...around(node.parentNode)] : [];
  let end = 0;
  const pieces = nodesOf(Prism.highlight(text, Prism.languages[language], language))
    .filter(({ nodeName }) => nodeName === "#text")
    .map((node) => [end, end += node.value.length, around(node.parentNode).join(",")]);
  return byOffset(text.length, pieces);
}

/** The colour of a stack of tokens. The rules for one class are equally specific, so the last wins. */
function colorsUnder(sheet) {
  const rules = [
    ...sheet.replace(/\/\*[^]*?\*\//g, "").matchAll(/([^{}]+)\{(?:[^}]*;)?\s*color: *([^;}]+)/g),
  ]
    .flatMap(([, selectors, color]) =>
      selectors.split(",").map((
        selector,
      ) => [/^\.token\.([\w-]+)$/.exec(selector.trim())?.[1], color])
    );
  const known = new Map();
  return (stack) => {
    if (!known.has(stack)) {
      const found = stack.split(",").map((classes) =>
        rules.findLast(([name]) => classes.split(" ").includes(name))
      );
      known.set(stack, found.find(Boolean)?.[1]);
    }
    return known.get(stack);
  };
}

/** A tally for each theme. */
export function likenessToPrism(files) {
  const tokens = files.map((text) =>
    ["python", "own"].map((language) => tokensByOffset(text, language))
  );
  return Object.fromEntries(THEMES.map((name) => {
    const [tally, colorOf] = [
      new Tally(),
      colorsUnder(packageFile(`prismjs/themes/prism${name}.css`)),
    ];
    tokens.forEach(([ours, theirs], file) =>
      tally.add(
        files[file],
        (at) => colorOf(ours[at]),
        (at) => colorOf(theirs[at]),
        (at) => `ours ${ours[at]}, theirs ${theirs[at]}`.replaceAll("token ", ""),
      )
    );
    return [`prism${name}`, tally];
  }));
}
