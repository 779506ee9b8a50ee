/** @import { Summary } from "./types.js" */
import { button, element, grid } from "./dom.js";
import { number, t } from "./language.js";

const MOST_ROWS = 400;

/** @param {Summary} summary */
export const keyText = (summary) =>
  Object.values(summary.key ?? {})
    .filter(Boolean)
    .join(" · ");

/** @param {string} text */
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** @param {number} count */
export const progress = (count) =>
  element(
    "div",
    { className: "card" },
    element("p", { role: "status" }, count ? t("tablesSoFar", number(count, 0)) : t("reading")),
    element("progress", { ariaLabel: t("reading") }),
  );

/**
 * A file's tables with their e0, to search and open.
 * @param {Summary[]} summaries
 * @param {number} chosen The index of the one that is open.
 * @param {(index: number) => void} open
 * @param {(format: "csv" | "xlsx") => unknown} downloadAll
 */
export function listing(summaries, chosen, open, downloadAll) {
  const rows = summaries.map((summary, index) => {
    const label = [keyText(summary), summary.sex && t(summary.sex)].filter(Boolean).join(" · ") || `#${index + 1}`;
    return { summary, index, label, searchable: folded(`${label} ${summary.error ? t("failed") : ""}`) };
  });
  const holder = element("div");
  const search = Object.assign(document.createElement("input"), {
    type: "search",
    placeholder: t("filter"),
    ariaLabel: t("filter"),
    hidden: rows.length <= 8,
  });
  search.addEventListener("input", draw);

  function draw() {
    const words = folded(search.value).split(/\s+/);
    const found = rows.filter((row) => words.every((word) => row.searchable.includes(word)));
    const shown = found.slice(0, MOST_ROWS);
    const mark = () =>
      table
        .querySelectorAll("tbody tr")
        .forEach((line, i) => line.classList.toggle("chosen", shown[i].index === chosen));
    const table = grid(
      t("tablesFound", found.length),
      [t("table"), "e0", t("warnings")],
      shown.map(({ summary, index, label }) => [
        button(label, () => {
          open((chosen = index));
          mark();
        }),
        summary.error ? element("span", { className: "failed" }, t("failed")) : number(summary.e0, 2),
        summary.warnings?.length ? String(summary.warnings.length) : "",
      ]),
    );
    table.classList.add("short", "names");
    mark();
    holder.replaceChildren(
      table,
      found.length > MOST_ROWS ? element("p", { className: "muted" }, t("firstShown", MOST_ROWS)) : "",
    );
  }

  draw();
  const failures = summaries.filter((summary) => summary.error).length;
  return element(
    "div",
    { className: "card" },
    element(
      "div",
      { className: "headline" },
      element("h3", {}, t(failures ? "tablesFailed" : "tablesFound", number(rows.length, 0), number(failures, 0))),
      element(
        "div",
        { className: "actions" },
        button(t("allXlsx"), () => downloadAll("xlsx")),
        button(t("allCsv"), () => downloadAll("csv")),
      ),
    ),
    search,
    holder,
  );
}
