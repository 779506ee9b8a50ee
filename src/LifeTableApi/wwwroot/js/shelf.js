/** @import { LifeTable, Sex } from "./types.js" */
import { example } from "./api.js";
import { number, t } from "./language.js";

/**
 * @typedef {object} Shelved
 * @property {string} id
 * @property {string} name Empty when only its sex tells it apart.
 * @property {Sex} sex
 * @property {number | null} e0
 * @property {{age: number[], lx: number[], ax: number[]}} table
 */

/**
 * The tables built on this page, newest first, for the other views to start from.
 * @type {Shelved[]}
 */
export let shelf = [];

/**
 * A table of the same name and sex replaces the earlier one.
 * @param {string} name
 * @param {Pick<LifeTable, "sex" | "e0"> & Pick<Shelved, "table">} result
 */
export function shelve(name, { sex, e0, table: { age, lx, ax } }) {
  const id = `${sex} ${name}`;
  shelf = [{ id, name, sex, e0, table: { age, lx, ax } }, ...shelf.filter((other) => other.id !== id)].slice(0, 50);
  return id;
}

/** @param {string} id */
export const shelved = (id) => shelf.find((one) => one.id === id);

/**
 * @param {Shelved[]} tables
 * @returns {[string, string][]}
 */
export const shelfOptions = (tables = shelf) =>
  tables.length === 0 && tables === shelf
    ? [["", t("noTables")]]
    : tables.map((one) => [
        one.id,
        [one.name, t(one.sex), one.e0 !== null && `e0 ${number(one.e0, 2)}`].filter(Boolean).join(" · "),
      ]);

/** Puts Pujol's Chilean tables on the shelf, and returns their ids. */
export async function shelveChile() {
  const request = JSON.parse(await example("projections-by-sex.json"));
  /** @param {Sex} sex */
  const put = (sex) => shelve("Chile 1970", { sex, e0: null, table: request[sex].initial });
  return { female: put("female"), male: put("male") };
}
