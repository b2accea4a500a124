/** The options, each with its explanation. Only those that differ from the default, and fit the task, are sent. */
import { element, hint } from "../dom.js";

/**
 * @typedef {object} Field
 * @property {string} name the parameter of POST /v1/jobs
 * @property {string} label
 * @property {string} help
 * @property {Record<string, string>} [choices] values with their labels; the empty value is the default
 * @property {string} [placeholder] makes it a text field; with neither this nor choices it is a switch
 * @property {string[]} [tasks] the tasks that it applies to, if not all
 */

const BALANCING = [""];

/** @type {Field} */
const TASK = {
  name: "task",
  label: "Task",
  help: "Verifying finds the worst cut of the input as it stands. The cycle mean is the max-plus eigenvalue.",
  choices: { "": "Balance", verify: "Verify", "cycle-mean": "Find the cycle mean" },
};

/** @type {Field[]} */
const SOLVING = [
  {
    name: "objective",
    label: "Objective",
    help: "Balance the heaviest arcs of every cut, or the lightest, as clock-skew scheduling does with slacks.",
    choices: { "": "Largest weights", min: "Smallest weights" },
  },
  {
    name: "norm",
    label: "Norm",
    help: "A number P from 1 up balances each row's P-norm against its column's. 2 gives the least Frobenius norm.",
    placeholder: "max",
    tasks: BALANCING,
  },
  {
    name: "reducible",
    label: "Reducible input",
    help: "No scaling balances the arcs between strong components. Suppress pushes them below every cycle mean; bound only below the largest, with a milder D; reject refuses the input.",
    choices: { "": "Suppress", bound: "Bound", reject: "Reject" },
    tasks: BALANCING,
  },
  {
    name: "epsilon",
    label: "Epsilon",
    help: "Also pushes the arcs between components down to this size of entry, or this weight.",
    placeholder: "none",
    tasks: BALANCING,
  },
  {
    name: "method",
    label: "Method",
    help: "Both give the same answer. Karp's is the paper's algorithm as written, for small input.",
    choices: { "": "Fast", karp: "Karp" },
    tasks: BALANCING,
  },
  {
    name: "powerOfTwo",
    label: "Powers of two",
    help: "Rounds D so that scaling a matrix is exact, at the price of a little imbalance.",
    tasks: BALANCING,
  },
  {
    name: "hungarian",
    label: "Hungarian scaling",
    help: "First permutes the rows and scales both sides to a unit diagonal with nothing larger, as for a sparse LU.",
    tasks: BALANCING,
  },
  {
    name: "mild",
    label: "Mild scaling",
    help: "Flattens only the entries that are too large, with factors close to 1. Choose it for eigenvectors or a solve.",
    tasks: BALANCING,
  },
  {
    name: "signed",
    label: "Signed totals",
    help: "With the norm 1, takes a negative cell as a payment the other way, so that each account's totals agree.",
    tasks: BALANCING,
  },
];

/** @type {Field[]} */
const READING = [
  {
    name: "as",
    label: "Read as",
    help: "A matrix's entries are multiplied by factors, and a graph's weights are shifted. Arc lists are graphs.",
    choices: { "": "Detect", matrix: "Matrix", graph: "Graph" },
  },
  { name: "sheet", label: "Sheet", help: "Which sheet of a workbook holds the matrix.", placeholder: "detect" },
  { name: "range", label: "Range", help: "Which cells hold it, such as B2:K11.", placeholder: "detect" },
  { name: "variable", label: "Variable", help: "Its name in a MAT file or an archive.", placeholder: "detect" },
  {
    name: "decimal",
    label: "Decimal mark",
    help: "Settles whether 1,234 is above a thousand or just above one.",
    choices: { "": "Detect", point: "Point", comma: "Comma" },
  },
  { name: "format", label: "Format", help: "Overrides what the content suggests.", placeholder: "detect" },
  { name: "encoding", label: "Encoding", help: "A character set, such as windows-1252.", placeholder: "detect" },
];

/** @param {Field} field */
function controlFor({ name, choices, placeholder }) {
  const shared = { name, id: `option-${name}` };
  if (choices !== undefined) {
    return element("select", shared, ...Object.entries(choices).map(([value, label]) => new Option(label, value)));
  }
  if (placeholder !== undefined) return element("input", { ...shared, placeholder, spellcheck: false });
  return element("input", { ...shared, type: "checkbox", value: "true" });
}

export class OptionsForm {
  /** @type {{ field: Field, row: HTMLElement, control: HTMLInputElement | HTMLSelectElement }[]} */
  #rows = [];
  /** @type {{ fields: Field[], changed: HTMLElement }[]} */
  #groups = [];

  constructor() {
    this.root = element(
      "div",
      { onchange: () => this.#update() },
      this.#add(TASK),
      this.#group("How to solve", SOLVING),
      this.#group("How to read the input", READING),
    );
  }

  /** @returns {Record<string, string>} */
  values() {
    const given = this.#rows
      .filter(({ row, control }) => !row.hidden && (control.type !== "checkbox" || control.checked))
      .map(({ field, control }) => [field.name, control.value.trim()]);
    return Object.fromEntries(given.filter(([, value]) => value !== ""));
  }

  /** @param {Field} field */
  #add(field) {
    const control = controlFor(field);
    const help = Object.assign(hint(field.help), { id: `${control.id}-help` });
    control.setAttribute("aria-describedby", help.id);
    const label = element("label", { htmlFor: control.id }, field.label);
    const row = element("div", { className: "option" }, label, control, help);
    this.#rows.push({ field, row, control });
    return row;
  }

  /**
   * @param {string} title
   * @param {Field[]} fields
   */
  #group(title, fields) {
    const changed = element("span", { className: "changed" });
    this.#groups.push({ fields, changed });
    return element(
      "details",
      {},
      element("summary", {}, title, " ", changed),
      ...fields.map((field) => this.#add(field)),
    );
  }

  /** Hides what does not apply to the task, and names what is set, since a closed group would hide that. */
  #update() {
    const task = this.values().task ?? "";
    for (const { field, row } of this.#rows) row.hidden = field.tasks?.includes(task) === false;
    const given = this.values();
    for (const { fields, changed } of this.#groups) {
      changed.textContent = fields.flatMap(({ name, label }) => (name in given ? label : [])).join(", ");
    }
  }
}
