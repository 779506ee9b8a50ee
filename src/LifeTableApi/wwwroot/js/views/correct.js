// The Correct step: how complete the registered deaths are, and what surveys say of children and of adults.

/** @import { Json } from "../service/types.js" */
/** @import { Table } from "../tables/table-set.js" */
import { COMPLETENESS_ROUTE, hasTwoCensuses } from "../calculations/defective.js";
import { box, currentLink, element, note, tabRow, toggle } from "../dom.js";
import { look, setLook } from "../drawing.js";
import { formView } from "../forms/controls.js";
import { setValues } from "../forms/form.js";
import { wordOfField } from "../forms/labels.js";
import { calculationName, withControls } from "../forms/marks.js";
import { joinLabels, t } from "../language.js";
import { number } from "../numbers.js";
import { agePicker } from "../results/age-picker.js";
import { awaitedQuietly, problemCard } from "../results/awaited.js";
import { card, figureList, headline, madeFrom, methodView, warningList } from "../results/cards.js";
import { chartViewer, chartsOf } from "../results/charts.js";
import { tablePicker } from "../results/table-picker.js";
import { unlessRefused } from "../service/answers.js";
import { correctedSet, correctionForm, uncorrectedSet } from "../tables/built.js";
import { ownForm } from "../tables/own-values.js";
import { built, callOf, chosenTable, e0Of, tableLabel } from "../tables/table-set.js";
import { applyOrSkip, dataScope, stepView, wayOn } from "./layout.js";
import { SURVEYS, surveyLayout } from "./surveys.js";
import { ownFields } from "./table-cards.js";

const PERCENT = 100;

/** @param {string} part */
export function correctView(part) {
  const survey = SURVEYS.find(({ id }) => id === part);
  const ids = [COMPLETENESS_ROUTE, ...SURVEYS.map(({ id }) => id)];
  const shownId = survey?.id ?? COMPLETENESS_ROUTE;
  const links = ids.map((id) => currentLink(calculationName(id), `correct/${id}`, id === shownId));
  const tabs = element("nav", { className: "tabs parts", ariaLabel: t("step.correct") }, ...links);
  const layout = survey ? surveyLayout(survey) : { ways, side, output, forms: () => [correctionForm()] };
  return stepView({ step: "correct", part: survey?.id, tabs, ...layout });
}

function ways() {
  if (hasTwoCensuses()) return [wayOn("build", true)];

  // One census finds deaths missing wherever fertility has fallen, even if every one is registered.
  const hasResult = built(unlessRefused(correctedSet)?.tables ?? []).length > 0;
  return applyOrSkip("correct", { next: "build", hasResult, isAdvised: false });
}

function side() {
  const shown = {
    heading: t("correct.completeness"),
    figureOf: (/** @type {Table} */ table) => percent(table.line.completeness),
  };
  const own = awaitedQuietly("correct-own", () => [ownFields(chosenTable(correctedSet().tables))]);
  return [
    awaitedQuietly("correct-picker", () => [tablePicker(correctedSet().tables, shown)]),
    card(note(hasTwoCensuses() ? t("correct.twoCensuses") : t("correct.oneCensus")), formView(correctionForm()), own),
  ];
}

function output() {
  const { tables, origin } = correctedSet();
  const table = chosenTable(tables);
  const scope = dataScope(ownForm(table), correctionForm());
  if (table.error) return [problemCard(table.error, scope)];

  const title = tableLabel(table);
  return [
    card(
      headline(title),
      madeFrom(origin, table),
      figureList(figuresOf(table), table.warnings),
      ...diagnostics(table),
      warningList(table.warnings, scope),
    ),
    card(
      chartViewer("correct", chartsOf(callOf(table), ["growth-balance", "completeness", "qx"]), title),
      methodView(table.line.method),
    ),
  ];
}

/** @param {Table} table */
function figuresOf(table) {
  const before = hasTwoCensuses() ? undefined : built(uncorrectedSet().tables).find(({ id }) => id === table.id);
  const aside = before && t("correct.uncorrected", { e0: number(e0Of(before), 2) });
  const coverage = table.line.coverage;
  return [
    { label: t("correct.completeness"), value: percent(table.line.completeness) },
    { label: t("correct.correctedE0"), value: number(e0Of(table), 2), aside },
    ...(coverage ? [{ label: t("correct.coverageChange"), value: percent(coverage.change) }] : []),
  ];
}

/** @param {Table} table */
function diagnostics(table) {
  /** @type {Json[]} */
  const estimates = table.line.estimates;
  const shown = estimates.find(({ method }) => method === look("estimate")) ?? estimates[0];
  const toggles = estimates.map(({ method, completeness }) => {
    const label = joinLabels(wordOfField("method", method), percent(completeness));
    return toggle(label, method === shown.method, () => setLook("estimate", method));
  });

  const form = ownForm(table);
  const field = ["ggb", "brass"].includes(shown.method) ? "ggbAges" : "segAges";
  const failure =
    shown.failure && element("p", { className: "caution" }, ...withControls(shown.failure, dataScope(form)));
  const canPick = shown.points && shown.fitAges && (shown.points.residual || shown.points.completeness);
  const picker = canPick && agePicker(shown, (ages) => setValues(form, { [field]: ages.join(",") }));
  return [box("stack", tabRow(t("field.method"), toggles), failure, picker, picker && note(t("correct.pickHint")))];
}

/** @param {number | null} share */
function percent(share) {
  return share === null ? "" : t("figure.percent", { value: number(share * PERCENT, 1) });
}
