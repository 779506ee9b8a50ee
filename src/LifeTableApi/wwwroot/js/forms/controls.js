// Draws any form. A change takes effect as soon as the user leaves the field or presses Enter.

/** @import { Choice, Field } from "./fields.js" */
/** @import { Form } from "./form.js" */
import { box, element, folded } from "../dom.js";
import { t } from "../language.js";
import { plainList, plainNumber, readList, readNumber } from "../numbers.js";
import { entriesOf, setValues } from "./form.js";
import { choicesOf, hintOf, labelOf } from "./labels.js";

/** @typedef {{field: Field, value: string}} Entry */

/**
 * @param {Form} form
 * @param {string} [foldTitle]
 */
export function formView(form, foldTitle = t("form.moreOptions")) {
  const entries = entriesOf(form).filter(({ field }) => field.kind !== "known");
  const plain = entries.filter(({ field }) => !field.isFolded);
  const away = entries.filter(({ field }) => field.isFolded);

  const setCount = away.filter(({ field }) => form.given[field.name]).length;
  const title = setCount > 0 ? t("form.foldWithCount", { title: foldTitle, count: setCount }) : foldTitle;

  /** @param {Entry[]} some */
  const fieldsView = (some) => some.length > 0 && box("fields", ...some.map((entry) => fieldView(form, entry)));
  const fold = away.length > 0 && folded(title, fieldsView(away));
  return element("div", { id: `form-${form.id}`, className: "stack" }, fieldsView(plain), fold);
}

/**
 * @param {Form} form
 * @param {string} name
 */
export function controlId(form, name) {
  return `${form.id}-${name}`.replace(/\s/g, "_");
}

/**
 * @param {Choice[]} choices
 * @param {string} value
 * @param {(value: string) => unknown} set
 */
export function selectOf(choices, value, set) {
  const select = element("select", { onchange: (event) => set(valueOfTarget(event)) });
  for (const group of new Set(choices.map((choice) => choice.group))) {
    const members = choices.filter((choice) => choice.group === group);
    const options = members.map((choice) => element("option", { value: choice.value }, choice.label));
    select.append(...(group ? [element("optgroup", { label: group }, ...options)] : options));
  }
  select.value = value;
  return select;
}

/**
 * A handler outlasts the element that it was drawn with, so it asks the event for its control.
 * @param {Event} event
 */
export function valueOfTarget(event) {
  return /** @type {HTMLInputElement} */ (event.target).value;
}

/**
 * @param {Form} form
 * @param {Entry} entry
 */
function fieldView(form, { field, value }) {
  const id = controlId(form, field.name);
  const control = controlOf(field, value, (given) => setValues(form, { [field.name]: given }));
  control.id = id;
  control.name = field.name;
  if (field.isRequired) control.ariaRequired = "true";

  const hint = hintOf(field);
  if (hint) control.setAttribute("aria-describedby", `${id}-hint`);

  const isWanted = field.isRequired && value === "";
  const className = `field ${field.isHalf ? "half" : ""} ${isWanted ? "wanted" : ""}`;
  const label = element("label", { htmlFor: id }, labelOf(field));
  const hintView = hint && element("small", { id: `${id}-hint` }, hint);
  return element("div", { id: `${id}-field`, className }, label, control, hintView);
}

/**
 * @param {Field} field
 * @param {string} value
 * @param {(value: string) => void} set
 */
function controlOf(field, value, set) {
  /** @param {(typed: string) => string} read */
  const reading = (read) => (/** @type {Event} */ event) => set(read(valueOfTarget(event)));
  const trimmed = reading((typed) => typed.trim());
  const placeholder = field.example && plainNumber(field.example);

  switch (field.kind) {
    case "choice":
      return selectOf(choicesOf(field), value, set);
    case "number":
      return element("input", { value: plainNumber(value), placeholder, onchange: reading(readNumber) });
    case "numbers":
      return element("textarea", { value: plainList(value), rows: 2, className: "list", onchange: reading(readList) });
    case "paragraph":
      return element("textarea", { value, rows: 3, onchange: trimmed });
    case "date":
      return element("input", { type: "date", value, onchange: trimmed });
    default:
      return element("input", { value, placeholder, onchange: trimmed });
  }
}
