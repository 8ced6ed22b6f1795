// The table of keys, and paths such as "masses[2].at".

import { state } from "./state.js";
/** @import { Entry } from "./types.js" */

/** @param {string} path */
export const nameOf = (path) => path.slice(path.lastIndexOf(".") + 1);

/** @type {(key: string, outer: string) => boolean} whether a key is another, or lies inside it */
export const isWithin = (key, outer) => key === outer || key.startsWith(outer + ".") || key.startsWith(outer + "[");

/** @param {Entry} entry */
export const inside = (entry) => entry.Entries ?? [];

/** @param {Entry} entry */
export const isListOfGroups = (entry) => entry.Type === "list" && inside(entry)[0].Type === "group";

/** @param {Entry} entry the keys of a group, or of one item of a list */
export const keysOf = (entry) => inside(entry.Type === "list" ? inside(entry)[0] : entry);

/** @type {(key: string, entries?: Entry[]) => Entry | undefined} */
export function entryAt(key, entries = state.contents.keys) {
  const path = key.replace(/\[\d+\]/g, "[0]"), outer = entries.find((e) => isWithin(path, e.Path));
  return !outer || outer.Path === path ? outer : entryAt(key, inside(outer));
}

/** @param {string} key */
export const valueAt = (key) => state.values?.[key];

/** @param {Entry} entry whether one click on the hull says where a new one is */
export function canBePointedOut(entry) {
  const names = keysOf(entry).map((e) => nameOf(e.Path));
  return !entry.Path.startsWith("hull") && !["engine", "inclining"].includes(entry.Path) && ["at", "box", "x", "sill"].some((name) => names.includes(name));
}

/** @type {Record<string, string>} */
const NOUNS = { masses: "mass", flotation: "foam block", closed_openings: "watertight opening", windage: "outline", transom_cutout: "cut-out" };

/** @param {string} list what one of its items is called */
export const nounOf = (list) => NOUNS[nameOf(list)] ?? nameOf(list).replaceAll("_", " ").replace(/s$/, "");
