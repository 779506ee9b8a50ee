// The Forecast step.

/** @import { Source } from "../work/work.js" */
import { mortalitySources } from "../data/roles.js";
import { previewOf } from "../data/sources.js";
import { button, element, note } from "../dom.js";
import { formView } from "../forms/controls.js";
import { setValues, valuesOf } from "../forms/form.js";
import { withControls } from "../forms/marks.js";
import { joinLabels, t, wordsFor } from "../language.js";
import { plainNumber } from "../numbers.js";
import { awaitedQuietly } from "../results/awaited.js";
import { card } from "../results/cards.js";
import { projectionCards } from "../results/projection.js";
import { tablePicker } from "../results/table-picker.js";
import { answer, unlessRefused } from "../service/answers.js";
import { choice, setApplied } from "../tables/data-forms.js";
import { forecast, forecastForms } from "../tables/forecast.js";
import { timeIn } from "../tables/keys.js";
import { finalSet } from "../tables/smoothed.js";
import { applyOrSkip, scopeOf, stepView } from "./layout.js";
import { lifeTableCards } from "./tool-results.js";

export function forecastView() {
  return stepView({ step: "forecast", ways, side, output, forms: () => [forecastForms().options], answers });
}

/** Where the tables have no year, any that a file's name or title shows is offered, but never assumed. */
function answers() {
  const { options } = forecastForms();
  if (valuesOf(options).tableYear !== "") return [];

  const files = mortalitySources().filter((source) => !source.isRequest);
  const texts = files.flatMap((source) => [source.name.replaceAll("_", " "), ...titlesOf(source)]);
  const times = new Map(texts.map(timeIn).map(({ period, year }) => [period, year]));
  times.delete("");
  return [...times].map(([period, year]) =>
    button(t("forecast.itIsOf", { period }), () => setValues(options, { tableYear: String(year) })),
  );
}

/** @param {Source} source */
function titlesOf(source) {
  const { rows, layout } = previewOf(source);
  const titleRows = layout.rows.filter(({ role }) => role === "title").map(({ number }) => number);
  return rows.filter(({ number }) => titleRows.includes(number)).map(({ cells }) => cells.join(" "));
}

function ways() {
  const hasResult = unlessRefused(() => answer(forecast().call)) !== undefined;
  return applyOrSkip("forecast", { next: "publish", hasResult, isAdvised: true, label: t("way.publish") });
}

function side() {
  const { tables } = finalSet();
  const hasSeveralPopulations = tables.some((table) => table.name !== tables[0].name);
  return [hasSeveralPopulations && tablePicker(tables), awaitedQuietly("forecast-form", formCard)];
}

function formCard() {
  const { method, options, forecaster, startsFromLastTable } = forecastForms();
  const reason = withControls(t("forecast.fromLastTable", { field: "⟦fromYear⟧" }), scopeOf(options));
  const caution = startsFromLastTable && element("p", { className: "caution" }, ...reason);
  return [card(formView(method), note(wordsFor(`about.${forecaster.id}`)), caution, formView(options))];
}

function output() {
  const made = forecast();
  const result = answer(made.call);

  // A forecast that the user has seen is published with the tables, until they say otherwise.
  if (choice("forecast") === "") setApplied("forecast", true);

  const scope = scopeOf(forecastForms().options);
  if (!result.table) return projectionCards(result, made, scope);

  const title = joinLabels(made.label, t("forecast.cohort", { year: plainNumber(made.call.json.born) }));
  return lifeTableCards(result, { ...made, title }, scope);
}
