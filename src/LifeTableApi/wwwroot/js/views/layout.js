// What the views have in common: a heading with the ways on, the choices at one side, and the result beside them.

/** @import { Child } from "../dom.js" */
/** @import { Form } from "../forms/form.js" */
/** @import { Scope } from "../forms/marks.js" */
/** @import { Problem } from "../service/types.js" */
import { uploads } from "../data/uploads.js";
import { box, button, element, link, note } from "../dom.js";
import { t, wordsFor } from "../language.js";
import { awaited, awaitedQuietly, problemCard } from "../results/awaited.js";
import { unlessRefused } from "../service/answers.js";
import { buildForm, dataProblem } from "../tables/built.js";
import { isApplied, setApplied } from "../tables/data-forms.js";
import { work } from "../work/work.js";
import { wayTo } from "./addresses.js";
import { welcome } from "./welcome.js";

/**
 * @typedef {object} Layout
 * @property {string} step
 * @property {string} [part] Which of its calculations it shows, if it has several.
 * @property {() => Child[]} ways The buttons that lead on.
 * @property {() => Child[]} side
 * @property {() => Child[]} output
 * @property {() => Form[]} forms Those of this view that its messages may point at.
 * @property {() => Child[]} [answers] Buttons that may answer a question of the page's.
 * @property {Child} [tabs] Lead to its other calculations.
 * @property {boolean} [needsNoData]
 */

const MAIN_WAY = "primary onward";

/** @param {Layout} layout */
export function stepView({ step, part = "", ways, side, output, forms, answers = () => [], tabs, needsNoData }) {
  const title = element("h2", { tabIndex: -1 }, wordsFor(`title.${step}`));
  const heading = box("heading", title, note(wordsFor(`lead.${step}`)));
  if (work.sources.length === 0 && !needsNoData) return [box("view-head", heading), tabs, welcome()];

  /** @param {Problem} problem */
  function refused(problem) {
    const ownForms = unlessRefused(forms) ?? [];
    const isOfData = !needsNoData && problem.detail === dataProblem()?.detail;
    if (isOfData) return problemCard(problem, dataScope(), link(t("way.toData"), "data", "button"));
    return problemCard(problem, scopeOf(...ownForms), ...(unlessRefused(answers) ?? []));
  }

  const waysOn = awaitedQuietly(`${step}-ways`, () => [waysView(ways())]);
  const choices = awaitedQuietly(`${step}-${part}-side`, side);
  const result = awaited(`${step}-${part}-output`, output, refused);
  const head = box("view-head", heading, box("ways", waysOn));
  return [head, tabs, box("columns", box("side", choices), box("output", result))];
}

/** @param {Child[]} ways */
function waysView(ways) {
  return ways.length > 0 && box("actions", ...ways);
}

/**
 * @param {Form[]} forms
 * @returns {Scope}
 */
export function scopeOf(...forms) {
  return { forms, wayTo };
}

/**
 * For messages that may be about the data: after a view's own forms come those that say how they are read and built.
 * @param {Form[]} forms
 */
export function dataScope(...forms) {
  return scopeOf(...forms, ...uploads().flatMap((upload) => [...upload.forms, buildForm(upload)]));
}

/**
 * @param {string} step
 * @param {boolean} [isMain]
 */
export function wayOn(step, isMain) {
  return link(wordsFor(`way.${step}`) ?? step, step, isMain ? `button ${MAIN_WAY}` : "button");
}

/**
 * The two ways on from an optional step: with its result, or without.
 * @param {string} step
 * @param {{next: string, hasResult: boolean, isAdvised: boolean, label?: string}} offer
 */
export function applyOrSkip(step, { next, hasResult, isAdvised, label = t("way.apply") }) {
  /** @param {boolean} applies */
  function goOn(applies) {
    setApplied(step, applies);
    location.hash = next;
  }

  const isApplyMain = hasResult && (isAdvised || isApplied(step));
  const skipLabel = isApplied(step) ? t("way.stopUsing") : t("way.skip");
  const skip = button(skipLabel, () => goOn(false), isApplyMain ? "" : MAIN_WAY);
  const apply = hasResult && button(label, () => goOn(true), isApplyMain ? MAIN_WAY : "");
  return isApplyMain ? [skip, apply] : [apply, skip];
}
