// A method's diagnostic points by age, on which the user picks the ages that its estimate rests on.

/** @import { Json } from "../service/types.js" */
import { box, element, svgElement } from "../dom.js";
import { selectOf } from "../forms/controls.js";
import { t } from "../language.js";
import { number } from "../numbers.js";
import { chartWidth } from "./charts.js";

// In pixels.
const HEIGHT = 260;
const MARGIN = { left: 54, right: 8, top: 26, bottom: 42 };
const DOT_RADIUS = 5;
const NARROWEST_LABELLED_COLUMN = 24;

const TICKS = 4;
const PERCENT = 100;
const PER_THOUSAND = 1000;

/** Any two points lie on a line. */
const FEWEST_POINTS = 3;

/**
 * @param {Json} estimate
 * @param {(ages: [number, number]) => void} pick
 */
export function agePicker(estimate, pick) {
  /** @type {number[]} */
  const ages = estimate.points.age;
  const [first, last] = estimate.fitAges.map((/** @type {number} */ age) => ages.indexOf(age));
  const lastStart = ages.length - FEWEST_POINTS;

  /** @param {number} index */
  const startAt = (index) => pick([ages[index], ages[Math.max(last, index + FEWEST_POINTS - 1)]]);

  /** @param {number} index */
  const endAt = (index) => pick([ages[Math.min(first, index - FEWEST_POINTS + 1)], ages[index]]);

  /** @param {number} index */
  const moveNearerEnd = (index) => (index - first < last - index ? startAt(index) : endAt(index));

  const choices = ages.map((age, index) => ({ value: String(index), label: String(age) }));
  const from = selectOf(choices.slice(0, lastStart + 1), String(first), (index) => startAt(Number(index)));
  const to = selectOf(choices.slice(FEWEST_POINTS - 1), String(last), (index) => endAt(Number(index)));
  const ends = box(
    "ends",
    element("label", { className: "field" }, t("correct.fromAge"), from),
    element("label", { className: "field" }, t("correct.toAge"), to),
  );
  return box("age-picker", plot(estimate, [first, last], moveNearerEnd), ends);
}

/**
 * Growth balance is judged by its residuals, and extinct generations by their completeness. Either should be flat.
 * @param {Json} estimate
 * @returns {{title: string, values: number[], level: number}}
 */
function curveOf({ points, completeness }) {
  if (points.residual) {
    const values = points.residual.map((/** @type {number} */ residual) => residual * PER_THOUSAND);
    return { title: t("correct.residuals"), values, level: 0 };
  }
  const values = points.completeness.map((/** @type {number} */ share) => share * PERCENT);
  return { title: t("correct.byAge"), values, level: completeness * PERCENT };
}

/**
 * @param {Json} estimate
 * @param {[number, number]} used The indexes of the first and last point in use.
 * @param {(index: number) => void} press
 */
function plot(estimate, [first, last], press) {
  const { title, values, level } = curveOf(estimate);
  const width = chartWidth();
  const right = width - MARGIN.right;
  const bottom = HEIGHT - MARGIN.bottom;
  const columnWidth = (right - MARGIN.left) / values.length;
  const { ticks, decimals } = ticksAround([...values, level]);

  const xOf = (/** @type {number} */ index) => MARGIN.left + columnWidth * (index + 0.5);
  const yOf = (/** @type {number} */ value) =>
    bottom - ((value - ticks[0]) / (ticks[ticks.length - 1] - ticks[0])) * (bottom - MARGIN.top);

  /** @type {(kind: string, value: number) => SVGElement} */
  const rule = (kind, value) =>
    svgElement("line", { class: kind, x1: MARGIN.left, x2: right, y1: yOf(value), y2: yOf(value) });

  const scale = ticks.flatMap((tick) => [
    rule("gridline", tick),
    svgElement("text", { class: "tick", x: MARGIN.left - DOT_RADIUS, y: yOf(tick) }, number(tick, decimals)),
  ]);
  const columns = values.map((value, index) => {
    const x = xOf(index);
    const isLabelled = columnWidth >= NARROWEST_LABELLED_COLUMN || index % 2 === 1;
    const age = estimate.points.age[index];
    const column = svgElement(
      "g",
      { class: `column ${index >= first && index <= last ? "used" : ""}`, "data-age": age },
      svgElement("rect", { x: x - columnWidth / 2, y: MARGIN.top, width: columnWidth, height: bottom - MARGIN.top }),
      svgElement("circle", { cx: x, cy: yOf(value), r: DOT_RADIUS }),
      isLabelled && svgElement("text", { x, y: bottom + MARGIN.bottom / 3 }, String(age)),
    );
    column.onclick = () => press(index);
    return column;
  });

  return svgElement(
    "svg",
    { class: "points", viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": title },
    ...scale,
    rule("level", level),
    ...columns,
    svgElement("text", { class: "title", x: width / 2, y: MARGIN.top / 3 }, title),
    svgElement("text", { class: "axis", x: (MARGIN.left + right) / 2, y: HEIGHT - MARGIN.bottom / 5 }, t("term.age")),
  );
}

/**
 * Round numbers, evenly spaced, that span the values.
 * @param {number[]} values
 */
function ticksAround(values) {
  const lowest = Math.min(...values);
  const highest = Math.max(...values);
  const roughStep = (highest - lowest || 1) / TICKS;
  const power = Math.floor(Math.log10(roughStep));
  const step = [1, 2, 5, 10].map((multiple) => multiple * 10 ** power).find((size) => size >= roughStep) ?? roughStep;

  const firstTick = Math.floor(lowest / step);
  const count = Math.max(2, Math.ceil(highest / step) - firstTick + 1);
  const ticks = Array.from({ length: count }, (_, index) => (firstTick + index) * step || 0);
  return { ticks, decimals: Math.max(0, -Math.floor(Math.log10(step))) };
}
