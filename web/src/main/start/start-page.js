/** The start page: an input from a file, the keyboard or an example, its options, and the jobs so far. */
import { button, card, element, fill, hint, toolbar } from "../dom.js";
import { exampleFile, EXAMPLES } from "./examples.js";
import { JobList } from "./job-list.js";
import { OptionsForm } from "./options-form.js";
import { Submission } from "./submission.js";

/** @typedef {{ name: string, content: File | Promise<File> }} ChosenFile */

const FORMATS = "Matrix Market, Harwell-Boeing, CSV, Excel, NumPy, MATLAB, DIMACS or an edge list, compressed or not.";

function introduction() {
  return element(
    "div",
    { className: "introduction" },
    element("h1", { tabIndex: -1 }, "Max-balance a matrix or a weighted digraph"),
    element(
      "p",
      {},
      "Find the diagonal D that makes the largest entry of ",
      element("span", { className: "unbroken" }, "D A D⁻¹"),
      " as small as it can be, then the next largest, and so on. Across every cut, the heaviest arc out then ",
      "equals the heaviest arc in. Each answer comes certified.",
    ),
  );
}

export class StartPage {
  #options = new OptionsForm();
  #submission = new Submission();
  #jobs = new JobList();
  /** The file that Run sends again. Without one it sends what was typed. @type {ChosenFile | undefined} */
  #file;
  #fileName = hint();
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
    rows: 5,
    wrap: "off",
    spellcheck: false,
    placeholder: "1    100   0\n0.01 2     1e4\n5    0     3",
    oninput: () => this.#choose(undefined),
    onkeydown: (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) this.#run();
    },
  });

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
      toolbar(
        button("Run", () => this.#run(), { className: "primary" }),
        this.#fileName,
      ),
      this.#submission.root,
    );
    const columns = element("div", { className: "start-columns" }, input, card("Options", this.#options.root));
    fill(main, introduction(), this.#examples(), columns, this.#jobs.root);
    this.#acceptDrops(signal);
    this.#jobs.follow(signal);
    signal.addEventListener("abort", () => this.#submission.stop());
  }

  #examples() {
    const buttons = EXAMPLES.map((example) => {
      const onclick = () => {
        this.#choose({ name: example.fileName, content: exampleFile(example) });
        this.#run();
      };
      return element("button", { onclick }, element("strong", {}, example.title), " ", example.description);
    });
    return element(
      "section",
      { className: "examples", ariaLabel: "Examples" },
      element("h2", {}, "Try an example"),
      ...buttons,
    );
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
    this.#choose({ name: files[0].name, content: files[0] });
    this.#run();
  }

  /** @param {ChosenFile | undefined} file */
  #choose(file) {
    this.#file = file;
    fill(this.#fileName, file && `on ${file.name}`);
    if (file !== undefined && this.#typed.value.trim() !== "") {
      this.#fileName.append(
        " ",
        button("Use the typed input", () => this.#choose(undefined)),
      );
    }
  }

  #run() {
    if (this.#file === undefined && this.#typed.value.trim() === "") {
      this.#submission.refuse("There is no input yet. Choose a file or an example, or type a matrix.");
    } else {
      this.#submission.start(this.#file?.content ?? new File([this.#typed.value], "typed.txt"), this.#options.values());
    }
  }
}
