/** Why an option cannot be set beside the others. The rules are the server's, from its description. */
import { optionNamed } from "../definitions.js";

/** @import { OptionDefinition } from "../definitions.js" */
/** @import { TypedOptions } from "../messages.js" */

/**
 * @param {string} name
 * @param {string} value empty for any
 */
function setting(name, value) {
  return `“${optionNamed(name)?.title}”${value && ` ${value}`}`;
}

/**
 * The reason against a setting, or nothing if it fits.
 * @param {OptionDefinition} option
 * @param {string} value one of its choices; empty for an option that has none
 * @param {TypedOptions} given the options that are set, with `as` for what the input is, if that is known
 */
export function reasonAgainst({ kinds, conflicts, needs }, value, given) {
  if (typeof given.as === "string" && !kinds.includes(given.as)) {
    return `Only for a ${kinds.join(" or a ")}, and the input is read as a ${given.as}.`;
  }
  const conflict = conflicts.find(
    ({ value: own, option, optionValue }) =>
      own === value && option in given && [given[option], ""].includes(optionValue),
  );
  if (conflict) {
    const cause = /: (.*);/.exec(conflict.reason)?.[1] ?? conflict.reason;
    return `Not with ${setting(conflict.option, conflict.optionValue)}: ${cause}.`;
  }
  const missing = Object.entries(needs).find(
    ([name, needed]) => given[name] !== needed && Number(given[name]) !== Number(needed),
  );
  return missing && `Needs ${setting(...missing)}.`;
}
