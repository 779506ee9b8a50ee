// The Check step: how well the population's ages were reported.

/** @import { Json } from "../service/types.js" */
import { AGE_REPORTING } from "../calculations/defective.js";
import { readingForm } from "../data/reading.js";
import { element, folded, grid, note } from "../dom.js";
import { look, setLook } from "../drawing.js";
import { formView, selectOf } from "../forms/controls.js";
import { wordOfField } from "../forms/labels.js";
import { joinLabels, t, term } from "../language.js";
import { number } from "../numbers.js";
import { awaitedQuietly } from "../results/awaited.js";
import { card, headline } from "../results/cards.js";
import { chartsOf } from "../results/charts.js";
import { ageLabel } from "../results/life-table.js";
import { answer } from "../service/answers.js";
import { Refusal } from "../service/refusal.js";
import { dataForm } from "../tables/data-forms.js";
import { countedPopulations, populationSources } from "../tables/populations.js";
import { scopeOf, stepView, wayOn } from "./layout.js";
import { resultCards } from "./tool-results.js";

const LOOK = "checked";

export function checkView() {
  const ways = () => [wayOn("correct"), wayOn("build", true)];
  return stepView({
    step: "check",
    ways,
    side,
    output,
    forms: () => [form(), ...populationSources().map((source) => readingForm(source))],
  });
}

function form() {
  return dataForm(AGE_REPORTING, "check");
}

function side() {
  return [
    card(
      note(t("check.about")),
      awaitedQuietly("check-which", () => [populationField()]),
      formView(form()),
    ),
  ];
}

function shownPopulation() {
  const populations = countedPopulations(form());
  return populations.find(({ label }) => label === look(LOOK)) ?? populations[0];
}

function populationField() {
  const choices = countedPopulations(form()).map(({ label }) => ({ value: label, label }));
  const select = selectOf(choices, shownPopulation().label, (label) => setLook(LOOK, label));
  return choices.length > 1 && element("label", { className: "field" }, term("population"), select);
}

function output() {
  const { label, request, result: asRead, error, origin } = shownPopulation();
  if (error) throw new Refusal(error);

  const call = { path: AGE_REPORTING.id, json: request };
  const result = asRead ?? answer(call);
  const [whole] = result.populations;
  const title = joinLabels(t("calculation.age-reporting"), label);

  const drawable = {
    whipple: whole.whipple,
    myers: whole.myers,
    bachi: whole.bachi,
    "age-ratios": whole.ageRatios,
    "sex-ratios": result.ageSex,
    smoothed: whole.smoothed,
  };
  const kinds = Object.entries(drawable).flatMap(([kind, figures]) => (figures ? [kind] : []));
  return resultCards(result, { call, origin, title }, scopeOf(form()), {
    figures: figuresOf(whole, result.ageSex),
    charts: chartsOf(call, kinds),
    details: [headline(t("check.bySex")), indexGrid(result.populations), ...result.populations.map(smoothedGrid)],
  });
}

/**
 * @param {Json} population
 * @param {Json | undefined} ageSex
 */
function figuresOf({ whipple, myers }, ageSex) {
  const indices = [
    { label: t("check.whipple"), found: whipple },
    { label: t("check.myers"), found: myers },
    { label: t("check.ageSex"), found: ageSex },
  ];
  return indices
    .filter(({ found }) => found)
    .map(({ label, found }) => ({
      label,
      value: number(found.index, 1),
      aside: wordOfField("verdict", found.verdict),
    }));
}

/** @param {Json[]} populations */
function indexGrid(populations) {
  const headings = [t("field.sex"), term("population"), "Whipple", "Myers", "Bachi", t("check.ageScore")];
  const rows = populations.map(({ sex, total, whipple, myers, bachi, ageRatios }) => {
    const indices = [whipple?.index, myers?.index, bachi?.index, ageRatios?.score];
    return [term(sex), number(total, 0), ...indices.map((index) => number(index, 1) || "–")];
  });
  return grid(t("check.bySex"), headings, rows);
}

/** @param {Json} population */
function smoothedGrid({ sex, smoothed }) {
  if (!smoothed) return undefined;

  const [{ age, reported }] = smoothed;
  const columns = [reported, ...smoothed.map((/** @type {Json} */ one) => one.population)];
  const headings = [term("age"), t("check.reported"), ...smoothed.map((/** @type {Json} */ one) => term(one.smoother))];
  const rows = age.map((/** @type {number} */ _, /** @type {number} */ group) => [
    ageLabel(age, group),
    ...columns.map((column) => number(column[group], 0)),
  ]);
  const title = joinLabels(t("chart.smoothed"), term(sex));
  return folded(title, grid(title, headings, rows));
}
