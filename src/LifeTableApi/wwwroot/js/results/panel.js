/** @import { MessageKey } from "../language.js" */
/** @import { Format } from "../service/download.js" */
/** @import { Call, Presentation, Problem } from "../types.js" */
import { element, find } from "../dom.js";
import { t } from "../language.js";
import { problemOf, receive } from "../service/api.js";
import { download } from "../service/download.js";
import { detailsCard, emptyCard, problemCard, summaryCard } from "./cards.js";
import { appendCells } from "./cells.js";
import { ChartViewer } from "./chart-viewer.js";

const BAD_REQUEST = 400;

/** Where a view shows the result of its latest call, or its problem. */
export class Panel {
  #root = element("div", { className: "panel" });
  #announcer = element("div", { role: "status", className: "unseen" });
  #charts = new ChartViewer(this.#root);
  #pending = new AbortController();

  /** @type {() => unknown} */
  #showAgain;

  /**
   * @param {Element} section The view's.
   * @param {MessageKey} emptyKey What to say before there is a result.
   * @param {() => unknown} runExample
   */
  constructor(section, emptyKey, runExample) {
    find(section, ".output", HTMLElement).append(this.#root, this.#announcer);
    this.#showAgain = () => this.#root.replaceChildren(emptyCard(t(emptyKey), runExample));
    this.#showAgain();
  }

  /** Asks again, so that the service's messages change language too. */
  translate() {
    this.#showAgain();
  }

  clear() {
    this.#abortPending();
    this.#root.replaceChildren();
  }

  /**
   * The old result stays until the new one and its chart are ready, so nothing flickers.
   * @template Result
   * @param {Call} call
   * @param {(result: Result) => Presentation} present
   */
  async show(call, present) {
    const signal = this.#abortPending();
    this.#showAgain = () => this.show(call, present);
    this.#root.ariaBusy = "true";
    try {
      const result = await receive(call, signal);
      await this.#render(call, present(result), signal);
    } catch (failure) {
      if (!signal.aborted) await this.fail(problemOf(failure), call);
    }
  }

  /**
   * @param {Problem} problem
   * @param {Call} [call] If it sent one text or file, that is shown with the faulty cells marked.
   */
  async fail(problem, call) {
    const signal = this.#abortPending();
    const card = problemCard(problem);
    this.#root.replaceChildren(card);
    this.#root.ariaBusy = "false";

    if (problem.status === BAD_REQUEST && call?.data && !call.population) {
      await appendCells(card, call, { sheet: problem.sheet, faulty: problem.cells }, signal);
    }
  }

  /** @returns {AbortSignal} For the work that takes its place. */
  #abortPending() {
    this.#pending.abort();
    this.#pending = new AbortController();
    return this.#pending.signal;
  }

  /**
   * @param {Call} call
   * @param {Presentation} shown
   * @param {AbortSignal} signal
   */
  async #render(call, shown, signal) {
    /** @param {unknown} failure Of a tab or a download. It is dropped once a newer call has the panel. */
    const report = (failure) => {
      if (!signal.aborted) this.fail(problemOf(failure));
    };

    /** @param {Format} format */
    const save = (format) => {
      const source = format === "svg" ? this.#charts.chosenOf(shown.charts).call : call;
      download(source, format).catch(report);
    };

    const chart = await this.#charts.load(shown.charts, signal, report);
    signal.throwIfAborted();

    this.#root.replaceChildren(summaryCard(shown, chart, save), detailsCard(shown, call));
    this.#root.ariaBusy = "false";
    this.#announce(shown);
  }

  /**
   * Tells a screen reader what has appeared.
   * @param {Presentation} shown
   */
  #announce({ title, figures, warnings }) {
    const { label, value } = figures[0];
    this.#announcer.textContent = t("result.announcement", { title, figure: label, value, warnings: warnings.length });
  }
}
