/** The index's search, as it runs in the reader's browser. It is a text, so that no build changes its bytes. */

/** The script. */
export const SEARCH_SCRIPT = String.raw`
const MOST = 100;
const [query, count, results, tree, data] =
  ["query", "count", "results", "tree", "data"].map((id) => document.getElementById(id));

const entryOf = (label, place, href, own) => ({ label, place, href, own, whole: label.toLowerCase() });
const entries = JSON.parse(data.textContent).flatMap(([path, href, definitions]) => [
  entryOf(path, "", href, path.toLowerCase().replace(/(\/__init__)?\.\w+$/, "").split("/").pop()),
  ...definitions.map(([name, row]) =>
    entryOf(name, path + ":" + row, href + "#L" + row, name.toLowerCase().split(".").pop())),
]);

// A whole name comes first, then the start of one, and then any part.
function rankOf({ own, whole }, word) {
  return own === word || whole === word ? 0 : own.startsWith(word) ? 1 : 2;
}

let chosen = 0;
function choose(index) {
  const options = results.children;
  options[chosen]?.setAttribute("aria-selected", "false");
  const option = options[chosen = (index + options.length) % options.length || 0];
  option?.setAttribute("aria-selected", "true");
  option?.scrollIntoView({ block: "nearest" });
  query.setAttribute("aria-activedescendant", option?.id ?? "");
}

function search() {
  const words = query.value.toLowerCase().match(/\S+/g) ?? [];
  const last = words.at(-1);
  const matches = ({ whole, place }) =>
    whole.includes(last) && words.every((word) => whole.includes(word) || place.toLowerCase().includes(word));
  const found = last === undefined ? [] : entries.filter(matches)
    .sort((a, b) => rankOf(a, last) - rankOf(b, last) || a.label.length - b.label.length);
  results.replaceChildren(...found.slice(0, MOST).map(({ label, place, href }, index) => {
    const option = Object.assign(document.createElement("a"), { href, id: "result" + index });
    option.setAttribute("role", "option");
    option.append(label, " ", Object.assign(document.createElement("span"), { textContent: place }));
    return option;
  }));
  tree.hidden = last !== undefined;
  query.setAttribute("aria-expanded", tree.hidden);
  count.textContent = !tree.hidden ? "" : found.length > MOST ? "The first " + MOST + " of " + found.length
    : (found.length || "Nothing") + " found";
  choose(0);
}

query.addEventListener("input", search);
query.addEventListener("keydown", (event) => {
  if (event.isComposing) return;
  if (event.key === "Enter") results.children[chosen]?.click();
  else if (event.key === "ArrowDown") choose(chosen + 1);
  else if (event.key === "ArrowUp") choose(chosen - 1);
  else return;
  event.preventDefault();
});
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === query) return;
  event.preventDefault();
  query.select();
});
// Going back to the page brings back what was typed.
addEventListener("pageshow", search);
query.hidden = false;
if (location.hash === "") query.focus();
`;
