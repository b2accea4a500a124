/** Asks for the server's token and trades it for an HttpOnly cookie. The page itself never keeps the token. */
import { element, errorBox, fill, hint, toolbar } from "./dom.js";

/** @type {Promise<void> | undefined} */
let asking;

/** Resolves once the cookie is set. Callers that come in the meantime share the one dialog. */
export function askForToken() {
  asking ??= openDialog().finally(() => (asking = undefined));
  return asking;
}

/**
 * @param {string} token
 * @returns {Promise<string | undefined>} what went wrong, if anything did
 */
async function trade(token) {
  const wrong = "That is not this server's token.";
  if (!/^[ -~]+$/.test(token)) return wrong;
  try {
    const response = await fetch("v1/session", { method: "POST", headers: { Authorization: `Bearer ${token}` } });
    if (response.ok) return undefined;
    return response.status === 401 ? wrong : `The server said ${response.status}.`;
  } catch {
    return "The server cannot be reached.";
  }
}

/** @returns {Promise<void>} */
function openDialog() {
  const token = element("input", { type: "password", required: true, autocomplete: "current-password" });
  const error = errorBox();
  const form = element(
    "form",
    {},
    element("h2", {}, "This server needs a token"),
    hint("It is the content of the file that the server was given with --token-file."),
    toolbar(element("label", {}, "Token ", token), element("button", { className: "primary" }, "Sign in")),
    error,
  );
  // Nothing works without the token, so Escape only brings the dialog back.
  const dialog = element("dialog", { ariaLabel: "Token", onclose: () => dialog.showModal() }, form);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    form.onsubmit = async (event) => {
      event.preventDefault();
      const fault = await trade(token.value.trim());
      fill(error, fault);
      if (fault !== undefined) return;
      dialog.remove();
      resolve();
    };
  });
}
