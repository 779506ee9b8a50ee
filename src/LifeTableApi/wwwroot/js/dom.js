// Making and finding elements.

/**
 * Makes an element. Strings become text nodes, so a user's text is never read as markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 * @param {(Node | string | undefined)[]} children
 */
export function element(tag, properties, ...children) {
  const made = document.createElement(tag);
  Object.assign(made, properties);
  made.append(...children.filter((child) => child !== undefined));
  return made;
}

/**
 * An element that the page must have, of the kind that it must be.
 * @template {Element} Kind
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => Kind} kind
 */
export function find(parent, selector, kind) {
  const found = parent.querySelector(selector);
  if (found instanceof kind) return found;
  throw new Error(`The page has no ${selector}`);
}

/**
 * @param {string} label
 * @param {() => unknown} onclick
 */
export function button(label, onclick, className = "") {
  return element("button", { type: "button", onclick, className }, label);
}

/**
 * A table that scrolls on its own, by keyboard too. Each row's first cell heads it.
 * @param {string} label What a screen reader calls it.
 * @param {(string | Node)[]} headings
 * @param {(string | Node)[][]} rows
 */
export function grid(label, headings, rows) {
  const headingCells = headings.map((heading) => element("th", { scope: "col" }, heading));
  const head = element("thead", {}, element("tr", {}, ...headingCells));
  const body = element("tbody", {}, ...rows.map(gridRow));
  const table = element("table", {}, head, body);
  return element("div", { className: "scroll", tabIndex: 0, role: "region", ariaLabel: label }, table);
}

/** @param {(string | Node)[]} row */
function gridRow([heading, ...contents]) {
  const cells = contents.map((content) => element("td", {}, content));
  return element("tr", {}, element("th", { scope: "row" }, heading), ...cells);
}
