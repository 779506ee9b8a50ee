// The Build view's files: choosing them, dropping them, and showing their names.

import { find } from "../dom.js";
import { field, fill } from "../forms.js";

/**
 * The pasted text and the file are alternatives: using one clears the other.
 * @param {HTMLElement} section A file can be dropped anywhere on it.
 * @param {HTMLFormElement} form
 * @returns {() => {file?: File, population?: File}} Gives the files that are in use.
 */
export function wireFiles(section, form) {
  const fileInput = find(form, "[name=file]", HTMLInputElement);
  const populationInput = find(form, "[name=population]", HTMLInputElement);

  function showFileNames() {
    for (const input of [fileInput, populationInput]) {
      const output = find(form, `[name=${input.name}] ~ output`, HTMLOutputElement);
      output.value = input.files?.[0]?.name ?? "";
    }
  }

  function useFile() {
    fill(form, { text: "" });
    showFileNames();

    const mayNeedSecondFile = field(form, "route").value === "from-counts";
    if (fileInput.files?.length && !mayNeedSecondFile) form.requestSubmit();
  }

  /** @param {DragEvent} event */
  function drop(event) {
    form.classList.remove("dragging");

    // The browser itself takes a drop on the population's box, or one of text.
    if (event.target === populationInput || !event.dataTransfer?.files.length) return;

    event.preventDefault();
    fileInput.files = event.dataTransfer.files;
    useFile();
  }

  form.addEventListener("input", (event) => {
    if (event.target === field(form, "text")) fileInput.value = "";
    showFileNames();
  });
  fileInput.addEventListener("change", useFile);
  section.addEventListener("dragover", (event) => {
    event.preventDefault();
    form.classList.add("dragging");
  });
  section.addEventListener("dragleave", () => form.classList.remove("dragging"));
  section.addEventListener("drop", drop);

  return () => ({
    file: fileInput.files?.[0],
    population: populationInput.disabled ? undefined : populationInput.files?.[0],
  });
}
