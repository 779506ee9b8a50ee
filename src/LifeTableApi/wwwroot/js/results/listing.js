// The list of the tables in a file.

/** @import { Summary } from "../types.js" */
import { button, element, grid } from "../dom.js";
import { joinLabels, number, t, term } from "../language.js";

/**
 * @typedef {object} Entry
 * @property {Summary} summary
 * @property {number} index Its place in the file.
 * @property {string} label
 * @property {string} searchable
 */

// The list is drawn again at each key press of a search, which must stay quick.
const MOST_ROWS = 400;

// So few are seen at a glance.
const MOST_ROWS_WITHOUT_SEARCH = 8;

/** @param {Summary} summary */
export function keyText(summary) {
  return joinLabels(...Object.values(summary.key ?? {}));
}

/** @param {number} count The tables that have arrived. */
export function progressCard(count) {
  const text = count > 0 ? t("listing.tablesSoFar", { count: number(count, 0) }) : t("listing.reading");
  const status = element("p", { role: "status" }, text);
  const bar = element("progress", { ariaLabel: t("listing.reading") });
  return element("div", { className: "card" }, status, bar);
}

/**
 * A file's tables with their e0, to search and open.
 * @param {Summary[]} summaries
 * @param {object} options
 * @param {number} options.chosen The index of the one that is open.
 * @param {(index: number) => void} options.open
 * @param {(format: "csv" | "xlsx") => unknown} options.downloadAll
 */
export function listingCard(summaries, { chosen, open, downloadAll }) {
  const entries = summaries.map(entryOf);
  const holder = element("div");
  const search = element("input", {
    type: "search",
    placeholder: t("listing.filter"),
    ariaLabel: t("listing.filter"),
    hidden: entries.length <= MOST_ROWS_WITHOUT_SEARCH,
  });

  /** @type {Entry[]} */
  let shown = [];

  function draw() {
    const found = matching(entries, search.value);
    shown = found.slice(0, MOST_ROWS);

    const headings = [t("listing.table"), "e0", t("result.warnings")];
    const rows = shown.map((entry) => rowOf(entry, choose));
    const table = grid(t("listing.tablesFound", { count: found.length }), headings, rows);
    table.classList.add("short", "names");
    holder.replaceChildren(table);
    if (found.length > MOST_ROWS) {
      holder.append(element("p", { className: "muted" }, t("listing.firstShown", { count: MOST_ROWS })));
    }
    markChosen();
  }

  /** @param {number} index */
  function choose(index) {
    chosen = index;
    open(index);
    markChosen();
  }

  function markChosen() {
    for (const [position, line] of holder.querySelectorAll("tbody tr").entries()) {
      line.classList.toggle("chosen", shown[position].index === chosen);
    }
  }

  search.addEventListener("input", draw);
  draw();
  return element("div", { className: "card" }, headline(summaries, downloadAll), search, holder);
}

/**
 * @param {Summary[]} summaries
 * @param {(format: "csv" | "xlsx") => unknown} downloadAll
 */
function headline(summaries, downloadAll) {
  const workbook = button(t("listing.allXlsx"), () => downloadAll("xlsx"));
  const csv = button(t("listing.allCsv"), () => downloadAll("csv"));
  const actions = element("div", { className: "actions" }, workbook, csv);
  return element("div", { className: "headline" }, element("h3", {}, countText(summaries)), actions);
}

/** @param {Summary[]} summaries */
function countText(summaries) {
  const count = number(summaries.length, 0);
  const failures = summaries.filter((summary) => summary.error).length;
  if (failures === 0) return t("listing.tablesFound", { count });
  return t("listing.tablesFailed", { count, failures: number(failures, 0) });
}

/**
 * @param {Summary} summary
 * @param {number} index
 * @returns {Entry}
 */
function entryOf(summary, index) {
  const sex = summary.sex ? term(summary.sex) : "";
  const label = joinLabels(keyText(summary), sex) || `#${index + 1}`;

  // A search for the word that marks a failed table finds them all.
  const outcome = summary.error ? t("listing.failed") : "";
  return { summary, index, label, searchable: folded(`${label} ${outcome}`) };
}

/**
 * @param {Entry} entry
 * @param {(index: number) => void} choose
 */
function rowOf({ summary, index, label }, choose) {
  const name = button(label, () => choose(index));
  const outcome = summary.error ? element("span", { className: "failed" }, t("listing.failed")) : number(summary.e0, 2);
  const warningCount = summary.warnings?.length ? String(summary.warnings.length) : "";
  return [name, outcome, warningCount];
}

/**
 * The entries that hold every word of the search, in any order.
 * @param {Entry[]} entries
 * @param {string} search
 */
function matching(entries, search) {
  const words = folded(search).split(/\s+/);
  return entries.filter((entry) => words.every((word) => entry.searchable.includes(word)));
}

/**
 * Without accents or capitals.
 * @param {string} text
 */
function folded(text) {
  const accents = /\p{M}/gu;
  return text.normalize("NFD").replace(accents, "").toLowerCase();
}
