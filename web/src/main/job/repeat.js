/** The command line and the Python call that repeat a job. Names and options are quoted, whatever they hold. */
import { isEnumerated } from "../definitions.js";
import { button, card, element, fill, hint, toolbar } from "../dom.js";
import { commandOf, givenOptions, isBalancing, typedChoice } from "../messages.js";
import { inputFileName, savedName } from "./downloads.js";

/** @import { Job } from "../messages.js" */

/** @type {(name: string, separator: string) => string} */
const splitWords = (name, separator) => name.replace(/[A-Z]/g, (capital) => separator + capital.toLowerCase());

/** @param {string} word */
function quoted(word) {
  return /^[\w./:=+,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/**
 * A file's name that neither passes for a flag nor for a file of arguments.
 * @param {string} name
 */
function asPath(name) {
  return /^[-@]/.test(name) ? `./${name}` : name;
}

/** @param {Job} job */
function outputName(job) {
  return savedName(job, `result.${job.input?.extension ?? "mtx"}`);
}

/** @param {Job} job */
function commandLine(job) {
  const flags = givenOptions(job)
    .filter(([name]) => name !== "task")
    .flatMap(([name, value]) => {
      const flag = `--${splitWords(name, "-")}`;
      if (value === true) return [flag];
      const texts = isEnumerated(name) ? [typedChoice(value)] : [value].flat().map(String);
      return texts.flatMap((text) => (text.startsWith("-") ? [`${flag}=${text}`] : [flag, text]));
    });
  const words = [
    commandOf(job),
    asPath(inputFileName(job)),
    ...flags,
    ...(isBalancing(job) ? ["-o", asPath(outputName(job))] : []),
  ];
  return `./maxbalance ${words.map(quoted).join(" ")}`;
}

/**
 * @param {string} name
 * @param {unknown} value
 */
function pythonKeyword(name, value) {
  const keyword = splitWords(name, "_").replace(/^(as|from)$/, "$1_");
  if (value === true) return `${keyword}=True`;
  if (name === "norm" && value === "Infinity") return 'norm="max"';
  // A string, a number or a list in JSON is the same in Python.
  return `${keyword}=${JSON.stringify(isEnumerated(name) ? typedChoice(value) : value)}`;
}

/** @param {Job} job */
function pythonCall(job) {
  const keywords = givenOptions(job)
    .filter(([name]) => name !== "task")
    .map(([name, value]) => pythonKeyword(name, value));
  if (isBalancing(job)) keywords.push(pythonKeyword("output", outputName(job)));
  const call = `${commandOf(job).replace("-", "_")}(${[JSON.stringify(inputFileName(job)), ...keywords].join(", ")})`;
  return `import maxbalance

result = maxbalance.${call}
print(result)`;
}

/**
 * @param {string} title
 * @param {string} code
 */
function snippet(title, code) {
  const text = element("pre", { tabIndex: 0, role: "group", ariaLabel: title }, code);
  const status = element("span", { className: "hint", role: "status" });
  const copy = async () => {
    getSelection()?.selectAllChildren(text);
    try {
      await navigator.clipboard.writeText(code);
      fill(status, "Copied");
    } catch {
      // Browsers keep the clipboard from pages that come from another machine without TLS.
      fill(status, "Selected; copy it with the keyboard");
    }
  };
  const heading = toolbar(element("h3", {}, title), status, button("Copy", copy, { ariaLabel: `Copy: ${title}` }));
  return element("div", { className: "snippet" }, heading, text);
}

/** @param {Job} job */
export function repeatCard(job) {
  return card(
    "Repeat this job",
    hint("Run either in a checkout that also holds the input."),
    snippet("Command line", commandLine(job)),
    snippet("Python", pythonCall(job)),
    hint("For Python, first install the package: pip install ./python"),
  );
}
