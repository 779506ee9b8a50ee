// What stands around every view: the masthead, the steps, and the latest notice.

import { hasTwoCensuses } from "../calculations/defective.js";
import { box, button, currentLink, element } from "../dom.js";
import { redraw } from "../drawing.js";
import { selectOf } from "../forms/controls.js";
import { NO_SCOPE, inWords } from "../forms/marks.js";
import { LANGUAGES, language, setLanguage, t, wordsFor } from "../language.js";
import { announce, attempt, notice } from "../notices.js";
import { ifAtHand } from "../service/answers.js";
import { isApplied } from "../tables/data-forms.js";
import { EXTENSION, openWork, saveWork } from "../work/saved-file.js";
import { changeWithUndo, emptyWork, work } from "../work/work.js";
import { OPTIONAL_STEPS, STEPS } from "./addresses.js";
import { fileInput } from "./welcome.js";

export function masthead() {
  const logo = element("img", { src: "icon.svg", alt: "", width: 26, height: 26 });
  const languages = selectOf(LANGUAGES, language, (tag) => {
    setLanguage(tag);
    announce(undefined);
    redraw();
  });
  languages.id = "language";
  languages.ariaLabel = t("language.label");

  const hasWork = work.sources.length + work.kept.length > 0;
  const opener = fileInput("work", ([file]) => openWork(file), { accept: `.${EXTENSION}` });
  const workButtons = element(
    "div",
    { className: "work-buttons", role: "group", ariaLabel: t("work.label") },
    element("label", { className: "opener" }, t("work.open"), opener),
    hasWork && button(t("work.save"), () => attempt(saveWork), "save"),
    hasWork && button(t("work.clear"), clearWork, "clear"),
  );
  const api = element("a", { href: "swagger" }, "API");
  return element(
    "header",
    { className: "masthead" },
    element("h1", {}, logo, "LifeTableApi"),
    workButtons,
    api,
    languages,
  );
}

/** @param {string} current */
export function stepList(current) {
  const items = STEPS.map((step, index) => {
    const isOptional = OPTIONAL_STEPS.includes(step);
    const isInUse = isOptional && ifAtHand(() => isApplied(step) || (step === "correct" && hasTwoCensuses()));
    const state = isOptional && element("small", {}, isInUse ? t("steps.inUse") : t("steps.optional"));
    const className = `step ${isOptional ? "optional" : ""} ${isInUse ? "in-use" : ""}`;
    const mark = element("span", { className: "mark", ariaHidden: "true" }, isInUse ? "✓" : String(index + 1));
    const words = element("span", { className: "words" }, wordsFor(`step.${step}`), " ", state);
    const ariaCurrent = step === current ? "step" : undefined;
    return element("li", {}, element("a", { href: `#${step}`, className, ariaCurrent }, mark, words));
  });

  const tools = currentLink(t("step.tools"), "tools", current === "tools", "step tools");
  return element(
    "nav",
    { className: "steps", ariaLabel: t("steps.label") },
    element("ol", {}, ...items, element("li", {}, tools)),
  );
}

export function noticeLine() {
  const region = element("div", { className: "notices", role: "status" });
  if (!notice) return region;

  const { text, action, isProblem } = notice;
  const dismiss = button("×", () => announce(undefined), "remove");
  dismiss.ariaLabel = t("notice.dismiss");

  function act() {
    announce(undefined);
    action?.run();
  }
  const words = element("span", {}, inWords(text, NO_SCOPE));
  region.append(box(`notice ${isProblem ? "failure" : ""}`, words, action && button(action.label, act), dismiss));
  return region;
}

function clearWork() {
  changeWithUndo(t("work.cleared"), emptyWork());
  location.hash = STEPS[0];
}
