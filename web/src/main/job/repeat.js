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
function commandLine(job) {
  const flags = givenOptions(job)
    .filter(([name]) => name !== "task")
    .flatMap(([name, value]) => {
      const flag = `--${splitWords(name, "-")}`;
      if (value === true) return [flag];
      const texts = isEnumerated(name) ? [typedChoice(value)] : [value].flat().map(String);
      return texts.flatMap((text) => (text.startsWith("-") ? [`${flag}=${text}`] : [flag, text]));
    });
  const output = savedName(job, `result.${job.input?.extension ?? "mtx"}`);
  const words = [
    commandOf(job),
    asPath(inputFileName(job)),
    ...flags,
    ...(isBalancing(job) ? ["-o", asPath(output)] : []),
  ];
  return `./maxbalance ${words.map(quoted).join(" ")}`;
}

/** @param {Job} job */
function pythonCall(job) {
  // A string, a number or a list in JSON is the same in Python.
  const options = givenOptions(job).map(
    ([name, value]) =>
      `"${name === "as" ? "kind" : splitWords(name, "_")}": ${value === true ? "True" : JSON.stringify(value)}`,
  );
  const secure = location.protocol === "https:";
  const address = JSON.stringify(`${location.hostname}:${location.port || (secure ? 443 : 80)}`);
  const channel = secure
    ? `secure_channel(${address}, grpc.ssl_channel_credentials())`
    : `insecure_channel(${address})`;
  return `import pathlib, sys, grpc
sys.path.append("examples")
from client import METADATA, BalanceServiceStub, api  # compiles the protos, and reads MAXBALANCE_TOKEN

server = BalanceServiceStub(grpc.${channel})
path = pathlib.Path(${JSON.stringify(inputFileName(job))})
request = api.BalanceRequest(file={"name": path.name, "content": path.read_bytes()}, options={${options.join(", ")}})
potential = []
for news in server.Balance(request, metadata=METADATA):
    potential += news.result.potential
print(news.job.summary)`;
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
    hint("Python needs grpcio and grpcio-tools. For a file above 64 MiB, upload it as examples/client.py does."),
  );
}
