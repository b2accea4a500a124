/** Shows how the server understands the input, and puts its questions about the reading. */
import { explain, Refused } from "../api.js";
import { inPageWords, optionNamed } from "../definitions.js";
import { button, card, element, errorBox, fill, hint, setText, toolbar } from "../dom.js";
import { typedChoice } from "../messages.js";
import { count, counted } from "../numbers.js";
import { coalesced } from "../timing.js";
import { firstCells } from "./first-cells.js";

/** @import { Inspection, Refusal, TypedOptions } from "../messages.js" */
/** @import { Input } from "./input.js" */
/** @import { OptionsForm } from "./options-form.js" */

/** @typedef {Required<Refusal>} Question */

/** How many questions in a row get their likeliest answer, so that there are cells to show beside the first. */
const MOST_GUESSES = 3;

/** @type {Record<string, string>} */
const QUESTIONS = {
  weight: "Which holds the weights?",
  transit: "Which holds the transit times?",
  from: "In which column do the arcs start?",
  to: "In which column do the arcs end?",
  sheet: "Which sheet is meant?",
  range: "Which cells hold the matrix?",
  header: "Is the first line headings?",
  decimal: "Which is the decimal mark?",
  format: "Is it a square table, or a list of edges?",
};

/**
 * @param {unknown} failure
 * @returns {Question | undefined}
 */
function questionIn(failure) {
  if (!(failure instanceof Refused)) return undefined;
  const { option: named = "", candidates = [], message } = failure.refusal;
  // For its older clients the server names `variable` where `weight` does the same, and the column menus set `weight`.
  const option = message.includes("choose with --weight or --variable") ? "weight" : named;
  return optionNamed(option) && candidates.length > 0 ? { ...failure.refusal, option, candidates } : undefined;
}

/** @param {Inspection} inspection */
function sizeOf({ kind, vertices, entries }) {
  return kind === "KIND_GRAPH"
    ? `A graph of ${counted(vertices, "vertex", "vertices")} and ${counted(entries, "arc")}`
    : `A ${count(vertices)} × ${count(vertices)} matrix with ${counted(entries, "entry", "entries")}`;
}

/** @param {string} text */
const asSentence = (text) => `${text[0].toUpperCase()}${text.slice(1)}.`;

export class Preview {
  /** @type {Input | undefined} */
  #input;
  #form;
  #reading = new AbortController();
  /** The reading options that the preview stands for, as JSON. */
  #shownFor = "";
  /** The options that were set for this input alone. @type {Set<string>} */
  #answered = new Set();
  /** Questions stay after their answer, so that it can be changed. @type {Map<string, Question>} */
  #questions = new Map();
  /** @type {Question | undefined} */
  #open;
  #hasTransitTimes = false;

  #status = element("p", { className: "size", role: "status" });
  #bar = element("progress", { ariaLabel: "Progress of the upload" });
  #progress = toolbar(
    this.#bar,
    button("Stop", () => this.#stop()),
  );
  #asked = element("div", { className: "questions" });
  #error = errorBox();
  #delays = element(
    "div",
    { className: "warning", hidden: true },
    element("p", {}, "These arcs have transit times, so their weights are probably delays, and not slacks."),
    toolbar(button("Schedule by delays", () => this.#form.set({ objective: "", ratio: "true" }))),
  );
  #content = element("div", { className: "reading" });
  root = Object.assign(
    card("Preview", this.#status, this.#progress, this.#asked, this.#error, this.#delays, this.#content),
    { hidden: true },
  );

  /** @param {OptionsForm} form */
  constructor(form) {
    this.#form = form;
  }

  /**
   * Forgets the last input, with the answers that were given about it. The new one is read on `refresh`.
   * @param {Input | undefined} input
   * @param {boolean} isEdit whether it is the last input with changes, so that the answers still hold
   */
  take(input, isEdit = false) {
    this.#reading.abort();
    this.#input = this.#open = undefined;
    this.#shownFor = "";
    if (!isEdit || input === undefined) {
      this.#form.set(Object.fromEntries([...this.#answered].map((name) => [name, ""])));
      this.#answered.clear();
      this.#questions.clear();
      this.#show(undefined);
      this.root.hidden = true;
    }
    this.#input = input;
  }

  /**
   * Sets options that belong to the present input.
   * @param {TypedOptions} options
   */
  answer(options) {
    for (const name of Object.keys(options)) this.#answered.add(name);
    // The menus must be drawn again even where the options come out the same.
    this.#shownFor = "";
    this.#form.set(options);
  }

  /** Moves the focus to the question that is open, and tells whether there is one. */
  pointToQuestion() {
    const open = this.#open !== undefined && this.#shownFor === JSON.stringify(this.#form.readingValues());
    if (open) /** @type {HTMLElement | null} */ (this.#asked.querySelector(".open button"))?.focus();
    return open;
  }

  /** Reads the input again if the options of reading have changed. */
  refresh = coalesced(async () => {
    const [input, options] = [this.#input, this.#form.readingValues()];
    if (input !== undefined && this.#shownFor !== JSON.stringify(options)) {
      const { signal } = (this.#reading = new AbortController());
      this.root.hidden = this.#progress.hidden = false;
      this.#report(undefined);
      const { inspection, question, failure } = await this.#read(input, options, signal);
      if (signal.aborted) return;
      this.#shownFor = JSON.stringify(options);
      this.#open = question;
      if (question) this.#questions.set(question.option, question);
      this.#show(inspection, failure);
    }
    this.#offerDelays();
  });

  #offerDelays() {
    const { task, objective, ratio } = this.#form.values();
    this.#delays.hidden = !(this.#hasTransitTimes && !task && objective === "min" && !ratio);
  }

  /**
   * @param {Input} input
   * @param {TypedOptions} options
   * @param {AbortSignal} signal
   * @returns {Promise<{ inspection?: Inspection, question?: Question, failure?: string }>}
   */
  async #read(input, options, signal) {
    const tried = { ...options };
    /** @type {Question | undefined} */
    let question;
    for (let guesses = 0; guesses <= MOST_GUESSES; guesses++) {
      try {
        return { question, inspection: await input.inspect(tried, (share) => this.#report(share), signal) };
      } catch (failure) {
        const next = questionIn(failure);
        if (next === undefined) return question ? { question } : { failure: explain(failure) };
        question ??= next;
        tried[next.option] = next.candidates[0];
      }
    }
    return { question };
  }

  /** @param {number | undefined} share of the upload */
  #report(share) {
    const uploading = share !== undefined && share < 1;
    setText(this.#status, uploading ? "Uploading" : "Reading");
    if (uploading) this.#bar.value = share;
    else this.#bar.removeAttribute("value");
  }

  #stop() {
    this.#reading.abort();
    this.#shownFor = JSON.stringify(this.#form.readingValues());
    this.#open = undefined;
    this.#show(undefined);
    setText(this.#status, "Stopped. You can still run it without a preview.");
  }

  /**
   * @param {Inspection | undefined} inspection
   * @param {string} failure
   */
  #show(inspection, failure = "") {
    const focused = this.root.contains(document.activeElement) ? document.activeElement?.ariaLabel : undefined;
    const guess = this.#open && `, if the answer is “${this.#open.candidates[0]}”`;
    const unread = this.#open ? "There is a question about this input." : "There is no preview of this input.";
    setText(this.#status, inspection ? `${sizeOf(inspection)}${guess ?? ""}` : unread);
    this.#progress.hidden = true;
    this.#hasTransitTimes = inspection?.firstEntries[0]?.transitTime !== undefined;
    this.#offerDelays();
    this.#form.knowKind(inspection && !this.#open ? typedChoice(inspection.kind) : "");
    setText(this.#error, inPageWords(failure));
    fill(this.#asked, ...[...this.#questions.values()].map((question) => this.#ask(question)));
    fill(
      this.#content,
      ...(inspection?.warnings ?? []).map((text) =>
        element("p", { className: "warning" }, asSentence(inPageWords(text))),
      ),
      ...(inspection ? firstCells(inspection, (options) => this.answer(options)) : []),
      ...(inspection?.notes ?? []).map((text) => hint(asSentence(inPageWords(text)))),
    );
    // The controls are new, so the keyboard's place is found again by its name.
    const controls = /** @type {NodeListOf<HTMLElement>} */ (this.root.querySelectorAll("button, select"));
    if (focused) [...controls].find(({ ariaLabel }) => ariaLabel === focused)?.focus();
  }

  /** @param {Question} question */
  #ask(question) {
    const { option, candidates, message } = question;
    const chosen = this.#form.values()[option];
    const choices = candidates.map((candidate) =>
      button(candidate, () => this.answer({ [option]: candidate }), {
        ariaLabel: `${optionNamed(option)?.title}: ${candidate}`,
        ariaPressed: String(candidate === chosen),
      }),
    );
    const isOpen = question === this.#open;
    return element(
      "fieldset",
      { className: isOpen ? "open" : "" },
      element("legend", {}, QUESTIONS[option] ?? "Which is meant?"),
      isOpen && element("p", {}, asSentence(inPageWords(message.replace(/; choose with --.*$/s, "")))),
      toolbar(...choices),
    );
  }
}
