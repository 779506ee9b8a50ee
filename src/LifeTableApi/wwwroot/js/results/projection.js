// How a forecast is shown: of one sex, of both, or of several regions.

/** @import { Scope } from "../forms/marks.js" */
/** @import { Call, Json, Projection } from "../service/types.js" */
/** @import { Origin } from "../tables/table-set.js" */
import { grid, tabRow, toggle } from "../dom.js";
import { look, setLook } from "../drawing.js";
import { joinLabels, t, term } from "../language.js";
import { number, plainNumber } from "../numbers.js";
import { withQuery } from "../service/api.js";
import { card, figureList, headline, madeFrom, methodView, warningList, warningsOfSeveral } from "./cards.js";
import { chartViewer, chartsOf } from "./charts.js";
import { intervalOf, keepButton, lifeTableGrid } from "./life-table.js";

/** @typedef {{label: string, projection: Projection}} Series */

// More regions than this are read from the list of dates.
const MOST_FIGURES = 4;

/**
 * @param {Json} result
 * @param {{call: Call, origin: Origin, label: string}} forecast
 * @param {Scope} scope
 */
export function projectionCards(result, { call, origin, label }, scope) {
  const series = seriesOf(result);
  const dates = series[0].projection.periods.map((period) => plainNumber(period.date ?? ""));
  const last = dates.length - 1;
  const title = joinLabels(label, t("forecast.title", { date: dates[last] }));

  const figures = series.slice(0, MOST_FIGURES).map(({ label, projection }) => ({
    label,
    value: number(projection.periods[last].table.ex[0], 2),
    aside: intervalOf(projection.periods[last], 0),
  }));
  const ofEach = series.map(({ label, projection }) => {
    return { label, warnings: [...projection.warnings, ...projection.periods.flatMap((period) => period.warnings)] };
  });
  const warnings = [...result.warnings, ...warningsOfSeveral(ofEach)];
  const summary = card(
    headline(title),
    madeFrom(origin),
    figureList(figures, warnings),
    chartViewer("forecast", chartsFor(result, call), title),
    warningList(warnings, scope),
  );
  return [summary, byDateCard(series, dates, result), tableCard(series, dates, label)];
}

/**
 * @param {Json} result
 * @returns {Series[]}
 */
function seriesOf(result) {
  if (result.regions)
    return result.regions.map((/** @type {Json} */ { name, forecast }) => ({ label: name, projection: forecast }));

  const projections = result.gaps ? [result.male, result.female] : [result];
  return projections.map((projection) => ({ label: term(projection.sex), projection }));
}

/**
 * @param {Json} result
 * @param {Call} call
 */
function chartsFor(result, call) {
  if (result.regions) return chartsOf(call, ["e0"]);
  if (!result.gaps) return chartsOf(call, ["e0", "fan"]);

  const fans = ["male", "female"].map((sex) => ({
    label: joinLabels(t("chart.fan"), term(sex)),
    call: withQuery(call, { chart: "fan", chartSex: sex }),
  }));
  return [...chartsOf(call, ["e0", "gap"]), ...fans];
}

/**
 * @param {Series[]} series
 * @param {string[]} dates
 * @param {Json} result
 */
function byDateCard(series, dates, result) {
  const hasIntervals = series.length <= 2 && series[0].projection.periods[0].table.exLower;
  const headings = series.flatMap(({ label }) => (hasIntervals ? [label, t("table.interval")] : [label]));
  const rows = dates.map((date, index) => {
    const cells = series.flatMap(({ projection }) => {
      const period = projection.periods[index];
      return [number(period.table.ex[0], 2), ...(hasIntervals ? [intervalOf(period, 0)] : [])];
    });
    const gap = result.gaps ? [number(result.gaps[index].gap, 2)] : [];
    return [toggle(date, date === shownDate(dates), () => setLook("date", date)), ...cells, ...gap];
  });

  const allHeadings = [t("forecast.date"), ...headings, ...(result.gaps ? [t("chart.gap")] : [])];
  return card(
    headline(t("forecast.byDate")),
    grid(t("forecast.byDate"), allHeadings, rows, "short"),
    methodView(result.method),
  );
}

/**
 * @param {Series[]} series
 * @param {string[]} dates
 * @param {string} name
 */
function tableCard(series, dates, name) {
  const shown = series.find(({ label }) => label === look("series")) ?? series[0];
  const date = shownDate(dates);
  const result = shown.projection.periods[dates.indexOf(date)];
  const title = joinLabels(series.length > 1 && name, date, shown.label);
  const toggles = series.map(({ label }) => toggle(label, label === shown.label, () => setLook("series", label)));
  return card(
    headline(joinLabels(t("table.title"), title), keepButton(title, result)),
    series.length > 1 && tabRow(t("table.title"), toggles),
    lifeTableGrid(result),
  );
}

/** @param {string[]} dates */
function shownDate(dates) {
  return dates.includes(look("date")) ? look("date") : dates[dates.length - 1];
}
