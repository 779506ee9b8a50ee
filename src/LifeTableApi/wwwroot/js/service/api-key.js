// The key that a guarded service asks for. It is kept until the tab closes.

import { find } from "../dom.js";
import { field } from "../forms.js";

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
  const dialog = find(document, "#key-dialog", HTMLDialogElement);
  dialog.returnValue = "";
  dialog.showModal();
  await new Promise((resolve) => dialog.addEventListener("close", resolve, { once: true }));
  openQuestion = undefined;

  const wasGiven = dialog.returnValue !== "";
  if (wasGiven) sessionStorage.setItem(STORAGE_KEY, fitForHeader(field(dialog, "key").value));
  return wasGiven;
}

/**
 * A header holds ASCII only, and a pasted key often brings an invisible character along.
 * @param {string} key
 */
function fitForHeader(key) {
  const notPrintableAscii = /[^ -~]/g;
  return key.replace(notPrintableAscii, "").trim();
}
