// The calculations that stand outside the steps, each with its form and its result.

/** @import { Tool } from "../calculations/tools.js" */
/** @import { Form } from "../forms/form.js" */
import { TOOLS, nameOfTable } from "../calculations/tools.js";
import { currentLink, element, note } from "../dom.js";
import { formView, selectOf } from "../forms/controls.js";
import { entriesOf, formOf, requestOf, valuesOf } from "../forms/form.js";
import { calculationName } from "../forms/marks.js";
import { joinLabels, t, term, wordsFor } from "../language.js";
import { awaited } from "../results/awaited.js";
import { card } from "../results/cards.js";
import { answer } from "../service/answers.js";
import { finalSet } from "../tables/smoothed.js";
import { scopeOf, stepView } from "./layout.js";
import { LIBRARY } from "./library.js";
import { toolCards } from "./tool-results.js";

/** @param {string} id */
export function toolsView(id) {
  const pages = [...TOOLS.map(pageOf), ...LIBRARY];
  const page = pages.find((other) => other.calculation.id === id) ?? pages[0];
  const { calculation } = page;
  const form = () => formOf(calculation, `tools/${calculation.id}`);

  const choices = pages.map((other) => ({ value: other.calculation.id, label: calculationName(other.calculation.id) }));
  const select = selectOf(choices, calculation.id, (chosen) => location.assign(`#tools/${chosen}`));
  const links = choices.map(({ value, label }) => currentLink(label, `tools/${value}`, value === calculation.id));
  const tabs = element("nav", { className: "tool-list", ariaLabel: t("step.tools") }, ...links);
  const side = () => [
    card(
      element("label", { className: "field tool-choice" }, t("tools.which"), select),
      note(wordsFor(`about.${calculation.id}`)),
      awaited(`tool-${calculation.id}`, () => [formView(form())]),
    ),
  ];
  return stepView({
    step: "tools",
    part: calculation.id,
    tabs,
    needsNoData: true,
    ways: () => [],
    side,
    output: () => page.output(form()),
    forms: () => [form()],
  });
}

/** @param {Tool} tool */
function pageOf(tool) {
  /** @param {Form} form */
  function output(form) {
    const values = valuesOf(form);
    const request = requestOf(form);
    const call = { path: tool.routes[0], json: tool.complete?.(request, values) ?? request };

    const tableFields = entriesOf(form).filter(({ field, value }) => field.isTable && value);
    const names = tableFields.map(({ field }) => nameOfTable(values, field.name));
    const usesData = tableFields.some(({ value }) => value.startsWith("table:")) || tool.readsData;
    const { sources, steps } = usesData ? finalSet().origin : { sources: [], steps: [] };
    const origin = { sources, steps: [...steps, { name: "", forms: [form] }] };

    const result = answer(call);
    const title = joinLabels(
      values.family ? term(values.family) : calculationName(tool.id),
      result.table && term(result.sex),
    );
    return toolCards(result, { call, origin, title, names }, scopeOf(form));
  }
  return { calculation: tool, output };
}
