/** The aims, each with its sentence and a button that runs its example. */
import { AIMS } from "../aims.js";
import { button, element, hint, toolbar } from "../dom.js";
import { EXAMPLES } from "./examples.js";

/** @import { Aim } from "../aims.js" */
/** @import { Example } from "./examples.js" */

export class AimPicker {
  /** @type {Map<Aim, HTMLInputElement>} */
  #radios = new Map();

  /**
   * @param {(aim: Aim) => void} onChoose
   * @param {(aim: Aim, example: Example) => void} onTry
   */
  constructor(onChoose, onTry) {
    /** @type {HTMLElement[]} */
    const further = [];
    const tiles = AIMS.map((aim) => {
      const [first, ...others] = EXAMPLES[aim.name];
      for (const example of others) {
        further.push(button(`${example.title}: ${example.description}`, () => onTry(aim, example)));
      }
      const radio = element("input", { type: "radio", name: "aim", onchange: () => onChoose(aim) });
      const sentence = Object.assign(hint(aim.sentence), { id: `aim-${aim.name}` });
      radio.setAttribute("aria-describedby", sentence.id);
      this.#radios.set(aim, radio);
      return element(
        "div",
        { className: "aim" },
        element("label", {}, radio, aim.title),
        sentence,
        button(`Try ${first.description}`, () => onTry(aim, first)),
      );
    });
    this.root = element(
      "fieldset",
      { className: "aims" },
      element("legend", {}, element("h2", {}, "What is your aim?")),
      element("div", { className: "aim-tiles" }, ...tiles),
      toolbar(hint("More examples of max-balancing"), ...further),
    );
  }

  /** @param {Aim | undefined} chosen */
  mark(chosen) {
    for (const [aim, radio] of this.#radios) radio.checked = aim === chosen;
  }
}
