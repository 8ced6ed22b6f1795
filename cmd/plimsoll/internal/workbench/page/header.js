// The bar along the top, the banners under it, and the line of status.

import { download, save, settle } from "./disk.js";
import { button, h } from "./dom.js";
import { evaluate, redo, undo } from "./editing.js";
import { call, complain } from "./server.js";
import { showDrawing } from "./sheets.js";
import { showStart } from "./start.js";
import { draft, isUnsaved, say, set, state } from "./state.js";

/** @type {(kind: string, format: string, toKeep?: boolean) => Promise<void>} what is signed is made from the saved file */
export async function makeDocument(kind, format, toKeep = format === "pdf") {
  if ((kind === "report" || kind === "booklet") && !await save()) return;
  const link = await call("document", { ...draft(), kind, format }, { doing: "writing the " + kind }).catch(complain);
  if (!link) return;
  if (toKeep) {
    Object.assign(document.createElement("a"), { href: link, download: "" }).click();
    return;
  }
  say({ text: `The ${kind} is ready.`, link });
  if (navigator.userActivation?.isActive) window.open(link, "_blank", "noopener");
}

/** @param {string} kind */
const documentButtons = (kind) => h("div.segments", {},
  button(kind[0].toUpperCase() + kind.slice(1), () => makeDocument(kind, "html"), { id: kind, title: "Save the boat file, and open her " + kind }),
  button("PDF", () => makeDocument(kind, "pdf"), { id: kind + "-pdf", "aria-label": `The ${kind} as PDF` }));

export function header() {
  const home = button([h("img", { src: "mark.svg", alt: "" }), "Plimsoll"], showStart, { class: "brand", title: "Open another boat", id: "home" });
  if (state.screen !== "boat") return [home, h("span.file", {}, state.screen === "confirm" ? state.bare.name : state.contents.folder)];
  return [
    home, h("span.file", {}, h("b", {}, state.file), " ", h("span", { id: "saved", class: isUnsaved() ? "unsaved" : null }, isUnsaved() ? "Not saved" : "Saved")),
    h("fieldset", { disabled: state.stopped },
      h("div.segments", {},
        button("Undo", undo, { id: "undo", disabled: state.past.length === 0, title: "Ctrl+Z" }),
        button("Redo", redo, { id: "redo", disabled: state.future.length === 0, title: "Ctrl+Y" })),
      button("Save", save, { id: "save", class: isUnsaved() ? "primary" : null, title: "Ctrl+S" }),
      h("span.rule"), documentButtons("report"), documentButtons("booklet"),
      button("Label", () => showDrawing("label"), { id: "label", title: "The US capacity label" })),
  ];
}

function tryAgain() {
  set({ stopped: false });
  if (state.screen === "boat") evaluate();
}

export function banners() {
  if (state.stopped) {
    return h("p", { id: "stopped" },
      h("span", {}, h("b", {}, "Plimsoll has stopped. "), isUnsaved() ? "Your edits are kept in this tab. Download them, or start it again with the same --port and open its new address here."
        : "Start it again with plimsoll open."),
      isUnsaved() && button("Download my edits", download, { id: "download" }), button("Try again", tryAgain));
  }
  if (state.unreadable) {
    return h("p", { id: "unreadable" }, h("span", {}, h("b", {}, `${state.file} can no longer be read on disk: `), state.unreadable),
      button("Download it as shown", download));
  }
  return state.conflict && h("p", { id: "conflict" },
    h("span", {}, h("b", {}, `${state.file} has changed on disk, and you have unsaved edits. `), "Whichever you leave is kept in a file beside it."),
    button("Keep mine", () => settle(true), { id: "keep-mine" }), button("Take the disk's", () => settle(false), { id: "take-disk" }));
}

export function status() {
  const long = [...state.work.values()].filter((w) => w.long), { message } = state;
  return [
    long.length > 0 && h("p", { id: "progress" }, h("span", {}, long[0].stage[0].toUpperCase() + long[0].stage.slice(1) + "…"),
      h("progress", long[0].done > 0 ? { key: "known", value: long[0].done } : {}), button("Cancel", () => long.forEach((w) => w.stop.abort()), { id: "cancel" })),
    message && h("p", { id: "message", class: message.bad ? "bad" : null }, h("span", {}, message.text),
      message.link && [h("a", { href: message.link, target: "_blank", rel: "noopener" }, "Open"), h("a", { href: message.link, download: "" }, "Download")],
      button("Close", () => set({ message: null }))),
  ];
}
