// The first two screens: choosing a boat, and confirming how a bare hull was drawn.

import { openBoat } from "./disk.js";
import { button, byId, controlOf, h, plain, select } from "./dom.js";
import { entryAt } from "./keys.js";
import { call, complain } from "./server.js";
import { showView } from "./stage.js";
import { isUnsaved, set, state } from "./state.js";
/** @import { BareHull } from "./types.js" */

export async function showStart() {
  if (isUnsaved() && !confirm(`${state.file} is not saved. Its edits stay only in this tab. Leave it?`)) return;
  const contents = await call("start", {}).catch(complain);
  history.replaceState(null, "", "#");
  if (contents) set({ contents, screen: "start", tool: null, spot: null, conflict: null, unreadable: "" });
}

/** @param {Partial<BareHull>} change */
async function preview(change) {
  set({ bare: { ...state.bare, ...change }, message: null });
  const previewed = await call("preview", state.bare, { doing: "reading the hull" }).catch(complain);
  if (!previewed || state.screen !== "confirm") return;
  const { units, up, bow, unsure } = previewed, bare = { ...state.bare, units: unsure ? "" : units, up, bow };
  set({ bare, previewed: { ...previewed, of: [bare.units, up, bow].join() } });
}

/** @param {string} name of a hull in the folder */
export function openHull(name) {
  set({ screen: "confirm", previewed: null, tab: "boat" });
  showView("3-D");
  return preview({ name, units: "", up: "", bow: "" });
}

/** @param {File | undefined} file */
export async function upload(file) {
  const name = file && await call("upload", file, { doing: "copying the hull" }).catch(complain);
  if (name) await openHull(name);
}

/** @type {(title: string, kind: string, names: string[] | undefined, open: (name: string) => unknown) => import("./dom.js").Child} */
const choices = (title, kind, names, open) => names && h("section", { class: kind }, h("h2", {}, title),
  h("ul", {}, names.map((name) => h("li", {}, button(name, () => open(name), { id: `${kind}-${name}` })))));

export function startScreen() {
  const { boats, hulls, samples } = state.contents;
  return h("div.welcome", {},
    h("h1", {}, "How many people may she carry?"),
    h("div.drop", {},
      h("p", {}, h("b", {}, "Drop a hull file here")),
      h("p.hint", {}, "STL, OBJ, IGES, STEP or a table of offsets. It is copied into the folder above, and never leaves this computer."),
      button("Choose a file", () => byId("upload").click(), { class: "primary" }),
      h("input", { type: "file", id: "upload", hidden: true, onchange: (e) => upload(controlOf(e).files?.[0]) })),
    choices("Boats in this folder", "boat", boats, openBoat),
    choices("Hulls in this folder", "hull", hulls, openHull),
    choices("Or take a sample", "sample", samples, (name) => call("sample", name).then(openBoat, complain)));
}

/** @type {(name: keyof BareHull, label: string, key: string, choose: (value: string) => unknown) => import("./dom.js").Child} */
function setting(name, label, key, choose) {
  const options = [...state.bare[name] ? [] : [{ value: "", label: "choose" }], ...(entryAt(key)?.Choices ?? []).map(plain)];
  return h("div.field", {}, h("label", { for: "bare-" + name }, label), select(options, state.bare[name], choose, { id: "bare-" + name }));
}

/** @param {string} axis */
const opposite = (axis) => (axis[0] === "+" ? "-" : "+") + axis[1];

export function confirmPanel() {
  const { bare, previewed } = state, ready = previewed?.of === [bare.units, bare.up, bare.bow].join();
  const create = () => call("create", state.bare, { doing: "writing the boat file" }).then(openBoat, complain);
  return h("div.scroll.confirm", {},
    h("h1", {}, "Is this your boat?"),
    h("p", {}, "She should be upright, with her bow at the word Bow, and of this size."),
    h("p.size", { id: "size", class: ready ? null : "outdated" }, previewed ? `${previewed.scene.length.toPrecision(3)} × ${previewed.scene.beam.toPrecision(3)} m` : "…"),
    previewed?.unsure && h("p.error", {}, "Her size does not show what she was drawn in. Choose the unit."),
    setting("units", "Drawn in", "hull.units", (units) => preview({ units })),
    setting("up", "Up is", "hull.up", (up) => preview({ up, bow: up[1] === bare.bow[1] ? "" : bare.bow })),
    setting("bow", "The bow is", "hull.bow", (bow) => preview({ bow, up: bow[1] === bare.up[1] ? "" : bare.up })),
    h("div.actions", {},
      button("Turn her over", () => preview({ up: opposite(bare.up) }), { disabled: !bare.up }),
      button("Swap her ends", () => preview({ bow: opposite(bare.bow) }), { disabled: !bare.bow })),
    h("h2", {}, "Her use"),
    setting("propulsion", "Propulsion", "propulsion", (propulsion) => set({ bare: { ...bare, propulsion } })),
    setting("zone", "Zone", "zone", (zone) => set({ bare: { ...bare, zone } })),
    h("p.hint", {}, entryAt("zone")?.Help),
    h("div.actions", {}, button("That is right", create, { id: "confirm", class: "primary", disabled: !ready || !bare.units }), button("Back", showStart)),
    h("p.hint", {}, "This writes her boat file beside the hull."));
}
