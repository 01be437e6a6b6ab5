/** The playground's pickers and panels. */

import {
  diagnose,
  type Diagnostic,
  type Dialect,
  highlight,
  type LiveOptions,
  type ThemeName,
  themes,
  type Token,
  tokenize,
} from "../../mod.ts";
import { repr } from "../../lib/source/characters.ts";
import { Editor } from "./editor.ts";

const MOST_ROWS = 500;
const PANEL_DELAY_MS = 100;

/** A live document cannot read a diff. */
type LiveDialect = Exclude<Dialect, "diff">;

const SAMPLES: Readonly<Record<LiveDialect, string>> = {
  python: await (await fetch("/testdata/sample.py")).text(),
  console: '>>> for loaf in ["rye", "spelt"]:\n...     print(f"{loaf:>6}")\n...\n   rye\n spelt\n' +
    '>>> 1 / 0\nTraceback (most recent call last):\n  File "<stdin>", line 1, in <module>\n' +
    "ZeroDivisionError: division by zero\n",
  ipython: "%pip install numpy\nfiles = !ls orders/\n%timeit -n 10 sum(range(1_000))\nlen?\n",
  auto:
    '# Share them out\nloaves = 12\n\n$ python3\n>>> for van in "ab":\n        print(van)\n\na\nb\n',
  traceback: 'Traceback (most recent call last):\n  File "rounds.py", line 7, in share\n' +
    "    return loaves / len(vans)\n           ~~~~~~~^~~~~~~~~~~\n" +
    "ZeroDivisionError: division by zero\n",
};

function byId<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

const input = byId<HTMLTextAreaElement>("input");
const html = byId<HTMLTextAreaElement>("html");
const themePicker = byId<HTMLSelectElement>("theme");
const dialectPicker = byId<HTMLSelectElement>("dialect");
const semanticSwitch = byId<HTMLInputElement>("semantic");
const editor = new Editor(input, byId("lines"));

function options(): LiveOptions {
  return {
    dialect: dialectPicker.value as LiveDialect,
    theme: themePicker.value as ThemeName,
    semantic: semanticSwitch.checked,
    classes: "inline",
  };
}

function element(name: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

/** Every panel counts lines and columns from 1, as editors do. */
function placeOf([row, column]: readonly number[]): string {
  return `${row}:${column + 1}`;
}

function showFaults(): void {
  const all = diagnose(input.value, { dialect: dialectPicker.value as LiveDialect });
  const faults = all.slice(0, MOST_ROWS);
  byId("fault-count").textContent = `${all.length || "none"} found`;
  byId("faults").replaceChildren(
    ...faults.map((fault) => {
      const button = element("button", `${placeOf(fault.start)} ${fault.message}`);
      button.addEventListener("click", () => editor.select(fault.offset, fault.endOffset));
      return element("li", button);
    }),
  );
  underline(faults);
}

/** Lays the text, unseen, over the coloured lines, with a wavy line under the first row of each error. */
function underline(faults: readonly Diagnostic[]): void {
  const text = input.value;
  let done = 0;
  const parts = faults.flatMap(({ offset, endOffset }) => {
    if (offset < done) return [];
    const [before, [marked]] = [
      text.slice(done, offset),
      text.slice(offset, endOffset).split("\n", 1),
    ];
    done = offset + marked.length;
    return [before, marked === "" ? element("u") : element("u", marked)];
  });
  byId("underlines").replaceChildren(...parts);
}

function tokenRow({ start, end, exactType, string }: Token): HTMLElement {
  const cells = [`${placeOf(start)}–${placeOf(end)}`, exactType, repr(string.slice(0, 200))];
  return element("tr", ...cells.map((cell) => element("td", cell)));
}

function showTokens(): void {
  const tokens = [...tokenize(input.value, { errors: "recover" })];
  byId("token-count").textContent = `${
    tokens.length > MOST_ROWS ? `the first ${MOST_ROWS} of ` : ""
  }${tokens.length}`;
  byId("tokens").replaceChildren(...tokens.slice(0, MOST_ROWS).map(tokenRow));
}

function showPanels(): void {
  showFaults();
  showTokens();
  html.value = highlight(input.value, { ...options(), wrap: "block" });
  byId("copied").textContent = "";
}

function applyPickers(): void {
  const { background, foreground, styles } = themes[themePicker.value as ThemeName];
  const scheme = parseInt(background.slice(1, 3), 16) < 128 ? "dark" : "light";
  document.documentElement.style.cssText =
    `color-scheme:${scheme};color:${foreground};background:${background};` +
    `--background:${background};--foreground:${foreground};--accent:${styles["name.call"]}`;
  // A sample gives way to the new dialect's; the user's own text stays.
  if (["", ...Object.values(SAMPLES)].includes(input.value)) {
    input.value = SAMPLES[dialectPicker.value as LiveDialect];
  }
  editor.reset(options());
  showPanels();
}

let timer: ReturnType<typeof setTimeout> | undefined;
input.addEventListener("input", () => {
  underline([]);
  clearTimeout(timer);
  timer = setTimeout(showPanels, PANEL_DELAY_MS);
});

byId("copy").addEventListener("click", async () => {
  showPanels();
  const isCopied = await navigator.clipboard.writeText(html.value).then(() => true, () => false);
  if (!isCopied) html.select();
  byId("copied").textContent = isCopied ? "copied" : "selected: copy it with the keyboard";
});

themePicker.append(...Object.keys(themes).map((name) => new Option(name)));
themePicker.value = matchMedia("(prefers-color-scheme: dark)").matches ? "night" : "day";
for (const picker of [themePicker, dialectPicker, semanticSwitch]) {
  picker.addEventListener("change", applyPickers);
}

// The tab keeps its code and dialect over a reload.
addEventListener("pagehide", () => {
  sessionStorage.setItem("playground", JSON.stringify([input.value, dialectPicker.value]));
});
[input.value, dialectPicker.value] = JSON.parse(
  sessionStorage.getItem("playground") ?? '["", "python"]',
);
applyPickers();
