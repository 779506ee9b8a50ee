/** @import { Comparison, View } from "../types.js" */
import { find, grid } from "../dom.js";
import { field, fill, setOptions, values, wire } from "../forms.js";
import { number, t } from "../language.js";
import { ageLabel } from "../life-table.js";
import { chartTabs, Panel } from "../panel.js";
import { shelf, shelfOptions, shelveChile, shelved } from "../shelf.js";

/**
 * @param {HTMLElement} section
 * @returns {View}
 */
export function compareView(section) {
  const form = find(section, "form", HTMLFormElement);

  /** @type {Panel} */
  const panel = new Panel(find(section, ".output", HTMLElement), "compareEmpty", wire(form, compare, loadExample));

  function listTables() {
    for (const name of ["first", "second"]) setOptions(field(form, name), shelfOptions());
    if (shelf.length > 1 && field(form, "first").value === field(form, "second").value)
      fill(form, { first: shelf[1].id, second: shelf[0].id });
  }

  async function loadExample() {
    const { male, female } = await shelveChile();
    listTables();
    fill(form, { first: male, second: female });
  }

  function compare() {
    const [first, second] = [values(form).first, values(form).second].map(shelved);
    const call = {
      path: "comparisons",
      json: { sex: first?.sex === second?.sex ? first?.sex : "both", first: first?.table, second: second?.table },
    };
    return panel.show(call, (/** @type {Comparison} */ result) => ({
      title: [first, second].map((one) => [one?.name, t(one?.sex ?? "")].filter(Boolean).join(" · ")).join(" → "),
      figures: [
        [t("difference"), number(result.difference, 2)],
        [t("firstTable"), number(result.exFirst[0], 2)],
        [t("secondTable"), number(result.exSecond[0], 2)],
      ],
      warnings: result.warnings,
      method: result.method,
      charts: chartTabs(call, ["contributions", "qx", "lx", "ex"]),
      details: [
        grid(
          t("chart-contributions"),
          [
            t("age"),
            `ex, ${t("firstTable").toLowerCase()}`,
            `ex, ${t("secondTable").toLowerCase()}`,
            t("contribution"),
          ],
          result.age.map((_, i) => [
            ageLabel(result.age, i),
            number(result.exFirst[i], 2),
            number(result.exSecond[i], 2),
            number(result.contribution[i], 3),
          ]),
        ),
      ],
    }));
  }

  return {
    enter: listTables,
    translate() {
      listTables();
      panel.translate();
    },
  };
}
