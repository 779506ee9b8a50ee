// The service's charts: their tabs, and their downloads.

/** @import { Child } from "../dom.js" */
/** @import { Call } from "../service/types.js" */
import { box, element, tabRow, toggle } from "../dom.js";
import { look, setLook } from "../drawing.js";
import { t, wordsFor } from "../language.js";
import { textAnswer } from "../service/answers.js";
import { send, withQuery } from "../service/api.js";
import { saveFile } from "../service/download.js";
import { awaited } from "./awaited.js";
import { downloadButton } from "./cards.js";

/** @typedef {{label: string, call: Call}} Chart */

// In pixels. The widest is as in results.css, and the frame is the page's and a card's padding on a narrow screen.
const NARROWEST = 320;
const WIDEST = 760;
const FRAME = 42;

// A narrower chart cuts its legend short, so a phone shows this width a little reduced.
const NARROWEST_WITH_LEGEND = 390;

// About 300 dots an inch across a printed page.
const PNG_SCALE = 3;

/**
 * @param {Call} call
 * @param {string[]} kinds
 * @returns {Chart[]}
 */
export function chartsOf(call, kinds) {
  return kinds.map((kind) => ({ label: wordsFor(`chart.${kind}`) ?? kind, call: withQuery(call, { chart: kind }) }));
}

/**
 * The chosen tab stays chosen from one result to the next.
 * @param {string} id
 * @param {Chart[]} charts
 * @param {string} title What they are charts of, for the names of their files.
 * @param {Child} [control] Stands right under the chart, so that both are in view on a phone.
 */
export function chartViewer(id, charts, title, control) {
  const lookName = `chart-${id}`;
  const chosen = charts[Number(look(lookName))] ?? charts[0];
  const toggles = charts.map((chart, index) =>
    toggle(chart.label, chart === chosen, () => setLook(lookName, String(index))),
  );
  const fileTitle = `${chosen.label} ${title}`;
  const downloads = box(
    "actions small",
    downloadButton(t("download.png"), async () => saveFile(await pngOf(await svgOf(chosen)), fileTitle, "png")),
    downloadButton(t("download.svg"), async () => saveFile(new Blob([await svgOf(chosen)]), fileTitle, "svg")),
  );
  const picture = awaited(lookName, () => [imageOf(chosen)]);
  return box("chart-viewer", charts.length > 1 && tabRow(t("chart.tabs"), toggles), picture, control, downloads);
}

export function chartWidth() {
  return Math.min(WIDEST, Math.max(NARROWEST, document.documentElement.clientWidth - FRAME));
}

/**
 * As an image, so that nothing in a chart can run.
 * @param {Chart} chart
 */
function imageOf({ label, call }) {
  const svg = textAnswer(
    withQuery(call, { format: "svg", width: String(Math.max(NARROWEST_WITH_LEGEND, chartWidth())) }),
  );
  return element("img", { className: "chart", alt: label, src: addressOfSvg(svg) });
}

/**
 * At its full width, whatever the screen's.
 * @param {Chart} chart
 */
async function svgOf({ call }) {
  const response = await send(withQuery(call, { format: "svg", width: String(WIDEST) }));
  return response.text();
}

/** @param {string} svg */
function addressOfSvg(svg) {
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/** @param {string} svg */
async function pngOf(svg) {
  const image = element("img", { src: addressOfSvg(svg) });
  await image.decode();

  const canvas = new OffscreenCanvas(image.naturalWidth * PNG_SCALE, image.naturalHeight * PNG_SCALE);
  const context = /** @type {OffscreenCanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
