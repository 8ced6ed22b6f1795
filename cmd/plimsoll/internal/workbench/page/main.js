// Starts the page, and joins its panels to the state.

import { openBoat, save, watch } from "./disk.js";
import { byId, controlOf, dropUnentered, isBeingTyped, render } from "./dom.js";
import { redo, undo } from "./editing.js";
import { formPanel, showHelp } from "./form.js";
import { banners, header, status } from "./header.js";
import { ratingPanel } from "./rating.js";
import { call, complain } from "./server.js";
import { drawSheets } from "./sheets.js";
import { drawStage, setUpStage } from "./stage.js";
import { confirmPanel, openHull, startScreen, upload } from "./start.js";
import { isUnsaved, onRedraw, redraw, say, set, state } from "./state.js";

function draw() {
  const { screen } = state;
  document.body.dataset.screen = screen;
  document.title = screen === "boat" ? `${isUnsaved() ? "• " : ""}${state.file} · Plimsoll` : "Plimsoll";
  render(byId("header"), header());
  render(byId("banners"), banners());
  render(byId("start"), screen === "start" && startScreen());
  render(byId("left"), screen === "boat" && formPanel());
  render(byId("right"), screen === "boat" ? ratingPanel() : screen === "confirm" && confirmPanel());
  render(byId("status"), status());
  drawSheets();
  drawStage();
}

/** @param {KeyboardEvent} e */
function onKey(e) {
  if (state.screen !== "boat" || document.querySelector("dialog[open]")) return;
  if (e.key === "Escape") {
    dropUnentered();
    set(state.tool ? { tool: null } : { selected: "", spot: null, criterion: "", message: null, refused: null });
  }
  if (!e.ctrlKey && !e.metaKey || e.altKey) return;
  const isTyping = e.target instanceof HTMLTextAreaElement || e.target instanceof HTMLInputElement && e.target.type === "text" && isBeingTyped(e.target);
  const command = { s: save, ...!isTyping && { z: e.shiftKey ? redo : undo, y: redo } }[e.key.toLowerCase()];
  if (!command) return;
  e.preventDefault();
  command();
}

/** @param {DragEvent} e */
function onDrop(e) {
  const file = e.dataTransfer?.files[0];
  if (!file) return;
  e.preventDefault();
  if (state.screen !== "boat") upload(file);
  else say({ text: "To change her hull, export over its file. To start another boat, click Plimsoll first." });
}

onRedraw(draw);
setUpStage();
byId("left").addEventListener("focusin", showHelp);
byId("left").addEventListener("input", (e) => controlOf(e).type === "text" && redraw());
addEventListener("keydown", onKey);
addEventListener("dragover", (e) => e.dataTransfer?.types.includes("Files") && e.preventDefault());
addEventListener("drop", onDrop);
addEventListener("beforeunload", (e) => isUnsaved() && e.preventDefault());

call("start", {}).then((contents) => {
  const boat = decodeURIComponent(location.hash.slice(1)) || contents.boat;
  set({ contents });
  watch();
  if (boat) openBoat(boat);
  else if (contents.hull) openHull(contents.hull);
}).catch(complain);
