// Reading, filling and submitting forms.

/** @typedef {{value: string, label: string}} Choice */

// As in layout.css, which puts the answer below the form at this width.
const NARROW_SCREEN = "(max-width: 60rem)";

/**
 * @param {ParentNode} form
 * @param {string} name
 */
export function field(form, name) {
  const found = form.querySelector(`[name="${name}"]`);
  const isField =
    found instanceof HTMLInputElement || found instanceof HTMLSelectElement || found instanceof HTMLTextAreaElement;
  if (isField) return found;
  throw new Error(`The form has no ${name}`);
}

/**
 * The text of each field that is shown and filled in.
 * @param {HTMLFormElement} form
 */
export function values(form) {
  /** @type {Record<string, string>} */
  const filled = {};
  for (const [name, value] of new FormData(form)) {
    if (typeof value === "string" && value.trim()) filled[name] = value;
  }
  return filled;
}

/**
 * @param {string | undefined} text One of a form's values.
 * @returns {number | undefined} Nothing for a field that was left empty, so that the request leaves it out.
 */
export function optionalNumber(text) {
  return text ? Number(text) : undefined;
}

/**
 * @param {HTMLFormElement} form
 * @param {Record<string, string | number>} entries
 */
export function fill(form, entries) {
  for (const [name, value] of Object.entries(entries)) field(form, name).value = String(value);
  showRelevant(form);
}

/**
 * Replaces a list's choices, keeping the user's if that is still among them.
 * @param {HTMLFormElement} form
 * @param {string} name
 * @param {Choice[]} choices
 */
export function setChoices(form, name, choices) {
  const list = field(form, name);
  const options = choices.map(({ value, label }) => {
    const option = new Option(label, value);
    option.selected = value === list.value;
    return option;
  });
  list.replaceChildren(...options);
}

/**
 * Shows a data-when="name=a,b" part only while that field is a or b.
 * Hidden fields are disabled, so they are neither required nor sent.
 * @param {HTMLFormElement} form
 */
export function showRelevant(form) {
  for (const part of form.querySelectorAll("[data-when]")) {
    const [name, wanted] = (part.getAttribute("data-when") ?? "").split("=");
    const isRelevant = wanted.split(",").includes(field(form, name).value);
    part.toggleAttribute("hidden", !isRelevant);
  }
  for (const control of form.querySelectorAll("input, select")) {
    const isHidden = control.closest("[data-when][hidden], fieldset[hidden]") !== null;
    control.toggleAttribute("disabled", isHidden);
  }
}

/**
 * Keeps a form's relevant parts shown, and answers it without leaving the page.
 * @param {HTMLFormElement} form
 * @param {() => unknown} submit
 */
export function wireForm(form, submit) {
  form.addEventListener("change", () => showRelevant(form));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit();
    if (matchMedia(NARROW_SCREEN).matches) scrollToAnswer(form);
  });
  showRelevant(form);
}

/**
 * Makes the form's example button fill the form and submit it.
 * @param {HTMLFormElement} form
 * @param {() => unknown} fillWithExample
 * @returns {() => Promise<void>} Does the same, for another button.
 */
export function wireExample(form, fillWithExample) {
  async function runExample() {
    await fillWithExample();
    form.requestSubmit();
  }

  form.querySelector("[data-example]")?.addEventListener("click", runExample);
  return runExample;
}

/** @param {HTMLFormElement} form */
function scrollToAnswer(form) {
  form.closest(".view")?.querySelector(".output")?.scrollIntoView();
}
