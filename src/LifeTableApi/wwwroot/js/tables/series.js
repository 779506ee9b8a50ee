// The past that a forecast starts from: the chosen population's tables, year by year.

/** @import { Columns } from "../service/types.js" */
/** @import { Table } from "./table-set.js" */
import { oncePerDrawing } from "../drawing.js";
import { finalSet } from "./smoothed.js";
import { built, chosenTable, lifeTableOf } from "./table-set.js";

// Far more than any rate is known to, and few enough for two centuries in single years to fit in a request.
const SIGNIFICANT_DIGITS = 7;

/**
 * @typedef {object} Population
 * @property {Table} chosen
 * @property {Table[]} tables Of every sex and year, the earliest first.
 * @property {number[]} years Empty if the data name none.
 * @property {boolean} hasBothSexes Whether there are males and females for the chosen table's year.
 */

/** @type {() => Population} */
export const population = oncePerDrawing(() => {
  const all = finalSet().tables;
  const chosen = chosenTable(all);

  // Throws if even the chosen one could not be built.
  lifeTableOf(chosen);

  const isDated = chosen.year !== undefined;
  const ofName = built(all).filter((table) => table.name === chosen.name && (table.year !== undefined) === isDated);
  const tables = ofName.toSorted((a, b) => (a.year ?? 0) - (b.year ?? 0));
  const years = [...new Set(tables.flatMap((table) => table.year ?? []))];
  const sexes = tables.filter((table) => table.year === chosen.year).map((table) => table.sex);
  return { chosen, tables, years, hasBothSexes: sexes.includes("male") && sexes.includes("female") };
});

/**
 * The names of all the populations that have tables of one sex.
 * @param {string} sex
 */
export function regionNames(sex) {
  const ofSex = built(finalSet().tables).filter((table) => table.sex === sex);
  return [...new Set(ofSex.map((table) => table.name))];
}

/**
 * Brings several series to the years and the ages that they share.
 * @param {Table[][]} series Each the tables of one population and sex, the earliest first.
 * @returns {{age: number[], years: (number | undefined)[], mx: number[][][]}} The rates by series, year and age.
 */
export function sharedRates(series) {
  const allYears = [...new Set(series[0].map((table) => table.year))];
  const years = allYears.filter((year) => series.every((tables) => tables.some((table) => table.year === year)));
  const inYears = series.map((tables) => years.flatMap((year) => tables.find((table) => table.year === year) ?? []));
  const columns = inYears.map((tables) => tables.map((table) => lifeTableOf(table).table));

  const grids = columns.flat().map((table) => new Set(table.age));
  const age = [...(grids[0] ?? [])].filter((start) => grids.every((grid) => grid.has(start)));
  return { age, years, mx: columns.map((tables) => tables.map((table) => ratesOn(age, table))) };
}

/**
 * m = d / L of the table's own stationary population, which merges groups exactly.
 * @param {number[]} ages Each is the start of one of the table's groups.
 * @param {Columns} table
 */
function ratesOn(ages, { age, lx, Tx }) {
  const rows = ages.map((start) => age.indexOf(start));
  return rows.map((row, group) => {
    const next = rows[group + 1];
    const deaths = lx[row] - (lx[next] ?? 0);
    const personYears = Tx[row] - (Tx[next] ?? 0);
    return Number((deaths / personYears).toPrecision(SIGNIFICANT_DIGITS));
  });
}
