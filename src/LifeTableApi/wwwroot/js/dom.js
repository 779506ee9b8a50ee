// Making elements.

/** @typedef {Node | string | false | undefined} Child One that is false or undefined is left out. */

/**
 * Makes an element. Strings become text nodes, so a user's text is never read as markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties] Those that are undefined are left out.
 * @param {Child[]} children
 */
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  const given = Object.entries(properties).filter(([, value]) => value !== undefined);
  Object.assign(made, Object.fromEntries(given));
  made.append(...present(children));
  return made;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {Child[]} children
 */
export function svgElement(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...present(children));
  return made;
}

/**
 * @param {string} className
 * @param {Child[]} children
 */
export function box(className, ...children) {
  return element("div", { className }, ...children);
}

/**
 * @param {string} label
 * @param {() => unknown} onclick
 */
export function button(label, onclick, className = "") {
  return element("button", { type: "button", onclick, className }, label);
}

/**
 * One of several buttons, of which the chosen one stays pressed.
 * @param {string} label
 * @param {boolean} isChosen
 * @param {() => unknown} onclick
 */
export function toggle(label, isChosen, onclick) {
  return element("button", { type: "button", onclick, ariaPressed: String(isChosen) }, label);
}

/**
 * @param {string} label What a screen reader calls the row.
 * @param {HTMLButtonElement[]} toggles
 */
export function tabRow(label, toggles) {
  return element("div", { className: "tabs", role: "group", ariaLabel: label }, ...toggles);
}

/**
 * @param {string} label
 * @param {string} address After the #.
 */
export function link(label, address, className = "") {
  return element("a", { href: `#${address}`, className }, label);
}

/**
 * One of several links, of which one leads to what is shown.
 * @param {string} label
 * @param {string} address
 * @param {boolean} isCurrent
 */
export function currentLink(label, address, isCurrent, className = "") {
  return Object.assign(link(label, address, className), { ariaCurrent: isCurrent ? "page" : null });
}

/** @param {Child[]} children */
export function note(...children) {
  return element("p", { className: "muted" }, ...children);
}

/**
 * One entry of a list of names and values.
 * @param {string} name
 * @param {string} value
 * @param {string} [aside]
 */
export function definition(name, value, aside) {
  const asideView = aside && element("dd", { className: "aside" }, aside);
  return element("div", {}, element("dt", {}, name), element("dd", {}, value), asideView);
}

/**
 * What most users can do without, folded away.
 * @param {string} title
 * @param {Child[]} children
 */
export function folded(title, ...children) {
  return element("details", {}, element("summary", {}, title), box("stack", ...children));
}

/**
 * A table that scrolls on its own, by keyboard too. Each row's first cell heads it.
 * @param {string} label What a screen reader calls it.
 * @param {Child[]} headings
 * @param {Child[][]} rows
 */
export function grid(label, headings, rows, className = "") {
  const headingCells = headings.map((heading) => element("th", { scope: "col" }, heading));
  const head = element("thead", {}, element("tr", {}, ...headingCells));
  const body = element("tbody", {}, ...rows.map(gridRow));
  return scroller(label, element("table", {}, head, body), className);
}

/**
 * @param {string} label
 * @param {HTMLTableElement} table
 * @param {string} className
 */
export function scroller(label, table, className) {
  return element("div", { className: `scroll ${className}`, tabIndex: 0, role: "group", ariaLabel: label }, table);
}

/** @param {Child[]} row */
function gridRow([heading, ...contents]) {
  const cells = contents.map((content) => element("td", {}, content));
  return element("tr", {}, element("th", { scope: "row" }, heading), ...cells);
}

/** @param {Child[]} children */
function present(children) {
  return children.filter((child) => child !== undefined && child !== false);
}
