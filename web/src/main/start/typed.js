/** Turns what was typed or pasted into a file. */

/**
 * Cells and rows go to the server as they are, so that its errors name the lines that the user sees. A literal as
 * MATLAB or Python writes it, `[1 2; 3 4]` or `[[1, 2], [3, 4]]`, first becomes one row a line.
 * @param {string} text
 */
export function typedFile(text) {
  const literal = /^\s*(?:\w+\s*=\s*)?\[([-+\d\s.,;eE[\]]*)\]\s*;?\s*$/.exec(text);
  if (literal === null) return new File([text], "typed.txt");
  const rows = literal[1]
    .split(literal[1].includes("[") ? "]" : /[;\n]/)
    .map((row) => row.split(/[\s,;[]+/).filter(Boolean))
    .filter((cells) => cells.length > 0);
  return new File([rows.map((cells) => `${cells.join(" ")}\n`).join("")], "typed.txt");
}
