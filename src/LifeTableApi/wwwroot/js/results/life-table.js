// How one life table is shown.

/** @import { LifeTable } from "../service/types.js" */
/** @import { Figure } from "./cards.js" */
/** @import { Chart } from "./charts.js" */
import { legendOf } from "../calculations/tools.js";
import { box, button, element, grid, note } from "../dom.js";
import { t, term, wordsFor } from "../language.js";
import { announce } from "../notices.js";
import { number } from "../numbers.js";
import { referenceTo } from "../tables/table-set.js";
import { changed, newId, work } from "../work/work.js";
import { chartsOf } from "./charts.js";

/** In the order shown. */
const COLUMNS = [
  { name: "mx", symbol: "mx", decimals: 5 },
  { name: "ax", symbol: "ax", decimals: 2 },
  { name: "qx", symbol: "qx", decimals: 5 },
  { name: "lx", symbol: "lx", decimals: 0 },
  { name: "dx", symbol: "dx", decimals: 0 },
  { name: "nLx", symbol: "Lx", decimals: 0 },
  { name: "Tx", symbol: "Tx", decimals: 0 },
  { name: "ex", symbol: "ex", decimals: 2 },
];

const RATIO_DECIMALS = 5;
const PER_THOUSAND = 1000;
const OLD_AGE = 65;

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

/**
 * @param {LifeTable} result
 * @param {number} group
 * @returns {string} Empty if the table has no interval.
 */
export function intervalOf({ table }, group) {
  const [lower, upper] = [table.exLower?.[group], table.exUpper?.[group]];
  return lower === undefined ? "" : `${number(lower, 2)} – ${number(upper, 2)}`;
}

/** @param {LifeTable} result */
export function lifeTableGrid(result) {
  const { table } = result;
  const ratios = ratioColumn(result);
  const columns = COLUMNS.map(({ name, symbol, decimals }) => ({
    heading: headingOf(wordsFor(`column.${name}`) ?? "", symbol),
    cells: table[name].map((value) => number(value, decimals)),
  }));
  if (table.exLower) {
    const cells = table.age.map((_, group) => intervalOf(result, group));
    columns.push({ heading: headingOf(t("table.interval"), "ex"), cells });
  }
  if (ratios) columns.push({ heading: headingOf(t("table.ratios"), "Px"), cells: ratios.cells });

  const headings = [term("age"), ...columns.map((column) => column.heading)];
  const rows = table.age.map((_, group) => [ageLabel(table.age, group), ...columns.map(({ cells }) => cells[group])]);
  return box("stack", grid(t("table.title"), headings, rows, "life-table"), ratios && note(ratios.note));
}

/**
 * @param {LifeTable} result
 * @returns {Figure[]}
 */
export function keyFigures(result) {
  const { age, ex, qx } = result.table;
  const label = age[0] === 0 ? t("table.lifeExpectancy") : t("table.lifeExpectancyAt", { age: age[0] });

  /** @type {Figure[]} */
  const figures = [{ label, value: number(ex[0], 2), aside: intervalOf(result, 0) }];
  const oldGroup = age.indexOf(OLD_AGE);
  if (oldGroup > 0)
    figures.push({ label: t("table.lifeExpectancyAt", { age: OLD_AGE }), value: number(ex[oldGroup], 2) });
  if (age[0] === 0 && age[1] === 1)
    figures.push({ label: t("table.infantMortality"), value: number(qx[0] * PER_THOUSAND, 1) });
  return figures;
}

/**
 * Charts of several tables at once, each named in the legend.
 * @param {{label: string, result: LifeTable}[]} curves
 * @param {string[]} kinds
 * @returns {Chart[]}
 */
export function overlayCharts(curves, kinds) {
  // The chart's subtitle gives this sex, unless a curve is named for it.
  const [first] = curves;
  const isFirstsSexTrue =
    first.label === term(first.result.sex) || curves.every(({ result }) => result.sex === first.result.sex);
  const sex = isFirstsSexTrue ? first.result.sex : "both";
  const tables = curves.map(({ label, result }) => ({ label: legendOf(label), table: referenceTo(result) }));
  return chartsOf({ path: "overlays", json: { sex, tables } }, kinds);
}

/**
 * Keeps a copy of the table as it is, for the tools to compare with tables from other data.
 * @param {string} label
 * @param {LifeTable} result
 */
export function keepButton(label, result) {
  return button(t("table.keep"), () => {
    const name = `${label} (e${result.table.age[0]} ${number(result.table.ex[0], 2)})`;
    const others = work.kept.filter((kept) => kept.label !== name);
    work.kept = [...others, { id: newId(), label: name, sex: result.sex, table: referenceTo(result) }];
    changed();
    announce({ text: t("table.kept", { name }), action: { label: t("table.compare"), run: openComparisons } });
  });
}

function openComparisons() {
  location.hash = "tools/comparisons";
}

/**
 * @param {string} words
 * @param {string} symbol
 */
function headingOf(words, symbol) {
  return element("span", {}, element("small", {}, words), symbol);
}

/**
 * Each ratio stands in the row of the age that it starts from. As CELADE prints them, an abridged table has the births'
 * in its first row, and that of ages 0–4 in its second.
 * @param {LifeTable} result
 */
function ratioColumn({ table, survivalRatios, singleYearRatios }) {
  const given = singleYearRatios ?? survivalRatios;
  if (!given) return undefined;

  const byAge = new Map(given.age.map((age, index) => [age, given.ratios[index]]));
  byAge.set(given.openFrom, given.open);

  const birthsHaveRow = !singleYearRatios && table.age[1] === 1;
  if (birthsHaveRow) byAge.set(1, given.ratios[0]).set(0, given.birth);

  const cells = table.age.map((age) => number(byAge.get(age), RATIO_DECIMALS));
  const open = t("table.openRatio", { age: given.openFrom });
  const births = birthsHaveRow
    ? t("table.firstRatios")
    : t("table.birthRatio", { ratio: number(given.birth, RATIO_DECIMALS) });
  return { cells, note: `${births} ${open}` };
}
