// The Compare view: which ages explain the difference between two tables of the shelf.

/** @import { Shelved } from "../shelf.js" */
/** @import { Call, Comparison, Presentation, View } from "../types.js" */
import { find, grid } from "../dom.js";
import { field, fill, setChoices, values, wireExample, wireForm } from "../forms.js";
import { joinLabels, number, t, term } from "../language.js";
import { chartTabs } from "../results/chart-viewer.js";
import { ageLabel } from "../results/life-table.js";
import { Panel } from "../results/panel.js";
import { shelf, shelfChoices, shelveChile, shelved } from "../shelf.js";

/**
 * @param {HTMLElement} section
 * @returns {View}
 */
export function compareView(section) {
  const form = find(section, "form", HTMLFormElement);
  const panel = new Panel(section, "compare.empty", wireExample(form, fillWithExample));
  wireForm(form, compare);

  /** In place of one table twice, it offers the two newest. */
  function listTables() {
    setChoices(form, "first", shelfChoices());
    setChoices(form, "second", shelfChoices());

    const isSameTable = field(form, "first").value === field(form, "second").value;
    if (isSameTable && shelf.length > 1) fill(form, { first: shelf[1].id, second: shelf[0].id });
  }

  async function fillWithExample() {
    const { male, female } = await shelveChile();
    listTables();
    fill(form, { first: male, second: female });
  }

  function compare() {
    const given = values(form);
    const first = shelved(given.first);
    const second = shelved(given.second);
    const sex = first?.sex === second?.sex ? first?.sex : "both";
    const call = { path: "comparisons", json: { sex, first: first?.table, second: second?.table } };

    panel.show(call, (/** @type {Comparison} */ result) => {
      const title = `${labelOf(first)} → ${labelOf(second)}`;
      return presentComparison(call, result, title);
    });
  }

  function translate() {
    listTables();
    panel.translate();
  }

  return { enter: listTables, translate };
}

/** @param {Shelved | undefined} table */
function labelOf(table) {
  return table ? joinLabels(table.name, term(table.sex)) : "";
}

/**
 * @param {Call} call
 * @param {Comparison} result
 * @param {string} title
 * @returns {Presentation}
 */
function presentComparison(call, result, title) {
  return {
    title,
    figures: [
      { label: t("compare.difference"), value: number(result.difference, 2) },
      { label: t("compare.firstTable"), value: number(result.exFirst[0], 2) },
      { label: t("compare.secondTable"), value: number(result.exSecond[0], 2) },
    ],
    warnings: result.warnings,
    method: result.method,
    charts: chartTabs(call, ["contributions", "qx", "lx", "ex"]),
    details: [contributionGrid(result)],
  };
}

/** @param {Comparison} result */
function contributionGrid(result) {
  const headings = [term("age"), t("compare.exFirst"), t("compare.exSecond"), t("compare.contribution")];
  const rows = result.age.map((_, group) => [
    ageLabel(result.age, group),
    number(result.exFirst[group], 2),
    number(result.exSecond[group], 2),
    number(result.contribution[group], 3),
  ]);
  return grid(t("chart.contributions"), headings, rows);
}
