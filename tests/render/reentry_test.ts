/** A caller's getter may call back in, and must not find another call's text in a shared buffer. */

import assert from "node:assert/strict";
import { classify, highlight, highlightPython, LiveDocument, themes } from "../../mod.ts";
import { highlightToHast } from "../../lib/render/hast.ts";

/** The same value, where every read at any depth first highlights other text. */
function meddling(value) {
  if (typeof value !== "object") return value;
  return new Proxy(value, {
    get(target, key) {
      highlight("OTHER %s" + " + 1".repeat(9));
      highlightPython("OTHER");
      new LiveDocument("OTHER").html(0);
      return meddling(target[key]);
    },
  });
}

const CODE = "a = '%s' % 1\nb\n";
const LINES = {
  lineNumbers: true,
  firstLineNumber: 3,
  markLines: [1, [2, 2]],
  theme: themes.paper,
};

const CALLS = {
  html: [highlight, { ...LINES, lineRange: [1, 2], wrap: "page", title: "t", lineAnchors: true }],
  ansi: [highlight, { ...LINES, format: "ansi" }],
  tags: [highlight, { format: "tags", escape: false }],
  highlightPython: [highlightPython, { wrapOther: true }],
  classify: [classify, { detail: "fine" }],
  hast: [highlightToHast, { ...LINES, classes: "inline" }],
  live: [(code, options) => new LiveDocument(code, options).html(0), { theme: themes.paper }],
};

for (const [name, [call, options]] of Object.entries(CALLS)) {
  Deno.test(`${name} reads its options before it fills a buffer`, () => {
    assert.deepEqual(call(CODE, meddling(options)), call(CODE, options));
  });
}

Deno.test("a theme cannot change after it is checked", () => {
  let reads = 0;
  const keyword = {
    get color() {
      return reads++ < 2 ? "#123" : '"><b>';
    },
  };
  const theme = { ...themes.day, styles: { keyword } };
  assert.equal(
    highlight("pass", { classes: "inline", theme }),
    '<span style="color:#123">pass</span>',
  );
});
