import assert from "node:assert/strict";
import { dirname, join, relative } from "node:path";
import { filesIn, ROOT } from "./support/fixtures.ts";

const LIB = join(ROOT, "lib");

/** A part may import itself, and the parts on earlier rows. */
const LAYERS = [
  ["options.ts", "keep_shape.ts", "spelling.ts"],
  ["source"],
  ["reader.ts"],
  ["lex"],
  ["scopes"],
  ["tokenize", "parse", "classify"],
  ["untokenize", "dialects", "theme"],
  ["textmate", "tokenize.ts", "parse.ts", "names"],
  ["render", "diagnose"],
  ["live", "notebook", "browse"],
  ["hosts", "editors"],
  ["markdown", "cli"],
  ["browser.ts"],
  ["page_script.ts"],
];

const PEERS = JSON.parse(Deno.readTextFileSync(join(ROOT, "package.json"))).peerDependencies;

const partOf = (path) => relative(LIB, path).split("/")[0];
const layerOf = (part) => LAYERS.findIndex((parts) => parts.includes(part));

/** The specifiers of each module, in static, dynamic and type imports alike. */
const IMPORTS = new Map(
  filesIn(LIB, ".ts").map((path) => {
    const code = Deno.readTextFileSync(path).replace(/^ \*.*/gm, "");
    const found = code.matchAll(
      /(?:^import |^(?:import|export|\})[^"\n]* from |\bimport\()"([^"]+)"/gm,
    );
    return [path, [...found].map(([, specifier]) => specifier)];
  }),
);

Deno.test("imports run one way, and only the command and two entries import anything else", () => {
  for (const [path, specifiers] of IMPORTS) {
    const part = partOf(path);
    for (const specifier of specifiers) {
      const target = partOf(join(dirname(path), specifier));
      const isAllowed = specifier.startsWith(".")
        ? target === part || layerOf(target) >= 0 && layerOf(target) < layerOf(part)
        : specifier.startsWith("node:")
        ? part === "cli"
        : specifier in PEERS && /\/(?:codemirror|expressive_code)\w*\.ts$/.test(path);
      assert.ok(isAllowed, `${path} imports ${specifier}`);
    }
  }
});

Deno.test("the architecture page names every part of the library", () => {
  const page = Deno.readTextFileSync(join(ROOT, "docs", "architecture.md"));
  const named = [...page.matchAll(/`lib\/([^`/]+)\/?`/g)].map(([, part]) => part);
  assert.deepEqual(new Set(named), new Set([...IMPORTS.keys()].map(partOf)));
});

Deno.test("no module imports itself through others", () => {
  const cleared = new Set();
  const visit = (path, trail) => {
    assert.ok(!trail.includes(path), [...trail, path].join(" imports "));
    if (cleared.has(path) || !IMPORTS.has(path)) return;
    for (const specifier of IMPORTS.get(path)) {
      visit(join(dirname(path), specifier), [...trail, path]);
    }
    cleared.add(path);
  };
  for (const path of IMPORTS.keys()) visit(path, []);
});

Deno.test("the rules for statements and those for the inside of strings do not import each other", () => {
  const folderOf = (path) => /classify\/(inside|reviews)\//.exec(path)?.[1];
  for (const [path, specifiers] of IMPORTS) {
    const own = folderOf(path);
    for (const specifier of own ? specifiers : []) {
      assert.equal(
        folderOf(join(dirname(path), specifier)) ?? own,
        own,
        `${path} imports ${specifier}`,
      );
    }
  }
});

Deno.test("one module changes a scope's counts", () => {
  const callers = [...IMPORTS.keys()].filter((path) =>
    /\.(?:tally|closeTurns)\(/.test(Deno.readTextFileSync(path))
  );
  assert.deepEqual(callers, [join(LIB, "scopes/counts.ts")]);
});

Deno.test("the light entries load few modules", () => {
  for (const [entry, most] of [["tokenize.ts", 55], ["parse.ts", 70], ["reader.ts", 8]]) {
    const loaded = new Set([join(LIB, entry)]);
    for (const path of loaded) {
      for (const specifier of IMPORTS.get(path)) loaded.add(join(dirname(path), specifier));
    }
    assert.ok(loaded.size > 1 && loaded.size <= most, `${entry} loads ${loaded.size}`);
  }
});
Deno.test("highlighting never loads the parser", () => {
  const entries = [
    "render/highlight.ts",
    "browser.ts",
    "markdown/shiki.ts",
    "cli/commands/highlight.ts",
  ];
  const loaded = new Set(entries.map((entry) => join(LIB, entry)));
  for (const path of loaded) {
    for (const specifier of IMPORTS.get(path) ?? []) loaded.add(join(dirname(path), specifier));
  }
  assert.deepEqual([loaded.size > 100, [...loaded].filter((path) => partOf(path) === "parse")], [
    true,
    [],
  ]);
});
