/** The options, each with its explanation. Only those that differ from the default, and fit the task, are sent. */
import { definitions } from "../definitions.js";
import { element, hint, setText } from "../dom.js";

/** @import { OptionDefinition } from "../definitions.js" */
/** @import { TypedOptions } from "../messages.js" */

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

/** @param {string} name */
const taskNamed = (name) => definitions.tasks.find((task) => task.name === name);

/**
 * The default comes first, with the empty value.
 * @param {OptionDefinition} option
 */
function choicesOf({ group, choices, unset }) {
  return [unset, ...choices.filter((choice) => choice !== unset)].map((choice) => {
    const title = group === "task" ? taskNamed(choice)?.title : choice[0].toUpperCase() + choice.slice(1);
    return new Option(title, choice === unset ? "" : choice);
  });
}

/**
 * @param {OptionDefinition} option
 * @returns {Control}
 */
function controlFor(option) {
  const shared = { name: option.name, id: `option-${option.name}` };
  switch (option.shape) {
    case "switch":
      return element("input", { ...shared, type: "checkbox", value: "true" });
    case "choice":
      return element("select", shared, ...choicesOf(option));
    case "number":
    case "text":
      return element("input", { ...shared, placeholder: option.unset, spellcheck: false });
    case "list":
      return element("textarea", { ...shared, rows: 2, placeholder: "one on each line", spellcheck: false });
  }
}

/**
 * @param {OptionDefinition} option
 * @param {Control} control
 */
function valueOf({ shape }, control) {
  if (control instanceof HTMLInputElement && shape === "switch" && !control.checked) return "";
  if (shape !== "list") return control.value.trim();
  return control.value.split("\n").flatMap((line) => line.trim() || []);
}

export class OptionsForm {
  /** @type {{ option: OptionDefinition, row: HTMLElement, control: Control, help: HTMLElement }[]} */
  #rows = [];
  /** @type {{ options: OptionDefinition[], changed: HTMLElement }[]} */
  #groups = [];

  constructor() {
    /** @param {OptionDefinition["group"]} name */
    const inGroup = (name) => definitions.options.filter(({ group }) => group === name);
    this.root = element(
      "div",
      { onchange: () => this.#update() },
      ...inGroup("task").map((option) => this.#add(option)),
      this.#group("How to solve", inGroup("aim")),
      this.#group("How to read the input", inGroup("reading")),
    );
    this.#update();
  }

  /** @returns {TypedOptions} */
  values() {
    const given = this.#rows
      .filter(({ row }) => !row.hidden)
      .map(({ option, control }) => [option.name, valueOf(option, control)]);
    return Object.fromEntries(given.filter(([, value]) => value.length > 0));
  }

  /** @param {OptionDefinition} option */
  #add(option) {
    const control = controlFor(option);
    const help = Object.assign(hint(option.description), { id: `${control.id}-help` });
    control.setAttribute("aria-describedby", help.id);
    const label = element("label", { htmlFor: control.id }, option.title);
    const row = element("div", { className: "option" }, label, control, help);
    this.#rows.push({ option, row, control, help });
    return row;
  }

  /**
   * @param {string} title
   * @param {OptionDefinition[]} options
   */
  #group(title, options) {
    const changed = element("span", { className: "changed" });
    this.#groups.push({ options, changed });
    return element(
      "details",
      {},
      element("summary", {}, title, " ", changed),
      ...options.map((option) => this.#add(option)),
    );
  }

  /** Hides what does not apply to the task, and names what is set, since a closed group would hide that. */
  #update() {
    const [chooser] = this.#rows;
    const task = chooser.control.value || chooser.option.unset;
    setText(chooser.help, taskNamed(task)?.description ?? "");
    for (const { option, row } of this.#rows) row.hidden = !option.tasks.includes(task);
    const given = this.values();
    for (const { options, changed } of this.#groups) {
      changed.textContent = options.flatMap(({ name, title }) => (name in given ? title : [])).join(", ");
    }
  }
}
