/**
 * @param {ParentNode} form
 * @param {string} name
 */
export function field(form, name) {
  const found = form.querySelector(`[name="${name}"]`);
  if (found instanceof HTMLInputElement || found instanceof HTMLSelectElement || found instanceof HTMLTextAreaElement)
    return found;
  throw new Error(`The form has no ${name}`);
}

/**
 * The text of each field that is shown and filled in.
 * @param {HTMLFormElement} form
 * @returns {Record<string, string>}
 */
export const values = (form) =>
  Object.fromEntries(
    [...new FormData(form)].flatMap(([name, value]) =>
      typeof value === "string" && value.trim() ? [[name, value]] : [],
    ),
  );

/**
 * @param {HTMLFormElement} form
 * @param {Record<string, string | number>} entries
 */
export function fill(form, entries) {
  for (const [name, value] of Object.entries(entries)) field(form, name).value = String(value);
  showRelevant(form);
}

/**
 * Shows a data-when="name=a,b" part only while that field is a or b. Hidden fields are disabled, so they are neither required nor sent.
 * @param {HTMLFormElement} form
 */
export function showRelevant(form) {
  for (const part of form.querySelectorAll("[data-when]")) {
    const [name, wanted] = (part.getAttribute("data-when") ?? "").split("=");
    part.toggleAttribute("hidden", !wanted.split(",").includes(field(form, name).value));
  }
  for (const control of form.querySelectorAll("input, select")) {
    control.toggleAttribute("disabled", control.closest("[data-when][hidden], fieldset[hidden]") !== null);
  }
}

/**
 * @param {HTMLFormElement} form
 * @param {() => unknown} submit
 * @param {() => unknown} [loadExample] Fills the form, which is then submitted.
 * @returns {() => Promise<void>} Runs the example.
 */
export function wire(form, submit, loadExample) {
  form.addEventListener("change", () => showRelevant(form));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit();

    // On a narrow screen the answer is below the form, out of sight.
    if (matchMedia("(max-width: 60rem)").matches) form.closest(".view")?.querySelector(".output")?.scrollIntoView();
  });
  const runExample = async () => {
    await loadExample?.();
    form.requestSubmit();
  };
  form.querySelector("[data-example]")?.addEventListener("click", runExample);
  showRelevant(form);
  return runExample;
}

/**
 * Replaces a list's options, keeping its choice if that is still among them.
 * @param {Element} select
 * @param {[value: string, label: string][]} options
 */
export function setOptions(select, options) {
  if (!(select instanceof HTMLSelectElement)) return;
  const chosen = select.value;
  select.replaceChildren(...options.map(([value, label]) => new Option(label, value, false, value === chosen)));
}
