// The Model tables view: a table from a family and a figure, or the family that is nearest a table.

/** @import { Call, Figure, Fit, Fits, LifeTable, Presentation, View } from "../types.js" */
import { find, grid } from "../dom.js";
import { fill, optionalNumber, setChoices, values, wireExample, wireForm } from "../forms.js";
import { number, t, term } from "../language.js";
import { chartTabs } from "../results/chart-viewer.js";
import { presentTable } from "../results/life-table.js";
import { Panel } from "../results/panel.js";
import { shelfChoices, shelved } from "../shelf.js";

const EXAMPLE = { family: "west", sex: "female", ages: "abridged", match: "e0", value: 70 };

const OPEN_AGE = 100;
const SINGLE_YEARS = Array.from({ length: OPEN_AGE + 1 }, (_, age) => age);

const PER_CENT = 100;

/**
 * @param {HTMLElement} section
 * @returns {View}
 */
export function modelsView(section) {
  const form = find(section, "form", HTMLFormElement);
  const fitForm = find(section, "[data-fit]", HTMLFormElement);
  const runExample = wireExample(form, () => fill(form, EXAMPLE));
  const panel = new Panel(section, "models.empty", runExample);
  wireForm(form, build);
  wireForm(fitForm, fit);

  function listTables() {
    setChoices(fitForm, "table", shelfChoices());
  }

  async function build() {
    const { family, sex, ages, match, value, adultQ } = values(form);
    const age = ages === "single" ? SINGLE_YEARS : undefined;
    const json = { sex, family, [match]: Number(value), adultQ: optionalNumber(adultQ), age };
    const call = { path: "life-tables/from-model", json };

    await panel.show(call, (/** @type {LifeTable} */ result) => {
      const name = t("models.tableName", { family: term(family), match: term(match), value });
      return presentTable(call, result, name);
    });
    listTables();
  }

  function fit() {
    const chosen = shelved(values(fitForm).table);
    const call = { path: "model-fits", json: { sex: chosen?.sex, table: chosen?.table } };
    panel.show(call, (/** @type {Fits} */ result) => presentFits(call, result));
  }

  function translate() {
    listTables();
    panel.translate();
  }

  return { enter: listTables, translate };
}

/**
 * @param {Call} call
 * @param {Fits} result
 * @returns {Presentation}
 */
function presentFits(call, { best, fits, method, warnings }) {
  const headings = [t("models.family"), term("level"), "e0", t("models.misfit")];
  return {
    title: t("models.nearest"),
    figures: [{ label: t("models.family"), value: term(best.family) }, levelFigure(best)],
    warnings,
    method,
    charts: chartTabs(call, ["qx", "lx"]),
    details: [grid(t("models.nearest"), headings, fits.map(fitRow))],
  };
}

/**
 * For a family without levels, e0 stands in.
 * @param {Fit} fit
 * @returns {Figure}
 */
function levelFigure(fit) {
  if (fit.level === undefined) return { label: "e0", value: number(fit.e0, 2) };
  return { label: term("level"), value: number(fit.level, 1) };
}

/**
 * The error is in log mortality, where a small one is about the relative miss.
 * @param {Fit} fit
 */
function fitRow(fit) {
  return [term(fit.family), number(fit.level, 1), number(fit.e0, 2), number(PER_CENT * fit.rmsError, 1)];
}
