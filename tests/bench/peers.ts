/** Each peer's way from a source string to an HTML string. */

import { classHighlighter, highlightCode } from "@lezer/highlight";
import { parser } from "@lezer/python";
import { codeToHtml, pierreDark } from "@pierre/highlights";
import { highlightHTML } from "@speed-highlight/core";
import hljs from "highlight.js";
import Prism from "prismjs";
import loadLanguages from "prismjs/components/index.js";
import { createHighlighter } from "shiki";
import { highlight as sugarHigh } from "sugar-high";

loadLanguages(["python"]);
const shiki = await createHighlighter({ langs: ["python"], themes: ["github-dark"] });
const decoder = new TextDecoder();

function lezer(code) {
  let html = "";
  const putText = (text, classes) => {
    const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
    html += classes ? `<span class="${classes}">${escaped}</span>` : escaped;
  };
  highlightCode(code, parser.parse(code), classHighlighter, putText, () => html += "\n");
  return html;
}

export const PEERS = {
  "Pierre": (code) => decoder.decode(codeToHtml(code, { lang: "python", theme: pierreDark })),
  "sugar-high": (code) => sugarHigh(code, { lang: "python" }),
  "speed-highlight": (code) => highlightHTML(code, "py"),
  "Prism": (code) => Prism.highlight(code, Prism.languages.python, "python"),
  "highlight.js": (code) => hljs.highlight(code, { language: "python" }).value,
  "Lezer": lezer,
  "Shiki": (code) => shiki.codeToHtml(code, { lang: "python", theme: "github-dark" }),
};
