// Child mortality from children ever born, and adult mortality from orphanhood: their results feed other calculations.

/** @import { Calculation } from "../forms/fields.js" */
/** @import { Form } from "../forms/form.js" */
/** @import { Call, Json } from "../service/types.js" */
import { CHILD_MORTALITY, ORPHANHOOD } from "../calculations/defective.js";
import { TOOLS } from "../calculations/tools.js";
import { exampleText } from "../data/examples.js";
import { sourcesAs } from "../data/roles.js";
import { batchCall, uploadOfOne } from "../data/uploads.js";
import { box, button, grid, note, tabRow, toggle } from "../dom.js";
import { look, setLook } from "../drawing.js";
import { formView } from "../forms/controls.js";
import { formOf, queryOf, requestOf, setValues, valuesOf } from "../forms/form.js";
import { calculationName } from "../forms/marks.js";
import { joinLabels, t, term, wordsFor } from "../language.js";
import { announce, attempt } from "../notices.js";
import { number, plainNumber } from "../numbers.js";
import { card } from "../results/cards.js";
import { chartsOf } from "../results/charts.js";
import { answer, unlessRefused } from "../service/answers.js";
import { Refusal } from "../service/refusal.js";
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
  // A survey stands apart from the deaths and censuses, and lasts when they change.
  const form = () => ({ ...formOf(survey, "tools"), address: `correct/${survey.id}` });
  const example = () =>
    sourcesAs(survey.id).length === 0 &&
    box(
      "actions small",
      button(t("survey.example"), () => attempt(() => fillWithExample(form()))),
    );
  return {
    needsNoData: true,
    ways: () => [wayOn("build")],
    side: () => [card(note(wordsFor(`about.${survey.id}`)), example(), formView(form()))],
    output: () => output(survey, form()),
    forms: () => [form(), ...sourcesAs(survey.id).flatMap((source) => uploadOfOne(source, survey.id).forms)],
  };
}

/** @param {Form} form */
async function fillWithExample(form) {
  const example = JSON.parse(await exampleText(`${form.id}.json`));
  for (const name of Object.keys(form.given)) delete form.given[name];
  setValues(form, Object.fromEntries(Object.entries(example).map(([name, value]) => [name, String(value)])));
}

/**
 * @param {Calculation} survey
 * @param {Form} form
 */
function output({ id }, form) {
  const { call, label, chooser } = surveyCall(id, form);
  const result = answer(call);
  const measure = id === CHILD_MORTALITY.id ? "q5" : "adultQ";
  const origin = {
    sources: sourcesAs(id),
    steps: [{ name: "", forms: [{ ...form, fields: form.fields.filter(({ kind }) => kind !== "numbers") }] }],
  };
  const title = joinLabels(calculationName(id), label || term(result.sex));

  const cards = resultCards(result, { call, origin, title }, scopeOf(form), {
    figures: [
      { label: wordsFor(`field.${measure}`) ?? measure, value: number(result[measure], DECIMALS) },
      { label: t("survey.refersTo"), value: plainNumber(result.date.toFixed(1)) },
    ],
    next: box("actions small", ...(measure === "q5" ? feedingButtons(result) : []), modelButton(result, measure, form)),
    charts: chartsOf(call, [measure === "q5" ? "q5" : "adult-q"]),
    details: [estimateGrid(id, result.estimates)],
  });
  return [chooser, ...cards];
}

/**
 * @param {string} id
 * @param {Form} form
 * @returns {{call: Call, label?: string, chooser?: HTMLElement | false}}
 */
function surveyCall(id, form) {
  const [source] = sourcesAs(id);
  if (!source) return { call: { path: id, json: requestOf(form) } };

  const found = tablesOf(echoedLines(batchCall(uploadOfOne(source, id), id, queryOf(form))));
  const shown = found.find((table) => table.id === look(id)) ?? found[0];
  if (shown.error) throw new Refusal(shown.error);

  const toggles = found.map((table) => toggle(tableLabel(table), table === shown, () => setLook(id, table.id)));
  const chooser = found.length > 1 && tabRow(calculationName(id), toggles);
  return { call: { path: id, json: shown.request }, label: found.length > 1 ? tableLabel(shown) : "", chooser };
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
 * @param {Form} surveyForm
 */
function modelButton(result, measure, surveyForm) {
  return button(t("survey.makeModel"), () => {
    const tool = /** @type {Calculation} */ (TOOLS.find(({ id }) => id === "from-model"));
    const model = formOf(tool, "tools");
    const { sex, q5 = "", adultQ = "" } = valuesOf(model);
    const known = sex === result.sex ? { q5, adultQ } : { q5: "", adultQ: "" };
    const figures = { ...known, [measure]: result[measure].toFixed(DECIMALS) };
    const match = figures.q5 ? "q5" : "adultQ";
    setValues(model, { ...figures, match, sex: result.sex, family: valuesOf(surveyForm).family });
    location.hash = `tools/${tool.id}`;
  });
}
