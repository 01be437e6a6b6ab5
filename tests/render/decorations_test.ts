import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parseFragment, serialize } from "parse5";
import { highlight } from "../../mod.ts";
import { nodesOf, textOf } from "../support/html.ts";
import { anyDialect, anyText, forAll, patchLike } from "../support/properties.ts";

const attribute = (node, name) => node.attrs.find((each) => each.name === name)?.value;

/** Each character, with the decorations around it and the attributes of every other element around it. */
function charactersOf(html) {
  const walk = (node, around) => {
    if (node.nodeName === "#text") return node.value.split("").map((char) => ({ char, around }));
    if (attribute(node, "aria-hidden")) return [];
    return node.childNodes.flatMap((child) => walk(child, [...around, node]));
  };
  return parseFragment(html).childNodes.flatMap((node) => walk(node, [])).map(
    ({ char, around }) => {
      const { own = [], others = [] } = Object.groupBy(
        around,
        (node) => /pl-decorated/.test(attribute(node, "class")) ? "own" : "others",
      );
      return {
        char,
        own,
        look: others.map(({ attrs }) => JSON.stringify(attrs)).sort().join(),
      };
    },
  );
}

Deno.test("a decoration is an element around its text, which keeps its spans", () => {
  assert.equal(
    highlight("if é🐍", {
      decorations: [{ start: 1, end: 4, class: "a b", title: "T" }, { start: 4, end: 4 }],
    }),
    '<span class="k">i</span><span class="pl-decorated a b" title="T"><span class="k">f</span> é</span><span class="err">🐍</span>',
  );
  assert.equal(
    highlight("a + bc", { decorations: [{ start: 5, end: 6 }, { start: 4, end: 6, href: "#L1" }] })
      .slice(27),
    '<a class="pl-decorated" href="#L1" style="color:inherit">b<span class="pl-decorated">c</span></a>',
  );
  assert.match(
    highlight("a", { classes: "inline", decorations: [{ start: 0, end: 1 }] }),
    /style="background:#fdf3c8;outline/,
  );
  assert.equal(highlight("if a", { decorations: [] }), highlight("if a"));
});

const anyRanges = fc.array(fc.tuple(fc.nat(500), fc.nat(500), fc.boolean()), { maxLength: 6 });
const anyOptions = fc.constantFrom({}, { lineNumbers: true, lineAnchors: true }, {
  classes: "inline",
  wrap: "block",
}, { lineRange: [1, 2] });

Deno.test("any ranges are decorated, in well-formed HTML, and change nothing else", () =>
  forAll(
    fc.oneof(anyText, patchLike),
    anyRanges,
    anyDialect,
    anyOptions,
    (given, ranges, dialect, more) => {
      const text = given.toWellFormed().replaceAll("\0", "");
      const places = [
        0,
        ...[...text.matchAll(/\r\n|[^]/gu)].map(({ 0: char, index }) => index + char.length),
      ];
      const decorations = ranges.map(([a, b, isLink], at) => {
        const [start, end] = [a, b].map((place) => places[place % places.length]).sort((x, y) =>
          x - y
        );
        return { start, end, class: `d${at}`, href: isLink ? `#${at}` : undefined };
      });
      const options = { dialect, ...more };
      const html = highlight(text, { ...options, decorations });
      const tagsOf = (markup) => markup.match(/<\/?\w+/g)?.join();
      assert.equal(tagsOf(serialize(parseFragment(html))), tagsOf(html));
      const [plain, decorated] = [highlight(text, options), html].map(charactersOf);
      assert.equal(decorated.length, plain.length);
      decorated.forEach(({ char, own, look }, at) => {
        assert.equal(char, plain[at].char);
        if (/[\r\n]/.test(char)) return;
        if (/\S/.test(char)) assert.equal(look, plain[at].look);
        const covering = decorations.filter(({ start, end }) => start <= at && at < end);
        assert.deepEqual(
          own.map((node) => attribute(node, "class")).sort(),
          covering.map((each) => `pl-decorated ${each.class}`),
        );
        const innermost = covering.filter(({ href }) => href).sort((a, b) =>
          a.start - b.start || b.end - a.end
        ).slice(-1);
        assert.deepEqual(
          own.filter(({ tagName }) => tagName === "a").map((node) => attribute(node, "href")),
          innermost.map(({ href }) => href),
        );
      });
    },
  ));

Deno.test("a range may end between a CR and its LF", () => {
  const html = highlight("a\r\nb", { decorations: [{ start: 0, end: 2 }] });
  assert.equal(html, '<span class="pl-decorated">a</span>&#13;\nb');
});

Deno.test("classes, titles and links stay text", () => {
  const text = `"><script>&amp;'é`;
  const nodes = nodesOf(
    highlight("a", { decorations: [{ start: 0, end: 1, class: text, title: text, href: text }] }),
  );
  assert.deepEqual(nodes.map(({ nodeName }) => nodeName), ["#document-fragment", "a", "#text"]);
  assert.deepEqual(["class", "title", "href"].map((name) => attribute(nodes[1], name)), [
    `pl-decorated ${text}`,
    text,
    text,
  ]);
});

Deno.test("a bad decoration gets an error that names the cause", () => {
  const decorate = (decoration, more) =>
    highlight("a🐍", { decorations: [{ start: 0, end: 1, ...decoration }], ...more });
  for (
    const href of [
      "a/b:c",
      "//example.com",
      "?a",
      "HTTPS://example.com",
      "http://example.com",
      "mailto:a@example.com",
    ]
  ) {
    assert.ok(decorate({ href }).includes(`href="${href}"`));
  }
  for (
    const href of [
      "javascript:a",
      " \x01JaVa\nScRiPt:a",
      "data:text/html,a",
      "file:///a",
      "https://[",
      1,
    ]
  ) {
    assert.throws(
      () => decorate({ href }),
      /href must be relative, or an http, https or mailto URL/,
    );
  }
  const errors = [
    [{ start: -1 }, /start must be a whole number from 0 to 3, not -1/],
    [{ end: 4 }, /end must be a whole number from 0 to 3, not 4/],
    [{ start: 1, end: 0 }, /end must be a whole number from 1 to 3/],
    [{ end: "1" }, /end must be a whole number/],
    [{ end: 2 }, /offset 2 is inside a character/],
    [{ start: 2, end: 3 }, /offset 2 is inside a character/],
    [{ title: 1 }, /title must be a string/],
    [{ class: ["a"] }, /class must be a string/],
    [{ className: "a" }, /unknown key "className" in a decoration/],
  ];
  for (const [decoration, error] of errors) assert.throws(() => decorate(decoration), error);
  assert.throws(() => highlight("a", { decorations: {} }), /decorations must be an array/);
  for (const format of ["ansi", "tags"]) {
    assert.throws(
      () => decorate({}, { format }),
      new RegExp(`"decorations" in the ${format} options`),
    );
  }
});

Deno.test("at most 100 decorations overlap, however many there are", () => {
  const code = "a".repeat(2000);
  const staggered = (length) =>
    Array.from({ length: 1000 }, (_, start) => ({ start, end: start + length }));
  const empty = Array(200).fill({ start: 500, end: 500 });
  assert.equal(textOf(highlight(code, { decorations: [...staggered(100), ...empty] })), code);
  assert.throws(
    () => highlight(code, { decorations: staggered(101).reverse() }),
    new RangeError("more than 100 decorations overlap at offset 100"),
  );
});
