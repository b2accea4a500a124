/** Builds and finds elements. Strings always become text nodes, so nothing from a file is ever read as markup. */

/** @typedef {Node | string | false | undefined} Child Absent children are skipped. */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {NoInfer<Partial<HTMLElementTagNameMap[Tag]>>} properties
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, properties = {}, ...children) {
  const created = Object.assign(document.createElement(tag), properties);
  fill(created, ...children);
  return created;
}

/**
 * Replaces an element's content.
 * @param {Element} parent
 * @param {Child[]} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

/**
 * @param {string} label
 * @param {() => void} onclick
 * @param {Partial<HTMLButtonElement>} properties
 */
export function button(label, onclick, properties = {}) {
  return element("button", { type: "button", onclick, ...properties }, label);
}

/**
 * A titled part of a page. Its title names it for screen readers too.
 * @param {string} title
 * @param {Child[]} children
 */
export function card(title, ...children) {
  return element("section", { className: "card", ariaLabel: title }, element("h2", {}, title), ...children);
}

/**
 * An explanation in small print.
 * @param {Child[]} children
 */
export function hint(...children) {
  return element("p", { className: "hint" }, ...children);
}

/**
 * Controls side by side, wrapping where there is no room.
 * @param {Child[]} children
 */
export function toolbar(...children) {
  return element("div", { className: "toolbar" }, ...children);
}

/** A place for an error. It takes no room while it is empty, and is read aloud when it is filled. */
export function errorBox() {
  return element("div", { className: "error", role: "alert" });
}

/**
 * A table whose rows are headed by their first cell.
 * @param {string[]} headings
 * @param {Child[][]} rows
 */
export function table(headings, rows) {
  const head = headings.map((heading) => element("th", { scope: "col" }, heading));
  const body = rows.map(([name, ...cells]) =>
    element("tr", {}, element("th", { scope: "row" }, name), ...cells.map((cell) => element("td", {}, cell))),
  );
  return element("table", {}, element("thead", {}, element("tr", {}, ...head)), element("tbody", {}, ...body));
}

/**
 * Changes a text only if it differs, which keeps a selection in it and spares screen readers a repeat.
 * @param {Element} target
 * @param {string} text
 */
export function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}
