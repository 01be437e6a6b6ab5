/** Pages with a real editor, for the tests and the benchmark. Each puts what they need on `globalThis`. */

import { bundledPage, recipe } from "./home.ts";

const BOX = `const box = () => {
  const parent = document.body.appendChild(document.createElement("div"));
  parent.style = "display:inline-block;vertical-align:top;width:48%;height:680px;overflow:auto";
  return parent;
};`;

export const codeMirrorPage = () =>
  bundledPage("codemirror", {
    ...recipe("codemirror.mjs"),
    "main.mjs":
      `${BOX} import { open } from "./codemirror.mjs"; import pylight from "pylight/codemirror";
      import { basicSetup, EditorView } from "codemirror"; import { python } from "@codemirror/lang-python";
      import { Compartment, EditorSelection } from "@codemirror/state"; import { foldAll } from "@codemirror/language";
      import { oneDark } from "@codemirror/theme-one-dark";
      Object.assign(globalThis, { box, open, pylight, basicSetup, EditorView, python, EditorSelection, foldAll, oneDark, theme: new Compartment() });`,
  }, "<style>.cm-editor{height:100%}</style>");

export const monacoPage = () =>
  bundledPage(
    "monaco",
    {
      ...recipe("monaco.mjs"),
      "worker.mjs": 'import "monaco-editor/editor/editor.worker.js";',
      "main.mjs":
        `${BOX} import * as monaco from "monaco-editor"; import { open, takeover } from "./monaco.mjs";
      import pylight from "pylight/monaco"; import { Editor, loader } from "@monaco-editor/react";
      import { createElement } from "react"; import { createRoot } from "react-dom/client";
      globalThis.MonacoEnvironment = { getWorker: () => new Worker("out/worker.js", { type: "module" }) };
      loader.config({ monaco });
      const openInReact = (props) => createRoot(box()).render(createElement(Editor, props));
      Object.assign(globalThis, { box, open, takeover, pylight, monaco, openInReact });`,
    },
    '<link rel="stylesheet" href="out/main.css">',
    "worker.mjs",
  );
