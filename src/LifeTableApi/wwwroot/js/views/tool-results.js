// How the result of each tool is shown.

/** @import { Child } from "../dom.js" */
/** @import { Scope } from "../forms/marks.js" */
/** @import { Figure } from "../results/cards.js" */
/** @import { Chart } from "../results/charts.js" */
/** @import { Call, Json, LifeTable } from "../service/types.js" */
/** @import { Origin } from "../tables/table-set.js" */
import { legendOf } from "../calculations/tools.js";
import { addRequest } from "../data/sources.js";
import { button, folded, grid } from "../dom.js";
import { shortName } from "../forms/marks.js";
import { joinLabels, t, term } from "../language.js";
import { number } from "../numbers.js";
import {
  card,
  figureList,
  headline,
  madeFrom,
  methodView,
  plainDownloads,
  warningList,
  warningsOfSeveral,
  workbookButton,
} from "../results/cards.js";
import { chartViewer, chartsOf } from "../results/charts.js";
import { ageLabel, keepButton, keyFigures, lifeTableGrid, overlayCharts } from "../results/life-table.js";

/** @typedef {{call: Call, origin: Origin, title: string, names?: string[]}} Made `names` are those of its tables. */

const TABLE_CHARTS = ["qx", "lx", "dx", "ex", "ax"];
const PERCENT = 100;

/**
 * @param {Json} result
 * @param {Made} made
 * @param {Scope} scope
 */
export function toolCards(result, made, scope) {
  if (result.table) return lifeTableCards(/** @type {LifeTable} */ (result), made, scope);
  if (result.contribution) return comparisonCards(result, made, scope);
  if (result.fits) return fitCards(result, made, scope);
  return severalTablesCards(result, made, scope);
}

/**
 * @param {LifeTable} result
 * @param {Made} made
 * @param {Scope} scope
 */
export function lifeTableCards(result, made, scope) {
  const { call, title } = made;
  const { json } = call;
  const goOn = json && button(t("tools.useAsData"), () => addRequest(title, shortName(call.path), json));
  return resultCards(result, made, scope, {
    actions: [goOn, keepButton(title, result), workbookButton(call, title)],
    figures: keyFigures(result),
    charts: chartsOf(call, TABLE_CHARTS),
    details: [headline(t("table.title")), lifeTableGrid(result)],
  });
}

/**
 * @param {Json} result
 * @param {Made} made
 * @param {Scope} scope
 * @param {{figures: Figure[], charts: Chart[], details: Child[], actions?: Child[], next?: Child}} shown
 */
export function resultCards(result, { call, origin, title }, scope, { figures, charts, details, actions = [], next }) {
  return [
    card(
      headline(title, ...actions),
      madeFrom(origin),
      figures.length > 0 && figureList(figures, result.warnings),
      next,
      charts.length > 0 && chartViewer(call.path, charts, title),
      warningList(result.warnings, scope),
    ),
    card(...details, methodView(result.method), folded(t("publish.otherFormats"), plainDownloads([call], title))),
  ];
}

/**
 * @param {Json} result
 * @param {Made} made
 * @param {Scope} scope
 */
function comparisonCards(result, made, scope) {
  const { call, names: [first, second] = [] } = made;
  const title = `${first} → ${second}`;
  const rows = result.age.map((/** @type {number} */ _, /** @type {number} */ group) => [
    ageLabel(result.age, group),
    number(result.exFirst[group], 2),
    number(result.exSecond[group], 2),
    number(result.contribution[group], 3),
  ]);
  const headings = [term("age"), joinLabels("ex", first), joinLabels("ex", second), t("tools.contribution")];
  return resultCards(result, { ...made, title }, scope, {
    figures: [
      { label: t("tools.difference"), value: number(result.difference, 2) },
      { label: first, value: number(result.exFirst[0], 2) },
      { label: second, value: number(result.exSecond[0], 2) },
    ],
    charts: chartsOf(call, ["contributions", "qx", "lx", "ex"]),
    details: [grid(t("chart.contributions"), headings, rows)],
  });
}

/**
 * @param {Json} result
 * @param {Made} made
 * @param {Scope} scope
 */
function fitCards(result, made, scope) {
  const { call, names: [name] = [] } = made;
  const { family, e0 } = result.best;
  const rows = result.fits.map((/** @type {Json} */ fit) => [
    term(fit.family),
    number(fit.level, 1),
    number(fit.e0, 2),
    number(fit.rmsError * PERCENT, 1),
  ]);
  const headings = [t("field.family"), t("field.level"), "e0", t("tools.misfit")];
  const tables = [
    { label: legendOf(name), table: call.json?.table },
    { label: term(family), table: { family, e0 } },
  ];
  return resultCards(result, { ...made, title: joinLabels(made.title, name) }, scope, {
    figures: [{ label: t("tools.nearest"), value: term(family) }],
    charts: chartsOf({ path: "overlays", json: { sex: result.sex, tables } }, ["qx", "lx"]),
    details: [grid(made.title, headings, rows)],
  });
}

/**
 * @param {Json} result
 * @param {Made} made
 * @param {Scope} scope
 */
function severalTablesCards(result, made, scope) {
  /** @type {(LifeTable & {label?: string})[]} */
  const tables = result.tables ?? [result.male, result.female];
  const curves = tables.map((table) => ({ label: table.label ?? term(table.sex), result: table }));
  const ofEach = warningsOfSeveral(curves.map(({ label, result }) => ({ label, warnings: result.warnings })));
  const details = curves.map(({ label, result }) =>
    folded(
      joinLabels(t("table.title"), label),
      headline(label, keepButton(joinLabels(made.title, label), result)),
      lifeTableGrid(result),
    ),
  );
  return resultCards({ ...result, warnings: [...result.warnings, ...ofEach] }, made, scope, {
    actions: [workbookButton(made.call, made.title)],
    figures: curves.map(({ label, result }) => ({ label, value: number(result.table.ex[0], 2) })),
    charts: overlayCharts(curves, TABLE_CHARTS),
    details,
  });
}
