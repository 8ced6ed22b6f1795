// Pointing at the hull to say where something is.

import { edit } from "./editing.js";
import { entryAt, nameOf, nounOf } from "./keys.js";
import { askForItem } from "./newitem.js";
import { call, complain } from "./server.js";
import { viewer } from "./stage.js";
import { say, set, state } from "./state.js";
/** @import { Vec } from "./assets/vector.js" */
/** @import { Tool } from "./state.js" */

/** @param {string} key a list to add to, or what is to be placed */
export function pointOut(key) {
  set({ tool: { key, adds: entryAt(key)?.Type === "list" || key === "transom_cutout", points: [] }, tab: "boat", spot: null });
  queueMicrotask(() => viewer.canvas.focus());
}

/** @type {Record<string, string>} */
const PROMPTS = {
  masses: "Click where the mass is. Then drag it to its centre of gravity.",
  seats: "Click the middle of the seat's top.",
  openings: "Click the lowest point of the opening.",
  cockpits: "Click the cockpit's sole. Then drag the handles out to its sides.",
  crew: "Click the seats or deck where people's centre is.",
  transom_cutout: "Click the sill of the cut-out.",
  deck_lines: "Click along one side's deck line, from stern to stem.",
};

/** @param {Tool} tool */
export const promptFor = ({ key, adds }) => PROMPTS[nameOf(key)] ?? `Click the hull where ${adds ? "the " + nounOf(key) : "it"} is.`;

/** @type {(key: string, at: Vec) => boolean} whether a new item most likely stands on the centreplane */
function seemsCentral(key, at) {
  const { centreplane = 0, beam = 0 } = state.shown?.boat.scene ?? {}, fromTheSide = Math.abs(viewer.camera().back[1]) > 0.99;
  return !/openings|marks|drains|holes/.test(key) && (fromTheSide || Math.abs(at[1] - centreplane) < 0.12 * beam);
}

/** @param {Vec} pixel where the user has clicked */
export async function useTool(pixel) {
  const { tool, shown } = state, camera = viewer.camera();
  if (!tool || !shown) return;
  const request = { hull: shown.boat.scene.hull, cut: viewer.cut, from: camera.under(pixel), along: camera.back.map((v) => -v) };
  const hit = await call("pick", request, { channel: `pick ${pixel}` }).catch(complain);
  if (!hit || state.tool !== tool) return;
  const { at } = hit;
  if (!at) return say({ text: "That is not on the hull. Click on her, and drag it off afterwards if need be." });
  if (tool.key === "deck_lines") {
    tool.points.push(at);
    return set({ tool });
  }
  set({ tool: null });
  if (tool.adds) askForItem(tool.key, at, seemsCentral(tool.key, at));
  else edit([{ do: "place", key: tool.key, points: [at] }]);
}

/** Writes the deck line that has been clicked out. On a single hull it replaces any other. */
export function finishLine() {
  const points = state.tool?.points ?? [], MOST_EDGES = 4; // of one hull: her two sides, and a transom at each end
  const isAlone = (state.shown?.boat.scene.deckLines?.length ?? 0) <= MOST_EDGES;
  set({ tool: null });
  edit([...isAlone ? [{ do: /** @type {const} */ ("set"), key: "deck_lines" }] : [], { do: "add", key: "deck_lines", points }]);
}
