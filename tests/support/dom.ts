/** A page with no browser, for quick tests. Importing this puts its classes among the globals. */

import { Window } from "happy-dom";

const page = new Window();

for (
  const name of "document Text Element Node HTMLElement Window MutationObserver CSSStyleSheet"
    .split(" ")
) {
  Object.assign(globalThis, { [name]: page[name] });
}
Object.assign(globalThis, {
  window: page,
  getComputedStyle: (node) => page.getComputedStyle(node),
});
// Nothing is laid out, so nothing need be measured.
page.requestAnimationFrame = () => 0;

/** For each character in an element, the classes around it, innermost last. */
export function classesByOffset(node, outer = []) {
  if (node.nodeType === node.TEXT_NODE) return Array(node.length).fill(outer.join(" > "));
  return [...node.childNodes].flatMap((child) =>
    classesByOffset(child, child.className ? [...outer, child.className] : outer)
  );
}
