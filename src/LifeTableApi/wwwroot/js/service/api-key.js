// The key that a guarded service asks for. It is kept until the tab closes.

import { box, button, element } from "../dom.js";
import { t } from "../language.js";

const STORAGE_KEY = "key";

/** @type {Promise<boolean> | undefined} */
let openQuestion;

export function storedKey() {
  return sessionStorage.getItem(STORAGE_KEY);
}

/**
 * Calls that are refused together share one question.
 * @returns {Promise<boolean>} Whether the user gave a key.
 */
export function askForKey() {
  openQuestion ??= ask();
  return openQuestion;
}

async function ask() {
  const input = element("input", { type: "password", name: "key", autocomplete: "off", required: true });
  const dialog = keyDialog(input);
  document.body.append(dialog);
  dialog.showModal();
  await new Promise((resolve) => dialog.addEventListener("close", resolve));
  dialog.remove();
  openQuestion = undefined;

  const wasGiven = dialog.returnValue !== "";
  if (wasGiven) sessionStorage.setItem(STORAGE_KEY, fitForHeader(input.value));
  return wasGiven;
}

/** @param {HTMLInputElement} input */
function keyDialog(input) {
  const dialog = element("dialog", { ariaLabel: t("apiKey.title") });
  const use = element("button", { className: "primary", value: "use" }, t("apiKey.use"));
  const cancel = button(t("apiKey.cancel"), () => dialog.close());
  const field = element("label", { className: "field" }, t("apiKey.label"), input);
  const parts = [element("h2", {}, t("apiKey.title")), field, box("actions", use, cancel)];
  dialog.append(element("form", { method: "dialog", className: "stack" }, ...parts));
  return dialog;
}

/**
 * A header holds ASCII only, and a pasted key often brings an invisible character along.
 * @param {string} key
 */
function fitForHeader(key) {
  const notPrintableAscii = /[^ -~]/g;
  return key.replace(notPrintableAscii, "").trim();
}
