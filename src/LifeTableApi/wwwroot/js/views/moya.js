// Moya's table hangs on one number, l5. The slider moves it, under a chart that shows when qx stops zigzagging.

/** @import { Json, LifeTable } from "../service/types.js" */
/** @import { Table } from "../tables/table-set.js" */
import { box, button, element, note } from "../dom.js";
import { valueOfTarget } from "../forms/controls.js";
import { setValues } from "../forms/form.js";
import { t, term } from "../language.js";
import { number } from "../numbers.js";
import { overlayCharts } from "../results/life-table.js";
import { answer, isWaiting, mapTogether, unlessRefused } from "../service/answers.js";
import { ownForm } from "../tables/own-values.js";

const ROUTES = ["life-tables/from-survival-ratios", "life-tables/from-person-years"];

/** @type {(() => void) | undefined} */
let latestMove;

/** @param {Table} table */
export function moyaTuner(table) {
  if (!table.request || !ROUTES.includes(table.route) || table.line.method.name === "single-year") return {};

  const [automatic, smooth] = mapTogether(["moya", "smooth"], (method) => byMethod(table, method));
  if (!automatic?.method.l5Range || !smooth) return { control: note(t("moya.noL5")) };

  const l5 = table.request.l5;
  const curves = [
    { label: t("moya.automaticCurve"), result: automatic },
    { label: term("smooth"), result: smooth },
  ];
  const own = /** @type {LifeTable} */ (table.line);
  if (l5 !== undefined) curves.unshift({ label: t("moya.yourCurve"), result: own });
  else if (table.request.method === "lerda") curves.unshift({ label: term("lerda"), result: own });

  const [chart] = overlayCharts(curves, ["qx"]);
  return { chart, control: slider(table, l5, automatic.method) };
}

/**
 * @param {Table} table
 * @param {string} method
 * @returns {LifeTable | undefined} Some ratios allow Moya's method no answer.
 */
function byMethod({ route, request = {} }, method) {
  const { sex, radix, survivalRatios, age, nLx } = request;
  return unlessRefused(() => answer({ path: route, json: { sex, radix, survivalRatios, age, nLx, method } }));
}

/**
 * @param {Table} table
 * @param {number | undefined} l5 The user's.
 * @param {Json} automatic The method's report with the l5 that the service chooses.
 */
function slider(table, l5, automatic) {
  const form = ownForm(table);
  const setL5 = (/** @type {string} */ value) => setValues(form, { l5: value });

  // At the ends of the range some q is 0 or 1, so the slider stays strictly within.
  const [lowest, highest] = automatic.l5Range;
  const input = element("input", {
    type: "range",
    id: "l5-slider",
    min: String(Math.floor(lowest) + 1),
    max: String(Math.ceil(highest) - 1),
    value: String(Math.round(l5 ?? automatic.l5)),
    oninput(event) {
      const value = valueOfTarget(event);
      whenIdle(() => setL5(value));
    },
  });

  const label = element("label", { htmlFor: input.id }, t("moya.l5"));
  const state = element("output", {}, l5 === undefined ? t("moya.notInUse") : number(l5, 0));
  const reset = l5 !== undefined && button(t("moya.reset"), () => setL5(""), "pointer");
  return box("tuner", box("headline", label, box("actions", state, reset)), input);
}

/**
 * One table at a time, always ending on the slider's last position.
 * @param {() => void} move
 */
async function whenIdle(move) {
  const isQueued = latestMove !== undefined;
  latestMove = move;
  if (isQueued) return;

  while (isWaiting()) await new Promise(requestAnimationFrame);
  latestMove();
  latestMove = undefined;
}
