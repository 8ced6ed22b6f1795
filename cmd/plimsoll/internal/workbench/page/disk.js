// The boat file on disk: opening, saving, and following changes made elsewhere.

import { evaluate, inTurn, remember, remembered, replaceText } from "./editing.js";
import { call, Dropped } from "./server.js";
import { draft, isUnsaved, say, set, state } from "./state.js";
/** @import { OnDisk } from "./types.js" */

/** @param {string} file */
export function openBoat(file) {
  return inTurn(async () => {
    const saved = await call("watch", { file });
    if (!saved.revision) throw new Error(`There is no file ${file} in the folder.`);
    set({
      screen: "boat", file, saved, book: state.contents.books[0].value, condition: "", conflict: null, unreadable: "", past: [], future: [], values: {},
      evaluation: null, shown: null, selected: "", unfolded: new Set(), criterion: "", tool: null, spot: null, tab: "boat", message: null,
    });
    history.replaceState(null, "", "#" + encodeURIComponent(file));
    const kept = remembered();
    if (kept) {
      set({ saved: kept.saved, past: [kept.saved.text] });
      say({ text: "Your unsaved edits were restored." });
    }
    await replaceText(kept?.text ?? saved.text, false);
  });
}

/** @param {OnDisk} now */
async function takeFromDisk(now) {
  set({ saved: now, conflict: null });
  await replaceText(now.text);
}

/** Looks at the disk once. It must be called in turn. */
async function look() {
  const now = await call("watch", draft()).catch((error) => {
    if (!(error instanceof Dropped)) set({ unreadable: error.message });
  });
  if (!now) return;
  if (state.unreadable) set({ unreadable: "" });
  if (now.revision === state.saved.revision || !now.revision) {
    if (state.conflict) set({ conflict: null });
  } else if (state.text !== state.saved.text && state.text !== now.text) {
    if (state.conflict?.revision !== now.revision) set({ conflict: now });
  } else {
    say({ text: `${state.file} changed on disk, and was read again.` });
    return takeFromDisk(now);
  }
  if (!now.revision && state.saved.revision) set({ saved: { ...state.saved, revision: "" } });
  if (now.inputs !== state.saved.inputs && !state.work.has("evaluate")) {
    set({ saved: { ...state.saved, inputs: now.inputs } });
    evaluate();
  }
}

/** Follows the disk, and the program itself, for as long as the page is open. */
export async function watch() {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, 700));
    if (state.screen === "boat") await inTurn(look);
    else await call("watch", { file: "any.yaml" }, { channel: "alive" }).catch(() => {});
  }
}

/** @param {string} revision of the file that may be replaced */
async function write(revision) {
  const asked = draft(), result = await call("save", { ...asked, revision });
  if (result.conflict) await look();
  else set({ saved: { ...state.saved, text: asked.text, revision: result.revision }, conflict: null });
  remember();
  return !result.conflict;
}

/** @returns {Promise<boolean | void>} whether the file on disk is now the one on the page */
export function save() {
  const field = document.activeElement;
  if (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) { // enter what is being typed
    field.blur();
    field.focus();
  }
  return inTurn(async () => !isUnsaved() || write(state.saved.revision));
}

/** @param {boolean} mine whether the page's edits go on; the other side is kept in a file of its own */
export function settle(mine) {
  return inTurn(async () => {
    await look();
    const theirs = state.conflict;
    if (!theirs) return;
    const copy = await call("keep", { ...draft(), mine: !mine });
    await (mine ? write(theirs.revision) : takeFromDisk(theirs));
    say({ text: mine ? `The version from the disk is kept as ${copy}.` : `Your edits are kept as ${copy}.` });
  });
}

/** Hands the text to the browser as a download, which needs no program. */
export function download() {
  const href = URL.createObjectURL(new Blob([state.text], { type: "application/yaml" }));
  Object.assign(document.createElement("a"), { href, download: state.file }).click();
}
