// The Publish step: one workbook, fit to print.

/** @import { Calculation } from "../forms/fields.js" */
/** @import { Json, Problem } from "../service/types.js" */
/** @import { Forecast } from "../tables/forecast.js" */
/** @import { Table, TableSet } from "../tables/table-set.js" */
import { box, element, folded, link, note } from "../dom.js";
import { formView } from "../forms/controls.js";
import { choiceField, paragraphField, textField } from "../forms/fields.js";
import { queryOf, requestOf, valuesOf } from "../forms/form.js";
import { joinLabels, t } from "../language.js";
import { number, plainNumber } from "../numbers.js";
import { problemCard } from "../results/awaited.js";
import { card, downloadButton, madeFrom, plainDownloads, warningList, warningsOfSeveral } from "../results/cards.js";
import { countText, failuresView } from "../results/table-picker.js";
import { answer } from "../service/answers.js";
import { withQuery } from "../service/api.js";
import { savePublication } from "../service/download.js";
import { Refusal } from "../service/refusal.js";
import { uncorrectedSet } from "../tables/built.js";
import { dataForm, isApplied, setApplied } from "../tables/data-forms.js";
import { forecast, forecastForms } from "../tables/forecast.js";
import { readingWarnings } from "../tables/own-values.js";
import { finalSet } from "../tables/smoothed.js";
import {
  batchesOf,
  built,
  callOf,
  chosenTable,
  e0Of,
  groupLabel,
  sexesBeside,
  tableLabel,
} from "../tables/table-set.js";
import { dataScope, scopeOf, stepView } from "./layout.js";

// A longer book is seldom meant, so it is not the first choice.
const MOST_TABLES_UNASKED = 60;

// The rest are counted.
const MOST_TABLES_LISTED = 12;

// Well within what one request may hold, even in single years.
const MOST_PARTS = 150;

const MAIN_BUTTON = "primary large";

/** @type {Calculation} */
export const PUBLICATION = {
  id: "publish",
  routes: ["publications"],
  supplied: ["parts"],
  fields: [
    textField("title"),
    textField("source"),
    paragraphField("notes"),
    choiceField("extent", extents, { isLocal: true, when: () => extents().length > 1, initial: usualExtent }),
  ],
};

export function publishView() {
  return stepView({
    step: "publish",
    ways: () => [],
    side: () => [card(formView(form()))],
    output,
    forms: () => [form()],
  });
}

function form() {
  return dataForm(PUBLICATION, "publish");
}

/** The tables that each choice would publish. A choice that would publish the same as a wider one is left out. */
function selections() {
  const { tables } = finalSet();
  const chosen = chosenTable(tables);
  const all = [
    { value: "all", name: t("publish.all"), tables: built(tables) },
    { value: "population", name: chosen.name, tables: built(tables).filter((table) => table.name === chosen.name) },
    { value: "chosen", name: groupLabel(chosen), tables: sexesBeside(tables, chosen) },
  ];

  // Areas that were fitted together can only be published together.
  if (!built(tables).every((table) => table.request)) return all.slice(0, 1);
  return all.filter(({ tables: some }, index) => some.length > 0 && some.length !== all[index - 1]?.tables.length);
}

function extents() {
  return selections().map(({ value, name, tables }) => ({ value, label: joinLabels(name, countText(tables)) }));
}

function usualExtent() {
  return selections().find(({ tables }) => tables.length <= MOST_TABLES_UNASKED)?.value ?? "all";
}

function output() {
  const whole = finalSet();
  if (built(whole.tables).length === 0) throw new Refusal(/** @type {Problem} */ (whole.tables[0].error));

  const extent = valuesOf(form()).extent ?? "all";
  const tables = selections().find(({ value }) => value === extent)?.tables ?? [];
  const set = { ...whole, tables, batch: extent === "all" ? whole.batch : undefined };
  const { made, problem } = checkedForecast();
  const title = valuesOf(form()).title || t("publish.untitled");

  const book = card(
    element("h3", {}, title),
    madeFrom(made?.origin ?? whole.origin),
    failuresView(whole.tables),
    contents(tables),
    forecastSwitch(made),
    note(t("publish.layout")),
    ...(problem ? [problemCard(problem, scopeOf(forecastForms().options))] : downloads(set, made)),
  );
  const others = folded(
    t("publish.otherFormats"),
    box("headline", countText(tables), plainDownloads(batchesOf(set), title)),
    made &&
      box("headline", t("publish.forecast"), plainDownloads([made.call], joinLabels(title, t("publish.forecast")))),
  );
  return [book, card(others)];
}

/** The forecast if it is to be published, or why it can't be. */
function checkedForecast() {
  if (!isApplied("forecast")) return {};
  try {
    const made = forecast();
    answer(made.call);
    return { made };
  } catch (failure) {
    if (failure instanceof Refusal) return { problem: failure.problem };
    throw failure;
  }
}

/** @param {Table[]} tables */
function contents(tables) {
  const items = tables.slice(0, MOST_TABLES_LISTED).map((table) => {
    const e0 = number(e0Of(table), 2);
    return element("li", {}, element("span", {}, tableLabel(table)), e0 && element("span", {}, `e0 ${e0}`));
  });
  const rest = tables.length - items.length;
  const more = rest > 0 && element("li", {}, t("publish.andMore", { count: number(rest, 0) }));
  return element("ul", { className: "contents", ariaLabel: t("publish.contents") }, ...items, more);
}

/** @param {Forecast | undefined} made */
function forecastSwitch(made) {
  const checked = isApplied("forecast");
  const input = element("input", { type: "checkbox", checked, onchange: () => setApplied("forecast", !checked) });
  const lastDate = made?.call.json.dates?.at(-1);
  const words = lastDate ? t("publish.withForecastTo", { date: plainNumber(lastDate) }) : t("publish.withForecast");
  const label = element("label", { className: "switch" }, input, joinLabels(words, made?.label));
  return box("actions", label, link(t("publish.seeForecast"), "forecast"));
}

/**
 * Tables come straight from their files where they can, at any size and with all their warnings. A forecast is bound
 * with them, unless they are too many or were fitted together: it then has a workbook of its own.
 * @param {TableSet} set
 * @param {Forecast | undefined} made
 */
function downloads({ tables, batch }, made) {
  const forecasts = made ? [{ route: made.call.path, label: made.name || undefined, request: made.call.json }] : [];
  const canBeParts = tables.length < MOST_PARTS && tables.every((table) => table.request);

  /** @param {Json[]} parts */
  const saveParts = (parts) => savePublication({ path: "publications", json: { ...requestOf(form()), parts } });

  if (!batch || (made && canBeParts)) {
    const saveAll = () => saveParts([...tables.map(partOf), ...forecasts]);
    return [box("actions", downloadButton(t("publish.download"), saveAll, MAIN_BUTTON)), unprintedWarnings(tables)];
  }

  const saveTables = () =>
    savePublication(withQuery(batch, { format: "xlsx", layout: "publication", ...queryOf(form()) }));
  const forecastButton = made && downloadButton(t("publish.downloadForecast"), () => saveParts(forecasts), "large");
  return [box("actions", downloadButton(t("publish.download"), saveTables, MAIN_BUTTON), forecastButton)];
}

/**
 * A workbook that is made from requests knows nothing of the files.
 * @param {Table[]} tables
 */
function unprintedWarnings(tables) {
  const ids = new Set(tables.map(({ id }) => id));
  const asRead = built(uncorrectedSet().tables).filter((table) => ids.has(table.id) && table.request);
  const ofEach = readingWarnings(asRead).map((warnings, index) => ({ label: tableLabel(asRead[index]), warnings }));
  const warnings = warningsOfSeveral(ofEach);
  return warnings.length > 0 && folded(t("publish.unprinted"), warningList(warnings, dataScope()));
}

/** @param {Table} table */
function partOf(table) {
  const { path, json } = callOf(table);
  const givenYear = table.period || !isApplied("forecast") ? "" : forecastForms().options.given.tableYear;
  return {
    route: path,
    label: joinLabels(groupLabel(table), plainNumber(givenYear ?? "")) || undefined,
    request: json,
  };
}
