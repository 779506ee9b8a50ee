// Child mortality from children ever born, and adult mortality from orphanhood: their results feed other calculations.

/** @import { Calculation } from "../forms/fields.js" */
/** @import { Form } from "../forms/form.js" */
/** @import { Call, Json } from "../service/types.js" */
import { CHILD_MORTALITY, ORPHANHOOD } from "../calculations/defective.js";
import { TOOLS } from "../calculations/tools.js";
import { exampleText } from "../data/examples.js";
import { sourcesAs } from "../data/roles.js";
import { batchCall, uploadOfOne } from "../data/uploads.js";
import { box, button, element, grid, note } from "../dom.js";
import { look, setLook } from "../drawing.js";
import { formView, selectOf } from "../forms/controls.js";
import { formOf, narrowed, queryOf, requestOf, setValues, valuesOf } from "../forms/form.js";
import { calculationName } from "../forms/marks.js";
import { joinLabels, t, term, wordsFor } from "../language.js";
import { announce, attempt } from "../notices.js";
import { number, plainNumber } from "../numbers.js";
import { problemCard } from "../results/awaited.js";
import { card } from "../results/cards.js";
import { chartsOf } from "../results/charts.js";
import { answer, unlessRefused } from "../service/answers.js";
import { correctedSet, uncorrectedSet } from "../tables/built.js";
import { ownForm } from "../tables/own-values.js";
import { chosenTable, echoedLines, sexesBeside, tableLabel, tablesOf } from "../tables/table-set.js";
import { scopeOf, wayOn } from "./layout.js";
import { resultCards } from "./tool-results.js";

export const SURVEYS = [CHILD_MORTALITY, ORPHANHOOD];

const GROUP_WIDTH = 5;
const DECIMALS = 4;

/**
 * The columns of each survey's estimates, in the order shown.
 * @type {Record<string, Record<string, number>>}
 */
const DECIMALS_BY_COLUMN = {
  "child-mortality": {
    parity: 2,
    proportionDead: DECIMALS,
    childAge: 0,
    q: DECIMALS,
    date: 1,
    q0: DECIMALS,
    q5: DECIMALS,
  },
  orphanhood: { alive: DECIMALS, fromAge: 0, toAge: 0, survival: DECIMALS, date: 1, adultQ: DECIMALS },
};

/** @param {Calculation} survey */
export function surveyLayout(survey) {
  const readingForms = () => sourcesAs(survey.id).flatMap((source) => uploadOfOne(source, survey.id).forms);
  return {
    needsNoData: true,
    ways: () => [wayOn("build")],
    side: () => side(survey),
    output: () => output(survey),
    forms: () => [surveyForm(survey), ...readingForms()],
  };
}

/**
 * Typed answers stand apart from the deaths and censuses, and last when those change. A file's form is its own, so
 * that a date typed for other answers never outranks the file's.
 * @param {Calculation} survey
 */
function surveyForm({ id, fields }) {
  const [source] = sourcesAs(id);
  const form = source ? formOf({ id: `${source.id}-${id}`, fields }, "correct") : formOf({ id, fields }, "tools");
  return { ...form, address: `correct/${id}` };
}

/** @param {Calculation} survey */
function side(survey) {
  const form = surveyForm(survey);
  const example = button(t("survey.example"), () => attempt(() => fillWithExample(form)));
  const isTyped = sourcesAs(survey.id).length === 0;
  return [card(note(wordsFor(`about.${survey.id}`)), isTyped && box("actions small", example), formView(form))];
}

/** @param {Form} form */
async function fillWithExample(form) {
  const example = JSON.parse(await exampleText(`${form.id}.json`));
  for (const name of Object.keys(form.given)) delete form.given[name];
  setValues(form, Object.fromEntries(Object.entries(example).map(([name, value]) => [name, String(value)])));
}

/** @param {Calculation} survey */
function output(survey) {
  const { id } = survey;
  const form = surveyForm(survey);
  const [source] = sourcesAs(id);
  if (!source) {
    const call = { path: id, json: requestOf(form) };
    return estimateCards(answer(call), call, form);
  }

  const upload = uploadOfOne(source, id);
  const found = tablesOf(echoedLines(batchCall(upload, id, queryOf(form))));
  const shown = found.find((table) => table.id === look(id)) ?? found[0];
  const choices = found.map((table) => ({ value: table.id, label: tableLabel(table) }));
  const select = selectOf(choices, shown.id, (chosen) => setLook(id, chosen));
  const chooser = found.length > 1 && element("label", { className: "field" }, t("term.key"), select);

  if (shown.error) return [chooser, problemCard(shown.error, scopeOf(form, ...upload.forms))];
  return [chooser, ...estimateCards(shown.line, { path: id, json: shown.request }, form)];
}

/**
 * @param {Json} result
 * @param {Call} call
 * @param {Form} form
 */
function estimateCards(result, call, form) {
  const id = call.path;
  const isOfChildren = id === CHILD_MORTALITY.id;
  const measure = isOfChildren ? "q5" : "adultQ";
  const withoutColumns = narrowed(form, ({ kind }) => kind !== "numbers");
  const origin = { sources: sourcesAs(id), steps: [{ name: "", forms: [withoutColumns] }] };
  const title = joinLabels(calculationName(id), ...Object.values(result.key ?? {}), term(result.sex));

  return resultCards(result, { call, origin, title }, scopeOf(form), {
    figures: [
      { label: wordsFor(`field.${measure}`) ?? measure, value: number(result[measure], DECIMALS) },
      { label: t("survey.refersTo"), value: plainNumber(result.date.toFixed(1)) },
    ],
    next: box("actions small", ...(isOfChildren ? feedingButtons(result) : []), modelButton(result, measure, form)),
    charts: chartsOf(call, [isOfChildren ? "q5" : "adult-q"]),
    details: [estimateGrid(id, result.estimates)],
  });
}

/**
 * @param {string} id
 * @param {Json} estimates
 */
function estimateGrid(id, estimates) {
  const columns = Object.entries(DECIMALS_BY_COLUMN[id]);
  const rows = estimates.age.map((/** @type {number} */ age, /** @type {number} */ group) => [
    `${age}–${age + GROUP_WIDTH - 1}`,
    ...columns.map(([name, decimals]) => {
      const value = estimates[name][group];
      return name === "date" ? plainNumber(value?.toFixed(decimals) ?? "") : number(value, decimals);
    }),
  ]);
  return grid(calculationName(id), [term("age"), ...columns.map(([name]) => wordsFor(`estimate.${name}`))], rows);
}

/**
 * One for each of the chosen population's tables that takes a 5q0, and is of the children's sex.
 * @param {Json} result
 */
function feedingButtons({ q5, sex }) {
  const tables = (unlessRefused(correctedSet) ?? unlessRefused(uncorrectedSet))?.tables ?? [];
  if (tables.length === 0) return [];

  const takesQ5 = sexesBeside(tables, chosenTable(tables)).filter((table) =>
    ownForm(table).fields.some(({ name }) => name === "q5"),
  );
  const suited = takesQ5.filter((table) => sex === "both" || table.sex === sex);
  return suited.map((table) =>
    button(t("survey.useFor", { table: tableLabel(table) }), () => {
      setValues(ownForm(table), { q5: q5.toFixed(DECIMALS) });
      announce({ text: t("survey.used", { table: tableLabel(table) }) });
      location.hash = table.route === "completeness" ? "correct" : "build";
    }),
  );
}

/**
 * The other survey's figure is kept if the model has it already for the same sex.
 * @param {Json} result
 * @param {"q5" | "adultQ"} measure
 * @param {Form} form
 */
function modelButton(result, measure, form) {
  return button(t("survey.makeModel"), () => {
    const tool = /** @type {Calculation} */ (TOOLS.find(({ id }) => id === "from-model"));
    const model = formOf(tool, "tools");
    const { sex, q5 = "", adultQ = "" } = valuesOf(model);
    const known = sex === result.sex ? { q5, adultQ } : { q5: "", adultQ: "" };
    const figures = { ...known, [measure]: result[measure].toFixed(DECIMALS) };
    const match = figures.q5 ? "q5" : "adultQ";
    setValues(model, { ...figures, match, sex: result.sex, family: valuesOf(form).family });
    location.hash = `tools/${tool.id}`;
  });
}
