// The Smooth step: the tables with chance taken out, or on other ages.

/** @import { Table } from "../tables/table-set.js" */
import { smoothingMethod } from "../calculations/smooth.js";
import { note } from "../dom.js";
import { formView } from "../forms/controls.js";
import { t, wordsFor } from "../language.js";
import { number } from "../numbers.js";
import { awaitedQuietly } from "../results/awaited.js";
import { card } from "../results/cards.js";
import { overlayCharts } from "../results/life-table.js";
import { tablePicker } from "../results/table-picker.js";
import { unlessRefused } from "../service/answers.js";
import { builtSet } from "../tables/built.js";
import { smoothedSet, smoothingForm } from "../tables/smoothed.js";
import { built, callOf, chosenTable, lifeTableOf } from "../tables/table-set.js";
import { applyOrSkip, scopeOf, stepView } from "./layout.js";
import { tableCards } from "./table-cards.js";

export function smoothView() {
  return stepView({ step: "smooth", ways, side, output, forms: () => [smoothingForm()] });
}

function ways() {
  const hasResult = built(unlessRefused(smoothedSet)?.tables ?? []).length > 0;
  return applyOrSkip("smooth", { next: "forecast", hasResult, isAdvised: true });
}

function side() {
  const form = smoothingForm();
  return [
    card(formView(form), note(wordsFor(`about.${smoothingMethod(form)}`))),
    awaitedQuietly("smooth-picker", () => [tablePicker(smoothedSet().tables)]),
  ];
}

function output() {
  const set = smoothedSet();
  const table = chosenTable(set.tables);
  const before = built(builtSet().tables).find(({ id }) => id === table.id);
  const control = before && note(changeText(before, table));
  return tableCards(set, scopeOf(smoothingForm()), { chart: chartOf(before, table), control });
}

/**
 * @param {Table} before
 * @param {Table} after
 */
function changeText(before, after) {
  const [from, to] = [before, after].map((table) => number(lifeTableOf(table).table.ex[0], 2));
  return t("smooth.change", { from, to });
}

/**
 * A table that is smoothed by itself has the observed rates on its own chart.
 * @param {Table | undefined} before
 * @param {Table} after
 */
function chartOf(before, after) {
  if (after.request?.smoothing) return { label: t("chart.mx"), call: callOf(after) };

  // A probability of dying can be set only beside one of the same ages.
  if (!before || after.request) return undefined;

  const curves = [
    { label: t("smooth.after"), result: lifeTableOf(after) },
    { label: t("smooth.before"), result: lifeTableOf(before) },
  ];
  return overlayCharts(curves, ["qx"])[0];
}
