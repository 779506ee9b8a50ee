// The Build step: the tables that the data give.

/** @import { Upload } from "../data/uploads.js" */
/** @import { Table } from "../tables/table-set.js" */
import { uploads } from "../data/uploads.js";
import { element, folded, link, note } from "../dom.js";
import { formView, selectOf } from "../forms/controls.js";
import { calculationName } from "../forms/marks.js";
import { joinLabels, t, term } from "../language.js";
import { awaitedQuietly, problemCard } from "../results/awaited.js";
import { card } from "../results/cards.js";
import { tablePicker } from "../results/table-picker.js";
import { buildForm, builtSet, correctionForm } from "../tables/built.js";
import { isApplied } from "../tables/data-forms.js";
import { ownForm } from "../tables/own-values.js";
import { built, chosenTable } from "../tables/table-set.js";
import { changed } from "../work/work.js";
import { dataScope, stepView, wayOn } from "./layout.js";
import { moyaTuner } from "./moya.js";
import { ownFields, tableCards } from "./table-cards.js";

export function buildView() {
  return stepView({ step: "build", ways, side, output, forms });
}

function forms() {
  return isApplied("correct") ? [correctionForm()] : [];
}

function ways() {
  if (built(builtSet().tables).length === 0) return [];
  return [wayOn("smooth"), wayOn("forecast"), wayOn("publish", true)];
}

function side() {
  const own = awaitedQuietly("build-own", () => [ownFields(chosenTable(builtSet().tables))]);
  const picker = awaitedQuietly("build-picker", () => [tablePicker(builtSet().tables)]);
  if (uploads().length === 0) return [];
  if (isApplied("correct")) return [picker, card(note(t("build.corrected")), formView(correctionForm()), own)];

  const ofEachRoute = [...new Map(uploads().map((upload) => [upload.route, upload])).values()];
  return [picker, card(...ofEachRoute.flatMap((upload) => [routeField(upload), formView(buildForm(upload))]), own)];
}

/** @param {Upload} upload */
function routeField(upload) {
  if (upload.routes.length < 2) return element("h3", {}, calculationName(upload.route));

  const choices = upload.routes.map((route) => ({ value: route, label: calculationName(route) }));
  const select = selectOf(choices, upload.route, (route) => {
    upload.sources[0].route = route;
    changed();
  });
  return element("label", { className: "field" }, t("build.from"), select);
}

function output() {
  const set = builtSet();
  const table = chosenTable(set.tables);
  const scope = dataScope(ownForm(table), ...forms());
  if (table.error) return [problemCard(table.error, scope, link(t("way.toData"), "data", "button"))];
  return tableCards(set, scope, { ...moyaTuner(table), details: readView(table) });
}

/**
 * Which rows and columns the table was read from.
 * @param {Table} table
 */
function readView({ read = [] }) {
  const lines = read.map(({ sheet, firstRow, lastRow, columns }) => {
    const named = Object.entries(columns).map(([content, column]) => `${term(content)} ← ${column}`);
    return element("p", {}, joinLabels(sheet, t("cells.rows", { first: firstRow, last: lastRow }), ...named));
  });
  return lines.length > 0 && folded(t("build.howRead"), ...lines);
}
