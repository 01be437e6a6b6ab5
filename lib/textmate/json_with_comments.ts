/** JSON as VS Code writes it. */

const STRING_OR_COMMENT = /("(?:[^"\\\n]|\\.)*"?)|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const STRING_OR_LAST_COMMA = /("(?:[^"\\\n]|\\.)*"?)|,(?=\s*[\]}])/g;

/** What is removed becomes blanks, so that an error's position is still right. */
function blankOut(match: string, string: string | undefined): string {
  return string ?? match.replace(/\S/g, " ");
}

/** Parses JSON that may have a byte-order mark, comments and trailing commas. */
export function parseJsonWithComments(text: string): unknown {
  return JSON.parse(
    text.replace(/^\ufeff/, " ").replace(STRING_OR_COMMENT, blankOut)
      .replace(STRING_OR_LAST_COMMA, blankOut),
  );
}
