// The API's shapes, as far as the page uses them, and the page's own. docs/openapi.json has the API's in full.

/** @typedef {"male" | "female" | "both"} Sex */

/** @typedef {{code: string, age: number | null, message: string}} Warning */

/** @typedef {{name: string, l5?: number, l5Range?: [number, number], level?: number}} Method */

/** @typedef {{name: string, builtIn: boolean}} StoredTable */

/**
 * @typedef {object} Problem
 * @property {number} status Zero for one that the page found by itself.
 * @property {string} code
 * @property {string} detail
 * @property {Record<string, string[]>} [errors] By field.
 * @property {string} [sheet]
 * @property {string[]} [cells] Those at fault, such as "C3".
 */

/**
 * Where in the user's data a table came from.
 * @typedef {object} Read
 * @property {string} [sheet]
 * @property {number} firstRow
 * @property {number} lastRow
 * @property {Record<string, string>} columns By what each holds. A letter and any heading, such as "D: Female".
 */

/**
 * The user's data, as the service cuts them into cells.
 * @typedef {{sheet?: string, rows: {number: number, cells: string[]}[]}} Preview
 */

/**
 * @typedef {{age: number[], lx: number[], ax: number[], qx: number[], ex: number[]} & Record<string, number[]>} Columns
 */

/**
 * @typedef {object} LifeTable
 * @property {Sex} sex
 * @property {number | null} e0 Null for a table that starts after birth.
 * @property {Columns} table
 * @property {Method} method
 * @property {Warning[]} warnings
 * @property {number} [date]
 * @property {Record<string, string>} [key]
 * @property {Read[]} [read]
 */

/**
 * One table of a batch that was asked for e0 alone.
 * @typedef {object} Summary
 * @property {Sex | null} sex
 * @property {Record<string, string> | null} key
 * @property {number | null} [e0]
 * @property {Warning[]} [warnings]
 * @property {Problem} [error]
 */

/** @typedef {{sex: Sex, method: Method, periods: LifeTable[], warnings: Warning[]}} Projection */

/**
 * @typedef {object} ProjectionBySex
 * @property {Projection} male
 * @property {Projection} female
 * @property {{gap: number}[]} gaps
 * @property {Method} method
 * @property {Warning[]} warnings
 */

/**
 * @typedef {object} Comparison
 * @property {number} difference
 * @property {number[]} age
 * @property {number[]} contribution
 * @property {number[]} exFirst
 * @property {number[]} exSecond
 * @property {Method} method
 * @property {Warning[]} warnings
 */

/** @typedef {{family: string, level?: number, e0: number, rmsError: number}} Fit */

/** @typedef {{best: Fit, fits: Fit[], method: Method, warnings: Warning[]}} Fits */

/**
 * One call to the API. Its result, chart, downloads and curl command all come from this, so they can't disagree.
 * @typedef {object} Call
 * @property {string} path Under /api/v1.
 * @property {Record<string, string>} [query]
 * @property {object} [json]
 * @property {string | File} [data] Pasted text or a file.
 * @property {File} [population] The second part of a pair of counts.
 */

/** @typedef {{label: string, value: string}} Figure */

/** @typedef {{label: string, call: Call}} ChartTab */

/**
 * How a view shows a result.
 * @typedef {object} Presentation
 * @property {string} title
 * @property {Figure[]} figures In large type, the most important first.
 * @property {Warning[]} warnings
 * @property {Method} method
 * @property {ChartTab[]} charts
 * @property {Node[]} details Below the chart.
 * @property {Node} [next] The step that usually follows.
 */

/**
 * @typedef {object} View
 * @property {() => void} [enter] Runs each time the view is opened.
 * @property {() => void} translate Runs after the language has changed.
 */

export {};
