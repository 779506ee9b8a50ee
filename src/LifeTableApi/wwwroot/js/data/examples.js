// Data to try the page with, from the files of examples/, which the service ships beside the page.

import { t, term } from "../language.js";
import { newId, work } from "../work/work.js";
import { addText } from "./sources.js";

export const EXAMPLES = { counts: addCounts, rates: addRates, ratios: addRatios, censuses: addCensuses };

async function addCounts() {
  const { age, deaths, population, years, sex } = JSON.parse(await exampleText("from-counts.json"));
  const yearlyDeaths = deaths.map((/** @type {number} */ count) => Math.round(count / years));
  const text = columnsText([term("age"), term("deaths"), term("population")], [age, yearlyDeaths, population]);
  addText(text, { name: t("example.counts"), options: { sex } });
}

/** As if it had been pasted from a spreadsheet in the user's language. */
async function addRates() {
  const [, ...rows] = (await exampleText("chile-1970-rates.csv")).trim().split("\n");
  const headings = [term("year"), term("age"), `mx ${term("male")}`, `mx ${term("female")}`].join(",");
  const text = [headings, ...rows.map((row) => `1970,${row}`)].join("\n").replaceAll(",", "\t");
  addText(text, { name: t("example.rates") });
}

async function addRatios() {
  addText(await exampleText("moya-ratios.tsv"), { name: t("example.ratios"), options: { sex: "male" } });
}

async function addCensuses() {
  const { first, second } = JSON.parse(await exampleText("completeness.json"));
  const id = newId();
  work.steps[`${id}-completeness`] = { "first.date": first.date, "second.date": second.date };
  addText(await exampleText("mozambique-women.csv"), { id, name: t("example.censuses") });
}

/**
 * @param {string[]} headings
 * @param {number[][]} columns
 */
function columnsText(headings, columns) {
  const rows = columns[0].map((_, row) => columns.map((column) => column[row]));
  return [headings, ...rows].map((cells) => cells.join("\t")).join("\n");
}

/** @param {string} fileName */
export async function exampleText(fileName) {
  const response = await fetch(`examples/${fileName}`);
  return response.text();
}
