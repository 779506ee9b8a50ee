/** @import { Call, Columns, LifeTable } from "./types.js" */
/** @import { Presentation } from "./panel.js" */
import { howRead } from "./cells.js";
import { button, element, grid } from "./dom.js";
import { number, t } from "./language.js";
import { chartTabs } from "./panel.js";
import { shelve } from "./shelf.js";

/**
 * @param {number[]} ages
 * @param {number} i
 */
export const ageLabel = (ages, i) =>
  i === ages.length - 1 ? `${ages[i]}+` : ages[i + 1] - ages[i] === 1 ? `${ages[i]}` : `${ages[i]}–${ages[i + 1] - 1}`;

/** @param {Columns} table */
export function lifeTableGrid(table) {
  const decimals = Object.entries({
    mx: 5,
    ax: 3,
    qx: 5,
    lx: 0,
    dx: 0,
    nLx: 0,
    Tx: 0,
    ex: 2,
    exLower: 2,
    exUpper: 2,
  }).filter(([name]) => name in table);
  return grid(
    t("lifeTable"),
    [t("age"), ...decimals.map(([name]) => name)],
    table.age.map((_, i) => [
      ageLabel(table.age, i),
      ...decimals.map(([name, places]) => number(table[name][i], places)),
    ]),
  );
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
  const { age, ex, qx } = result.table;

  /** @type {[string, string][]} */
  const figures = [[age[0] === 0 ? t("lifeExpectancy") : t("lifeExpectancyAt", age[0]), number(ex[0], 2)]];
  if (age[0] === 0 && age[1] === 1) figures.push([t("infantMortality"), number(1000 * qx[0], 1)]);
  if (result.method.level !== undefined) figures.push([t("level"), number(result.method.level, 2)]);
  return {
    title: [name, t(result.sex)].filter(Boolean).join(" · "),
    figures,
    warnings: result.warnings,
    method: result.method,
    charts: chartTabs(call, ["qx", "lx", "dx", "ax", "ex"]),
    details: [
      element("h3", {}, t("lifeTable")),
      lifeTableGrid(result.table),
      ...(result.read ? howRead(call, result.read) : []),
    ],
    next: button(`${t("projectThis")} →`, () => {
      location.hash = "project";
    }),
  };
}
