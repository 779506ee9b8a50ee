// What the user chooses in the steps is about one set of files, and is never carried over to another.

/** @import { Field } from "../forms/fields.js" */
import { mortalitySources } from "../data/roles.js";
import { formOf, setValues } from "../forms/form.js";

const ON = "on";

/** Stands for the files that are in use. */
export function dataId() {
  const ids = mortalitySources().map((source) => source.id);
  return ids.join("-");
}

/**
 * @param {{id: string, fields: Field[]}} calculation
 * @param {string} address
 */
export function dataForm({ id, fields }, address) {
  return formOf({ id: `${dataId()}-${id}`, fields }, address);
}

/**
 * What the user has chosen outside any form, such as the table to look at.
 * @param {string} name
 */
export function choice(name) {
  return choices().given[name] ?? "";
}

/**
 * @param {string} name
 * @param {string} value
 */
export function choose(name, value) {
  setValues(choices(), { [name]: value });
}

/**
 * Whether the steps after an optional one start from its result.
 * @param {string} step
 */
export function isApplied(step) {
  return choice(step) === ON;
}

/**
 * @param {string} step
 * @param {boolean} applies
 */
export function setApplied(step, applies) {
  choose(step, applies ? ON : "off");
}

function choices() {
  return dataForm({ id: "choices", fields: [] }, "data");
}
