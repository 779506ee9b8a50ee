// The tables built on this page, for the other views to start from.

/** @import { Choice } from "./forms.js" */
/** @import { Sex } from "./types.js" */
import { joinLabels, number, t, term } from "./language.js";
import { exampleText } from "./service/examples.js";

/**
 * @typedef {object} Shelved
 * @property {string} id
 * @property {string} name Empty when only its sex tells it apart.
 * @property {Sex} sex
 * @property {number | null} e0
 * @property {{age: number[], lx: number[], ax: number[]}} table All that the service needs to build it again.
 */

// The oldest make way, so that the lists to choose from stay short.
const MOST_TABLES = 50;

/**
 * Newest first.
 * @type {Shelved[]}
 */
export let shelf = [];

/**
 * A table of the same name and sex replaces the earlier one.
 * @param {string} name
 * @param {Pick<Shelved, "sex" | "e0" | "table">} result
 * @returns {string} Its id.
 */
export function shelve(name, { sex, e0, table }) {
  const id = `${sex} ${name}`;
  const newest = { id, name, sex, e0, table: { age: table.age, lx: table.lx, ax: table.ax } };
  const others = shelf.filter((other) => other.id !== id);
  shelf = [newest, ...others].slice(0, MOST_TABLES);
  return id;
}

/** @param {string} id */
export function shelved(id) {
  return shelf.find((table) => table.id === id);
}

/**
 * @param {Shelved} table
 * @returns {Choice}
 */
export function choiceOf({ id, name, sex, e0 }) {
  const expectancy = e0 === null ? "" : `e0 ${number(e0, 2)}`;
  return { value: id, label: joinLabels(name, term(sex), expectancy) };
}

/**
 * Every table, or else one empty choice that says to build one.
 * @returns {Choice[]}
 */
export function shelfChoices() {
  if (shelf.length === 0) return [{ value: "", label: t("shelf.empty") }];
  return shelf.map(choiceOf);
}

/** Puts Pujol's Chilean tables on the shelf, and returns their ids. */
export async function shelveChile() {
  const name = "Chile 1970";
  const request = JSON.parse(await exampleText("projections-by-sex.json"));
  const female = shelve(name, { sex: "female", e0: null, table: request.female.initial });
  const male = shelve(name, { sex: "male", e0: null, table: request.male.initial });
  return { female, male };
}
