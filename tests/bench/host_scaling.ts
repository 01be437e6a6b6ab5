/** Each awkward shape through each plug-in and host entry, at two sizes. Linear time is about 4 times. */

import { ExpressiveCodeBlock, ExpressiveCodeEngine } from "@expressive-code/core";
import MarkdownIt from "markdown-it";
import { Marked } from "marked";
import Prism from "prismjs";
import forExpressiveCode from "pylight/expressive-code";
import forMarkdownIt from "pylight/markdown-it";
import forMarked from "pylight/marked";
import forPrism from "pylight/prism";
import forRehype from "pylight/rehype";
import forShiki, { codeToTokens } from "pylight/shiki";
import { createHighlighter } from "shiki";
import theme from "shiki/themes/github-dark.mjs";
import { readingFrom } from "../../lib/dialects/dialects.ts";
import { EditedText } from "../../lib/editors/edited_text.ts";
import { lineTokenizer } from "../../lib/editors/monaco_tokens.ts";
import { median, reportTable } from "./measure.ts";
import { SHAPES, textOf } from "./shapes.ts";

const shiki = await createHighlighter({ langs: ["python"], themes: [theme] });
const transformers = [forShiki()];
const [markdownIt, marked, rehype] = [
  new MarkdownIt().use(forMarkdownIt),
  new Marked(forMarked()),
  forRehype(),
];
const { hooks } = forExpressiveCode();
const { styleVariants } = new ExpressiveCodeEngine({});
const reading = readingFrom({ dialect: "auto" }, true);
const monaco = lineTokenizer(reading);
forPrism(Prism);

const fenced = (code) => `~~~python\n${code}\n~~~`;
const element = (tagName, child) => ({
  type: "element",
  tagName,
  properties: { className: ["language-py"] },
  children: [child],
});

/** Those that need a page are timed without it: the editors' documents, and Expressive Code's hook. */
const ENTRIES = {
  "markdown-it": (code) => markdownIt.render(fenced(code)),
  "marked": (code) => marked.parse(fenced(code)),
  "rehype": (value) => rehype(element("pre", element("code", { type: "text", value }))),
  "the Shiki transformer": (code) =>
    shiki.codeToHtml(code, { lang: "python", theme: theme.name, transformers }),
  "codeToTokens": (code) => codeToTokens(code, { theme }),
  "Expressive Code": (code) =>
    hooks.performSyntaxAnalysis({
      codeBlock: new ExpressiveCodeBlock({ code, language: "py" }),
      styleVariants,
    }),
  "Prism": (code) => Prism.highlight(code, Prism.languages.python, "python"),
  "an editor's document": (code) =>
    new EditedText({ length: code.length, read: () => code }, reading),
  "Monaco's tokenizer": (code) =>
    code.split("\n").reduce(
      (state, line) => monaco.tokenize(line, state).endState,
      monaco.getInitialState(),
    ),
};

function timeOf(run, text) {
  return median(Array.from({ length: 3 }, () => {
    const start = performance.now();
    run(text);
    return performance.now() - start;
  }));
}

reportTable(
  "500 KB through each entry, and how many times the time of 125 KB that is",
  ["", "slowest shape, ms", "median times", "most times"],
  Object.entries(ENTRIES).map(([name, run]) => {
    const pairs = Object.keys(SHAPES).map((shape) => {
      const [, small, large] = [25e3, 125e3, 500e3].map((size) => timeOf(run, textOf(shape, size)));
      return [large, large / small];
    });
    const ratios = pairs.map(([, ratio]) => ratio);
    return [name, Math.max(...pairs.map(([time]) => time)), median(ratios), Math.max(...ratios)];
  }),
);
