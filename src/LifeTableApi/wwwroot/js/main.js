import { find } from "./dom.js";
import { language, switchLanguage, translatePage } from "./language.js";
import { buildView } from "./views/build.js";
import { compareView } from "./views/compare.js";
import { modelsView } from "./views/models.js";
import { projectView } from "./views/project.js";
import { ratiosView } from "./views/ratios.js";

const languageButton = find(document, "#language", HTMLButtonElement);

function translate() {
  translatePage();
  [languageButton.textContent, languageButton.lang] = language === "es" ? ["English", "en"] : ["Español", "es"];
}

// Views read their lists' options as they start, and one adds fields of its own.
translate();
const views = Object.entries({
  build: buildView,
  ratios: ratiosView,
  project: projectView,
  models: modelsView,
  compare: compareView,
}).map(([name, start]) => {
  const section = find(document, `[data-view=${name}]`, HTMLElement);
  return { name, section, link: find(document, `nav a[href="#${name}"]`, HTMLElement), view: start(section) };
});
translate();

function openView() {
  const current = views.find(({ name }) => `#${name}` === location.hash) ?? views[0];
  for (const one of views)
    [one.section.hidden, one.link.ariaCurrent] = one === current ? [false, "page"] : [true, null];
  current.view.enter?.();
  return current.section;
}

openView();
addEventListener("hashchange", () => find(openView(), "h2", HTMLElement).focus());
languageButton.addEventListener("click", () => {
  switchLanguage();
  translate();
  for (const { view } of views) view.translate();
});
