// The dialog that asks for what a new item needs. No figure is ever made up for it.

import { button, byId, h, render, select } from "./dom.js";
import { edit } from "./editing.js";
import { reveal } from "./form.js";
import { entryAt, keysOf, nameOf, nounOf } from "./keys.js";
import { state } from "./state.js";
/** @import { Vec } from "./assets/vector.js" */
/** @import { Entry } from "./types.js" */

const ACROSS = [{ value: "here", label: "Where I pointed" }, { value: "centre", label: "On the centreplane" }, { value: "pair", label: "One each side" }];

/** @type {(entry: Entry, pointed: boolean) => boolean} */
function isAsked(entry, pointed) {
  const name = nameOf(entry.Path);
  return name === "name" || entry.Needed && entry.Type === "number" && !(pointed && ["floor", "wall_top", "sill"].includes(name));
}

/** @param {Entry} entry */
function question(entry) {
  const name = nameOf(entry.Path);
  return h("div.field", {}, h("label", { for: "new-" + name }, entry.Label, entry.Unit && h("span.unit", {}, " " + entry.Unit)),
    h("input", { id: "new-" + name, name, required: entry.Needed, autocomplete: "off" }), name !== "name" && h("p.hint", {}, entry.Help));
}

/** @param {Vec} at is on her surface, which from above is often her bottom, and no centre of gravity is there */
const heightOfMass = (at) => h("div.field", {},
  h("label", { for: "new-height" }, "Height of its centre", h("span.unit", {}, " z, m")),
  h("input", { id: "new-height", name: "height", type: "number", step: "any", required: true, value: at[2].toFixed(3) }),
  h("p.hint", {}, "This is the surface that you clicked. Change it to the centre of gravity: a mass that is too low makes her seem steadier than she is."));

/**
 * @param {string} key of a list or a group
 * @param {Vec | null} at where it was pointed out
 * @param {boolean} central whether it is most likely on the centreplane
 */
export function askForItem(key, at, central = false) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("dialog")), keys = keysOf(/** @type {Entry} */ (entryAt(key)));
  const onsubmit = async (/** @type {Event} */ e) => {
    e.preventDefault();
    const { across, height, ...typed } = Object.fromEntries(new FormData(/** @type {HTMLFormElement} */ (e.target)));
    const fields = Object.entries(across === "pair" ? { ...typed, pair: "true" } : typed).map(([name, value]) => ({ name, value: String(value) }));
    const y = across === "centre" ? state.shown?.boat.scene.centreplane : at?.[1];
    dialog.close();
    const edited = await edit([{ do: "add", key, fields, points: at ? [[at[0], y ?? 0, Number(height ?? at[2])]] : [] }]);
    if (edited) reveal(edited.added, !at);
  };
  dialog.replaceChildren();
  render(dialog, h("form", { onsubmit },
    h("h2", {}, "New " + nounOf(key)),
    at && h("p.hint", {}, `At x ${at[0].toFixed(3)}, y ${at[1].toFixed(3)}, z ${at[2].toFixed(3)} m. You can drag it afterwards.`),
    keys.filter((e) => isAsked(e, Boolean(at))).map(question),
    at && nameOf(key) === "masses" && heightOfMass(at),
    at && keys.some((e) => nameOf(e.Path) === "pair") && h("div.field", {},
      h("label", { for: "new-across" }, "Across her"), select(ACROSS, central ? "centre" : "here", () => {}, { id: "new-across", name: "across" })),
    h("div.actions", {}, h("button.primary", {}, "Add"), button("Cancel", () => dialog.close()))));
  dialog.showModal();
}
