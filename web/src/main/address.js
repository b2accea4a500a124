/** The address `#/jobs/{id}?…` holds the job and all that was chosen in its view, so that a link shows the same. */

/**
 * @param {string} id
 * @param {string} [beside] the id of a job to compare it with
 */
export function jobAddress(id, beside) {
  return `#/jobs/${id}${beside ? `?beside=${beside}` : ""}`;
}

/** The id of the job in the address, if there is one. */
export function addressedJob() {
  return /^#\/jobs\/([\w-]+)/.exec(location.hash)?.[1];
}

function choices() {
  return new URLSearchParams(location.hash.split("?")[1]);
}

/** @param {string} name */
export function recall(name) {
  return choices().get(name) ?? "";
}

/**
 * A list of numbers from the address. It is empty if the address holds anything else.
 * @param {string} name
 */
export function recallNumbers(name) {
  const numbers = recall(name).split(",").filter(Boolean).map(Number);
  return numbers.every(Number.isFinite) ? numbers : [];
}

/**
 * Notes a choice in the address, without a new entry in the history. An empty value forgets it.
 * @param {string} name
 * @param {string | number | number[]} value
 */
export function remember(name, value) {
  const chosen = choices();
  if (String(value) === "") chosen.delete(name);
  else chosen.set(name, String(value));
  const query = chosen.toString().replaceAll("%2C", ",");
  history.replaceState(null, "", (location.hash.split("?")[0] || "#/") + (query && `?${query}`));
}
