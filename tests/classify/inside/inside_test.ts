/** Patterns, a logger's placeholders and comment tags. Where `re` is not the judge, the roles are model-labelled. */

import assert from "node:assert/strict";
import * as fc from "fast-check";
import { classify, highlightPython, LiveDocument } from "../../../mod.ts";
import { ask, bundledLibrary } from "../../oracle/cpython.ts";
import { patternDifference, patternPartsDifference } from "../../oracle/differences.ts";
import { forAll } from "../../support/properties.ts";
import { pairs, textsOf } from "../../support/roles.ts";

Deno.test("the standard library's patterns have the parts that re's parser gives them", () => {
  const counts = {};
  for (const source of bundledLibrary()) assert.equal(patternDifference(source, counts), undefined);
  assert.ok(counts.pattern > 40);
});

const PIECES = String
  .raw`a é 🐍 . ^ $ | * + ? { } {2} {,3} {3,2} ( ( ) ) ) (?: (?= (?<! (?> (?x: (?-x: (?#c) (?P<n> (?P=n) (?(1) (? [ [^ ] ] - z \d \b \1 \x41 \x4 \. \\ \q #`
  .split(" ").concat(" ", "\n");

Deno.test("so do made-up ones, and a malformed one has none", () =>
  forAll(
    fc.array(fc.constantFrom(...PIECES), { maxLength: 7 }),
    fc.boolean(),
    (pieces, isVerbose) => {
      const pattern = pieces.join("");
      const call = `re.compile(r'''${pattern}'''${isVerbose ? ", re.X" : ""})`;
      const verdict = ask("pattern_parts", pattern, isVerbose ? 64 : 0);
      assert.equal(patternPartsDifference({ call, pattern, ...verdict }), undefined);
    },
  ));

/** The parts other than plain text, as `text:part`. */
const partsOf = (code, dialect) =>
  pairs(code, dialect, "fine").filter(([, role]) => /^string\.(pattern\.|placeholder)/.test(role))
    .map(([text, role]) => `${text}:${role.split(".").at(-1)}`).join(" ");

const PATTERNS = {
  'regex.split(r"\\s+|,", s)': "\\s:class +:quantifier |:alternation",
  'Field(pattern="^a", regex=r"\\p{L}"), re.sub(string=s, pattern="b$")':
    "^:anchor \\p{L}:class $:anchor",
  're.sub("\\\\d\\n+", r"\\1.", "a.")': "d:class +:quantifier",
  're.compile(r"[a"  # one\n  r"b]" + x + "|".join(y) + "$")': "[a:class b]:class $:anchor",
  're.compile(rf"^{a[0]}{{2}}\\d")': "^:anchor 2:quantifier \\d:class",
  're.compile("(é%s)?" % a), re.compile("{}+".format(a))':
    "(:group %s:placeholder ):group ?:quantifier {}:placeholder +:quantifier",
  're.compile("""a  # b (\n[ #]""", flags=re.I | re.VERBOSE)': "# b (:comment [ #]:class",
  're.compile("(?x) a # b")': "(?x):group # b:comment",
  'open(r"C:\\d.txt"), r"$\\sum^2$", re.escape("a.b"), glob(pattern="*.py")': "",
  'regex.match("a.b"), regex.sub("c.", s), re.compile(f("a.")), re.compile("a(")': "",
  'def f(pattern="a."): pass': "",
  're.search(string="a.", flags=0), re.compile(r"[\\d-z]")': "",
  're.match((r"a+"\n  r"b$"), c), re.compile(("d") + "e*")': "+:quantifier $:anchor *:quantifier",
  'def f(): re.compile(""">>> a+""")': "+:quantifier",
  'discover(".", pattern="test*.py"), find(pattern="a?[bc].{x,y}")': "",
  'find(pattern="a.*"), find(regex="b*"), re.compile(pattern="c?")':
    ".:class *:quantifier *:quantifier ?:quantifier",
  're.compile("{a}+".format_map(b))': "{a}:placeholder +:quantifier",
};

for (const [code, expected] of Object.entries(PATTERNS)) {
  Deno.test(`the parts of ${code}`, () => assert.equal(partsOf(code), expected));
}

Deno.test("a pattern has its parts at a prompt, in a doctest, and as it is edited", () => {
  assert.equal(partsOf('>>> re.compile("""[a\n... b]""")', "console"), "[a\n:class b]:class");
  assert.equal(partsOf("'''\n>>> re.compile('a+')\n'''"), "+:quantifier");
  const doc = new LiveDocument('re.compile("""\né # b\n""")', { detail: "fine" });
  assert.equal(doc.spans(1).length, 1);
  doc.edit(doc.text.length - 1, doc.text.length - 1, ", re.X");
  assert.deepEqual(doc.spans(1)[1], { start: 2, end: 5, role: "string.pattern.comment" });
});

const PLACEHOLDERS = [
  ["'%s é %(a b)-5.2f %*d 100%% %y' % a", ["%s", "%(a b)-5.2f", "%*d"]],
  ["b'%b' % a, '% d' % b", ["%b", "% d"]],
  ["'{a} %s'.format_map(b)", ["{a}"]],
  ['logger.info("got {} rows, 100% done", n)', []],
  ["x = ('%s\\n'  # one\n  '%r') % a", ["%s", "%r"]],
  ["x = '''%d\n%i''' % a", ["%d", "%i"]],
  ["'{0:.1%} {{a}} {} {é.b[0]!r:>{w}}'.format(a)", ["{0:.1%}", "{}", "{é.b[0]!r:>{w}}"]],
  [`'{"a": {}}'.format(1)`, ["{}"]],
  ["'%s {}'.format(a), '%s {}' % a", ["{}", "%s"]],
  [`a = "100% sure", '{"a": 1}', '%s', '{}'.format, '{}'.join(b), f('%s') % c, '%s' + d % e`, []],
];

for (const [code, expected] of PLACEHOLDERS) {
  Deno.test(`the placeholders of ${JSON.stringify(code)}`, () => {
    assert.deepEqual(textsOf("string.placeholder", code), expected);
  });
}

Deno.test("a logger's message has placeholders only if it is formatted", () => {
  const formatted = `log.info("%a", n); self._LOGGER.error("%b" "%c", *d); logging.log(9, "%d", n)
logging.getLogger(__name__).debug("%e", n, exc_info=1)`;
  assert.deepEqual(textsOf("string.placeholder", formatted), ["%a", "%b", "%c", "%d", "%e"]);
  const plain = `print("%d", n); log.info("%d"); log.info("%d", exc_info=1); log.info("%d", **k)
log.info(a, "%d", n); dialog.error("%d", n); log.log("%d", n); log.info(tr("%d"), n)`;
  assert.deepEqual(textsOf("string.placeholder", plain), []);
});

Deno.test("a comment's tags are whole words, wherever they stand", () => {
  const code = "a  # é TODO: FIXME(b) NOTES XXXL ÉHACK todo _NOTE\n'NOTE'\n#HACK";
  assert.deepEqual(textsOf("comment.tag", code), ["TODO", "FIXME", "HACK"]);
  for (const lead of ["#", "# ", "#  "]) {
    assert.deepEqual(textsOf("comment.tag", `>>> a\n${lead}XXX`, "console"), ["XXX"]);
  }
});

Deno.test("to basic detail and to tags, a pattern and a comment are each one piece", () => {
  const code = 're.split(r"\\s+", a)  # TODO b';
  assert.deepEqual(classify(code).filter(({ role }) => /string|comment/.test(role)).length, 2);
  assert.match(highlightPython(code), /<string>r"\\s\+"<\/string>.*<comment># TODO b<\/comment>/);
});

Deno.test("a literal or a comment has parts up to 256 KiB, however it is cut, and as it is edited", () => {
  const shapes = {
    "string.placeholder": (size) => `("%s" """${"\n".repeat(size - 10)}""") % a`,
    "string.pattern.anchor": (size) => `re.compile("^" """${"\n".repeat(size - 9)}""")`,
    "comment.tag": (size) => "# TODO".padEnd(size),
  };
  for (const [role, make] of Object.entries(shapes)) {
    for (const [size, count] of [[256 * 1024, 1], [256 * 1024 + 1, 0]]) {
      const code = make(size).replace(/\n{64}/g, `${" ".repeat(63)}\n`);
      const live = new LiveDocument(code, { detail: "fine" }).spans(0).filter((span) =>
        span.role === role
      );
      assert.deepEqual([textsOf(role, code).length, live.length], [count, count], role);
    }
  }
});
