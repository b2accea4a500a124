/** Builds and finds elements. Strings always become text nodes, so nothing from a file is ever read as markup. */

/** @typedef {Node | string | false | undefined} Child Absent children are skipped. */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {Child[]} children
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
