// How a projection is shown, of one sex or of both.

/** @import { Call, Presentation, Projection, ProjectionBySex, Warning } from "../types.js" */
import { button, element, grid } from "../dom.js";
import { number, t, term } from "../language.js";
import { chartTabs } from "../results/chart-viewer.js";
import { lifeTableGrid } from "../results/life-table.js";
import { withQuery } from "../service/api.js";

/** @typedef {{heading: string, values: string[]}} ColumnByDate */

/**
 * @param {Call} call
 * @param {Projection | ProjectionBySex} result
 */
export function presentProjection(call, result) {
  return "gaps" in result ? presentBothSexes(call, result) : presentOneSex(call, result);
}

/**
 * @param {Call} call
 * @param {Projection} result
 * @returns {Presentation}
 */
function presentOneSex(call, result) {
  return {
    ...presentByDate([result], [expectancyColumn(result)]),
    warnings: allWarnings(result),
    method: result.method,
    charts: chartTabs(call, ["e0", "fan"]),
  };
}

/**
 * @param {Call} call
 * @param {ProjectionBySex} result
 * @returns {Presentation}
 */
function presentBothSexes(call, result) {
  const sexes = [result.male, result.female];
  const gapColumn = { heading: t("project.gap"), values: result.gaps.map(({ gap }) => number(gap, 2)) };
  const method = { ...result.method, male: result.male.method, female: result.female.method };
  const fanTabs = sexes.map(({ sex }) => ({
    label: t("chart.fanOfSex", { sex: term(sex) }),
    call: withQuery(call, { chart: "fan", chartSex: sex }),
  }));
  return {
    ...presentByDate(sexes, [...sexes.map(expectancyColumn), gapColumn]),
    warnings: [...result.warnings, ...sexes.flatMap(warningsNamingSex)],
    method,
    charts: [...chartTabs(call, ["e0", "gap"]), ...fanTabs],
  };
}

/**
 * The last date's figures, and a list of all the dates. Pressing one shows its life tables below.
 * @param {Projection[]} sexes
 * @param {ColumnByDate[]} columns
 * @returns {Pick<Presentation, "title" | "figures" | "details">}
 */
function presentByDate(sexes, columns) {
  const dates = sexes[0].periods.map((period) => String(period.date));
  const last = dates.length - 1;
  const tables = element("div", { className: "panel" });

  /** @param {number} period */
  function showTables(period) {
    tables.replaceChildren();
    for (const { sex, periods } of sexes) {
      const title = t("project.tableTitle", { sex: term(sex), date: dates[period] });
      tables.append(element("h3", {}, title), lifeTableGrid(periods[period].table));
    }
  }
  showTables(last);

  const headings = [t("project.date"), ...columns.map((column) => column.heading)];
  const rows = dates.map((date, period) => [
    button(date, () => showTables(period)),
    ...columns.map((column) => column.values[period]),
  ]);
  const list = grid(t("chart.e0"), headings, rows);
  list.classList.add("short");

  return {
    title: t("project.resultTitle", { date: dates[last] }),
    figures: columns.map((column) => ({ label: column.heading, value: column.values[last] })),
    details: [element("h3", {}, t("chart.e0")), list, tables],
  };
}

/**
 * @param {Projection} projection
 * @returns {ColumnByDate}
 */
function expectancyColumn({ sex, periods }) {
  return { heading: term(sex), values: periods.map((period) => number(period.table.ex[0], 2)) };
}

/** @param {Projection} projection */
function allWarnings({ warnings, periods }) {
  return [...warnings, ...periods.flatMap((period) => period.warnings)];
}

/**
 * @param {Projection} projection
 * @returns {Warning[]}
 */
function warningsNamingSex(projection) {
  return allWarnings(projection).map((warning) => {
    const message = t("project.warningOfSex", { sex: term(projection.sex), warning: warning.message });
    return { ...warning, message };
  });
}
