// The API's shapes, as far as the page uses them.

/**
 * @typedef {"male" | "female" | "both"} Sex
 * @typedef {{code: string, age: number | null, message: string}} Warning
 * @typedef {{status: number, code: string, detail: string, errors?: Record<string, string[]>, sheet?: string, cells?: string[]}} Problem
 * @typedef {{sheet?: string, firstRow: number, lastRow: number, columns: Record<string, string>}} Read
 * @typedef {{age: number[], lx: number[], ax: number[], qx: number[], ex: number[]} & Record<string, number[]>} Columns
 * @typedef {{name: string, l5?: number, l5Range?: [number, number], level?: number}} Method
 * @typedef {{sex: Sex, e0: number | null, table: Columns, method: Method, warnings: Warning[], date?: number, key?: Record<string, string>, read?: Read[]}} LifeTable
 * @typedef {{sex: Sex | null, e0?: number | null, key: Record<string, string> | null, warnings?: Warning[], error?: Problem}} Summary
 * @typedef {{sex: Sex, method: Method, periods: LifeTable[], warnings: Warning[]}} Projection
 * @typedef {{male: Projection, female: Projection, gaps: {gap: number}[], method: Method, warnings: Warning[]}} ProjectionBySex
 * @typedef {{difference: number, age: number[], contribution: number[], exFirst: number[], exSecond: number[], method: Method, warnings: Warning[]}} Comparison
 * @typedef {{family: string, level?: number, e0: number, rmsError: number}} Fit
 * @typedef {{best: Fit, fits: Fit[], method: Method, warnings: Warning[]}} Fits
 * @typedef {{sheet?: string, rows: {number: number, cells: string[]}[]}} Preview
 */

/**
 * One call to the API. Its result, chart, downloads and curl command all come from this, so they can't disagree.
 * @typedef {object} Call
 * @property {string} path Under /api/v1.
 * @property {Record<string, string>} [query]
 * @property {object} [json]
 * @property {string | File} [data] Pasted text or a file.
 * @property {File} [population] The second part of a pair of counts.
 */

/**
 * @typedef {object} View
 * @property {() => void} [enter] Runs each time the view is opened.
 * @property {() => void} translate Runs after the language has changed.
 */

export {};
