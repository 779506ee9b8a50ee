// The Survival ratios view: Moya's table, with a slider for its l5, beside the smooth method's.

/** @import { Call, LifeTable, View } from "../types.js" */
import { find } from "../dom.js";
import { field, fill, values, wireExample, wireForm } from "../forms.js";
import { number, t } from "../language.js";
import { presentTable } from "../results/life-table.js";
import { Panel } from "../results/panel.js";
import { problemOf, receive, send, withQuery } from "../service/api.js";
import { exampleText } from "../service/examples.js";
import { withAges } from "./ratios-text.js";

/**
 * @typedef {object} Solution
 * @property {Call} call Gives the smooth method's table.
 * @property {LifeTable} smooth
 * @property {LifeTable} [automatic] Moya's, with the l5 that the service chooses. Some ratios allow none.
 */

const ROUTE = "batch/from-survival-ratios";

/**
 * @param {HTMLElement} section
 * @returns {View}
 */
export function ratiosView(section) {
  const form = find(section, "form", HTMLFormElement);
  const notice = find(section, "#no-l5", HTMLElement);
  const tuner = find(section, ".tuner", HTMLElement);
  const slider = find(tuner, "#l5-slider", HTMLInputElement);
  const l5Field = find(tuner, "#l5-number", HTMLInputElement);
  const keepMoya = find(tuner, "[value=moya]", HTMLInputElement);
  const panel = new Panel(section, "ratios.empty", wireExample(form, fillWithExample));

  /** @type {Solution | undefined} */
  let solution;
  let isDrawing = false;
  let isStale = false;

  wireForm(form, () => solve({ keepL5: false }));
  slider.addEventListener("input", () => setL5(slider.value));
  l5Field.addEventListener("change", () => {
    if (l5Field.value) setL5(l5Field.value);
  });
  find(tuner, "#l5-automatic", HTMLElement).addEventListener("click", setAutomaticL5);
  find(tuner, ".choice", HTMLElement).addEventListener("change", draw);

  async function fillWithExample() {
    fill(form, { text: await exampleText("moya-ratios.tsv"), sex: "male" });
  }

  /** @param {{keepL5: boolean}} options */
  async function solve({ keepL5 }) {
    fill(form, { text: withAges(field(form, "text").value) });
    const { text = "", sex } = values(form);
    const allTables = { path: ROUTE, query: { sex }, data: text };
    const call = withQuery(allTables, { item: "1" });
    tuner.hidden = true;
    notice.hidden = true;

    try {
      solution = { call, smooth: await receive(call) };
    } catch (failure) {
      solution = undefined;
      return panel.fail(problemOf(failure), call);
    }

    if (await holdsSeveralTables(allTables)) showNotice(t("ratios.firstOfMany"));
    solution.automatic = await automaticTable(call);

    const range = solution.automatic?.method.l5Range;
    tuner.hidden = !range;
    if (range) limitSlider(range);
    if (range && !keepL5) setAutomaticL5();
    else await draw();
  }

  /**
   * @param {Call} call
   * @returns {Promise<LifeTable | undefined>} Nothing if Moya's method has no answer. The notice then says why.
   */
  async function automaticTable(call) {
    try {
      return await receive(withQuery(call, { method: "moya" }));
    } catch (failure) {
      showNotice(problemOf(failure).detail);
      return undefined;
    }
  }

  /** @param {string} message */
  function showNotice(message) {
    notice.textContent = message;
    notice.hidden = false;
  }

  /** @param {[number, number]} range At its ends some q is 0 or 1, so the slider stays strictly within. */
  function limitSlider([lowest, highest]) {
    slider.min = String(Math.floor(lowest) + 1);
    slider.max = String(Math.ceil(highest) - 1);
  }

  function setAutomaticL5() {
    setL5(solution?.automatic?.method.l5?.toFixed(1) ?? "");
  }

  /** @param {string} l5 */
  function setL5(l5) {
    slider.value = l5;
    l5Field.value = l5;
    keepMoya.checked = true;
    draw();
  }

  /** One drawing at a time, always ending on the slider's last position. */
  async function draw() {
    isStale = true;
    if (isDrawing) return;

    isDrawing = true;
    while (isStale && solution) {
      isStale = false;
      await drawOnce(solution);
    }
    isDrawing = false;
  }

  /** @param {Solution} drawn */
  async function drawOnce({ call, smooth, automatic }) {
    const usesMoya = automatic !== undefined && keepMoya.checked;
    const keptCall = usesMoya ? withQuery(call, { method: "moya", l5: l5Field.value }) : call;

    await panel.show(keptCall, (/** @type {LifeTable} */ result) => {
      const shown = presentTable(keptCall, result, usesMoya ? t("method.moya") : t("method.smooth"));
      if (!automatic) return shown;

      // The first chart, of qx, sets the tables side by side.
      const curves = referenceCurves(automatic, smooth);
      if (usesMoya) curves.unshift(usersCurve(result, Number(l5Field.value)));
      shown.charts[0].call = { path: "overlays", json: { sex: result.sex, tables: curves } };
      return shown;
    });
  }

  function translate() {
    const hasAnswer = solution || section.querySelector(".problem");
    if (hasAnswer) solve({ keepL5: true });
    else panel.translate();
  }

  return { translate };
}

/** @param {Call} call */
async function holdsSeveralTables(call) {
  try {
    const response = await send(withQuery(call, { columns: "e0" }));
    const linePerTable = await response.text();
    return linePerTable.trim().includes("\n");
  } catch {
    return false;
  }
}

/**
 * @param {LifeTable} result
 * @param {number} l5
 */
function usersCurve(result, l5) {
  return { label: t("ratios.yourL5", { l5: number(l5, 0) }), table: result.table };
}

/**
 * @param {LifeTable} automatic
 * @param {LifeTable} smooth
 */
function referenceCurves(automatic, smooth) {
  return [
    { label: t("ratios.automaticL5", { l5: number(automatic.method.l5, 0) }), table: automatic.table },
    { label: t("method.smooth"), table: smooth.table },
  ];
}
