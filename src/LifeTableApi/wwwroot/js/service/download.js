// Having the browser save a file.

/** @import { Call } from "./types.js" */
import { element } from "../dom.js";
import { t } from "../language.js";
import { decimalMark } from "../numbers.js";
import { WITH_END, send, withQuery } from "./api.js";
import { unanswered } from "./refusal.js";

// A page is not told when the browser has saved a file, so the file is kept for this long.
const SAVING_TIME_MS = 60_000;

// A batch's closing row is all empty fields but one, so it is within this many bytes of the end.
const CLOSING_ROW = /\n([,;]*end: results=\d+ failures=\d+ complete=\w+[,;]*\n)$/;
const TAIL_BYTES = 4096;

const LONGEST_NAME = 80;

/**
 * @param {Blob} file
 * @param {string} title What it holds.
 * @param {string} extension
 */
export function saveFile(file, title, extension) {
  const words = title.match(/[\p{L}\p{N}]+/gu) ?? [];
  saveAs(file, `${words.join("-").slice(0, LONGEST_NAME)}.${extension}`);
}

/**
 * Under the name that the service gives it, which says what it holds.
 * @param {Call} call
 */
export async function savePublication(call) {
  const response = await send(call);
  const file = await response.blob();
  const disposition = response.headers.get("Content-Disposition") ?? "";
  const name = /filename\*=UTF-8''([^;]+)/i.exec(disposition) ?? /filename="?([^";]+)/i.exec(disposition);
  if (name) saveAs(file, decodeURIComponent(name[1]));
  else saveFile(file, t("table.title"), "xlsx");
}

/**
 * @param {Call} call
 * @param {string} title
 */
export async function saveWorkbook(call, title) {
  saveFile(await fileOf(withQuery(call, { format: "xlsx" })), title, "xlsx");
}

/**
 * Where the comma is the decimal mark, Excel expects semicolons between fields.
 * @param {Call} call
 * @param {string} title
 */
export async function saveCsv(call, title) {
  const asCsv = withQuery(call, { format: "csv", csvStyle: decimalMark() === "," ? "semicolon" : "comma" });
  const isBatch = call.path.startsWith("batch/");
  saveFile(await (isBatch ? wholeCsv(asCsv) : fileOf(asCsv)), title, "csv");
}

/**
 * @param {Blob} file
 * @param {string} name
 */
function saveAs(file, name) {
  const href = URL.createObjectURL(file);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), SAVING_TIME_MS);
}

/** @param {Call} call */
async function fileOf(call) {
  const response = await send(call);
  return response.blob();
}

/**
 * A batch's CSV file, without the closing row that shows it to be whole.
 * @param {Call} call
 */
async function wholeCsv(call) {
  const file = await fileOf(withQuery(call, WITH_END));
  const closingRow = CLOSING_ROW.exec(await file.slice(-TAIL_BYTES).text())?.[1];
  if (!closingRow) throw unanswered(t("problem.cutShort"));
  return file.slice(0, -closingRow.length, file.type);
}
