/** Holds each file that a page can load to what the oldest supported browsers have. */

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { highlight, themes } from "../../mod.ts";
import { rgb, styleOf, withPage } from "../support/chromium.ts";
import { EVERY_ROLE } from "../support/every_role.ts";
import { serving } from "../support/process.ts";
import { DIST, tools } from "./tools.ts";

const OLDEST = { safari: 15.4, chrome: 97, firefox: 104 };

const require = createRequire(`${tools}/`);
const { parse } = require("acorn");
const { api, javascript: { builtins } } = require("@mdn/browser-compat-data");
const { exports } = require("pylight/package.json");

function isSupported({ __compat: { support } }) {
  return Object.entries(OLDEST).every(([browser, version]) =>
    [support[browser]].flat().some(({ version_added: added, flags }) =>
      !flags && parseFloat(String(added).replace("≤", "")) <= version
    )
  );
}

/** Each member of a built-in class, as [owner, name, whether the oldest browsers have it]. */
const MEMBERS = Object.entries(builtins).flatMap(([owner, members]) =>
  Object.entries(members).filter(([name, facts]) => /^[a-z]/.test(name) && facts.__compat)
    .map(([name, facts]) => [owner, name, isSupported(facts)])
);

const namesOf = (members) => new Set(members.map(([, name]) => name));
const TOO_NEW = MEMBERS.filter(([, , isOld]) => !isOld);

function* nodesIn(node) {
  if (typeof node?.type === "string") yield node;
  for (const child of Object.values(node ?? {})) {
    if (typeof child === "object" && !(child instanceof RegExp)) yield* nodesIn(child);
  }
}

/** The syntax trees of some entries and all that they import. Newer syntax does not parse. */
function treesByPath(entries = Object.values(exports)) {
  const trees = new Map();
  const add = (path) => {
    if (trees.has(path)) return;
    const tree = parse(Deno.readTextFileSync(path), { ecmaVersion: 2022, sourceType: "module" });
    trees.set(path, tree);
    for (const { source } of nodesIn(tree)) {
      if (source?.value?.startsWith(".")) add(join(dirname(path), source.value));
    }
  };
  for (const path of entries) if (path.endsWith(".js")) add(join(DIST, "..", path));
  return trees;
}

Deno.test("a page that imports a light entry loads no highlighting", () => {
  for (const entry of ["./tokenize", "./parse", "./reader"]) {
    const paths = [...treesByPath([exports[entry]]).keys()].join(" ");
    assert.match(paths, /lexer\.js/, entry);
    assert.doesNotMatch(paths, /highlight\.js/, entry);
  }
});

Deno.test("no file for a page has lookbehind, a static block or a method that is too new", () => {
  // A name such as `map` tells nothing without its owner. The next test has those.
  const owners = /^(?:Array|String|Object|Promise|RegExp|Set|Map|WeakMap|Uint8Array|TypedArray)$/;
  const telling = namesOf(TOO_NEW.filter(([owner]) => owners.test(owner)))
    .difference(namesOf(MEMBERS.filter(([, , isOld]) => isOld)));
  assert.ok(telling.has("toSorted"));
  const trees = treesByPath();
  assert.ok(trees.size > 15);
  for (const [path, tree] of trees) {
    for (const { type, regex, value, callee } of nodesIn(tree)) {
      // A pattern may be built from a string.
      assert.doesNotMatch(String(regex?.pattern ?? value?.raw ?? value), /\(\?<[=!]/, path);
      assert.notEqual(type, "StaticBlock", path);
      const method = callee?.property?.type === "Identifier" && callee.property.name;
      assert.ok(!telling.has(method), `${path}: ${method}`);
    }
  }
});

/** Takes from a page what the oldest browsers lack. */
function age([members, globals]) {
  const TypedArray = Object.getPrototypeOf(Int8Array);
  for (const [owner, name] of members) {
    const type = owner === "TypedArray" ? TypedArray : globalThis[owner];
    delete type?.[name];
    delete type?.prototype?.[name];
  }
  for (const name of globals) delete globalThis[name];
}

Deno.test("the entries run in a page that has only what the oldest browsers have", () =>
  serving(DIST, (address) =>
    withPage(async (page) => {
      assert.ok(!isSupported(api.Document.adoptedStyleSheets));
      const globals = Object.keys(builtins).filter((name) =>
        builtins[name].__compat && !isSupported(builtins[name])
      );
      await page.route(address + "/", (route) =>
        route.fulfill({
          contentType: "text/html",
          body: '<pre><code class="language-py">pass</code></pre>',
        }));
      await page.goto(`${address}/`);
      await page.evaluate(age, [[...TOO_NEW, ["Document", "adoptedStyleSheets"]], globals]);
      const results = await page.evaluate(async (code) => {
        const entry = (path) => import(`/${path}.js`);
        const [main, shiki, marked] = await Promise.all(
          ["mod", "lib/markdown/shiki", "lib/markdown/marked"].map(entry),
        );
        (await entry("lib/browser")).highlightAll();
        const theme = { tokenColors: [{ scope: "keyword", settings: { foreground: "#123456" } }] };
        return [
          main.highlight(code, { dialect: "auto", theme: main.themeFromTextMate(theme) }).length >
            0,
          main.highlight(code, { dialect: "auto" }),
          new main.LiveDocument(code).html(1),
          main.untokenize(main.tokenize("a = 1\n")) + main.diagnose("$").length,
          shiki.codeToTokens(code, { theme }).tokens[1][0].color,
          marked.default().renderer.code({ text: "a", lang: "py/0 showLineNumbers{5}" }).includes(
            "hll",
          ),
        ];
      }, EVERY_ROLE);
      assert.deepEqual(results, [
        true,
        highlight(EVERY_ROLE, { dialect: "auto" }),
        highlight(EVERY_ROLE.split("\n")[1]),
        "a = 1\n1",
        "#123456",
        true,
      ]);
      assert.equal(await styleOf(page, ".k"), rgb(themes.day.styles.keyword));
    })));
