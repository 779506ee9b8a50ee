// Draws the view that the address names, and takes whatever is dropped or pasted anywhere on the page.

/** @import { Child } from "./dom.js" */
import { addFiles, addText } from "./data/sources.js";
import { element } from "./dom.js";
import { redraw, startDrawing } from "./drawing.js";
import { language, wordsFor } from "./language.js";
import { morphChildren } from "./morph.js";
import { attempt } from "./notices.js";
import { dropUnused } from "./service/answers.js";
import { currentAddress } from "./views/addresses.js";
import { buildView } from "./views/build.js";
import { checkView } from "./views/check.js";
import { correctView } from "./views/correct.js";
import { dataView } from "./views/data.js";
import { forecastView } from "./views/forecast.js";
import { publishView } from "./views/publish.js";
import { masthead, noticeLine, stepList } from "./views/shell.js";
import { smoothView } from "./views/smooth.js";
import { toolsView } from "./views/tools.js";

/** @type {Record<string, (part: string) => Child[]>} */
const VIEWS = {
  data: dataView,
  check: checkView,
  correct: correctView,
  build: buildView,
  smooth: smoothView,
  forecast: forecastView,
  publish: publishView,
  tools: toolsView,
};

const page = /** @type {HTMLElement} */ (document.getElementById("page"));
let shownView = currentAddress().view;

startDrawing(draw);
addEventListener("hashchange", redraw);
addEventListener("paste", takePasted);
addEventListener("dragover", showDropping);
addEventListener("dragleave", () => page.classList.remove("dropping"));
addEventListener("drop", takeDropped);

function draw() {
  const { view, part } = currentAddress();
  const main = element("main", { id: `view-${view}` }, ...VIEWS[view](part));
  keepingSliderStill(() => morphChildren(page, element("div", {}, masthead(), stepList(view), main, noticeLine())));
  dropUnused();

  document.documentElement.lang = language;
  document.title = `${wordsFor(`step.${view}`)} · LifeTableApi`;
  if (view !== shownView) {
    scrollTo(0, 0);
    page.querySelector("h2")?.focus({ preventScroll: true });
  }
  shownView = view;
}

/**
 * What stands above a slider may grow as it moves, which would take it from under the user's finger.
 * @param {() => void} change
 */
function keepingSliderStill(change) {
  const slider = page.querySelector("[type=range]:is(:focus, :active)");
  const before = slider?.getBoundingClientRect().top ?? 0;
  change();
  if (slider?.isConnected) scrollBy(0, slider.getBoundingClientRect().top - before);
}

/** @param {ClipboardEvent} event */
function takePasted({ target, clipboardData }) {
  const isInField = target instanceof Element && target.closest("input:not([type=file]), textarea");
  if (isInField || !clipboardData) return;

  // Cells copied from a spreadsheet come with a picture of themselves, so text is looked for first.
  const text = clipboardData.getData("text/plain");
  const files = [...clipboardData.files];
  if (text.trim().includes("\n")) addText(text);
  else if (files.length > 0) attempt(() => addFiles(files));
}

/** @param {DragEvent} event */
function showDropping(event) {
  if (!event.dataTransfer?.types.includes("Files")) return;

  event.preventDefault();
  page.classList.add("dropping");
}

/** @param {DragEvent} event */
function takeDropped(event) {
  page.classList.remove("dropping");
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;

  event.preventDefault();
  attempt(() => addFiles(files));
}
