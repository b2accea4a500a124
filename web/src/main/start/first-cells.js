/** The corner of a file as it was read: its cells coloured by role or, for a format without cells, its first entries. */
import { element, hint, table, toolbar } from "../dom.js";
import { figure } from "../numbers.js";

/** @import { FileCell, Inspection, TypedOptions } from "../messages.js" */

/** @type {Record<string, string>} */
const ROLES = {
  data: "Entries",
  names: "Names",
  headings: "Headings",
  tails: "From",
  heads: "To",
  weights: "Weight",
  transits: "Transit time",
  directions: "Direction",
  totals: "Totals, left out",
  notes: "Notes, left out",
  unused: "Not used",
};

/** The option that gives a column each role of an edge list. @type {Record<string, string>} */
const OPTION_OF_ROLE = { tails: "from", heads: "to", weights: "weight", transits: "transit" };

/**
 * A column's name in a spreadsheet. A preview has fewer columns than there are letters.
 * @param {number} column from 1
 */
const letterOf = (column) => String.fromCharCode(64 + column);

/**
 * What an option should call a column: its heading where that is whole and unmistakable, and else its number.
 * @param {FileCell[]} cells
 * @param {number} column
 */
function nameOfColumn(cells, column) {
  const headings = cells.filter(({ role }) => role === "headings");
  const [heading, ...more] = headings.filter((cell) => cell.column === column).map(({ text }) => text);
  const same = headings.filter(({ text }) => text.toLowerCase() === heading?.toLowerCase());
  return more.length === 0 && same.length === 1 && /^\p{L}[\p{L}\d_]*$/u.test(heading) ? heading : String(column);
}

/**
 * A menu of the roles that a list's column can have. The column that had the chosen role gets this one's in exchange.
 * @param {FileCell[]} cells
 * @param {number} column
 * @param {(options: TypedOptions) => void} choose
 */
function roleMenu(cells, column, choose) {
  const own = cells.find((cell) => cell.column === column && cell.role in OPTION_OF_ROLE)?.role;
  const choices = Object.keys(OPTION_OF_ROLE).map((role) => new Option(ROLES[role], role, false, role === own));
  const none = Object.assign(new Option(ROLES.unused, "", false, own === undefined), {
    // An arc needs its ends and its weight.
    disabled: own !== undefined && own !== "transits",
  });
  const menu = element("select", { ariaLabel: `Role of column ${letterOf(column)}` }, none, ...choices);
  menu.onchange = () => {
    const before = cells.find(({ role }) => role === menu.value)?.column;
    choose({
      ...(own && { [OPTION_OF_ROLE[own]]: before === undefined ? "" : nameOfColumn(cells, before) }),
      ...(menu.value && { [OPTION_OF_ROLE[menu.value]]: nameOfColumn(cells, column) }),
    });
  };
  return menu;
}

/**
 * Whether a column holds a table's entries, and so its empty cells are entries too.
 * @param {Inspection} inspection
 * @param {number} column
 */
function holdsEntries({ parts }, column) {
  const spans = parts.flatMap(({ role, place }) =>
    role === "data" ? [...place.matchAll(/([A-Z]+)(?:-([A-Z]+))?/g)] : [],
  );
  const letter = letterOf(column);
  return spans.some(
    ([, first, last = first]) => first.length === 1 && first <= letter && (last.length > 1 || letter <= last),
  );
}

/**
 * @param {Inspection} inspection
 * @param {((options: TypedOptions) => void) | undefined} choose absent unless the columns' roles can be chosen
 */
function grid(inspection, choose) {
  const cells = inspection.firstCells;
  const columns = d3.range(1, Math.max(...cells.map(({ column }) => column)) + 1);
  const head = columns.map((column) =>
    element("th", { scope: "col" }, letterOf(column), choose && roleMenu(cells, column, choose)),
  );
  const rows = d3
    .groups(cells, ({ row }) => row)
    .map(([row, filled]) => {
      const isOfData = filled.some(({ role }) => role === "names" || role === "data");
      const line = columns.map((column) => {
        const { role = "", text = "" } = filled.find((cell) => cell.column === column) ?? {};
        const shown = element("td", { title: role && `${ROLES[role]}: ${text}` }, element("bdi", {}, text));
        shown.dataset.role = role || (isOfData && holdsEntries(inspection, column) ? "data" : "");
        return shown;
      });
      return element("tr", {}, element("th", { scope: "row" }, String(row)), ...line);
    });
  const top = element("tr", {}, element("td"), ...head);
  return element("table", {}, element("thead", {}, top), element("tbody", {}, ...rows));
}

/**
 * Says in words what the colours say, for the whole file.
 * @param {Inspection} inspection
 */
function legend({ parts }) {
  const keys = d3
    .groups(parts, ({ role }) => role)
    .map(([role, places]) => {
      const where = places.map(({ place }) => place).join(" and ");
      const key = element("span", { className: "role" }, element("strong", {}, ROLES[role]), ` ${where}`);
      key.dataset.role = role;
      return key;
    });
  return toolbar(...keys);
}

/** @param {Inspection} inspection */
function entries({ kind, firstEntries }) {
  const headings = kind === "KIND_GRAPH" ? ["From", "To", "Weight"] : ["Row", "Column", "Entry"];
  const [{ imaginary, transitTime }] = firstEntries;
  if (imaginary !== undefined) headings.push("Imaginary part");
  if (transitTime !== undefined) headings.push("Transit time");
  const rows = firstEntries.map((entry) => [
    element("bdi", {}, entry.tail),
    element("bdi", {}, entry.head),
    ...[entry.value, entry.imaginary ?? entry.transitTime].flatMap((value) =>
      value === undefined ? [] : figure(Number(value), 6),
    ),
  ]);
  const list = table(headings, rows);
  const roles = ["tails", "heads", "weights", imaginary === undefined ? "transits" : "weights"];
  for (const row of list.tBodies[0].rows) [...row.cells].forEach((cell, at) => (cell.dataset.role = roles[at]));
  return list;
}

/**
 * @param {Inspection} inspection
 * @param {(options: TypedOptions) => void} choose
 */
export function firstCells(inspection, choose) {
  /** @type {(title: string, content: HTMLElement) => HTMLElement} */
  const scrolling = (title, content) =>
    element("div", { className: "cells", tabIndex: 0, role: "group", ariaLabel: title }, content);
  if (inspection.firstCells.length === 0) {
    return inspection.firstEntries.length > 0
      ? [hint("The start of the file, as it was read."), scrolling("The first entries", entries(inspection))]
      : [];
  }
  const isList = inspection.parts.some(({ role }) => role === "tails");
  return [
    hint(
      isList
        ? "The first rows, each of which is an arc. Click the menu above a column to give it another role."
        : "The top left corner, coloured by what each cell was taken for.",
    ),
    scrolling("The first cells", grid(inspection, isList ? choose : undefined)),
    legend(inspection),
  ];
}
