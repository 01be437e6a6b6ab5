import assert from "node:assert/strict";
import { highlight, highlightPython } from "../../mod.ts";
import { anyDialect, anyText, forAll } from "../support/properties.ts";

const CASES = [
  [
    "def my_function(x): \n return x + 1",
    "<keyword>def</keyword> <variable>my_function</variable>(<variable>x</variable>): <other>\n </other><keyword>return</keyword> <variable>x</variable> <operator>+</operator> <number>1</number>",
  ],
  [
    "x = 10; y = 'hello'",
    "<variable>x</variable> <operator>=</operator> <number>10</number>; <variable>y</variable> <operator>=</operator> <string>'hello'</string>",
  ],
  ["# This is a comment", "<comment># This is a comment</comment>"],
  [
    "if x > 5: print('x is greater than 5')",
    "<keyword>if</keyword> <variable>x</variable> <operator>></operator> <number>5</number>: <keyword>print</keyword>(<string>'x is greater than 5'</string>)",
  ],
  ["", ""],
  ["not None", "<operator>not</operator> <keyword>None</keyword>"],
  ["f'a\\n{b + 'c':{d}}' ''", "<string>f'a\\n{b + 'c':{d}}'</string> <string>''</string>"],
  ["f'''{a # b\n}\n'''.c", "<string>f'''{a # b\n}\n'''</string>.<variable>c</variable>"],
  [
    "a.print, exec()",
    "<variable>a</variable>.<variable>print</variable>, <variable>exec</variable>()",
  ],
  ["@a.b", "<operator>@</operator><variable>a</variable>.<variable>b</variable>"],
  ["1\t\r\n\n\t$", "<number>1</number>\t<other>\r\n\n\t</other><other>$</other>"],
  ["'<&>'", "<string>'&lt;&amp;>'</string>"],
  ["'<&>'", "<string>'<&>'</string>", { escape: false }],
  ["f(1) ", "<variable>f</variable><other>(</other><number>1</number><other>) </other>", {
    wrapOther: true,
  }],
];

for (const [code, expected, options] of CASES) {
  Deno.test(`tags of ${JSON.stringify(code)} ${JSON.stringify(options) ?? ""}`, () => {
    assert.equal(highlightPython(code, options), expected);
    assert.equal(highlight(code, { format: "tags", ...options }), expected);
  });
}

Deno.test("tags wrap any text and lose none of it", async () => {
  await forAll(anyText, anyDialect, (text, dialect) => {
    for (const wrapOther of [false, true]) {
      const tagged = highlight(text, { format: "tags", dialect, wrapOther });
      const element = /<(keyword|variable|string|comment|operator|number|other)>([^<]+)<\/\1>/g;
      assert.match(tagged.replace(element, ""), wrapOther ? /^$/ : /^[ \t\f()[\]{},:;.]*$/);
      const restored = tagged.replace(element, "$2").replaceAll("&lt;", "<").replaceAll(
        "&amp;",
        "&",
      );
      assert.equal(restored, text.toWellFormed());
    }
  });
});
