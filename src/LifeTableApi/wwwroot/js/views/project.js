/** @import { Call, Projection, ProjectionBySex, View } from "../types.js" */
/** @import { Presentation } from "../panel.js" */
import { receive, withQuery } from "../api.js";
import { button, element, find, grid } from "../dom.js";
import { field, fill, setOptions, showRelevant, values, wire } from "../forms.js";
import { number, t } from "../language.js";
import { lifeTableGrid } from "../life-table.js";
import { chartTabs, Panel } from "../panel.js";
import { shelf, shelfOptions, shelveChile, shelved } from "../shelf.js";

// One past the service's limit, so that the service says why.
const MOST_DATES = 501;

/**
 * @param {HTMLElement} section
 * @returns {View}
 */
export function projectView(section) {
  const form = find(section, "form", HTMLFormElement);
  const sides = ["first", "second"].map((name) => ({
    name,
    box: find(form, `[data-side=${name}]`, HTMLFieldSetElement),
  }));
  for (const { name, box } of sides) {
    box.append(find(document, "#side", HTMLTemplateElement).content.cloneNode(true));
    for (const input of box.querySelectorAll("input")) input.name = `${name}.${input.name}`;
  }

  /** @type {Panel} */
  const panel = new Panel(find(section, ".output", HTMLElement), "projectEmpty", wire(form, project, loadExample));
  const year = new Date().getFullYear();
  let [stored, newest] = [["celade-1982"], shelf[0]];

  fill(form, { initialDate: year, lastDate: year + 30, limitDate: year + 80, targetDate: year + 30 });
  form.addEventListener("change", ({ target }) => (target === field(form, "first") ? pairUp() : refresh()));

  function refresh() {
    setOptions(field(form, "limit"), [
      ...stored.map((name) => /** @type {[string, string]} */ ([name, name])),
      [":west", t("west")],
    ]);
    setOptions(field(form, "first"), shelfOptions());
    const sex = shelved(field(form, "first").value)?.sex;
    setOptions(field(form, "second"), [
      ["", t("none")],
      ...shelfOptions(shelf.filter((other) => sex !== "both" && other.sex !== "both" && other.sex !== sex)),
    ]);
    for (const { name, box } of sides) {
      const table = shelved(field(form, name).value);
      box.hidden = !table;
      find(box, "legend", HTMLLegendElement).textContent = table ? t(table.sex) : "";
      field(box, `${name}.limitE0`).setAttribute(
        "placeholder",
        field(form, "limit").value === ":west" ? "85" : t("optional"),
      );
    }
    showRelevant(form);
  }

  /** Offers the other sex's table from the same source, if there is one. */
  function pairUp() {
    refresh();
    const first = shelved(field(form, "first").value);
    fill(form, {
      second:
        shelf.find(
          (other) =>
            first?.sex !== "both" && other.name === first?.name && other.sex !== first.sex && other.sex !== "both",
        )?.id ?? "",
    });
    refresh();
  }

  async function loadExample() {
    const { male, female } = await shelveChile();
    newest = shelf[0];
    refresh();
    fill(form, {
      first: male,
      limit: "celade-1982",
      method: "logit",
      initialDate: 1970,
      lastDate: 1998,
      step: 5,
      pace: "logistic",
      targetDate: 1998,
      limitDate: 2050,
    });
    refresh();
    fill(form, {
      second: female,
      "first.floor": 50,
      "first.targetE0": 66.55,
      "first.limitE0": "",
      "second.floor": 55,
      "second.targetE0": 73,
      "second.limitE0": "",
    });
    refresh();
  }

  function project() {
    const given = values(form);
    const [initialDate, lastDate, step] = [given.initialDate, given.lastDate, given.step].map(Number);

    // Counted back from the last date, so that it is always among them.
    const count = Math.min(MOST_DATES, Math.max(1, Math.ceil((lastDate - initialDate) / step)));
    const shared = {
      initialDate,
      method: given.method,
      dates: Array.from({ length: count }, (_, i) => Number((lastDate - (count - 1 - i) * step).toFixed(6))),
    };
    const parts = sides.flatMap(({ name }) => {
      const table = shelved(given[name]);
      return table
        ? [{ sex: table.sex, part: { initial: table.table, limit: limit(given, name), pace: pace(given, name) } }]
        : [];
    });

    const call =
      parts.length === 2
        ? {
            path: "projections/by-sex",
            json: { ...shared, ...Object.fromEntries(parts.map(({ sex, part }) => [sex, part])) },
          }
        : { path: "projections", json: { sex: parts[0].sex, ...shared, ...parts[0].part } };
    return panel.show(call, (/** @type {Projection | ProjectionBySex} */ result) => present(call, result));
  }

  return {
    async enter() {
      refresh();
      if (shelf[0] !== newest) {
        newest = shelf[0];
        fill(form, { first: newest.id });
        pairUp();
      }
      const tables = await receive({ path: "reference/tables" }).catch(() => []);
      stored = [
        ...new Set([
          ...stored,
          ...tables
            .filter((/** @type {{builtIn: boolean}} */ one) => !one.builtIn)
            .map((/** @type {{name: string}} */ one) => one.name),
        ]),
      ];
      refresh();
    },
    translate() {
      refresh();
      panel.translate();
    },
  };
}

/**
 * @param {Record<string, string>} given
 * @param {string} side
 */
function limit(given, side) {
  const e0 = given[`${side}.limitE0`] ? Number(given[`${side}.limitE0`]) : undefined;
  return given.limit === ":west" ? { family: "west", e0: e0 ?? 85 } : { stored: given.limit, e0 };
}

/**
 * @param {Record<string, string>} given
 * @param {string} side
 */
function pace(given, side) {
  const target = { date: Number(given.targetDate), e0: Number(given[`${side}.targetE0`]) };
  switch (given.pace) {
    case "target":
      return { target };
    case "logistic":
      return { logistic: { floor: Number(given[`${side}.floor`]), target } };
    case "e0":
      return {
        e0: given[`${side}.e0`]
          .trim()
          .split(/,?[\s;]+/)
          .map((value) => Number(value.replace(",", "."))),
      };
    default:
      return { limitDate: Number(given.limitDate) };
  }
}

/**
 * @param {Call} call
 * @param {Projection | ProjectionBySex} result
 * @returns {Presentation}
 */
function present(call, result) {
  const [sexes, gaps] =
    "gaps" in result
      ? [[result.male, result.female], result.gaps.map((one) => number(one.gap, 2))]
      : [[result], undefined];
  const dates = sexes[0].periods.map((period) => String(period.date));
  const last = dates.length - 1;
  const tables = element("div", { className: "panel" });

  /** @param {number} i */
  const open = (i) =>
    tables.replaceChildren(
      ...sexes.flatMap((one) => [
        element("h3", {}, t("inYear", t(one.sex), dates[i])),
        lifeTableGrid(one.periods[i].table),
      ]),
    );
  open(last);

  /** @param {number} i */
  const expectancies = (i) => [
    ...sexes.map((one) => number(one.periods[i].table.ex[0], 2)),
    ...(gaps ? [gaps[i]] : []),
  ];
  const headings = [...sexes.map((one) => t(one.sex)), ...(gaps ? [t("gap")] : [])];
  const byDate = grid(
    t("chart-e0"),
    [t("date"), ...headings],
    dates.map((date, i) => [button(date, () => open(i)), ...expectancies(i)]),
  );
  byDate.classList.add("short");
  return {
    title: t("inYear", t("chart-e0"), dates[last]),
    figures: expectancies(last).map((value, i) => [headings[i], value]),
    warnings: [
      ...result.warnings,
      ...sexes.flatMap((one) =>
        [...(gaps ? one.warnings : []), ...one.periods.flatMap((period) => period.warnings)].map((warning) =>
          gaps ? { ...warning, message: `${t(one.sex)}: ${warning.message}` } : warning,
        ),
      ),
    ],
    method: gaps
      ? { ...result.method, ...Object.fromEntries(sexes.map((one) => [one.sex, one.method])) }
      : result.method,
    charts: gaps
      ? [
          ...chartTabs(call, ["e0", "gap"]),
          ...sexes.map(({ sex }) => ({
            label: `${t("chart-fan")}: ${t(sex)}`,
            call: withQuery(call, { chart: "fan", chartSex: sex }),
          })),
        ]
      : chartTabs(call, ["e0", "fan"]),
    details: [element("h3", {}, t("chart-e0")), byDate, tables],
  };
}
