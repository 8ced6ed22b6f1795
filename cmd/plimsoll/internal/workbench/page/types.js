// What the server sends and takes. Each type is the JSON of the Go type of a like name.

/** @import { Plane, Vec } from "./assets/vector.js" */
/** @import { Pose } from "./assets/viewer.js" */

/**
 * @typedef {object} Entry a key of the boat file
 * @property {string} Path
 * @property {string} Type
 * @property {string} Label
 * @property {string} Help
 * @property {string} Absent
 * @property {string} Unit
 * @property {string} Range
 * @property {boolean} Needed
 * @property {string[] | null} Choices
 * @property {Entry[] | null} Entries a group's keys, or one item of a list
 */

/** @typedef {{value: string, label: string}} Option */
/** @typedef {{folder: string, boat: string, hull: string, boats?: string[], hulls?: string[], samples: string[], books: Option[], views: Option[], keys: Entry[]}} Contents */
/** @typedef {{name: string, units: string, up: string, bow: string, propulsion: string, zone: string}} BareHull */
/** @typedef {{units: string, up: string, bow: string, unsure: boolean, scene: Scene}} Previewed */

/** @typedef {{file: string, text: string, book: string, condition: string}} Draft */
/** @typedef {{text: string, revision: string, inputs: string}} OnDisk */
/** @typedef {{text: string, parts?: string[], items?: number, names?: string[], none?: boolean}} Value */
/** @typedef {{do: "set" | "add" | "place" | "increase", key: string, value?: string, parts?: string[], fields?: {name: string, value: string}[], points?: Vec[], copy?: number}} Change */
/** @typedef {{text: string, values: Record<string, Value> | null, added: string, notes?: string[]}} Edited */

/** @typedef {{key: string, line: number, text: string}} Fault */
/** @typedef {{label: string, changes?: Change[], note?: string, point?: string, show?: string}} Answer */
/** @typedef {{title: string, text: string, at: Vec | null, field?: string, answers?: Answer[]}} Question */
/** @typedef {{list: string, item: string, copy: number, name: string, points: Vec[] | null, key: string, outline?: Vec[][]}} Shape */
/** @typedef {{hull: string, aft: number, length: number, beam: number, centreplane: number, swl: Plane | null, deckLines?: Vec[][], waysIn?: Vec[][], shapes?: Shape[]}} Scene */
/** @typedef {{id: string, clause: string, title: string, status: string, governs: boolean, allows: string, margin: string, working: string[], pose: Pose | null}} Criterion */
/** @typedef {{persons: number, asLoaded: number, whyFewer: string, provisional: boolean, upperBound: boolean, fails: string, governed: string, use: string, assessed: number, criteria: Criterion[], adviceFor: number, notCovered?: string[], advice?: Question[]}} Rating */
/** @typedef {{name: string, conditions?: string[], scene: Scene, pose: Pose, rating: Rating | null, unrated: string, questions?: Question[], warnings?: Question[], notes?: Question[]}} Boat */
/** @typedef {{inputs: string, faults?: Fault[], boat: Boat | null}} Evaluation */

/**
 * @typedef {object} Results what each call returns
 * @property {Contents} start
 * @property {string} sample
 * @property {string} upload
 * @property {Previewed} preview
 * @property {string} create
 * @property {OnDisk} watch
 * @property {{revision: string, conflict: boolean}} save
 * @property {string} keep
 * @property {Evaluation} evaluate
 * @property {Edited} edit
 * @property {import("./assets/viewer.js").Hull} hull
 * @property {{at: Vec | null}} pick
 * @property {Vec[][]} section
 * @property {string} sheet
 * @property {string} document
 */

export {};
