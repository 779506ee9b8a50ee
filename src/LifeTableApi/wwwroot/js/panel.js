/** @import { Call, Method, Problem, Warning } from "./types.js" */
import { curl, download, problemOf, receive, send, withQuery } from "./api.js";
import { cellGrid } from "./cells.js";
import { button, element } from "./dom.js";
import { t } from "./language.js";

/**
 * @typedef {{label: string, call: Call}} ChartTab
 *
 * @typedef {object} Presentation How a view shows a result.
 * @property {string} title
 * @property {[label: string, value: string][]} figures
 * @property {Warning[]} warnings
 * @property {Method} method
 * @property {ChartTab[]} charts
 * @property {Node[]} details Below the chart.
 * @property {Node} [next] The step that usually follows.
 */

/**
 * @param {Call} call
 * @param {string[]} kinds
 * @returns {ChartTab[]}
 */
export const chartTabs = (call, kinds) =>
  kinds.map((chart) => ({ label: t(`chart-${chart}`), call: withQuery(call, { chart }) }));

/** Where a view shows its result or its problem, with the chart, the downloads and the curl command. */
export class Panel {
  #root = element("div", { className: "panel" });
  #status = element("div", { role: "status", className: "unseen" });
  #pending = new AbortController();
  #tab = 0;
  #chartUrl = "";

  /** @type {() => unknown} */
  #again;

  /**
   * @param {Element} parent
   * @param {string} emptyKey What to say before there is a result.
   * @param {() => unknown} runExample
   */
  constructor(parent, emptyKey, runExample) {
    parent.append(this.#root, this.#status);
    this.#again = () =>
      this.#root.replaceChildren(
        element(
          "div",
          { className: "empty" },
          element("p", {}, t(emptyKey)),
          button(t("example"), runExample, "primary"),
        ),
      );
    this.#again();
  }

  /** Asks again, so that the service's messages change language too. */
  translate() {
    this.#again();
  }

  clear() {
    this.#restart();
    this.#root.replaceChildren();
  }

  /**
   * Only the latest call is shown. The old result stays until the new one and its chart are ready, so nothing flickers.
   * @template Result
   * @param {Call} call
   * @param {(result: Result) => Presentation} present
   */
  async show(call, present) {
    const signal = this.#restart();
    this.#again = () => this.show(call, present);
    this.#root.ariaBusy = "true";
    try {
      const shown = present(await receive(call, signal));
      if (this.#tab >= shown.charts.length) this.#tab = 0;
      const chart = await this.#chart(shown.charts[this.#tab], signal);
      signal.throwIfAborted();
      this.#render(call, shown, chart, signal);
    } catch (failure) {
      if (!signal.aborted) await this.fail(problemOf(failure), call);
    }
  }

  /**
   * @param {Problem} problem
   * @param {Call} [call] If it sent data, they are shown with the faulty cells marked.
   */
  async fail(problem, call) {
    const signal = this.#restart();
    const messages =
      problem.cells && problem.errors && Object.keys(problem.errors).length === 1
        ? [problem.detail]
        : Object.values(problem.errors ?? { "": [problem.detail] }).flat();
    const card = element(
      "div",
      { className: "card problem", role: "alert" },
      element("h3", {}, t("problem")),
      element("ul", {}, ...messages.slice(0, 8).map((message) => element("li", {}, message))),
    );
    this.#root.replaceChildren(card);
    this.#root.ariaBusy = "false";
    if (call?.data && !call.population && problem.status === 400)
      await cellGrid(card, call, { sheet: problem.sheet, faulty: problem.cells }, signal);
  }

  #restart() {
    this.#pending.abort();
    this.#pending = new AbortController();
    return this.#pending.signal;
  }

  /**
   * As an image, so that nothing in a chart can run.
   * @param {ChartTab} tab
   * @param {AbortSignal} signal
   */
  async #chart(tab, signal) {
    const width = String(Math.round(Math.min(760, Math.max(320, this.#root.clientWidth - 26 || 760))));
    const src = URL.createObjectURL(await (await send(withQuery(tab.call, { format: "svg", width }), signal)).blob());
    const image = element("img", { className: "chart", alt: tab.label, src });
    await image.decode();
    URL.revokeObjectURL(this.#chartUrl);
    this.#chartUrl = src;
    return image;
  }

  /**
   * @param {Call} call
   * @param {Presentation} shown
   * @param {HTMLImageElement} chart
   * @param {AbortSignal} signal
   */
  #render(call, shown, chart, signal) {
    /** @param {() => Promise<unknown>} action */
    const guarded = (action) => () =>
      action().catch((failure) => (signal.aborted ? undefined : this.fail(problemOf(failure))));
    const markTabs = () =>
      tabs.forEach((tab, i) => {
        tab.ariaPressed = String(i === this.#tab);
      });
    const tabs = shown.charts.map((tab, i) =>
      button(
        tab.label,
        guarded(async () => {
          this.#tab = i;
          markTabs();
          const image = await this.#chart(tab, signal);
          if (this.#tab === i) chart.replaceWith((chart = image));
        }),
      ),
    );
    markTabs();

    this.#root.replaceChildren(
      element(
        "div",
        { className: "card" },
        element(
          "div",
          { className: "headline" },
          element("h3", {}, shown.title),
          element(
            "div",
            { className: "actions", role: "group", ariaLabel: t("download") },
            element("span", { className: "muted" }, t("download")),
            button(
              t("downloadXlsx"),
              guarded(() => download(call, "xlsx")),
            ),
            button(
              t("downloadCsv"),
              guarded(() => download(call, "csv")),
            ),
            button(
              t("downloadChart"),
              guarded(() => download(shown.charts[this.#tab].call, "svg")),
            ),
          ),
        ),
        element(
          "div",
          { className: "headline" },
          element(
            "dl",
            { className: "figures" },
            ...shown.figures.map(([label, value]) =>
              element("div", {}, element("dt", {}, label), element("dd", {}, value)),
            ),
          ),
          shown.next,
        ),
        element("div", { className: "tabs", role: "group", ariaLabel: t("charts") }, ...tabs),
        chart,
        warningList(shown.warnings),
      ),
      element(
        "div",
        { className: "card" },
        ...shown.details,
        source(t("methodUsed"), JSON.stringify(shown.method, null, 2)),
        source(t("curl"), curl(call)),
      ),
    );
    this.#root.ariaBusy = "false";
    this.#status.textContent = `${shown.title}. ${shown.figures[0].join(": ")}. ${t("warnings")}: ${shown.warnings.length}.`;
  }
}

/** @param {Warning[]} warnings */
function warningList(warnings) {
  const distinct = [...new Map(warnings.map((warning) => [warning.message, warning])).values()];
  return distinct.length === 0
    ? element("p", { className: "muted" }, t("noWarnings"))
    : element(
        "ul",
        { className: "warnings", ariaLabel: t("warnings") },
        ...distinct.map(({ code, message }) => element("li", {}, message, " ", element("code", {}, code))),
      );
}

/**
 * @param {string} title
 * @param {string} text
 */
function source(title, text) {
  const block = element("pre", { tabIndex: 0 }, text);

  // The clipboard is closed to pages served over plain HTTP, where selecting the text is the next best thing.
  const copy = button(t("copy"), async () => {
    getSelection()?.selectAllChildren(block);
    await navigator.clipboard?.writeText(text).then(
      () => {
        copy.textContent = t("copied");
      },
      () => {},
    );
  });
  return element("details", {}, element("summary", {}, title), block, copy);
}
