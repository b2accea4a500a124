/** The start page: an aim, an input from a file, the keyboard or an example, its preview and options, and the jobs. */
import { aimOf, AIMS } from "../aims.js";
import { button, card, element, fill, hint, setText, toolbar } from "../dom.js";
import { AimPicker } from "./aim-picker.js";
import { exampleFile } from "./examples.js";
import { Input } from "./input.js";
import { JobList } from "./job-list.js";
import { OptionsForm } from "./options-form.js";
import { Preview } from "./preview.js";
import { Submission } from "./submission.js";

/** @import { Aim } from "../aims.js" */
/** @import { Example } from "./examples.js" */

const FORMATS = "Matrix Market, Harwell-Boeing, CSV, Excel, NumPy, MATLAB, DIMACS or an edge list, compressed or not.";

const SAMPLE = "1    100   0\n0.01 2     1e4\n5    0     3";

/** Typed input is previewed once the keyboard has rested this long. */
const TYPING_PAUSE_MS = 700;

function introduction() {
  return element(
    "div",
    { className: "introduction" },
    element("h1", { tabIndex: -1 }, "Balance a matrix, a table or a network"),
    element("p", {}, "Choose an aim, then give your own file or try its example. Every answer is checked."),
  );
}

export class StartPage {
  #options = new OptionsForm(() => this.#followOptions());
  #aims = new AimPicker(
    (aim) => this.#options.adopt(aim),
    (aim, example) => this.#try(aim, example),
  );
  #preview = new Preview(this.#options);
  #submission = new Submission();
  #jobs = new JobList();
  /** What Run sends. @type {Input | undefined} */
  #input;
  #isTyped = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #typingPause;
  #runButton = button("Run", () => this.#run(), { className: "primary" });
  #purpose = hint();
  #fileName = element("span");
  #picker = element("input", { type: "file", hidden: true, onchange: () => this.#takePicked() });
  #dropZone = element(
    "div",
    { className: "drop-zone" },
    element(
      "p",
      {},
      "Drop a file here, or ",
      button("Choose a file", () => this.#picker.click()),
    ),
    hint(FORMATS),
    this.#picker,
  );
  #typed = element("textarea", {
    id: "typed",
    rows: 3,
    wrap: "off",
    spellcheck: false,
    placeholder: SAMPLE,
    oninput: () => this.#takeTyped(),
    onkeydown: (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) this.#run();
    },
  });

  constructor() {
    this.#options.adopt(AIMS[AIMS.length - 1]);
  }

  /**
   * @param {HTMLElement} main
   * @param {AbortSignal} signal fires when the user leaves
   */
  show(main, signal) {
    document.title = "maxbalance";
    const input = card(
      "Input",
      this.#dropZone,
      element("label", { htmlFor: "typed" }, "Or paste cells from a spreadsheet, or type a matrix"),
      this.#typed,
      toolbar(this.#runButton, this.#fileName, this.#purpose),
      this.#submission.root,
    );
    const columns = element(
      "div",
      { className: "start-columns" },
      element("div", { className: "stack" }, input, this.#preview.root),
      card("Options", this.#options.root),
    );
    fill(main, introduction(), this.#aims.root, columns, this.#jobs.root);
    this.#acceptDrops(signal);
    this.#jobs.follow(signal);
    this.#preview.refresh();
    signal.addEventListener("abort", () => this.#submission.stop());
  }

  #followOptions() {
    const aim = aimOf(this.#options.values());
    this.#aims.mark(aim);
    setText(this.#purpose, aim ? `Aim: ${aim.title}` : "");
    this.#submission.clearError();
    this.#preview.refresh();
  }

  /**
   * @param {Aim} aim
   * @param {Example} example
   */
  #try(aim, example) {
    this.#choose(undefined);
    this.#options.clear();
    this.#options.adopt(aim);
    this.#choose(new Input(example.fileName, exampleFile(example)));
    this.#run();
  }

  /**
   * The whole window takes a drop: a near miss would otherwise make the browser leave the page for the file.
   * @param {AbortSignal} signal
   */
  #acceptDrops(signal) {
    /** @param {DragEvent} event */
    const follow = (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      this.#dropZone.classList.toggle("active", event.type === "dragover");
      if (event.type === "drop") this.#take(event.dataTransfer.files);
    };
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
      addEventListener(type, follow, { signal });
    }
  }

  #takePicked() {
    this.#take(this.#picker.files ?? []);
    // Without this, picking the same file again after mending it would fire no event.
    this.#picker.value = "";
  }

  /** @param {ArrayLike<File>} files */
  #take(files) {
    if (files.length > 1) this.#submission.refuse(`Those are ${files.length} files. Drop one at a time.`);
    if (files.length !== 1) return;
    this.#choose(new Input(files[0].name, files[0]));
    this.#preview.refresh();
    this.#runButton.focus({ preventScroll: true });
    this.#runButton.scrollIntoView();
  }

  #takeTyped() {
    this.#choose(this.#typed.value.trim() === "" ? undefined : Input.typed(this.#typed.value), true);
    this.#typingPause = setTimeout(this.#preview.refresh, TYPING_PAUSE_MS);
  }

  /** @param {Input | undefined} input */
  #choose(input, isTyped = false) {
    clearTimeout(this.#typingPause);
    this.#submission.stop();
    this.#submission.clearError();
    this.#preview.take(input, isTyped && this.#isTyped);
    [this.#input, this.#isTyped] = [input, isTyped];
    // Beside a chosen file, the sample would pass for its content.
    this.#typed.placeholder = input && !isTyped ? "" : SAMPLE;
    const back = this.#typed.value.trim() !== "" && button("Use the typed input", () => this.#takeTyped());
    fill(this.#fileName, ...(input && !isTyped ? [element("strong", {}, input.name), " ", back] : []));
  }

  async #run() {
    clearTimeout(this.#typingPause);
    if (this.#input === undefined) {
      this.#submission.refuse("There is no input yet. Choose a file or an example, or type a matrix.");
    } else if (
      this.#preview.pointToQuestion() ||
      (await this.#submission.start(this.#input, this.#options.values()))?.option
    ) {
      this.#submission.refuse("First answer the question in the preview.");
      this.#preview.refresh();
    }
  }
}
