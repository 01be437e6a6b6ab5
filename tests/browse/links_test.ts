import assert from "node:assert/strict";
import { Package, sourceOf } from "../../lib/browse/package.ts";
import { judgeLinks, sharesOf } from "../oracle/links.ts";
import { bundledLibrary, pyodide } from "../oracle/cpython.ts";
import { goldenSources } from "../support/fixtures.ts";
import { seededRandom } from "../support/mutate.ts";
import { DEBIAN_PYTHON, needs, run } from "../support/process.ts";

const packageOf = (files, name = "pack") =>
  new Package(name, Object.entries(files).map(([path, text]) => sourceOf(path, text)));

/** ‹a›name is a definition, «a»name must lead to it, «b.py»name to that file, and «»name nowhere. */
function assertLinks(marked, name) {
  const [files, labels, uses] = [{}, new Map(), []];
  for (
    const [path, text] of Object.entries(typeof marked === "string" ? { "a.py": marked } : marked)
  ) {
    let removed = 0;
    files[path] = text.replace(/‹(.*?)›|«(.*?)»/g, (mark, defined, used, at) => {
      if (defined) labels.set(`${path}:${at - removed}`, defined);
      else uses.push({ path, start: at - removed, label: used });
      removed += mark.length;
      return "";
    });
  }
  const pack = packageOf(files, name);
  for (const { path, start, label } of uses) {
    const source = pack.sources.find(({ file }) => file.path === path);
    const target = pack.linksOf(source).find(({ word }) => word.start === start)?.target;
    const place = target?.kind ? `${target.file.path}:${target.start}` : target?.path ?? "";
    assert.equal(
      labels.get(place) ?? place,
      label,
      `${path}: ${files[path].slice(start, start + 30)}`,
    );
  }
}

Deno.test("locals, parameters, globals and closures follow the scopes", () => {
  assertLinks(`‹g›x = 1
def ‹f›f(‹p›x, y=«g»x):
    def inner():
        return «p»x, [«c»x for ‹c›x in «p»x], «f»f, «»len, «»unknown
class A:
    ‹m›x = «g»x
    y = «m»x
    def method(self): return «g»x, «later»later, f"{«g»x}"
def ‹later›later[‹t›T](a: «t»T):
    global x
    del «g»x
`);
});

Deno.test("a use leads to the binding that has surely run, or else to the first", () => {
  assertLinks(`‹1›a = 1
‹2›a = «1»a + 1
if «2»a:
    ‹3›a = 3
    print(«3»a)
print(«2»a)
with open(a):
    ‹4›a = 4
print(«4»a)
try: ‹5›b = 1
finally: pass
if a:
    ‹6›c = 1
else:
    c = 2
print(«6»c)
‹7›c = 3
def f(): return «7»c
old_str = «»str
‹8›str = «»str
«8»str
def g(): return «8»str
for _ in range(2):
    if _: print(«9»last)
    ‹9›last = _
`);
});

Deno.test("imports are followed to the real definition", () => {
  assertLinks({
    "__init__.py": "from .«core/__init__.py»core.«core/shapes.py»shapes import «box»Box as Crate",
    "core/__init__.py": "from . import «core/shapes.py»shapes",
    "core/shapes.py":
      "from .. import «util.py»util\nclass ‹box›Box: pass\n«util.py»util.«help»help",
    "util.py": "def ‹help›help(): pass",
    "main.py": `import «__init__.py»pack.«core/__init__.py»core.shapes, pack.util as u, «»os
from pack import «box»Crate as C, «»missing
«__init__.py»pack.core.«core/shapes.py»shapes.«box»Box, «util.py»u.«help»help, «box»C
«»os.«»help, u.«»other, «»missing
import «»util
`,
  });
});

Deno.test("import * does not take a name that is only quoted in a type", () => {
  assertLinks({
    "listed.py": "__all__ = ['f']\nclass Item: pass\ndef f(a: 'Item'): pass",
    "main.py": "class ‹own›Item: pass\nfrom listed import *\n«own»Item\n",
  });
});

Deno.test("import * takes __all__, or else the public names, and the last one wins", () => {
  assertLinks({
    "listed.py": "__all__ = ['«a»a', '_b']\n‹a›a = ‹b›_b = c = 1",
    "plain.py": "‹d›d = _e = ‹both›both = ‹early›early = late = 1",
    "first.py": "both = 0",
    "main.py": `early = 0
from first import *
from listed import *
from plain import *
‹late›late = 2
«a»a, «b»_b, «»c, «d»d, «»_e, «both»both, «early»early, «late»late
`,
  });
});

Deno.test("a folder may hold packages, have a src layout, or be inside a package", () => {
  const [main, module] = ["from app.m import «f»f", "def ‹f›f(): pass"];
  for (const root of ["", "src/"]) {
    assertLinks({
      [`${root}app/__init__.py`]: "",
      [`${root}app/m.py`]: module,
      "tests/t.py": main,
    });
  }
  assertLinks({ "__init__.py": "from top.app.m import «f»f", "m.py": module }, "top.app");
  assertLinks({ "m.pyi": "def f(): ...", "m.py": module, "t.py": "from m import «f»f" });
  assertLinks({ "m.py": "def f(): ...", "m/__init__.py": module, "t.py": "from m import «f»f" });
});

Deno.test("self, cls, super() and a class lead to its members, through its bases", () => {
  assertLinks(`import outside
class ‹base›Base:
    ‹size›size = 1
    def reset(self): self.«count»count = 0
    def __init__(self): self.‹count›count = self.‹hidden›__hidden = 0
    def ‹open›open(self): return self.«hidden»__hidden
    @property
    def ‹get›area(self): pass
    @area.setter
    def area(self, value): pass
Alias = Base
class Box(Alias[int]):
    def ‹own›open(this):
        super().«open»open(), this.«own»open, this.«count»count, this.«get»area, this.«»__hidden
        super(Box, this).«open»open, super(Base, this).«»open, this.size.«»open
    @classmethod
    def make(cls): return cls.«size»size, cls.«»count
    @staticmethod
    def plain(self): return self.«»size
class Mixed(outside.Thing, Base):
    def f(self, other): return self.«»open, other.«»open
class Later(Base, outside.Thing):
    def f(self): return self.«open»open
def free(self): return self.«»open, Box.«size»size, «base»Base().«»size
`);
});

Deno.test("a name that is assigned a dotted name stands for it", () => {
  assertLinks({
    "m.py": "class Base:\n  ‹size›size = 1",
    "a.py": "import m\nAlias = m.Base\nmade = m.Base()\nAlias.«size»size, made.«»size",
  });
});

Deno.test("bases are searched in CPython's order", () => {
  const random = seededRandom(3);
  const programs = Array.from({ length: 60 }, () => {
    const classes = Array.from({ length: 7 }, (_, at) => {
      const bases = Array.from({ length: at && 1 + random(2) }, () => random(at));
      const names = [...new Set(bases)].sort().reverse().map((base) => `C${base}`);
      return `class C${at}(${names}): ${
        at === 0 || random(3) === 0 ? `row = ${at + 1}` : "pass"
      }\n`;
    });
    return `${classes.join("")}found = C6.row`;
  });
  const rows = JSON.parse(pyodide.runPython(`
def row_found(program):
    try: exec(program, names := {})
    except TypeError: return 0
    return names["found"]
str([row_found(each) for each in ${JSON.stringify(programs)}])`));
  assert.ok(rows.filter(Boolean).length > 30);
  programs.forEach((program, at) => {
    const pack = packageOf({ "a.py": program });
    const { word, target } = pack.linksOf(pack.sources[0]).at(-1);
    if (rows[at]) {
      assert.deepEqual(
        [word.name, pack.sources[0].rowOf(target.start)],
        ["row", rows[at]],
        program,
      );
    }
  });
});

Deno.test("names in quoted annotations are links, and other strings are not", () => {
  assertLinks({
    "m.py": "class ‹b›B: pass",
    "a.py": `import m
def f(x: "list[«a»A]", y: "«m.py»m.«b»B" = "«»A"): pass
class ‹a›A: pass`,
  });
});

Deno.test("circles end, and a syntax error costs only its own line", () => {
  assertLinks({
    "a.py":
      "from b import *\nfrom b import «»x, B\nclass ‹a›A(B):\n  def f(self): self.«»g\np = q\nq = p\np.«»z",
    "b.py": "from a import *\nfrom a import «»x, «a»A\nclass B(A): pass",
    "c.py": "def ‹f›f(): pass\nx = = 1\n«f»f()",
  });
  const chain = Array.from({ length: 3000 }, (_, at) => `class C${at + 1}(C${at}): pass\n`);
  assertLinks(`class C0: x = 1\n${chain.join("")}«»unknown, C3000.«»y`);
});

Deno.test("in any text, a link's two ends are names", () => {
  const texts = [...goldenSources(), ...bundledLibrary().slice(0, 20)];
  const pack = packageOf(Object.fromEntries(texts.map((text, at) => [`m${at}.py`, text])));
  const links = pack.sources.flatMap((source) =>
    pack.linksOf(source).map((link) => ({ ...link, text: source.file.text }))
  );
  assert.ok(links.length > 5000);
  for (const { word, target, text } of links.filter(({ target }) => target.kind)) {
    for (
      const name of [
        text.slice(word.start, word.end),
        target.file.text.slice(target.start, target.end),
      ]
    ) {
      assert.match(name, /^\p{XID_Continue}+$/u);
    }
  }
});

const jinja = run(DEBIAN_PYTHON, ["-c", "import jedi, jinja2; print(jinja2.__path__[0])"]);

Deno.test("jedi agrees with the links in a real package", needs(jinja.status === 0), () => {
  const { linked, agreed } = sharesOf(judgeLinks(jinja.stdout.trim(), 400));
  assert.ok(linked >= 80 && agreed >= 97, `${linked}% are linked, and ${agreed}% agree`);
});
