// A form's values, and the request that they make.

/** @import { Json } from "../service/types.js" */
/** @import { Values } from "../work/work.js" */
/** @import { Field } from "./fields.js" */
import { t } from "../language.js";
import { fault, question } from "../service/refusal.js";
import { changed, work } from "../work/work.js";
import { choicesOf, labelOf, shownValue } from "./labels.js";

/**
 * @typedef {object} Form
 * @property {string} id
 * @property {Field[]} fields
 * @property {Values} given What the user has set. It is part of the work.
 * @property {string} address Of the view that shows it.
 * @property {string} [part] The part of an upload that it is about, such as "deaths".
 * @property {boolean} [isOfFile] It says how to read a file, and so takes any option about the file's own words.
 * @property {() => void} [reveal] Has its view show it, where the view shows one of several.
 */

/**
 * @param {{id: string, fields: Field[]}} calculation
 * @param {string} address
 * @returns {Form}
 */
export function formOf({ id, fields }, address) {
  const forms = address.startsWith("tools") ? work.tools : work.steps;
  forms[id] ??= {};
  return { id, fields, given: forms[id], address };
}

/**
 * The same form, with only some of its fields.
 * @param {Form} form
 * @param {(field: Field) => boolean} isKept
 * @returns {Form}
 */
export function narrowed(form, isKept) {
  return { ...form, fields: form.fields.filter(isKept) };
}

/**
 * @param {Form} form
 * @param {Values} values
 */
export function setValues(form, values) {
  Object.assign(form.given, values);
  changed();
}

/**
 * The fields that apply, each with its value, given or initial. An empty one is "".
 * @param {Form} form
 */
export function entriesOf(form) {
  /** @type {Values} */
  const earlier = {};
  const entries = [];
  for (const field of form.fields) {
    if (field.when && !field.when(earlier)) continue;

    earlier[field.name] = valueOf(field, form.given[field.name], earlier);
    entries.push({ field, value: earlier[field.name] });
  }
  return entries;
}

/**
 * @param {Form} form
 * @returns {Values}
 */
export function valuesOf(form) {
  return Object.fromEntries(entriesOf(form).map(({ field, value }) => [field.name, value]));
}

/**
 * The form's share of a JSON request. Throws if a field is wrong, or needed and empty.
 * @param {Form} form
 */
export function requestOf(form) {
  /** @type {Json} */
  const request = {};
  for (const [path, value] of sentValues(form)) {
    const steps = path.split(".");
    let parent = request;
    for (const step of steps.slice(0, -1)) {
      parent[step] ??= {};
      parent = parent[step];
    }
    parent[steps[steps.length - 1]] = value;
  }
  return request;
}

/**
 * The same, for a batch's query.
 * @param {Form} form
 * @returns {Values}
 */
export function queryOf(form) {
  const prefix = form.part ? `${form.part}.` : "";
  return Object.fromEntries(sentValues(form).map(([path, value]) => [prefix + path, String(value)]));
}

/**
 * Each choice that the form makes, in words.
 * @param {Form} form
 */
export function choicesMade(form) {
  const made = entriesOf(form).filter(({ value }) => value !== "");
  return made.map(({ field, value }) => `${labelOf(field)}: ${shownValue(field, value)}`);
}

/**
 * @param {Json} base
 * @param {Json} changes They outrank the base, field by field at any depth.
 * @returns {Json}
 */
export function merged(base, changes) {
  const result = { ...base };
  for (const [name, value] of Object.entries(changes)) {
    const isGroup = value?.constructor === Object && base[name]?.constructor === Object;
    result[name] = isGroup ? merged(base[name], value) : value;
  }
  return result;
}

/**
 * @param {Field} field
 * @param {string | undefined} given
 * @param {Values} earlier
 */
function valueOf(field, given, earlier) {
  const initial = typeof field.initial === "function" ? field.initial(earlier) : field.initial;
  if (field.kind === "known") return initial ?? "";
  if (field.kind !== "choice") return given ?? initial ?? "";

  // What was chosen may be gone, as a table is with its file.
  const offered = choicesOf(field).map((choice) => choice.value);
  return [given, initial].find((value) => value !== undefined && offered.includes(value)) ?? offered[0] ?? "";
}

/**
 * @param {Form} form
 * @returns {[string, unknown][]}
 */
function sentValues(form) {
  const values = valuesOf(form);
  const entries = entriesOf(form);
  const missing = entries.filter(({ field, value }) => field.isRequired && value === "");
  if (missing.length > 0) {
    const fields = missing.map(({ field }) => `⟦${field.name}⟧`).join(", ");
    throw question(t("form.needed", { fields }));
  }

  const filled = entries.filter(({ value }) => value !== "");
  const parsed = filled.map(({ field, value }) => ({ field, value, typed: typedValue(field, value) }));
  const sent = parsed.filter(({ field }) => !field.isLocal);
  return sent.map(({ field, value, typed }) => [field.name, field.send ? field.send(value, values) : typed]);
}

/**
 * @param {Field} field
 * @param {string} value
 */
function typedValue(field, value) {
  if (field.kind === "number") return numberIn(field, value);
  if (field.kind === "numbers") return value.split(",").map((item) => (item === "" ? null : numberIn(field, item)));
  return value;
}

/**
 * @param {Field} field
 * @param {string} text
 */
function numberIn(field, text) {
  const value = Number(text);
  if (Number.isFinite(value)) return value;
  throw fault(t("form.notANumber", { text, field: `⟦${field.name}⟧` }));
}
