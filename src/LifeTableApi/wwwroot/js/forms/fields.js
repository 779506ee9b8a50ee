// How a form is described. One renderer draws every form, and one function makes its request.

/** @import { Values } from "../work/work.js" */

/** @typedef {{value: string, label: string, group?: string}} Choice */

/**
 * @typedef {object} Field
 * @property {string} name Its path in the request, such as "closure.law".
 * @property {"number" | "numbers" | "text" | "paragraph" | "date" | "choice" | "known"} kind One that is known has no control: its
 *   initial value is sent.
 * @property {(string | Choice)[] | (() => Choice[])} [choices] A bare word is labelled by its term.
 * @property {string} [blank] For a choice that may be left to the service: the term for what it then does.
 * @property {string | ((values: Values) => string)} [initial] It is given the values of the fields before it.
 * @property {string} [example] What the service takes if it is left empty.
 * @property {(values: Values) => unknown} [when] Whether it applies, given the fields before it.
 * @property {string} [label] The name that it is labelled by, if not its own.
 * @property {string} [caption] Its label outright.
 * @property {boolean} [isRequired]
 * @property {boolean} [isFolded]
 * @property {boolean} [isHalf] It shares a row with the next.
 * @property {boolean} [isTable] It names a whole table.
 * @property {boolean} [isLocal] It steers the page, and is not sent.
 * @property {(value: string, values: Values) => unknown} [send] What the request gets, if not the value itself.
 */

/**
 * A way into the API. Between them, its fields and what the page supplies cover its routes' requests.
 * @typedef {object} Calculation
 * @property {string} id
 * @property {string[]} routes
 * @property {Field[]} fields
 * @property {string[]} supplied The fields that come from the data or from an earlier step.
 * @property {Field[]} [ownFields] Those whose values are true of one table only.
 */

/** @typedef {Partial<Field>} More */

/** @type {(kind: Field["kind"]) => (name: string, more?: More) => Field} */
const fieldOfKind = (kind) => (name, more) => ({ name, kind, ...more });

export const numberField = fieldOfKind("number");
export const listField = fieldOfKind("numbers");
export const textField = fieldOfKind("text");
export const paragraphField = fieldOfKind("paragraph");
export const dateField = fieldOfKind("date");

/**
 * @param {string} name
 * @param {Field["choices"]} choices Unless it has a blank or an initial value, the first is chosen.
 * @param {More} [more]
 * @returns {Field}
 */
export function choiceField(name, choices, more) {
  return { name, kind: "choice", choices, ...more };
}

/**
 * @param {Field[]} fields
 * @returns {Field[]}
 */
export function foldedAway(...fields) {
  return fields.map((field) => ({ ...field, isFolded: true }));
}

/**
 * @param {(values: Values) => unknown} applies
 * @param {Field[]} fields
 * @returns {Field[]}
 */
export function onlyWhen(applies, ...fields) {
  return fields.map((field) => ({
    ...field,
    when: (values) => applies(values) && (!field.when || field.when(values)),
  }));
}

/**
 * @param {string} name
 * @param {string[]} wanted
 * @returns {(values: Values) => boolean}
 */
export function is(name, ...wanted) {
  return (values) => wanted.includes(values[name]);
}
