// The API's shapes, as far as the page uses them. docs/openapi.json has them in full.

/** @typedef {"male" | "female" | "both"} Sex */

/** @typedef {Record<string, any>} Json */

/** @typedef {{code: string, message: string}} Warning */

/** @typedef {{method: Json, warnings: Warning[]}} Result */

/** @typedef {{name: string, sexes: Sex[], e0: Record<string, number>, source: string, builtIn: boolean}} StoredTable */

/**
 * @typedef {object} Problem
 * @property {string} code
 * @property {string} detail
 * @property {Record<string, string[]>} [errors] By field.
 * @property {string} [sheet]
 * @property {string[]} [cells] Those at fault, such as "C3".
 * @property {{query?: string, label: string}[]} [fixes]
 */

/**
 * Where in the user's data a table came from. Each column is a letter and any heading, such as "D: Female".
 * @typedef {{sheet?: string, firstRow: number, lastRow: number, columns: Record<string, string>}} Read
 */

/** @typedef {{letter: string, role: string, measure?: string, sex?: Sex}} OutlineColumn */

/**
 * The user's data, as the service cuts them into cells and understands them.
 * @typedef {object} Preview
 * @property {string} [sheet]
 * @property {{number: number, cells: string[]}[]} rows
 * @property {{sheets: string[], rows: {number: number, role: string}[], columns: OutlineColumn[]}} layout
 * @property {string[]} measures
 * @property {string} [survey] The route that takes it, if it holds the answers to a survey.
 * @property {string[]} [routes]
 * @property {string} [route]
 */

/** @typedef {{age: number[], lx: number[], ax: number[], ex: number[]} & Record<string, number[]>} Columns */

/** @typedef {{birth: number, age: number[], ratios: number[], openFrom: number, open: number}} SurvivalRatios */

/**
 * @typedef {object} LifeTableParts
 * @property {Sex} sex
 * @property {number | null} e0 Null for a table that starts after birth.
 * @property {Columns} table
 * @property {SurvivalRatios | null} [survivalRatios]
 * @property {SurvivalRatios} [singleYearRatios]
 * @property {{message: string}} [coverage]
 * @property {number} [date]
 */

/** @typedef {Result & LifeTableParts} LifeTable */

/** @typedef {Result & {sex: Sex, periods: LifeTable[]}} Projection */

/**
 * A line of a batch: a result with the request that gave it, or an error.
 * @typedef {{key?: Record<string, string> | null, sex?: Sex | null, error?: Problem} & Json} Line
 */

/** @typedef {{name: string, blob: Blob}} NamedFile */

/**
 * One call to the API. A result, its charts and its downloads all come from this, so they can't disagree.
 * @typedef {object} Call
 * @property {string} path Under /api/v1.
 * @property {"PUT" | "DELETE"} [method] Otherwise POST if it has a body, and GET if not.
 * @property {Record<string, string>} [query]
 * @property {Json} [json]
 * @property {Json[]} [lines] Requests for a batch.
 * @property {NamedFile} [file]
 * @property {Record<string, NamedFile>} [parts]
 */

export {};
