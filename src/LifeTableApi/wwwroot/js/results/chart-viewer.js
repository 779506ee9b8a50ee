/** @import { Call, ChartTab } from "../types.js" */
import { button, element } from "../dom.js";
import { t } from "../language.js";
import { send, withQuery } from "../service/api.js";

/** @typedef {"qx" | "lx" | "dx" | "ax" | "ex" | "e0" | "gap" | "fan" | "contributions"} ChartKind */

// In pixels. The widest is as in results.css, and the frame is a card's padding and border on a narrow screen.
const NARROWEST = 320;
const WIDEST = 760;
const CARD_FRAME = 26;

/**
 * @param {Call} call
 * @param {ChartKind[]} kinds
 * @returns {ChartTab[]}
 */
export function chartTabs(call, kinds) {
  return kinds.map((kind) => ({ label: t(`chart.${kind}`), call: withQuery(call, { chart: kind }) }));
}

/** A panel's chart and its tabs. The chosen tab stays chosen from one result to the next. */
export class ChartViewer {
  #panel;
  #chosen = 0;
  #imageUrl = "";

  /** @param {Element} panel Whose width the charts are drawn to fit. */
  constructor(panel) {
    this.#panel = panel;
  }

  /** @param {ChartTab[]} tabs */
  chosenOf(tabs) {
    return tabs[this.#chosen];
  }

  /**
   * Fetches the chosen tab's chart.
   * @param {ChartTab[]} tabs
   * @param {AbortSignal} signal
   * @param {(failure: unknown) => unknown} onFailure Told if the chart of a tab that is pressed later can't be had.
   * @returns {Promise<Node[]>} The row of tabs, and the chart.
   */
  async load(tabs, signal, onFailure) {
    if (this.#chosen >= tabs.length) this.#chosen = 0;
    let shownImage = await this.#image(this.chosenOf(tabs), signal);

    /** @param {number} index */
    const choose = async (index) => {
      this.#chosen = index;
      this.#markChosen(buttons);
      const image = await this.#image(tabs[index], signal);

      // The user may have pressed another tab meanwhile.
      if (this.#chosen !== index) return;
      shownImage.replaceWith(image);
      shownImage = image;
    };

    const buttons = tabs.map((tab, index) => button(tab.label, () => choose(index).catch(onFailure)));
    this.#markChosen(buttons);
    const row = element("div", { className: "tabs", role: "group", ariaLabel: t("chart.tabs") }, ...buttons);
    return [row, shownImage];
  }

  /** @param {HTMLButtonElement[]} buttons */
  #markChosen(buttons) {
    for (const [index, tab] of buttons.entries()) tab.ariaPressed = String(index === this.#chosen);
  }

  /**
   * As an image, so that nothing in a chart can run.
   * @param {ChartTab} tab
   * @param {AbortSignal} signal
   */
  async #image(tab, signal) {
    const call = withQuery(tab.call, { format: "svg", width: String(this.#width()) });
    const response = await send(call, signal);
    const src = URL.createObjectURL(await response.blob());
    const image = element("img", { className: "chart", alt: tab.label, src });
    await image.decode();

    URL.revokeObjectURL(this.#imageUrl);
    this.#imageUrl = src;
    return image;
  }

  #width() {
    const room = this.#panel.clientWidth - CARD_FRAME;
    return Math.min(WIDEST, Math.max(NARROWEST, room));
  }
}
