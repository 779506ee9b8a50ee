/** @import { Fits, LifeTable, View } from "../types.js" */
import { find, grid } from "../dom.js";
import { field, fill, setOptions, values, wire } from "../forms.js";
import { number, t } from "../language.js";
import { presentTable } from "../life-table.js";
import { chartTabs, Panel } from "../panel.js";
import { shelfOptions, shelved } from "../shelf.js";

/**
 * @param {HTMLElement} section
 * @returns {View}
 */
export function modelsView(section) {
  const [form, fitForm] = ["form", "[data-fit]"].map((selector) => find(section, selector, HTMLFormElement));

  /** @type {Panel} */
  const panel = new Panel(
    find(section, ".output", HTMLElement),
    "modelsEmpty",
    wire(form, build, () => fill(form, { family: "west", sex: "female", ages: "abridged", match: "e0", value: 70 })),
  );
  const listTables = () => setOptions(field(fitForm, "table"), shelfOptions());
  wire(fitForm, fit);

  async function build() {
    const { family, sex, ages, match, value, adultQ } = values(form);
    const age = ages === "single" ? Array.from({ length: 101 }, (_, i) => i) : undefined;
    const call = {
      path: "life-tables/from-model",
      json: { sex, family, [match]: Number(value), adultQ: adultQ ? Number(adultQ) : undefined, age },
    };
    await panel.show(call, (/** @type {LifeTable} */ result) =>
      presentTable(call, result, `${t(family)}, ${t(match)} = ${value}`),
    );
    listTables();
  }

  function fit() {
    const chosen = shelved(values(fitForm).table);
    const call = { path: "model-fits", json: { sex: chosen?.sex, table: chosen?.table } };
    return panel.show(call, (/** @type {Fits} */ { best, fits, method, warnings }) => ({
      title: t("nearest"),
      figures: [
        [t("family"), t(best.family)],
        best.level === undefined ? ["e0", number(best.e0, 2)] : [t("level"), number(best.level, 1)],
      ],
      warnings,
      method,
      charts: chartTabs(call, ["qx", "lx"]),
      details: [
        grid(
          t("nearest"),
          [t("family"), t("level"), "e0", t("misfit")],
          fits.map((one) => [t(one.family), number(one.level, 1), number(one.e0, 2), number(100 * one.rmsError, 1)]),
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
