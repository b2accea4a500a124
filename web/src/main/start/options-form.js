/** The options, each with its explanation. Only those that differ from the default, and fit the task, are sent. */
import { definitions, optionNamed } from "../definitions.js";
import { element, hint, setText } from "../dom.js";
import { reasonAgainst } from "./conflicts.js";

/** @import { Aim } from "../aims.js" */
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
function valueOf({ shape, unset }, control) {
  if (control instanceof HTMLInputElement && shape === "switch" && !control.checked) return "";
  if (shape === "list") return control.value.split("\n").flatMap((line) => line.trim() || []);
  const text = control.value.trim();
  return shape === "number" && text === unset ? "" : text;
}

class OptionRow {
  /** @param {OptionDefinition} option */
  constructor(option) {
    this.option = option;
    this.control = controlFor(option);
    const { id } = this.control;
    this.help = Object.assign(hint(option.description), { id: `${id}-help` });
    this.reason = Object.assign(hint(), { id: `${id}-reason`, className: "hint reason" });
    this.control.setAttribute("aria-describedby", `${this.help.id} ${this.reason.id}`);
    const label = element("label", { htmlFor: id }, option.title);
    this.root = element("div", { className: "option" }, label, this.control, this.help, this.reason);
  }

  /** @param {string | string[]} value */
  set(value) {
    const { option, control } = this;
    if (control instanceof HTMLInputElement && option.shape === "switch") control.checked = value === "true";
    else control.value = [value].flat().join("\n");
  }

  /**
   * Disables what conflicts with the other options. What is set stays enabled, so that it can be taken back.
   * @param {TypedOptions} given
   */
  restrict(given) {
    const { option, control } = this;
    if (control instanceof HTMLSelectElement) {
      const reasons = [...control.options].slice(1).flatMap((choice) => {
        const reason = reasonAgainst(option, choice.value, given);
        choice.disabled = reason !== undefined && !choice.selected;
        return reason === undefined ? [] : `${choice.text}: ${reason[0].toLowerCase()}${reason.slice(1)}`;
      });
      setText(this.reason, reasons.join(" "));
    } else {
      const reason = reasonAgainst(option, "", given);
      control.disabled = reason !== undefined && !(option.name in given);
      setText(this.reason, reason ?? "");
    }
  }
}

export class OptionsForm {
  #rows = definitions.options.map((option) => new OptionRow(option));
  #inView = element("div");
  #groups = ["More options", "How to read the input"].map((title) => {
    const changed = element("span", { className: "changed" });
    const list = element("div");
    return { changed, list, root: element("details", {}, element("summary", {}, title, " ", changed), list) };
  });
  /** What the input turned out to be, while `as` does not say. */
  #kind = "";
  #onChange;
  root = element(
    "div",
    { className: "options", oninput: () => this.#restrict(), onchange: () => this.set({}) },
    this.#inView,
    ...this.#groups.map(({ root }) => root),
  );

  /** @param {() => void} onChange called after any change, by the user or by `set` */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** @returns {TypedOptions} */
  values() {
    const given = this.#rows
      .filter(({ root }) => !root.hidden)
      .map(({ option, control }) => [option.name, valueOf(option, control)]);
    return Object.fromEntries(given.filter(([, value]) => value.length > 0));
  }

  /** The values that say how the input is read. */
  readingValues() {
    return Object.fromEntries(Object.entries(this.values()).filter(([name]) => optionNamed(name)?.group === "reading"));
  }

  /** @param {TypedOptions} options an empty value unsets its option, and those that are not named stay */
  set(options) {
    for (const row of this.#rows) if (row.option.name in options) row.set(options[row.option.name]);
    this.#restrict();
    this.#onChange();
  }

  /** Unsets every option. */
  clear() {
    this.set(Object.fromEntries(this.#rows.map(({ option }) => [option.name, ""])));
  }

  /**
   * Replaces the options of solving by an aim's, and puts those in view.
   * @param {Aim} aim
   */
  adopt({ options }) {
    const cleared = this.#rows.filter(({ option }) => option.group !== "reading" || option.name === "as");
    this.keepInView(Object.keys(options));
    this.set({ ...Object.fromEntries(cleared.map(({ option }) => [option.name, ""])), ...options });
  }

  /** @param {string[]} names the options that stand above the groups, in this order */
  keepInView(names) {
    const [more, reading] = this.#groups;
    for (const { option, root } of this.#rows) (option.group === "reading" ? reading : more).list.append(root);
    for (const name of names) {
      this.#inView.append(...this.#rows.flatMap(({ option, root }) => (option.name === name ? root : [])));
    }
  }

  /** @param {string} kind what the input was read as, or empty if that is not known */
  knowKind(kind) {
    this.#kind = kind;
    this.#restrict();
  }

  /** Hides what does not apply to the task, and names what is set in a group, since a closed one would hide that. */
  #restrict() {
    const [chooser] = this.#rows;
    const task = chooser.control.value || chooser.option.unset;
    setText(chooser.help, taskNamed(task)?.description ?? "");
    for (const { option, root } of this.#rows) root.hidden = !option.tasks.includes(task);
    const given = this.values();
    for (const row of this.#rows) row.restrict(this.#kind ? { as: this.#kind, ...given } : given);
    for (const { list, changed } of this.#groups) {
      const set = this.#rows.filter(({ option, root }) => list.contains(root) && option.name in given);
      setText(changed, set.map(({ option }) => option.title).join(", "));
    }
  }
}
