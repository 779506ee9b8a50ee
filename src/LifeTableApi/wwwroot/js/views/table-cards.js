// The chosen table of a set, as the steps show it.

/** @import { Child } from "../dom.js" */
/** @import { Scope } from "../forms/marks.js" */
/** @import { Chart } from "../results/charts.js" */
/** @import { Table, TableSet } from "../tables/table-set.js" */
import { folded, note } from "../dom.js";
import { formView } from "../forms/controls.js";
import { withControls } from "../forms/marks.js";
import { joinLabels, t, term } from "../language.js";
import { LONGEST_TITLE, card, figureList, headline, madeFrom, methodView, warningList } from "../results/cards.js";
import { chartViewer, chartsOf } from "../results/charts.js";
import { keepButton, keyFigures, lifeTableGrid, overlayCharts } from "../results/life-table.js";
import { mapTogether } from "../service/answers.js";
import { withQuery } from "../service/api.js";
import { hasOwnValues, ownForm } from "../tables/own-values.js";
import { callOf, chosenTable, groupLabel, lifeTableOf, sexesBeside, tableLabel } from "../tables/table-set.js";

/**
 * @param {TableSet} set
 * @param {Scope} scope
 * @param {{chart?: Chart, control?: Child, details?: Child}} more The chart takes the place of that of qx.
 */
export function tableCards({ tables, origin }, scope, { chart, control, details }) {
  const table = chosenTable(tables);
  const result = lifeTableOf(table);
  const title = tableLabel(table);
  const [usualChart, ...otherCharts] = chartsFor(tables, table);
  const keptName = joinLabels(origin.sources[0].name, title);
  return [
    card(
      headline(title, keepButton(keptName, result)),
      madeFrom(origin, table),
      figureList(keyFigures(result), table.warnings),
      chartViewer("table", [chart ?? usualChart, ...otherCharts], title, control),
      warningList(table.warnings, scope),
      result.coverage && note(...withControls(result.coverage.message, scope)),
    ),
    card(headline(t("table.title")), lifeTableGrid(result), methodView(result.method), details),
  ];
}

/**
 * The fields for the values that are true of this table alone. They unfold once one is set.
 * @param {Table} table
 */
export function ownFields(table) {
  const form = ownForm(table);
  if (form.fields.length === 0) return undefined;

  const fold = folded(t("build.ownValues"), note(tableLabel(table)), formView(form));
  fold.open = hasOwnValues(table);
  return fold;
}

/**
 * The sexes side by side, but for the charts that show one table's interval or its own factors.
 * @param {Table[]} tables
 * @param {Table} table
 */
function chartsFor(tables, table) {
  const results = mapTogether(sexesBeside(tables, table), lifeTableOf);
  const curves = results.map((result) => ({ label: term(result.sex), result }));
  const charts = [...overlayCharts(curves, ["qx", "lx", "dx"]), ...chartsOf(callOf(table), ["ex", "ax"])];
  return charts.map(({ label, call }) => {
    const title = joinLabels(label, groupLabel(table)).slice(0, LONGEST_TITLE);
    return { label, call: withQuery(call, { title }) };
  });
}
