/** The page that every site publishes, and what must hold of it in a browser. */

import assert from "node:assert/strict";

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
export function markdownWith(marks) {
  return `# Greeting\n\n${fence(`python${marks}`, PYTHON)}${fence(`js${marks}`, JAVASCRIPT)}` +
    fence("pycon", CONSOLE);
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

/** The text is the source, and the colours are pylight's. Returns the blocks. */
export async function checkBlocks(page) {
  const [python, javascript, transcript] = await page.locator("pre").all();
  for (
    const [block, source] of [[python, PYTHON], [javascript, JAVASCRIPT], [transcript, CONSOLE]]
  ) {
    assert.equal((await block.textContent()).trimEnd(), source);
    assert.equal((await block.innerText()).trimEnd(), source);
  }
  // Shiki and Prism both take this `id` for the builtin, and leave a traceback plain.
  assert.equal(await colorOf(python, "id}"), await colorOf(python, "name=}"));
  assert.notEqual(await colorOf(python, "id}"), await colorOf(python, "len"));
  assert.notEqual(await colorOf(transcript, "KeyError"), await colorOf(transcript, "line 1"));
  return { python, javascript };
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
