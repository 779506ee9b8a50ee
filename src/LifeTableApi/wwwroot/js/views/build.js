/** @import { Call, LifeTable, Summary, View } from "../types.js" */
import { download, example, problemOf, receive, receiveLines, withQuery } from "../api.js";
import { find } from "../dom.js";
import { field, fill, values, wire } from "../forms.js";
import { t } from "../language.js";
import { presentTable } from "../life-table.js";
import { keyText, listing, progress } from "../listing.js";
import { Panel } from "../panel.js";
import { shelve } from "../shelf.js";

/** @type {Record<string, string>} */
const MEASURES = {
  "from-rates": "mx",
  "from-counts": "deaths",
  "from-probabilities": "qx",
  "from-survivors": "lx",
  "from-person-years": "nLx",
  "from-survival-ratios": "ratios",
};

/**
 * @param {HTMLElement} section
 * @returns {View}
 */
export function buildView(section) {
  const [form, list] = [find(section, "form", HTMLFormElement), find(section, ".listing", HTMLElement)];
  const [file, population] = ["file", "population"].map((name) => find(form, `[name=${name}]`, HTMLInputElement));

  /** @type {Panel} */
  const panel = new Panel(
    find(section, ".output", HTMLElement),
    "buildEmpty",
    wire(form, () => run(currentCall()), loadExample),
  );
  let pending = new AbortController();
  let chosen = 0;

  /** @type {Call | undefined} */
  let last;

  // The text and the file are alternatives: using one clears the other.
  form.addEventListener("input", ({ target }) => {
    if (target === field(form, "text")) file.value = "";
    showFileNames();
  });
  file.addEventListener("change", useFile);
  section.addEventListener("dragover", (event) => {
    event.preventDefault();
    form.classList.add("dragging");
  });
  section.addEventListener("dragleave", () => form.classList.remove("dragging"));
  section.addEventListener("drop", (event) => {
    form.classList.remove("dragging");
    if (event.target === population || !event.dataTransfer?.files.length) return;
    event.preventDefault();
    file.files = event.dataTransfer.files;
    useFile();
  });

  function showFileNames() {
    for (const input of [file, population])
      find(input.parentElement ?? form, "output", HTMLOutputElement).value = input.files?.[0]?.name ?? "";
  }

  function useFile() {
    fill(form, { text: "" });
    showFileNames();
    if (file.files?.length && field(form, "route").value !== "from-counts") form.requestSubmit();
  }

  async function loadExample() {
    form.reset();
    fill(form, {
      text: (await example("chile-1970-rates.csv"))
        .replace("Age,Male,Female", [t("age"), t("male"), t("female")].join())
        .replaceAll(",", "\t"),
    });
  }

  /** @returns {Call} */
  function currentCall() {
    const { route, text, values: columns, ...query } = values(form);
    if (columns) query[`column.${MEASURES[route]}`] = columns;
    return {
      path: `batch/${route}`,
      query,
      data: file.files?.[0] ?? text,
      population: population.disabled ? undefined : population.files?.[0],
    };
  }

  /**
   * Lists e0 alone, so that a file of any size fits in the browser. A table is fetched when it is opened.
   * @param {Call} call
   * @param {number} [reopen]
   */
  async function run(call, reopen) {
    pending.abort();
    const { signal } = (pending = new AbortController());
    last = call;
    list.hidden = true;
    if (!call.data) return panel.fail({ status: 0, code: "", detail: t("needData") });

    /** @type {Summary[]} */
    const summaries = [];
    panel.clear();
    list.hidden = false;
    list.replaceChildren(progress(0));
    try {
      for await (const lines of receiveLines(withQuery(call, { columns: "e0" }), signal)) {
        for (const line of lines) summaries.push(line);
        list.replaceChildren(progress(summaries.length));
      }
    } catch (failure) {
      if (signal.aborted) return;
      list.hidden = true;
      return panel.fail(problemOf(failure), call);
    }

    const first =
      reopen ??
      Math.max(
        0,
        summaries.findIndex((summary) => summary.error),
      );
    list.hidden = summaries.length < 2;
    list.replaceChildren(
      listing(
        summaries,
        first,
        (index) => open(call, summaries, index),
        (format) => download(call, format).catch((failure) => panel.fail(problemOf(failure))),
      ),
    );
    await open(call, summaries, first);
  }

  /**
   * @param {Call} call
   * @param {Summary[]} summaries
   * @param {number} index
   */
  async function open(call, summaries, index) {
    chosen = index;
    const [key, sex] = [summaries[index] ? keyText(summaries[index]) : "", summaries[index]?.sex];
    const name = key || (call.data instanceof File ? call.data.name : "");

    // The other sex goes on the shelf too, ready for a projection of both.
    const other = summaries.findIndex(
      (one) => !one.error && one.sex === (sex === "male" ? "female" : "male") && keyText(one) === key,
    );
    if (other >= 0)
      await receive(withQuery(call, { item: String(other + 1) })).then(
        (table) => shelve(name, table),
        () => {},
      );
    if (chosen !== index || last !== call) return;
    const one = withQuery(call, { item: String(index + 1) });
    await panel.show(one, (/** @type {LifeTable} */ result) => presentTable(one, result, name));
  }

  return { translate: () => (last ? run(last, chosen) : panel.translate()) };
}
