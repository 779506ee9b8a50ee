// The list of a set's tables, with their life expectancies, to search and choose from.

/** @import { Table } from "../tables/table-set.js" */
import { box, button, element, grid, note, toggle } from "../dom.js";
import { look, setLook } from "../drawing.js";
import { valueOfTarget } from "../forms/controls.js";
import { joinLabels, t, term } from "../language.js";
import { number } from "../numbers.js";
import { SEXES, chooseTable, chosenTable, e0Of, groupLabel } from "../tables/table-set.js";

// The list is drawn again at each key press of a search, which must stay quick.
const MOST_ROWS = 300;

// So few are seen at a glance.
const MOST_ROWS_WITHOUT_SEARCH = 8;

const SEARCH = "search";

/** @param {Table[]} tables */
export function countText(tables) {
  return tables.length === 1 ? t("list.oneTable") : t("list.tables", { count: number(tables.length, 0) });
}

/**
 * @param {Table[]} tables
 * @param {{heading: string, figureOf: (table: Table) => string}} [shown] In place of life expectancy.
 */
export function tablePicker(tables, shown = { heading: t("table.lifeExpectancy"), figureOf: e0Text }) {
  if (tables.length < 2) return undefined;

  const chosen = chosenTable(tables);
  const groups = groupsOf(tables);
  const isSearched = groups.length > MOST_ROWS_WITHOUT_SEARCH;
  const found = isSearched ? matching(groups, look(SEARCH)) : groups;
  const sexes = [...SEXES, undefined].filter((sex) => tables.some((table) => table.sex === sex));

  /** @param {Table | undefined} table */
  function cellOf(table) {
    if (!table) return "";

    const figure = table.error ? t("list.failed") : shown.figureOf(table);
    const cell = toggle(figure, table === chosen, () => chooseTable(table));
    cell.className = table.error ? "failed" : "";
    cell.ariaLabel = joinLabels(groupLabel(table), table.sex && term(table.sex), figure);
    return cell;
  }

  const rows = found
    .slice(0, MOST_ROWS)
    .map((group) => [
      groupLabel(group[0]) || t("list.data"),
      ...sexes.map((sex) => cellOf(group.find((table) => table.sex === sex))),
    ]);
  const headings = [t("list.table"), ...sexes.map((sex) => term(sex ?? "unknown"))];
  return box(
    "picker card",
    box("headline", element("h3", {}, countText(tables)), note(shown.heading)),
    failuresView(tables),
    isSearched && searchField(),
    grid(countText(tables), headings, rows, "short"),
    found.length > MOST_ROWS && note(t("list.firstShown", { count: MOST_ROWS })),
  );
}

/**
 * So that a table that could not be built is never overlooked.
 * @param {Table[]} tables
 */
export function failuresView(tables) {
  const failed = tables.filter((table) => table.error);
  if (failed.length === 0) return undefined;

  function showNext() {
    chooseTable(failed[(failed.indexOf(chosenTable(tables)) + 1) % failed.length]);
    if (["#data", "#publish"].includes(location.hash)) location.hash = "build";
  }
  const text = t("list.failures", { count: number(failed.length, 0), total: number(tables.length, 0) });
  return element("p", { className: "caution" }, text, " ", button(t("list.seeWhy"), showNext, "pointer"));
}

/** @param {Table} table */
function e0Text(table) {
  return number(e0Of(table), 2) || t("list.open");
}

function searchField() {
  return element("input", {
    type: "search",
    value: look(SEARCH),
    placeholder: t("list.search"),
    ariaLabel: t("list.search"),
    oninput: (event) => setLook(SEARCH, valueOfTarget(event)),
  });
}

/**
 * A row for each population and time: the populations as they came, and the latest time of each first.
 * @param {Table[]} tables
 */
function groupsOf(tables) {
  const populations = [...groupedBy(tables, (table) => table.name)];
  const latestFirst = populations.flatMap((group) => group.toSorted((a, b) => (b.year ?? 0) - (a.year ?? 0)));
  return [...groupedBy(latestFirst, groupLabel)];
}

/**
 * @param {Table[]} tables
 * @param {(table: Table) => string} keyOf
 */
function groupedBy(tables, keyOf) {
  /** @type {Map<string, Table[]>} */
  const groups = new Map();
  for (const table of tables) groups.set(keyOf(table), [...(groups.get(keyOf(table)) ?? []), table]);
  return groups.values();
}

/**
 * The rows that hold every word of the search, in any order, whatever their accents and capitals.
 * @param {Table[][]} groups
 * @param {string} search
 */
function matching(groups, search) {
  const words = plain(search).split(/\s+/);
  return groups.filter(([table]) => words.every((word) => plain(groupLabel(table)).includes(word)));
}

/** @param {string} text */
function plain(text) {
  const accents = /\p{M}/gu;
  return text.normalize("NFD").replace(accents, "").toLowerCase();
}
