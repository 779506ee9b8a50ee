/** @import { Call, Preview, Read } from "./types.js" */
import { receive } from "./api.js";
import { element, grid } from "./dom.js";
import { t } from "./language.js";

/**
 * @param {number} column
 * @returns {string}
 */
const letter = (column) =>
  (column < 26 ? "" : letter(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/**
 * Adds the user's data as the service cuts them, around the cells at fault or the rows that were read.
 * @param {Element} parent
 * @param {Call} call
 * @param {{sheet?: string, faulty?: string[], read?: Read[]}} marks
 * @param {AbortSignal} [signal]
 */
export async function cellGrid(parent, call, { sheet, faulty = [], read = [] }, signal) {
  const around = Number(faulty[0]?.replace(/\D/g, "") ?? read[0]?.firstRow ?? 1);
  const query = { from: String(around > 20 ? around - 5 : 1), ...(sheet && { sheet }) };

  /** @type {Preview | undefined} */
  const preview = await receive({ path: "file-previews", query, data: call.data }, signal).catch(() => undefined);
  if (!preview?.rows.length) return;

  const letters = Array.from(
    {
      length: Math.max(
        ...preview.rows.map((row) => row.cells.length),
        faulty.length ? faulty[0].charCodeAt(0) - 64 : 0,
      ),
    },
    (_, i) => letter(i),
  );
  const view = grid(
    t("yourData"),
    ["", ...letters],
    preview.rows.map((row) => [String(row.number), ...letters.map((_, i) => row.cells[i] ?? "")]),
  );
  view.classList.add("short");
  view.querySelector("table")?.classList.add("cells");
  view.querySelectorAll("tbody tr").forEach((line, r) =>
    line.querySelectorAll("td").forEach((cell, c) => {
      const row = preview.rows[r].number;
      cell.classList.toggle("faulty", faulty.includes(letters[c] + row));
      cell.classList.toggle(
        "used",
        read.some(
          (part) =>
            row >= part.firstRow &&
            row <= part.lastRow &&
            Object.values(part.columns).some((column) => column.split(":")[0] === letters[c]),
        ),
      );
    }),
  );
  parent.append(view);

  const first = view.querySelector(".faulty");
  if (first instanceof HTMLElement)
    view.scrollTo(first.offsetLeft - view.clientWidth / 2, first.offsetTop - view.clientHeight / 2);
}

/**
 * Which columns a table was read from. The cells themselves are fetched when asked for.
 * @param {Call} call
 * @param {Read[]} read
 */
export function howRead(call, read) {
  const lines = read.map((part) => [
    part.sheet,
    t("rowsRead", part.firstRow, part.lastRow),
    ...Object.entries(part.columns).map(([name, column]) => `${t(name)} ← ${column}`),
  ]);
  const details = element("details", {}, element("summary", {}, t("yourData")));
  details.addEventListener(
    "toggle",
    () => cellGrid(details, call, { sheet: read[0].sheet, read: call.population ? [read[0]] : read }),
    { once: true },
  );
  return [
    element("h3", {}, t("howRead")),
    ...lines.map((line) => element("p", {}, line.filter(Boolean).join(" · "))),
    details,
  ];
}
