/** The page that every site publishes, and what must hold of it in a browser. */

import assert from "node:assert/strict";
import { withPage } from "../support/chromium.ts";
import { ROOT } from "../support/fixtures.ts";
import { serving } from "../support/process.ts";

export const PYTHON = `import os

def greet(name, id=0):
    """Say hello.

    >>> greet("you")
    'Hi you!'
    """
    template = "Hi {{ name }}! <b>&amp;</b>"
    return "{{a: {}}}".format(1), f"{{{id}}} {name=}", len(os.sep)  # {% not a tag %}`;

export const JAVASCRIPT = `import os from "node:os";

function greet(name, id = 0) {
  return ["Hi {{ name }}!", id, os.EOL.length]; // {% not a tag %}
}`;

export const CONSOLE = `>>> {}[7]
Traceback (most recent call last):
  File "<stdin>", line 1, in <module>
KeyError: 7`;

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;

/** Python, JavaScript and a transcript. `marks` is how the host marks lines 1 and 3. */
export function markdownWith(marks, more = "") {
  return `# Greeting\n\n${fence(`python${marks}`, PYTHON)}${fence(`js${marks}`, JAVASCRIPT)}` +
    fence("pycon", CONSOLE) + more;
}

/** What only VitePress has: tabs, an included file, and comments that mark a line. */
export const VITEPRESS_EXTRAS = `::: code-group\n${fence("js [a.js]", "first()")}` +
  `${fence("python [b.py]", "second()")}:::\n\n<<< @/part.py\n\n` +
  fence("python", "added()  # [!code ++]");

/** The colour of the last place where `text` stands in a block. */
export function colorOf(block, text) {
  return block.evaluate((pre, text) => {
    const walker = document.createTreeWalker(pre, NodeFilter.SHOW_TEXT);
    let offset = pre.textContent.lastIndexOf(text);
    while (offset >= walker.nextNode().length) offset -= walker.currentNode.length;
    return getComputedStyle(walker.currentNode.parentElement).color;
  }, text);
}

/** Waits for two texts to differ in colour, since a component may show each block plain at first. */
export function untilColored(block, first, second) {
  return until(async () => {
    const colors = [await colorOf(block, first), await colorOf(block, second)];
    // An element that has just been replaced has no colour at all.
    return !colors.includes("") && colors[0] !== colors[1];
  });
}

/** The text of a block: all of it, or that of each of its `lines` without their numbers. */
export async function codeOf(block, lines) {
  const texts = await (lines ? block.locator(lines) : block).evaluateAll((nodes) =>
    nodes.map((node) => {
      const copy = node.cloneNode(true);
      for (const other of copy.querySelectorAll(".linenos, button")) other.remove();
      return copy.textContent.replace(/\n$/, "");
    })
  );
  return texts.join("\n");
}

/** The text is the source, and the colours are pylight's. Returns the blocks. */
export async function checkBlocks(
  page,
  { blocks = "pre", lines, hasOwnLayout, telling = "KeyError" } = {},
) {
  await page.locator(blocks).nth(2).waitFor({ state: "attached" });
  const [python, javascript, transcript] = await page.locator(blocks).all();
  await untilColored(python, "return", "name");
  // Shiki and Prism both leave a traceback plain.
  await untilColored(transcript, telling, "line 1");
  for (
    const [block, source] of [[python, PYTHON], [javascript, JAVASCRIPT], [transcript, CONSOLE]]
  ) {
    assert.equal((await codeOf(block, lines)).trimEnd(), source);
    if (lines || hasOwnLayout) continue;
    assert.equal((await block.textContent()).trimEnd(), source);
    assert.equal((await block.innerText()).trimEnd(), source);
  }
  // Shiki and Prism both take this `id` for the builtin.
  assert.equal(await colorOf(python, "id}"), await colorOf(python, "name=}"));
  assert.notEqual(await colorOf(python, "id}"), await colorOf(python, "len"));
  return { python, javascript };
}

/** What a button puts on the clipboard. */
export async function copiedBy(page, button) {
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await button.locator("..").hover();
  // A button may ignore clicks while it says that it has copied.
  const copy =
    async () => (await button.click(), page.evaluate(() => navigator.clipboard.readText()));
  return (await until(copy)).trimEnd();
}

/** The first truthy result of `ask`, which is tried for some seconds. */
export async function until(ask) {
  for (let tries = 0; tries < 200; tries++) {
    const answer = await ask();
    if (answer) return answer;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  assert.fail(`it never came true: ${ask}`);
}

/** Asserts that two elements have the same computed styles. */
export async function assertAlike(first, second, ...properties) {
  const [a, b] = await Promise.all(
    [first, second].map((each) =>
      each.evaluate((node, names) => names.map((name) => getComputedStyle(node)[name]), properties)
    ),
  );
  assert.deepEqual(a, b);
}

/** Checks a site in light mode and then, after `darken`, in dark mode. */
export function visit(
  name,
  folder,
  check,
  darken = (page) => page.emulateMedia({ colorScheme: "dark" }),
  how = {},
) {
  return serving(folder, (address) =>
    withPage(async (page) => {
      await page.goto(`${address}/`, { waitUntil: "networkidle" });
      const keywords = [];
      for (const mode of ["light", "dark"]) {
        if (mode === "dark") await darken(page);
        const blocks = await checkBlocks(page, how);
        await check(page, blocks);
        keywords.push(await colorOf(blocks.python, "return"));
        await page.evaluate("scrollTo(0, 0)");
        const path = `${ROOT}screenshots/${name}-${mode}.png`;
        await page.screenshot({ path, fullPage: true, animations: "disabled" });
      }
      assert.notEqual(...keywords);
    }, { viewport: { width: 1000, height: 600 } }));
}
