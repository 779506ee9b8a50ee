// What a panel holds: an invitation, a problem, or the two cards of a result.

/** @import { Format } from "../service/download.js" */
/** @import { Call, Figure, Presentation, Problem, Warning } from "../types.js" */
import { button, element } from "../dom.js";
import { t } from "../language.js";
import { curl } from "../service/curl.js";

// More would push the user's marked cells out of sight.
const MOST_PROBLEM_MESSAGES = 8;

const JSON_INDENT = 2;

/**
 * @param {string} text What will appear here.
 * @param {() => unknown} runExample
 */
export function emptyCard(text, runExample) {
  const example = button(t("form.example"), runExample, "primary");
  return element("div", { className: "empty" }, element("p", {}, text), example);
}

/** @param {Problem} problem */
export function problemCard(problem) {
  const messages = messagesOf(problem).slice(0, MOST_PROBLEM_MESSAGES);
  const title = element("h3", {}, t("problem.title"));
  const list = element("ul", {}, ...messages.map((message) => element("li", {}, message)));
  return element("div", { className: "card problem", role: "alert" }, title, list);
}

/**
 * The title, the downloads, the key figures, the chart and the warnings.
 * @param {Presentation} shown
 * @param {Node[]} chart
 * @param {(format: Format) => unknown} save
 */
export function summaryCard(shown, chart, save) {
  const title = element("h3", {}, shown.title);
  const titleLine = element("div", { className: "headline" }, title, downloadButtons(save));
  const figures = element("dl", { className: "figures" }, ...shown.figures.map(figureItem));
  const figureLine = element("div", { className: "headline" }, figures, shown.next);
  return element("div", { className: "card" }, titleLine, figureLine, ...chart, warningList(shown.warnings));
}

/**
 * The view's own details, then what it takes to repeat the result.
 * @param {Presentation} shown
 * @param {Call} call
 */
export function detailsCard(shown, call) {
  const method = foldedCode(t("result.methodUsed"), JSON.stringify(shown.method, null, JSON_INDENT));
  const command = foldedCode(t("result.curl"), curl(call));
  return element("div", { className: "card" }, ...shown.details, method, command);
}

/**
 * Each field's messages. Where one field is at fault in a file, the detail says the same and names the cells.
 * @param {Problem} problem
 */
function messagesOf({ detail, errors, cells }) {
  if (!errors) return [detail];

  const isOneFieldOfFile = cells && Object.keys(errors).length === 1;
  return isOneFieldOfFile ? [detail] : Object.values(errors).flat();
}

/** @param {(format: Format) => unknown} save */
function downloadButtons(save) {
  const label = element("span", { className: "muted" }, t("result.download"));
  const buttons = [
    button(t("result.downloadXlsx"), () => save("xlsx")),
    button(t("result.downloadCsv"), () => save("csv")),
    button(t("result.downloadChart"), () => save("svg")),
  ];
  return element("div", { className: "actions", role: "group", ariaLabel: t("result.download") }, label, ...buttons);
}

/** @param {Figure} figure */
function figureItem({ label, value }) {
  return element("div", {}, element("dt", {}, label), element("dd", {}, value));
}

/**
 * Each message stands once, though every period of a projection may bring it.
 * @param {Warning[]} warnings
 */
function warningList(warnings) {
  if (warnings.length === 0) return element("p", { className: "muted" }, t("result.noWarnings"));

  const codeByMessage = new Map(warnings.map((warning) => [warning.message, warning.code]));
  const items = [...codeByMessage].map(([message, code]) => element("li", {}, message, " ", element("code", {}, code)));
  return element("ul", { className: "warnings", ariaLabel: t("result.warnings") }, ...items);
}

/**
 * Text for programmers, folded away, with a button to copy it.
 * @param {string} title
 * @param {string} text
 */
function foldedCode(title, text) {
  const block = element("pre", { tabIndex: 0 }, text);
  const copyButton = button(t("result.copy"), copy);

  async function copy() {
    getSelection()?.selectAllChildren(block);
    try {
      await navigator.clipboard.writeText(text);
      copyButton.textContent = t("result.copied");
    } catch {
      // The clipboard is closed to pages served over plain HTTP. The selected text is the next best thing.
    }
  }

  return element("details", {}, element("summary", {}, title), block, copyButton);
}
