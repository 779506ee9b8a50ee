// The first step: the user's files, the role of each, and how they were understood.

/** @import { Upload } from "../data/uploads.js" */
/** @import { Problem } from "../service/types.js" */
/** @import { Source } from "../work/work.js" */
import { cellsView } from "../data/cells.js";
import { SHOWN_SOURCE, readingForm } from "../data/reading.js";
import {
  CENSUSES,
  ROLES,
  SURVEY_ROLES,
  UNUSED,
  WHOLE,
  mortalitySources,
  partOf,
  roleOf,
  setRole,
  sourcesAs,
  supersededSources,
  useTogether,
} from "../data/roles.js";
import { editText, latestDrop, removeSource } from "../data/sources.js";
import { uploads } from "../data/uploads.js";
import { box, button, definition, element, folded, link, note, tabRow, toggle } from "../dom.js";
import { look, setLook } from "../drawing.js";
import { formView, selectOf, valueOfTarget } from "../forms/controls.js";
import { narrowed } from "../forms/form.js";
import { calculationName } from "../forms/marks.js";
import { joinLabels, t, term, wordsFor } from "../language.js";
import { awaited, awaitedQuietly, problemCard } from "../results/awaited.js";
import { card, headline, madeFrom } from "../results/cards.js";
import { countText, failuresView } from "../results/table-picker.js";
import { ifAtHand } from "../service/answers.js";
import { Refusal } from "../service/refusal.js";
import { buildForm, dataProblem, uncorrectedSet } from "../tables/built.js";
import { SEXES, built, chosenTable } from "../tables/table-set.js";
import { work } from "../work/work.js";
import { dataScope, stepView, wayOn } from "./layout.js";
import { dropZone, pasteForm, textArea } from "./welcome.js";

// More are summed up by the first and the last.
const MOST_NAMES_LISTED = 4;

/**
 * What each route reads from the columns of numbers.
 * @type {Record<string, string>}
 */
const MEASURES_BY_ROUTE = {
  "from-rates": "mx",
  "from-probabilities": "qx",
  "from-survivors": "lx",
  "from-person-years": "nLx",
  "from-survival-ratios": "ratios",
  "from-censuses": "population",
};

export function dataView() {
  return stepView({ step: "data", ways, side, output, forms: () => [] });
}

function ways() {
  const hasTables = built(uncorrectedSet().tables).length > 0;
  return [wayOn("check"), hasTables && wayOn("build", true)];
}

function side() {
  const superseded = ifAtHand(supersededSources) ?? [];
  const areEarlier = superseded.some(({ drop }) => drop < latestDrop());
  const together = areEarlier && button(t("data.useTogether"), useTogether, "pointer");
  const files = card(
    element("ul", { className: "sources", ariaLabel: t("data.files") }, ...work.sources.map(sourceItem)),
    superseded.length > 0 && element("p", { className: "caution" }, t("data.superseded"), " ", together),
    dropZone(t("data.addFiles")),
    folded(t("data.pasteMore"), pasteForm()),
  );
  return [files, awaitedQuietly("reading", readingCard)];
}

/** @param {Source} source */
function sourceItem(source) {
  const role = ifAtHand(() => roleOf(source));
  const offered = source.isRequest ? [WHOLE, UNUSED] : ROLES;
  const choices = offered.map((value) => ({ value, label: wordsFor(`role.${value}`) ?? value }));
  const select = role && selectOf(choices, role, (chosen) => setRole(source, chosen));
  if (select) select.ariaLabel = t("data.roleOf", { name: source.name });

  const remove = button("×", () => removeSource(source), "remove");
  remove.ariaLabel = t("data.remove", { name: source.name });
  remove.title = remove.ariaLabel;

  const className = `source ${role === UNUSED ? "unused" : ""}`;
  const name = element("strong", {}, ...breakable(source.name));
  return element("li", { id: `source-${source.id}`, className }, name, remove, select ?? note(t("waiting.reading")));
}

/**
 * A long name breaks between its words, though no blanks part them.
 * @param {string} fileName
 */
function breakable(fileName) {
  return fileName.split(/(?<=_)/).flatMap((word) => [word, element("wbr")]);
}

function readingCard() {
  const source = shownSource();
  if (!source) return [];

  const upload = uploadOf(source);
  const shared = upload && upload.sources.length > 1 ? upload.forms.at(-1) : undefined;
  const own = upload?.forms.find((form) => form.given === source.options) ?? readingForm(source);
  const title = element("h3", {}, t("data.howToRead"));
  return [
    card(
      title,
      upload && censusDates(upload),
      shared && formView(shared),
      formView(own, shared && t("data.optionsOf", { name: source.name })),
    ),
  ];
}

/**
 * Files seldom hold them, and nothing can be built without them.
 * @param {Upload} upload
 */
function censusDates(upload) {
  const dates = narrowed(buildForm(upload), (field) => field.kind === "date" && !field.isFolded);
  return dates.fields.length > 0 && formView(dates);
}

function output() {
  const refused = (/** @type {Problem} */ problem) => problemCard(problem, dataScope(), censusesButton());
  const surveys = sourcesAs(...SURVEY_ROLES);
  const hasOnlySurveys = surveys.length > 0 && mortalitySources().length === 0;
  const found = !hasOnlySurveys && awaited("found", () => [foundCard()], refused);
  return [found, ...surveys.map(surveyCard), awaited("cells", cellsCard)];
}

/** @param {Source} source */
function surveyCard(source) {
  const route = roleOf(source);
  const estimate = link(calculationName(route), `correct/${route}`, "button onward");
  return card(box("headline", t("data.holdsSurvey", { name: source.name }), estimate));
}

/** A population alone may be of two censuses, but may as well be two years' estimates: only the user knows. */
function censusesButton() {
  const sources = mortalitySources();
  const isPopulationAlone = sources.length === 1 && roleOf(sources[0]) === "population";
  return isPopulationAlone && button(t("data.holdsTwoCensuses"), () => setRole(sources[0], CENSUSES));
}

function foundCard() {
  const { tables, origin } = uncorrectedSet();
  const usable = built(tables);
  if (usable.length === 0) throw new Refusal(/** @type {Problem} */ (chosenTable(tables).error));

  const facts = [
    { label: t("data.kind"), values: uploads().map((upload) => calculationName(upload.route)) },
    { label: t("data.populations"), values: usable.map((table) => table.name) },
    { label: t("data.years"), values: usable.map((table) => table.period).sort() },
    { label: t("field.sex"), values: SEXES.filter((sex) => usable.some((table) => table.sex === sex)).map(term) },
  ];
  const known = facts.filter(({ values }) => values.some(Boolean));
  const items = known.map(({ label, values }) => definition(label, listed(values)));
  return box(
    "found card",
    headline(t("data.found", { tables: countText(usable) })),
    element("dl", { className: "facts" }, ...items),
    failuresView(tables),
    madeFrom({ ...origin, steps: [] }),
  );
}

/** @param {string[]} values */
function listed(values) {
  const distinct = [...new Set(values)].filter(Boolean);
  if (distinct.length <= MOST_NAMES_LISTED) return distinct.join(", ");
  return `${distinct[0]} … ${distinct.at(-1)} (${distinct.length})`;
}

function cellsCard() {
  const source = shownSource();
  if (!source) return [];

  const withCells = work.sources.filter((other) => !other.isRequest);
  const toggles = withCells.map((other) => toggle(other.name, other === source, () => setLook(SHOWN_SOURCE, other.id)));
  const problem = ifAtHand(dataProblem);
  const marked = problem && sourceOfProblem(problem) === source ? problem : undefined;
  return [
    card(
      toggles.length > 1 ? tabRow(t("data.files"), toggles) : headline(joinLabels(t("cells.title"), source.name)),
      awaited(
        `cells-${source.id}`,
        () => cellsView(source, measureOf(source), marked),
        () => note(t("cells.none")),
      ),
      source.text !== undefined && textEditor(source, source.text),
    ),
  ];
}

/**
 * @param {Source} source
 * @param {string} text
 */
function textEditor(source, text) {
  const area = textArea(text);
  area.id = `text-${source.id}`;
  area.ariaLabel = t("data.editText");
  area.onchange = (event) => editText(source, valueOfTarget(event));
  return folded(t("data.editText"), area);
}

/** The one that the user chose, or else the one at fault, or else the first in use. */
function shownSource() {
  const withCells = work.sources.filter((source) => !source.isRequest);
  const chosen = withCells.find((source) => source.id === look(SHOWN_SOURCE));
  const problem = ifAtHand(dataProblem);
  const inUse = withCells.find((source) => roleOf(source) !== UNUSED);
  return chosen ?? (problem && sourceOfProblem(problem)) ?? inUse;
}

/** @param {Problem} problem */
function sourceOfProblem({ detail, errors = {} }) {
  const sources = mortalitySources().filter((source) => !source.isRequest);
  if (sources.length === 1) return sources[0];

  const parts = Object.keys(errors).map((path) => path.split(/[.[]/)[0]);
  return sources.find((source) => parts.includes(partOf(source)) || detail.startsWith(`⟦${partOf(source)}⟧`));
}

/** @param {Source} source */
function uploadOf(source) {
  return uploads().find((upload) => upload.sources.includes(source));
}

/** @param {Source} source */
function measureOf(source) {
  const role = roleOf(source);
  if (role === WHOLE) return MEASURES_BY_ROUTE[uploadOf(source)?.route ?? ""] ?? "values";
  return SURVEY_ROLES.includes(role) || role === UNUSED ? "values" : partOf(source);
}
