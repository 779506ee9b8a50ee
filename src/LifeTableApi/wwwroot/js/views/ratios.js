/** @import { Call, LifeTable, View } from "../types.js" */
import { example, problemOf, receive, send, withQuery } from "../api.js";
import { find } from "../dom.js";
import { field, fill, values, wire } from "../forms.js";
import { number, t } from "../language.js";
import { presentTable } from "../life-table.js";
import { Panel } from "../panel.js";

/**
 * Gives ages to a bare list of ratios, in view, so that the user can check them.
 * @param {string} text
 */
function withAges(text) {
  const items = text
    .trim()
    .split(/[\s;]+/)
    .map((item) => item.replace(/,$/, ""));
  if (items.length < 6 || !items.every((item) => /^[01][.,]\d+$/.test(item))) return text;
  return items
    .map(
      (item, i) =>
        `${i === 0 ? "Pb" : i === items.length - 1 ? `${5 * i - 5}+` : `${5 * i - 5}-${5 * i - 1}`}\t${item}`,
    )
    .join("\n");
}

/**
 * @param {HTMLElement} section
 * @returns {View}
 */
export function ratiosView(section) {
  const [form, tuner, notice] = [
    find(section, "form", HTMLFormElement),
    find(section, ".tuner", HTMLElement),
    find(section, "#no-l5", HTMLElement),
  ];
  const [slider, typed] = ["#l5-slider", "#l5-number"].map((id) => find(section, id, HTMLInputElement));
  const keepsSmooth = find(tuner, "[value=smooth]", HTMLInputElement);

  /** @type {Panel} */
  const panel = new Panel(
    find(section, ".output", HTMLElement),
    "ratiosEmpty",
    wire(
      form,
      () => solve(),
      async () => fill(form, { text: await example("moya-ratios.tsv"), sex: "male" }),
    ),
  );

  /** @type {{call: Call, smooth: LifeTable, automatic?: LifeTable} | undefined} */
  let solved;
  let [drawing, stale] = [false, false];

  slider.addEventListener("input", () => setL5(slider.value));
  typed.addEventListener("change", () => typed.value && setL5(typed.value));
  find(tuner, ".choice", HTMLElement).addEventListener("change", draw);
  find(tuner, "#l5-automatic", HTMLElement).addEventListener("click", () => setL5(automaticL5()));

  const automaticL5 = () => solved?.automatic?.method.l5?.toFixed(1) ?? "";

  /** @param {string} l5 */
  function setL5(l5) {
    slider.value = typed.value = l5;
    find(tuner, "[value=moya]", HTMLInputElement).checked = true;
    draw();
  }

  async function solve(keepL5 = false) {
    fill(form, { text: withAges(field(form, "text").value) });
    const { text, sex } = values(form);
    const call = { path: "batch/from-survival-ratios", query: { sex, item: "1" }, data: text ?? "" };
    tuner.hidden = notice.hidden = true;
    try {
      solved = { call, smooth: await receive(call) };
    } catch (failure) {
      solved = undefined;
      return panel.fail(problemOf(failure), call);
    }

    /** @param {string} message */
    const say = (message) => Object.assign(notice, { textContent: message, hidden: false });
    const summaries = await send({ ...call, query: { sex, columns: "e0" } }).then(
      (answer) => answer.text(),
      () => "",
    );
    if (summaries.trim().includes("\n")) say(t("firstOfMany"));
    solved.automatic = await receive(withQuery(call, { method: "moya" })).catch(
      (failure) => void say(problemOf(failure).detail),
    );

    const range = solved.automatic?.method.l5Range;
    tuner.hidden = !range;
    if (range) [slider.min, slider.max] = [String(Math.floor(range[0]) + 1), String(Math.ceil(range[1]) - 1)];
    if (range && !keepL5) setL5(automaticL5());
    else await draw();
  }

  /** One drawing at a time, always ending on the slider's last position. */
  async function draw() {
    stale = true;
    if (drawing) return;
    for (drawing = true; stale && solved;) {
      stale = false;
      await drawOnce(solved);
    }
    drawing = false;
  }

  /** @param {NonNullable<typeof solved>} all */
  async function drawOnce({ call, smooth, automatic }) {
    const moya = withQuery(call, { method: "moya", l5: typed.value });
    const kept = automatic && !keepsSmooth.checked ? moya : call;
    await panel.show(kept, (/** @type {LifeTable} */ result) => {
      const shown = presentTable(kept, result, kept === moya ? "Moya" : t("smooth"));
      if (!automatic) return shown;
      const tables = [
        ...(kept === moya ? [{ label: t("yourL5", number(Number(typed.value), 0)), table: result.table }] : []),
        { label: t("automaticL5", number(automatic.method.l5, 0)), table: automatic.table },
        { label: t("smooth"), table: smooth.table },
      ];
      shown.charts[0].call = { path: "overlays", json: { sex: result.sex, tables } };
      return shown;
    });
  }

  return { translate: () => (solved || section.querySelector(".problem") ? solve(true) : panel.translate()) };
}
