import assert from "node:assert/strict";
import { tokenize, untokenize } from "../../mod.ts";
import { bundledLibrary } from "../oracle/cpython.ts";
import { goldenSources } from "../support/fixtures.ts";
import { seededRandom } from "../support/mutate.ts";
import { anyText, forAll } from "../support/properties.ts";

const pairsOf = (source) => [...tokenize(source)].map(({ type, string }) => [type, string]);
const rewrite = (source, change) => untokenize([...tokenize(source)].flatMap(change));

Deno.test("tokens give any text back, through JSON too", async () => {
  await forAll(anyText, (source) => {
    for (const fstrings of ["split", "whole"]) {
      const tokens = [...tokenize(source, { errors: "recover", fstrings })];
      assert.equal(untokenize(JSON.parse(JSON.stringify(tokens))), source);
    }
  });
});

Deno.test("bare pairs, alone or among tokens, read back as the same pairs", () => {
  for (
    const source of goldenSources("valid")
  ) {
    const pairs = pairsOf(source);
    assert.deepEqual(pairsOf(untokenize(pairs)), pairs);
    for (const step of [2, 3]) {
      assert.deepEqual(
        pairsOf(rewrite(source, (token, at) => [at % step ? token : pairs[at]])),
        pairs,
      );
    }
  }
});

Deno.test("any two neighbours stay two tokens", () => {
  const texts = `a r 1 1. 0x1 .5 e5 "" "a" . ... * ** = == < > - / ! : @ if`.split(" ");
  for (const left of texts) {
    for (const right of texts) {
      const pairs = pairsOf(`${left} ${right} ${right}\n`);
      assert.deepEqual(pairsOf(untokenize(pairs)), pairs);
    }
  }
});

Deno.test("edits keep the layout around them", () => {
  const rename = (token) => token.string === "n" ? { ...token, string: "count" } : token;
  assert.equal(
    rewrite("if n:\n\tf(n,  \\\n  n)  # n\n", rename),
    "if count:\n\tf(count,  \\\n  count)  # n\n",
  );
  const unsign = (token) => token.string === "-" ? { ...token, string: "not" } : token;
  assert.equal(rewrite("x=-y", unsign), "x=not y");
  assert.equal(
    rewrite("a = 1  # c\n# d\nb\n", (token) => token.type === "COMMENT" ? [] : token),
    "a = 1\n\nb\n",
  );
});

Deno.test("tokens may change places", () => {
  const [a, plus, b, ...rest] = tokenize("a + b\n");
  assert.match(untokenize([b, plus, a, ...rest]), /^b ?\+ ?a\n$/);
});

Deno.test("indentation follows INDENT and DEDENT", () => {
  const toTabs = (token) =>
    token.type === "INDENT" ? { ...token, string: token.string.replaceAll("  ", "\t") } : token;
  assert.equal(
    rewrite("if a:\n  if b:\n    c\n  d\ne\n", toTabs),
    "if a:\n\tif b:\n\t\tc\n\td\ne\n",
  );
  const header = [["NAME", "try"], ["OP", ":"], ["NEWLINE", "\n"], ["INDENT", "  "]];
  assert.equal(
    untokenize([...header, ...tokenize("if a:\n  b\nc\n")]),
    "try:\n  if a:\n    b\n  c\n",
  );
});

Deno.test("lines after an emptied block keep their columns", () => {
  const strip = (source) => rewrite(source, (token) => token.type === "STRING" ? [] : token);
  assert.equal(
    strip('class A:\n    """Doc."""\n\ndef g(): pass\n'),
    "class A:\n\n\ndef g(): pass\n",
  );
  assert.equal(strip("if a:\n  if b:\n    'c'\n  d\ne\n"), "if a:\n  if b:\n\n  d\ne\n");
});

/** The tokens of each logical line, from its first word through its NEWLINE. */
function statementsIn(tokens) {
  const statements = [[]];
  for (const token of tokens) {
    const last = statements.at(-1);
    if (last.length === 0 && /^(?:INDENT|DEDENT|NL|COMMENT|ENDMARKER)$/.test(token.type)) continue;
    last.push(token);
    if (token.type === "NEWLINE") statements.push([]);
  }
  return statements.slice(0, -1);
}

Deno.test("after any statements are dropped, the others are in the blocks that they were in", () => {
  const random = seededRandom(7);
  const placed = (statement) => [statement[0].start[1], ...statement.map(({ string }) => string)];
  for (const source of bundledLibrary().filter(({ length }) => length < 30_000)) {
    const tokens = [...tokenize(source)];
    const statements = statementsIn(tokens);
    const [oneIn, keepsBreaks] = [1 + random(4), random(2)];
    // Without its header, a block's lines would have no block to be in.
    const isHeader = (statement) =>
      statement.findLast(({ type }) => !/NEWLINE|COMMENT/.test(type)).string === ":";
    const dropped = new Set(statements.filter((each) => !isHeader(each) && random(oneIn) === 0));
    const gone = new Set(
      [...dropped].flatMap((each) => keepsBreaks ? each.slice(0, -1) : each),
    );
    const result = untokenize(tokens.filter((token) => !gone.has(token)));
    assert.deepEqual(
      statementsIn(tokenize(result, { errors: "recover" })).map((each) =>
        placed(each.filter(({ type }) => type !== "ERRORTOKEN"))
      ),
      statements.filter((each) => !dropped.has(each)).map(placed),
    );
  }
});

Deno.test("something that is not a token is named", () => {
  assert.throws(() => untokenize([["NAME"]]), /a token needs a type and a string/);
  assert.throws(() => untokenize([null]), /a token needs a type and a string/);
});

Deno.test("a block whose only statement, a header, is dropped still has its DEDENT", () => {
  const tokens = [...tokenize("if a:\n  if b:\n    c\n  d\ne\n")];
  const kept = tokens.filter(({ type, start: [row] }) => row !== 2 || type === "INDENT");
  assert.equal(untokenize(kept), "if a:\n    c\n  d\ne\n");
});

Deno.test("a last line that loses its comment gains no blank", () => {
  for (const code of ["x = 1\n# end", "x = 1\n  # end"]) {
    assert.equal(untokenize(tokenize(code).filter(({ type }) => type !== "COMMENT")), "x = 1\n");
  }
});
