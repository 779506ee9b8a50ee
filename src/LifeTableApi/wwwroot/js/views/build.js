// The Build view: pasted text or a file becomes one table, or a list of them.

/** @import { Call, LifeTable, Summary, View } from "../types.js" */
import { find } from "../dom.js";
import { fill, values, wireExample, wireForm } from "../forms.js";
import { t, term } from "../language.js";
import { presentTable } from "../results/life-table.js";
import { keyText, listingCard, progressCard } from "../results/listing.js";
import { Panel } from "../results/panel.js";
import { localProblem, problemOf, receive, receiveLines, withQuery } from "../service/api.js";
import { download } from "../service/download.js";
import { exampleText } from "../service/examples.js";
import { shelve } from "../shelf.js";
import { wireFiles } from "./build-files.js";

/**
 * For each route, the option that names its columns of values.
 * @type {Record<string, string>}
 */
const VALUE_COLUMNS_OPTION = {
  "from-rates": "column.mx",
  "from-counts": "column.deaths",
  "from-probabilities": "column.qx",
  "from-survivors": "column.lx",
  "from-person-years": "column.nLx",
  "from-survival-ratios": "column.ratios",
};

/**
 * @param {HTMLElement} section
 * @returns {View}
 */
export function buildView(section) {
  const form = find(section, "form", HTMLFormElement);
  const list = find(section, ".listing", HTMLElement);
  const filesInUse = wireFiles(section, form);
  const panel = new Panel(section, "build.empty", wireExample(form, fillWithExample));
  wireForm(form, () => run(callFromForm()));

  let pending = new AbortController();
  let openIndex = 0;

  /** @type {Call | undefined} */
  let latestCall;

  /** As if it had been pasted from a spreadsheet in the user's language. */
  async function fillWithExample() {
    form.reset();
    const csv = await exampleText("chile-1970-rates.csv");
    const headings = [term("age"), term("male"), term("female")].join(",");
    fill(form, { text: csv.replace("Age,Male,Female", headings).replaceAll(",", "\t") });
  }

  /** @returns {Call} */
  function callFromForm() {
    // Every other field is named as its option in the API.
    const { route, text, values: valueColumns, ...query } = values(form);
    if (valueColumns) query[VALUE_COLUMNS_OPTION[route]] = valueColumns;

    const { file, population } = filesInUse();
    return { path: `batch/${route}`, query, data: file ?? text, population };
  }

  /**
   * Lists the call's tables, and opens one.
   * @param {Call} call
   * @param {number} [indexToOpen]
   */
  async function run(call, indexToOpen) {
    pending.abort();
    pending = new AbortController();
    const signal = pending.signal;
    latestCall = call;
    if (!call.data) {
      list.hidden = true;
      return panel.fail(localProblem(t("build.needData")));
    }

    panel.clear();
    let summaries;
    try {
      summaries = await receiveSummaries(call, signal);
    } catch (failure) {
      if (signal.aborted) return;
      list.hidden = true;
      return panel.fail(problemOf(failure), call);
    }

    const index = indexToOpen ?? firstToShow(summaries);
    showListing(call, summaries, index);
    await openTable(call, summaries, index);
  }

  /**
   * Asks for e0 alone, so that a file of any size fits in the browser. A table is fetched when it is opened.
   * @param {Call} call
   * @param {AbortSignal} signal
   */
  async function receiveSummaries(call, signal) {
    /** @type {Summary[]} */
    const summaries = [];
    list.hidden = false;
    list.replaceChildren(progressCard(0));
    for await (const lines of receiveLines(withQuery(call, { columns: "e0" }), signal)) {
      for (const line of lines) summaries.push(line);
      list.replaceChildren(progressCard(summaries.length));
    }
    return summaries;
  }

  /**
   * @param {Call} call
   * @param {Summary[]} summaries
   * @param {number} chosen
   */
  function showListing(call, summaries, chosen) {
    const card = listingCard(summaries, {
      chosen,
      open: (index) => openTable(call, summaries, index),
      downloadAll: (format) => download(call, format).catch((failure) => panel.fail(problemOf(failure))),
    });
    list.replaceChildren(card);
    list.hidden = summaries.length < 2;
  }

  /**
   * @param {Call} call
   * @param {Summary[]} summaries
   * @param {number} index
   */
  async function openTable(call, summaries, index) {
    openIndex = index;
    const summary = summaries.at(index);
    const key = summary ? keyText(summary) : "";
    const fileName = call.data instanceof File ? call.data.name : "";
    const name = key || fileName;

    const otherSex = summary?.sex === "male" ? "female" : "male";
    const otherIndex = summaries.findIndex((other) => !other.error && other.sex === otherSex && keyText(other) === key);
    if (otherIndex >= 0) await shelveOtherSex(callForTable(call, otherIndex), name);

    const isOvertaken = openIndex !== index || latestCall !== call;
    if (isOvertaken) return;

    const tableCall = callForTable(call, index);
    await panel.show(tableCall, (/** @type {LifeTable} */ result) => presentTable(tableCall, result, name));
  }

  function translate() {
    if (latestCall) run(latestCall, openIndex);
    else panel.translate();
  }

  return { translate };
}

/**
 * The first table that failed, so that it is not overlooked, or else the first of all.
 * @param {Summary[]} summaries
 */
function firstToShow(summaries) {
  const firstFailed = summaries.findIndex((summary) => summary.error);
  return firstFailed >= 0 ? firstFailed : 0;
}

/**
 * @param {Call} call For a whole batch.
 * @param {number} index The API counts from 1.
 */
function callForTable(call, index) {
  return withQuery(call, { item: String(index + 1) });
}

/**
 * Makes the other sex's table ready for a projection of both.
 * @param {Call} call
 * @param {string} name
 */
async function shelveOtherSex(call, name) {
  try {
    shelve(name, await receive(call));
  } catch {
    // The table that the user asked for doesn't depend on it.
  }
}
