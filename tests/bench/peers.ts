/** Each peer's way from a source string to an HTML string. */

async function lezer() {
  const { classHighlighter, highlightCode } = await import("@lezer/highlight");
  const { parser } = await import("@lezer/python");
  return (code) => {
    let html = "";
    const putText = (text, classes) => {
      const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
      html += classes ? `<span class="${classes}">${escaped}</span>` : escaped;
    };
    highlightCode(code, parser.parse(code), classHighlighter, putText, () => html += "\n");
    return html;
  };
}

/** Each loads its peer, and no other. */
export const PEERS = {
  async "Pierre"() {
    const { codeToHtml, pierreDark } = await import("@pierre/highlights");
    const decoder = new TextDecoder();
    return (code) => decoder.decode(codeToHtml(code, { lang: "python", theme: pierreDark }));
  },
  async "sugar-high"() {
    const { highlight } = await import("sugar-high");
    return (code) => highlight(code, { lang: "python" });
  },
  async "speed-highlight"() {
    const { highlightHTML } = await import("@speed-highlight/core");
    return (code) => highlightHTML(code, "py");
  },
  async "Prism"() {
    const { default: Prism } = await import("prismjs");
    (await import("prismjs/components/index.js")).default(["python"]);
    return (code) => Prism.highlight(code, Prism.languages.python, "python");
  },
  async "highlight.js"() {
    const { default: hljs } = await import("highlight.js");
    return (code) => hljs.highlight(code, { language: "python" }).value;
  },
  "Lezer": lezer,
  async "Shiki"() {
    const { createHighlighter } = await import("shiki");
    const shiki = await createHighlighter({ langs: ["python"], themes: ["github-dark"] });
    return (code) => shiki.codeToHtml(code, { lang: "python", theme: "github-dark" });
  },
};
