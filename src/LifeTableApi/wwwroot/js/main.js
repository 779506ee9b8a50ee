// Starts the views, shows the one that the address names, and keeps the page in the user's language.

/** @import { MessageKey } from "./language.js" */
import { find } from "./dom.js";
import { language, nextLanguage, switchLanguage, t } from "./language.js";
import { buildView } from "./views/build.js";
import { compareView } from "./views/compare.js";
import { modelsView } from "./views/models.js";
import { projectView } from "./views/project.js";
import { ratiosView } from "./views/ratios.js";

/** By their names in the address and in index.html. The first is the one that the page opens on. */
const VIEWS = {
  build: buildView,
  ratios: ratiosView,
  project: projectView,
  models: modelsView,
  compare: compareView,
};

const languageButton = find(document, "#language", HTMLButtonElement);

const views = Object.entries(VIEWS).map(([name, start]) => {
  const hash = `#${name}`;
  const link = find(document, `nav a[href="${hash}"]`, HTMLElement);
  const section = find(document, `[data-view=${name}]`, HTMLElement);
  return { hash, link, section, ...start(section) };
});

// After the views have started, since one adds fields of its own.
translateFixedTexts();
openView();

addEventListener("hashchange", () => {
  const section = openView();
  find(section, "h2", HTMLElement).focus();
});

languageButton.addEventListener("click", () => {
  switchLanguage();
  translateFixedTexts();
  for (const view of views) view.translate();
});

function openView() {
  const current = views.find((view) => view.hash === location.hash) ?? views[0];
  for (const view of views) {
    view.section.hidden = view !== current;
    view.link.ariaCurrent = view === current ? "page" : null;
  }
  current.enter?.();
  return current.section;
}

function translateFixedTexts() {
  document.documentElement.lang = language;
  for (const { node, text } of textsNamedBy("data-t")) node.textContent = text;
  for (const { node, text } of textsNamedBy("data-t-label")) node.setAttribute("aria-label", text);
  for (const { node, text } of textsNamedBy("data-t-placeholder")) node.setAttribute("placeholder", text);

  const next = nextLanguage();
  languageButton.textContent = next.name;
  languageButton.lang = next.tag;
}

/**
 * Each element that has the attribute, with the message that the attribute names.
 * @param {string} attribute
 */
function textsNamedBy(attribute) {
  return [...document.querySelectorAll(`[${attribute}]`)].map((node) => {
    const key = /** @type {MessageKey} */ (node.getAttribute(attribute));
    return { node, text: t(key) };
  });
}
