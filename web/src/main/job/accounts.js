/** What became of a table of accounts: its totals, and the cells that moved most. */
import { element } from "../dom.js";
import { count, figure } from "../numbers.js";
import { exhibit, named, numberTable } from "./figures.js";

/** @import { CellChange, DoneJob } from "../messages.js" */
/** @import { AccountChange } from "./gain-messages.js" */

const DIGITS = 6;

/** Totals that differ by less than this share agree. */
const AGREEMENT = 1e-7;

/** @type {(row: number, column: number) => boolean} */
const agree = (row, column) => Math.abs(row - column) <= AGREEMENT * Math.max(Math.abs(row), Math.abs(column));

/** An amount as a bookkeeper writes it, unless it is very large or small. @param {number} value */
function amount(value, digits = DIGITS) {
  const plain = Math.abs(value) >= 1000 && Math.abs(value) < 1e13;
  const wanted = Math.max(digits, Math.floor(Math.log10(Math.abs(value))) + 1);
  return plain ? value.toLocaleString("en-US", { maximumSignificantDigits: wanted }) : figure(value, digits);
}

/**
 * A number on a bar that shows its share of the largest.
 * @param {string} text
 * @param {number} share
 */
function onBar(text, share) {
  const bar = element("span", { className: "on-bar" }, text);
  bar.style.setProperty("--share", `${100 * (share || 0)}%`);
  return bar;
}

/**
 * @param {DoneJob} job
 * @param {AccountChange[]} accounts
 */
export function totalsExhibit({ summary }, accounts) {
  const gaps = accounts.map(({ rowBefore, columnBefore }) => rowBefore - columnBefore);
  const rows = accounts.map(({ label, rowBefore, columnBefore, rowAfter, columnAfter }, index) => [
    named(label),
    amount(rowBefore),
    amount(columnBefore),
    onBar(amount(gaps[index], 3), Math.abs(gaps[index] / gaps[0])),
    agree(rowAfter, columnAfter)
      ? `both ${amount(rowAfter)}`
      : `row ${amount(rowAfter)}, column ${amount(columnAfter)}`,
  ]);
  const left = summary.totals?.after;
  const apart = left !== undefined && !agree(left.rowTotal, left.columnTotal);
  const finding = [
    `Row and column totals were up to ${amount(Math.abs(gaps[0]), 3)} apart. `,
    ...(apart
      ? [`They are still ${amount(Math.abs(left.rowTotal - left.columnTotal), 3)} apart at `, named(left.label), "."]
      : ["Now they agree."]),
  ];
  const which = accounts.length < summary.vertices ? `${accounts.length} of ${count(summary.vertices)}` : "All";
  return exhibit(
    "Account totals",
    finding,
    numberTable("Totals before and after", ["Account", "Row before", "Column before", "Gap", "After"], rows),
    `${which} accounts, the widest gap first.`,
  );
}

/** @param {CellChange[]} cells the furthest first */
export function movedExhibit(cells) {
  const moves = cells.map(({ before, after }) => Math.abs(after - before));
  const rows = cells.map(({ rowLabel, columnLabel, before, after }, index) => [
    named(rowLabel),
    named(columnLabel),
    amount(before),
    amount(after),
    onBar(
      `${after > before ? "+" : ""}${amount(after - before, 3)} (${figure(100 * Math.abs(after / before - 1), 2)}%)`,
      moves[index] / moves[0],
    ),
  ]);
  return exhibit(
    "Cells that moved most",
    [`No cell moved by more than ${amount(moves[0], 3)}.`],
    numberTable("Cells before and after", ["Row", "Column", "Before", "After", "Change"], rows),
    "Check these in your source: a large move often points to a mistake in the input.",
  );
}
