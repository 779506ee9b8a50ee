// The user's own data as a grid of cells, marked where they are at fault or where they were read.

/** @import { Call, Preview, Read } from "../types.js" */
import { element, find, grid } from "../dom.js";
import { joinLabels, t, term } from "../language.js";
import { receive } from "../service/api.js";

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

// A mark this near the top is shown from the first row, headings and all. A lower one is shown with a few rows above.
const LAST_ROW_NEAR_TOP = 20;
const ROWS_ABOVE_MARK = 5;

/**
 * Adds the user's data as the service cuts them, around the cells at fault or the rows that were read.
 * If they can't be had, nothing is added.
 * @param {Element} parent
 * @param {Call} call
 * @param {{sheet?: string, faulty?: string[], read?: Read[]}} marks
 * @param {AbortSignal} [signal]
 */
export async function appendCells(parent, call, { sheet, faulty = [], read = [] }, signal) {
  /** @type {Record<string, string>} */
  const query = { from: String(firstRowToShow(faulty, read)) };
  if (sheet) query.sheet = sheet;

  /** @type {Preview | undefined} */
  const preview = await receive({ path: "file-previews", query, data: call.data }, signal).catch(() => undefined);
  if (!preview?.rows.length) return;

  const view = cellGrid(preview, faulty, read);
  parent.append(view);
  centreOnFault(view);
}

/**
 * Which rows and columns a table was read from. The cells themselves are fetched when asked for.
 * @param {Call} call
 * @param {Read[]} read
 */
export function howRead(call, read) {
  // Of a pair of files only the first is shown, so only its part is marked.
  const marks = { sheet: read[0].sheet, read: call.population ? [read[0]] : read };
  const cells = element("details", {}, element("summary", {}, t("cells.yourData")));
  cells.addEventListener("toggle", () => appendCells(cells, call, marks), { once: true });

  const lines = read.map((part) => element("p", {}, describe(part)));
  return [element("h3", {}, t("cells.howRead")), ...lines, cells];
}

/** @param {Read} part */
function describe(part) {
  const rows = t("cells.rowsRead", { first: part.firstRow, last: part.lastRow });
  const columns = Object.entries(part.columns).map(([content, column]) => `${term(content)} ← ${column}`);
  return joinLabels(part.sheet, rows, ...columns);
}

/**
 * @param {string[]} faulty
 * @param {Read[]} read
 */
function firstRowToShow(faulty, read) {
  const rowOfFault = faulty[0]?.replace(/\D/g, "");
  const markedRow = Number(rowOfFault ?? read[0]?.firstRow ?? 1);
  return markedRow > LAST_ROW_NEAR_TOP ? markedRow - ROWS_ABOVE_MARK : 1;
}

/**
 * @param {Preview} preview
 * @param {string[]} faulty
 * @param {Read[]} read
 */
function cellGrid(preview, faulty, read) {
  const letters = columnLetters(preview, faulty);
  const rows = preview.rows.map((row) => {
    const texts = letters.map((_, column) => row.cells[column] ?? "");
    return [String(row.number), ...texts];
  });
  const view = grid(t("cells.yourData"), ["", ...letters], rows);
  view.classList.add("short");
  find(view, "table", HTMLTableElement).classList.add("cells");

  for (const [index, line] of view.querySelectorAll("tbody tr").entries()) {
    const row = preview.rows[index].number;
    for (const [column, cell] of line.querySelectorAll("td").entries()) {
      const letter = letters[column];
      const isUsed = read.some((part) => includesCell(part, letter, row));
      cell.classList.toggle("faulty", faulty.includes(`${letter}${row}`));
      cell.classList.toggle("used", isUsed);
    }
  }
  return view;
}

/**
 * Enough for the longest row, and for a fault in a missing cell beyond it.
 * @param {Preview} preview
 * @param {string[]} faulty
 */
function columnLetters(preview, faulty) {
  const longestRow = Math.max(...preview.rows.map((row) => row.cells.length));
  const columnsUpToFault = faulty.length > 0 ? ALPHABET.indexOf(faulty[0][0]) + 1 : 0;
  return Array.from({ length: Math.max(longestRow, columnsUpToFault) }, (_, column) => letterOf(column));
}

/**
 * As in a spreadsheet: 0 is A, 25 is Z and 26 is AA.
 * @param {number} column
 * @returns {string}
 */
function letterOf(column) {
  const last = ALPHABET[column % ALPHABET.length];
  const rounds = Math.floor(column / ALPHABET.length);
  return rounds === 0 ? last : letterOf(rounds - 1) + last;
}

/**
 * @param {Read} part
 * @param {string} letter
 * @param {number} row
 */
function includesCell(part, letter, row) {
  if (row < part.firstRow || row > part.lastRow) return false;
  return Object.values(part.columns).some((column) => column.split(":")[0] === letter);
}

/** @param {HTMLElement} view */
function centreOnFault(view) {
  const cell = view.querySelector(".faulty");
  if (!(cell instanceof HTMLElement)) return;

  view.scrollTo({ left: cell.offsetLeft - view.clientWidth / 2, top: cell.offsetTop - view.clientHeight / 2 });
}
