// The ways to bring data in.

import { EXAMPLES } from "../data/examples.js";
import { addFiles, addText } from "../data/sources.js";
import { box, button, element, note, svgElement } from "../dom.js";
import { t, wordsFor } from "../language.js";
import { attempt } from "../notices.js";

/** What the page shows until it has data. */
export function welcome() {
  const examples = Object.entries(EXAMPLES).map(([name, add]) =>
    button(wordsFor(`example.${name}`) ?? name, () => attempt(add)),
  );
  return box(
    "welcome",
    dropZone(t("data.dropHere"), t("data.dropKinds")),
    box("card", pasteForm()),
    box("examples", note(t("data.tryExample")), box("actions small", ...examples)),
  );
}

/**
 * Files may be dropped anywhere on the page. This shows that they may, and opens the file chooser.
 * @param {string} title
 * @param {string} [aside]
 */
export function dropZone(title, aside) {
  const arrow = svgElement("path", { d: "M12 16V4m-5 5 5-5 5 5M4 15v5h16v-5" });
  const icon = svgElement("svg", { viewBox: "0 0 24 24", "aria-hidden": "true" }, arrow);
  const words = [element("strong", {}, title), aside && element("span", {}, aside)];
  return element("label", { className: "drop-zone" }, icon, ...words, fileInput("files", addFiles));
}

/**
 * @param {string} name
 * @param {(files: File[]) => unknown} take
 * @param {Partial<HTMLInputElement>} [properties]
 */
export function fileInput(name, take, properties = { multiple: true }) {
  /** @param {Event} event */
  function onchange(event) {
    const input = /** @type {HTMLInputElement} */ (event.target);
    const files = [...(input.files ?? [])];

    // So that the same file can be chosen again.
    input.value = "";
    if (files.length > 0) attempt(() => take(files));
  }
  return element("input", { type: "file", name, onchange, ...properties });
}

export function pasteForm() {
  const area = textArea("", t("data.pasteExample"));

  /** @param {SubmitEvent} event */
  function onsubmit(event) {
    event.preventDefault();
    const typed = /** @type {HTMLFormElement} */ (event.target).querySelector("textarea");
    if (!typed?.value.trim()) return;

    addText(typed.value);
    typed.value = "";
  }
  const field = element("label", { className: "field" }, t("data.paste"), area);
  return element(
    "form",
    { className: "stack", onsubmit },
    field,
    box("actions", element("button", {}, t("data.usePasted"))),
  );
}

/**
 * @param {string} value
 * @param {string} [placeholder]
 */
export function textArea(value, placeholder) {
  return element("textarea", { className: "cells-text", value, placeholder, rows: 7, wrap: "off", spellcheck: false });
}
