// The tables that outlast a piece of work: those that the service stores, and those kept in this browser.

/** @import { Child } from "../dom.js" */
/** @import { Calculation } from "../forms/fields.js" */
/** @import { Form } from "../forms/form.js" */
/** @import { Json } from "../service/types.js" */
import { likelyTable, storedName, storedTables, tableFields } from "../calculations/table-fields.js";
import { nameOfTable, sexOfTables } from "../calculations/tools.js";
import { box, button, element, folded, grid, note } from "../dom.js";
import { choiceField, numberField, textField } from "../forms/fields.js";
import { formOf, requestOf, setValues, valuesOf } from "../forms/form.js";
import { shownDate } from "../forms/labels.js";
import { joinLabels, t, term } from "../language.js";
import { announce, attempt } from "../notices.js";
import { number } from "../numbers.js";
import { card, figureList, headline, madeFrom } from "../results/cards.js";
import { keyFigures } from "../results/life-table.js";
import { answer, askAgain } from "../service/answers.js";
import { send } from "../service/api.js";
import { referenceTo } from "../tables/table-set.js";
import { changeWithUndo, work } from "../work/work.js";
import { scopeOf } from "./layout.js";
import { lifeTableCards } from "./tool-results.js";

const TABLE_ROUTE = "reference/tables/{name}/{sex}";
const WEST_ROUTE = "reference/coale-demeny/west/levels";
const WEST_LEVELS = 25;

/** @type {Calculation} */
const STORED_TABLES = {
  id: "stored-tables",
  routes: ["reference/tables", TABLE_ROUTE, `${TABLE_ROUTE}/versions`],
  supplied: [],
  fields: [choiceField("stored", storedChoices), numberField("version", { isFolded: true })],
};

/** @type {Calculation} */
const STORING = {
  id: "store-table",
  routes: [TABLE_ROUTE],
  supplied: ["age", "lx", "qx", "mx", "ax", "ex", "n", "dx", "nLx", "Tx", "exLower", "exUpper"],
  fields: [
    ...tableFields("table", { initial: () => likelyTable() }),
    ...sexOfTables("table"),
    textField("name", { isRequired: true, label: "storedName" }),
    textField("source"),
  ],
};

/** @type {Calculation} */
const WEST = {
  id: "west-levels",
  routes: [WEST_ROUTE, `${WEST_ROUTE}/{level}`],
  supplied: [],
  fields: [
    choiceField("sex", ["male", "female"]),
    choiceField(
      "level",
      Array.from({ length: WEST_LEVELS }, (_, index) => String(index + 1)),
      { initial: "20" },
    ),
  ],
};

/** @type {{calculation: Calculation, output: (form: Form) => Child[]}[]} */
export const LIBRARY = [
  { calculation: STORING, output: storingOutput },
  { calculation: STORED_TABLES, output: storedOutput },
  { calculation: WEST, output: westOutput },
  { calculation: { id: "kept-tables", routes: [], supplied: [], fields: [] }, output: keptOutput },
];

function storedChoices() {
  return storedTables().flatMap(({ name, sexes }) =>
    sexes.map((sex) => ({ value: `${name}/${sex}`, label: joinLabels(storedName(name), term(sex)) })),
  );
}

/** @param {Form} form */
function originOf(form) {
  return { sources: [], steps: [{ name: "", forms: [form] }] };
}

/** @param {Form} form */
function storingOutput(form) {
  const { table, sex, name, source } = requestOf(form);

  // An overlay of one table turns any reference into its columns.
  const [result] = answer({ path: "overlays", json: { sex, tables: [{ label: sex, table }] } }).tables;
  const isTaken = storedTables().some((stored) => stored.name === name && stored.sexes.includes(sex));

  async function store() {
    const path = `reference/tables/${encodeURIComponent(name)}/${sex}`;
    await send({ path, method: "PUT", json: { ...referenceTo(result), source } });
    setValues(formOf(STORED_TABLES, "tools"), { stored: `${name}/${sex}`, version: "" });
    askAgain();
    location.hash = `tools/${STORED_TABLES.id}`;
    announce({ text: t("library.stored", { name }) });
  }

  return [
    card(
      headline(joinLabels(nameOfTable(valuesOf(form), "table"))),
      madeFrom(originOf(form)),
      figureList(keyFigures(result)),
      isTaken && element("p", { className: "caution" }, t("library.taken", { name })),
      box(
        "actions",
        button(t("library.store"), () => attempt(store), "primary"),
      ),
    ),
  ];
}

/** @param {Form} form */
function storedOutput(form) {
  const { stored, version } = requestOf(form);
  const [name, sex] = stored.split("/");
  const path = `reference/tables/${stored}`;
  const call = { path, query: version && { version: String(version) } };
  const title = joinLabels(storedName(name), term(sex));

  const rows = answer({ path: `${path}/versions` }).map((/** @type {Json} */ written) => [
    String(written.version),
    shownDate(written.writtenAt),
    written.deleted ? t("library.deleted") : number(written.e0, 2),
    written.source ?? "",
  ]);
  const headings = [t("field.version"), t("forecast.date"), "e0", t("field.source")];

  async function remove() {
    await send({ path, method: "DELETE" });
    askAgain();
    announce({ text: t("library.removed", { name: title }) });
  }
  const isOwn = !storedTables().find((table) => table.name === name)?.builtIn;
  const removal =
    isOwn &&
    folded(
      t("library.remove"),
      note(t("library.removeWarning")),
      box(
        "actions",
        button(t("library.removeNamed", { name: title }), () => attempt(remove)),
      ),
    );
  const versions = card(headline(t("library.versions")), grid(t("library.versions"), headings, rows), removal);
  return [...lifeTableCards(answer(call), { call, origin: originOf(form), title }, scopeOf(form)), versions];
}

/** @param {Form} form */
function westOutput(form) {
  const { sex, level } = valuesOf(form);
  const call = { path: `${WEST_ROUTE}/${level}`, query: { sex } };
  const title = joinLabels(term("west"), `${t("field.level")} ${level}`, term(sex));

  const rows = answer({ path: WEST_ROUTE, query: { sex } }).map((/** @type {Json} */ row) => [
    String(row.level),
    number(row.underFivePersonYears, 0),
    number(row.f0, 3),
    number(row.f1, 3),
  ]);
  const factors = card(
    headline(t("library.factors")),
    grid(t("library.factors"), [t("field.level"), "5L0", "f0", "f1"], rows, "short"),
  );
  return [...lifeTableCards(answer(call), { call, origin: originOf(form), title }, scopeOf(form)), factors];
}

function keptOutput() {
  const items = work.kept.map((table) => {
    const kept = work.kept.filter((other) => other !== table);
    const remove = button(
      t("library.forget"),
      () => changeWithUndo(t("data.removed", { name: table.label }), { kept }),
      "pointer",
    );
    return element("li", {}, element("span", {}, table.label), remove);
  });
  return [card(items.length > 0 ? element("ul", { className: "contents" }, ...items) : note(t("library.noneKept")))];
}
