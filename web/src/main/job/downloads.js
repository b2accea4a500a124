/** A job's files. They are the bytes that the command line writes. */
import { explain, filePath, openFile } from "../api.js";
import { card, element, errorBox, fill, hint, toolbar } from "../dom.js";
import { gives, isBalancing } from "../messages.js";

/** @import { DoneJob, Job } from "../messages.js" */

/** @type {Record<string, string>} */
const FORMATS = {
  mtx: "Matrix Market",
  "mtx.gz": "Matrix Market, gzip",
  csv: "CSV",
  tsv: "Tab-separated",
  txt: "Space-separated",
  xlsx: "Excel",
  npy: "NumPy, dense",
  npz: "SciPy, sparse",
  mat: "MATLAB",
  edges: "Edge list",
  d: "DIMACS",
  graphml: "GraphML",
};

/**
 * The input's name as a file can have it, with no folder.
 * @param {Job} job
 */
export function inputFileName(job) {
  return job.name.split(/[/\\]/).at(-1) || "input";
}

/**
 * The name to save one of a job's files under.
 * @param {Job} job
 * @param {string} file such as `result.mtx`
 */
export function savedName(job, file) {
  const input = inputFileName(job);
  return file === "input" ? input : `${input.replace(/(\.\w{1,6}){1,2}$/, "")}-${file}`;
}

/** @param {DoneJob} job */
export function downloads(job) {
  const error = errorBox();
  const status = element("span", { className: "hint", role: "status" });
  /**
   * @param {string} label
   * @param {() => string} file
   */
  const link = (label, file) => {
    const target = () => ({ href: filePath(job.id, file()), download: savedName(job, file()) });
    /** @param {Event} event */
    const onclick = async (event) => {
      // A browser says only "failed" of a refused download, so the page asks first and can give the reason.
      event.preventDefault();
      const asked = target();
      fill(error);
      fill(status, `Preparing ${asked.download}…`);
      try {
        await (await openFile(job.id, file())).body?.cancel();
        element("a", asked).click();
      } catch (failure) {
        fill(error, explain(failure));
      }
      fill(status);
    };
    return element("a", { className: "button", onclick, ...target() }, label);
  };

  const own = job.input?.extension ?? "mtx";
  const formats = Object.entries({ [own]: own, ...FORMATS });
  const format = element("select", {}, ...formats.map(([end, name]) => new Option(`${name} (.${end})`, end)));
  const result = link("Result", () => `result.${format.value}`);
  result.classList.add("primary");
  format.onchange = () => (result.href = filePath(job.id, `result.${format.value}`));
  return card(
    "Downloads",
    hint("Files hold every value, to full precision and in the input's order."),
    isBalancing(job) && toolbar(result, element("label", {}, "as ", format)),
    toolbar(
      gives(job, "potential") && link("Potential", () => "potential.csv"),
      gives(job, "cut") && link("Cut", () => "cut.csv"),
      gives(job, "events") && link("Events", () => "events.jsonl"),
      link("Summary", () => "summary.json"),
      link("Input", () => "input"),
      status,
    ),
    error,
  );
}
