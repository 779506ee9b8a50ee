// The parts that every result is shown with.

/** @import { Child } from "../dom.js" */
/** @import { Scope } from "../forms/marks.js" */
/** @import { Call, Json, Warning } from "../service/types.js" */
/** @import { Origin, Table } from "../tables/table-set.js" */
import { roleOf } from "../data/roles.js";
import { box, button, definition, element, folded, note } from "../dom.js";
import { choicesMade } from "../forms/form.js";
import { labelOfPath, wordOfField } from "../forms/labels.js";
import { withControls } from "../forms/marks.js";
import { joinLabels, t, wordsFor } from "../language.js";
import { attempt } from "../notices.js";
import { plainNumber } from "../numbers.js";
import { curl } from "../service/curl.js";
import { saveCsv, saveFile, savePublication, saveWorkbook } from "../service/download.js";
import { withQuery } from "../service/api.js";

/** @typedef {{label: string, value: string, aside?: string}} Figure */

// More are folded away, so that they don't push the table out of sight.
const MOST_WARNINGS_SHOWN = 4;

// More are folded away, under the names of their steps.
const MOST_CHOICES_SHOWN = 3;

/** As the service allows. */
export const LONGEST_TITLE = 120;

const SIGNIFICANT_DIGITS = 6;

/** @param {Child[]} children */
export function card(...children) {
  return box("card", ...children);
}

/**
 * @param {string} title
 * @param {Child[]} actions
 */
export function headline(title, ...actions) {
  return box("headline", element("h3", {}, title), box("actions small", ...actions));
}

/**
 * @param {Figure[]} figures The most important first.
 * @param {Warning[]} [warnings] They stand below the chart, so their count is given here.
 */
export function figureList(figures, warnings = []) {
  const items = figures.map(({ label, value, aside }) => definition(label, value, aside));
  const count = distinctMessages(warnings).length;
  const showWarnings = () =>
    document.querySelector(".warnings")?.scrollIntoView({ block: "center", behavior: "smooth" });
  const badge = count > 0 && button(t("result.warningCount", { count }), showWarnings, "badge");
  return box("headline", element("dl", { className: "figures", ariaLive: "polite" }, ...items), badge);
}

/**
 * A warning is put under its table's name, unless every table has it.
 * @param {{label: string, warnings: Warning[]}[]} tables
 * @returns {Warning[]}
 */
export function warningsOfSeveral(tables) {
  return tables.flatMap(({ label, warnings }) =>
    warnings.map((warning) => {
      const isShared = tables.every((table) => table.warnings.some(({ message }) => message === warning.message));
      return isShared ? warning : { ...warning, message: `${label}: ${warning.message}` };
    }),
  );
}

/**
 * @param {Warning[]} warnings
 * @param {Scope} scope
 */
export function warningList(warnings, scope) {
  const messages = distinctMessages(warnings);
  if (messages.length === 0) return note(t("result.noWarnings"));

  /** @param {string[]} some */
  function listOf(some) {
    const items = some.map((message) => element("li", {}, ...withControls(message, scope)));
    return element("ul", { className: "warnings", ariaLabel: t("result.warnings") }, ...items);
  }

  const rest = messages.slice(MOST_WARNINGS_SHOWN);
  const more = rest.length > 0 && folded(t("result.moreWarnings", { count: rest.length }), listOf(rest));
  return box("stack", listOf(messages.slice(0, MOST_WARNINGS_SHOWN)), more);
}

/**
 * Every file and every choice behind a result.
 * @param {Origin} origin
 * @param {Table} [table] Whose own values to name too.
 */
export function madeFrom({ sources, steps }, table) {
  const files = sources.map((source) => {
    const role = element("small", {}, wordsFor(`role.${roleOf(source)}`));
    return element("span", { className: "chip" }, source.name, " ", role);
  });
  const label = element("strong", {}, t("result.madeFrom"));
  const names = [...new Set(steps.map(({ name }) => name))];
  const forms = [...steps.flatMap((step) => step.forms), ...(table?.ownForms ?? [])];
  return box("made-from", label, ...files, choicesView(names, [...new Set(forms.flatMap(choicesMade))]));
}

/**
 * @param {string[]} stepNames
 * @param {string[]} choices
 */
function choicesView(stepNames, choices) {
  const steps = joinLabels(...stepNames);
  if (!steps || choices.length <= MOST_CHOICES_SHOWN) return element("span", {}, joinLabels(steps, ...choices));

  const list = element("ul", {}, ...choices.map((choice) => element("li", {}, choice)));
  return folded(t("result.choices", { steps, count: choices.length }), list);
}

/**
 * The choices as the service resolved them. Those that have no name for people are left to the plain workbook.
 * @param {Json} method
 */
export function methodView({ name, ...method }) {
  const items = leavesOf(method, "").flatMap(([path, value]) => {
    const label = wordsFor(`method.${path}`) ?? (wordsFor(`field.${path}`) && labelOfPath(path));
    if (!label) return [];

    const shown =
      typeof value === "number" ? plainNumber(Number(value.toPrecision(SIGNIFICANT_DIGITS))) : wordOfField(path, value);
    return definition(label, shown);
  });
  return folded(t("result.methodUsed"), element("dl", { className: "method" }, ...items));
}

/**
 * @param {Call} call
 * @param {string} title
 */
export function workbookButton(call, title) {
  const publication = withQuery(call, { format: "xlsx", layout: "publication", title: title.slice(0, LONGEST_TITLE) });
  return downloadButton(t("download.workbook"), () => savePublication(publication));
}

/**
 * The forms that programs read.
 * @param {Call[]} calls Each gives a file.
 * @param {string} title
 */
export function plainDownloads(calls, title) {
  /** @param {(call: Call, title: string) => unknown} save */
  const saveEach = (save) => () => Promise.all(calls.map((call) => save(call, title)));
  return box(
    "actions small",
    downloadButton(t("download.csv"), saveEach(saveCsv)),
    downloadButton(t("download.plainWorkbook"), saveEach(saveWorkbook)),
    downloadButton(t("download.curl"), () => saveFile(new Blob(calls.map(curl)), title, "sh")),
  );
}

/**
 * @param {string} label
 * @param {() => unknown} save
 */
export function downloadButton(label, save, className = "") {
  return button(label, () => attempt(save, t("download.preparing")), `download ${className}`);
}

/**
 * Each once, though every period of a forecast may bring it.
 * @param {Warning[]} warnings
 */
function distinctMessages(warnings) {
  return [...new Set(warnings.map((warning) => warning.message))];
}

/**
 * @param {Json} group
 * @param {string} prefix
 * @returns {[string, string | number][]}
 */
function leavesOf(group, prefix) {
  return Object.entries(group).flatMap(([name, value]) => {
    if (value === null || Array.isArray(value)) return [];
    return typeof value === "object" ? leavesOf(value, `${prefix}${name}.`) : [[prefix + name, value]];
  });
}
