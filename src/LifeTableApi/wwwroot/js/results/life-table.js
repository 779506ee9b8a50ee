// How one life table is shown.

/** @import { Call, Columns, Figure, LifeTable, Presentation } from "../types.js" */
import { button, element, grid } from "../dom.js";
import { joinLabels, number, t, term } from "../language.js";
import { shelve } from "../shelf.js";
import { howRead } from "./cells.js";
import { chartTabs } from "./chart-viewer.js";

/** In the order shown. A table has the bounds of ex only if it has an interval. */
const COLUMNS = [
  { name: "mx", decimals: 5 },
  { name: "ax", decimals: 3 },
  { name: "qx", decimals: 5 },
  { name: "lx", decimals: 0 },
  { name: "dx", decimals: 0 },
  { name: "nLx", decimals: 0 },
  { name: "Tx", decimals: 0 },
  { name: "ex", decimals: 2 },
  { name: "exLower", decimals: 2 },
  { name: "exUpper", decimals: 2 },
];

const PER_THOUSAND = 1000;

/**
 * Such as 0, 1–4 or 85+.
 * @param {number[]} ages The first age of each group.
 * @param {number} group
 */
export function ageLabel(ages, group) {
  const firstAge = ages[group];
  if (group === ages.length - 1) return `${firstAge}+`;

  const lastAge = ages[group + 1] - 1;
  return lastAge === firstAge ? `${firstAge}` : `${firstAge}–${lastAge}`;
}

/** @param {Columns} table */
export function lifeTableGrid(table) {
  const columns = COLUMNS.filter(({ name }) => name in table);
  const headings = [term("age"), ...columns.map(({ name }) => name)];
  const rows = table.age.map((_, group) => {
    const figures = columns.map(({ name, decimals }) => number(table[name][group], decimals));
    return [ageLabel(table.age, group), ...figures];
  });
  return grid(t("table.title"), headings, rows);
}

/**
 * Shows one table, and puts it on the shelf for the other views.
 * @param {Call} call
 * @param {LifeTable} result
 * @param {string} name
 * @returns {Presentation}
 */
export function presentTable(call, result, name) {
  shelve(name, result);

  /** @type {Node[]} */
  const details = [element("h3", {}, t("table.title")), lifeTableGrid(result.table)];
  if (result.read) details.push(...howRead(call, result.read));

  return {
    title: joinLabels(name, term(result.sex)),
    figures: keyFigures(result),
    warnings: result.warnings,
    method: result.method,
    charts: chartTabs(call, ["qx", "lx", "dx", "ax", "ex"]),
    details,
    next: button(`${t("table.projectThis")} →`, openProjectView),
  };
}

/** @param {LifeTable} result */
function keyFigures({ table, method }) {
  const [firstAge, secondAge] = table.age;
  const expectancyLabel = firstAge === 0 ? t("table.lifeExpectancy") : t("table.lifeExpectancyAt", { age: firstAge });

  /** @type {Figure[]} */
  const figures = [{ label: expectancyLabel, value: number(table.ex[0], 2) }];
  if (firstAge === 0 && secondAge === 1) {
    figures.push({ label: t("table.infantMortality"), value: number(PER_THOUSAND * table.qx[0], 1) });
  }
  if (method.level !== undefined) {
    figures.push({ label: term("level"), value: number(method.level, 2) });
  }
  return figures;
}

/** That view starts from the newest table on the shelf. */
function openProjectView() {
  location.hash = "project";
}
