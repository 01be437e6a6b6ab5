/** HTML as a conforming parser reads it. */

import { parseFragment } from "parse5";

/** Every node of a fragment, in order. */
export function nodesOf(html) {
  const walk = (node) => [node, ...(node.childNodes ?? []).flatMap(walk)];
  return walk(parseFragment(html));
}

export function textOf(html) {
  return nodesOf(html).map((node) => node.nodeName === "#text" ? node.value : "").join("");
}
