// The Project view's form: Pujol's method, from one table of the shelf or from one of each sex.

/** @import { Shelved } from "../shelf.js" */
/** @import { Projection, ProjectionBySex, StoredTable, View } from "../types.js" */
import { find } from "../dom.js";
import { field, fill, setChoices, showRelevant, values, wireExample, wireForm } from "../forms.js";
import { t, term } from "../language.js";
import { Panel } from "../results/panel.js";
import { receive } from "../service/api.js";
import { choiceOf, shelf, shelfChoices, shelveChile, shelved } from "../shelf.js";
import { projectionCall, SIDES, WEST_LIMIT, WEST_LIMIT_E0 } from "./project-request.js";
import { presentProjection } from "./project-result.js";

const BUILT_IN_LIMIT = "celade-1982";

// The form's first dates, in years from the present.
const YEARS_TO_LAST_DATE = 30;
const YEARS_TO_LIMIT = 80;

/** Pujol's projection of Chile, with the males first. */
const EXAMPLE = {
  limit: BUILT_IN_LIMIT,
  method: "logit",
  initialDate: 1970,
  lastDate: 1998,
  step: 5,
  pace: "logistic",
  targetDate: 1998,
  limitDate: 2050,
  "first.floor": 50,
  "first.targetE0": 66.55,
  "first.limitE0": "",
  "second.floor": 55,
  "second.targetE0": 73,
  "second.limitE0": "",
};

/**
 * @param {HTMLElement} section
 * @returns {View}
 */
export function projectView(section) {
  const form = find(section, "form", HTMLFormElement);
  const panel = new Panel(section, "project.empty", wireExample(form, fillWithExample));
  const limitNames = new Set([BUILT_IN_LIMIT]);

  /** A table that is newer than this one is made the initial table when the view is next opened. */
  let newestSeen = shelf[0];

  for (const side of SIDES) addFieldsOfSide(form, side);
  fill(form, defaultDates());
  wireForm(form, project);
  form.addEventListener("change", (event) => {
    refresh();
    if (event.target === field(form, "first")) offerOtherSex();
  });

  /** Brings the lists, and each table's own fields, into line with the shelf and the choices made. */
  function refresh() {
    const storedLimits = [...limitNames].map((name) => ({ value: name, label: name }));
    setChoices(form, "limit", [...storedLimits, { value: WEST_LIMIT, label: term("west") }]);
    setChoices(form, "first", shelfChoices());

    const partners = tablesOfOtherSex(tableOfSide(form, "first"));
    setChoices(form, "second", [{ value: "", label: t("project.none") }, ...partners.map(choiceOf)]);

    for (const side of SIDES) showFieldsOfSide(form, side);
    showRelevant(form);
  }

  /** Chooses the other sex's table from the same source, if there is one. */
  function offerOtherSex() {
    const first = tableOfSide(form, "first");
    const partner = tablesOfOtherSex(first).find((other) => other.name === first?.name);
    choose("second", partner?.id ?? "");
  }

  /**
   * @param {string} side
   * @param {string} tableId
   */
  function choose(side, tableId) {
    fill(form, { [side]: tableId });
    refresh();
  }

  async function fillWithExample() {
    const { male, female } = await shelveChile();
    newestSeen = shelf[0];
    refresh();
    fill(form, EXAMPLE);
    choose("first", male);
    choose("second", female);
  }

  function project() {
    const call = projectionCall(values(form));
    panel.show(call, (/** @type {Projection | ProjectionBySex} */ result) => presentProjection(call, result));
  }

  async function enter() {
    refresh();
    if (shelf[0] !== newestSeen) {
      newestSeen = shelf[0];
      choose("first", newestSeen.id);
      offerOtherSex();
    }

    for (const name of await namesOfOwnTables()) limitNames.add(name);
    refresh();
  }

  function translate() {
    refresh();
    panel.translate();
  }

  return { enter, translate };
}

function defaultDates() {
  const thisYear = new Date().getFullYear();
  const lastDate = thisYear + YEARS_TO_LAST_DATE;
  return { initialDate: thisYear, lastDate, targetDate: lastDate, limitDate: thisYear + YEARS_TO_LIMIT };
}

/** The tables that the office has stored on the service. None, if they can't be had. */
async function namesOfOwnTables() {
  /** @type {StoredTable[]} */
  const stored = await receive({ path: "reference/tables" }).catch(() => []);
  return stored.filter((table) => !table.builtIn).map((table) => table.name);
}

/**
 * A table of both sexes pairs with none.
 * @param {Shelved | undefined} table
 */
function tablesOfOtherSex(table) {
  if (table?.sex === "both") return [];
  return shelf.filter((other) => other.sex !== "both" && other.sex !== table?.sex);
}

/**
 * @param {HTMLFormElement} form
 * @param {string} side
 */
function tableOfSide(form, side) {
  return shelved(field(form, side).value);
}

/**
 * @param {HTMLFormElement} form
 * @param {string} side
 */
function boxOfSide(form, side) {
  return find(form, `[data-side=${side}]`, HTMLFieldSetElement);
}

/**
 * @param {HTMLFormElement} form
 * @param {string} side
 */
function addFieldsOfSide(form, side) {
  const box = boxOfSide(form, side);
  const template = find(document, "#side", HTMLTemplateElement);
  box.append(template.content.cloneNode(true));
  for (const input of box.querySelectorAll("input")) input.name = `${side}.${input.name}`;
}

/**
 * Shows them only while that side has a table, and heads them with its sex.
 * @param {HTMLFormElement} form
 * @param {string} side
 */
function showFieldsOfSide(form, side) {
  const box = boxOfSide(form, side);
  const table = tableOfSide(form, side);
  box.hidden = !table;
  find(box, "legend", HTMLLegendElement).textContent = table ? term(table.sex) : "";

  const isWestLimit = field(form, "limit").value === WEST_LIMIT;
  const hint = isWestLimit ? String(WEST_LIMIT_E0) : t("project.optional");
  field(box, `${side}.limitE0`).setAttribute("placeholder", hint);
}
