// The tabs beside the picture: tables, drawings, and the file's text.

import { button, byId, controlOf, h, plain, render, select } from "./dom.js";
import { stopTyping, typeText } from "./editing.js";
import { call, Dropped } from "./server.js";
import { draft, isCurrent, redraw, set, state } from "./state.js";
import { makeDocument } from "./header.js";

/** @type {Record<string, {label: string, tables?: boolean, view?: string}>} */
const TABS = {
  boat: { label: "Boat" },
  gz: { label: "GZ", tables: true, view: "gz" },
  weights: { label: "Weights", tables: true },
  hydrostatics: { label: "Hydrostatics", tables: true, view: "hydrostatics" },
  checks: { label: "Checks", tables: true },
  drawings: { label: "Drawings" },
  file: { label: "File" },
};

let view = "waterlines", asked = "";
let sheet = { of: "", tab: "", html: "", drawing: "", errors: /** @type {string[]} */ ([]) };

/** @param {string} name of a view */
export function showDrawing(name) {
  view = name;
  set({ tab: "drawings" });
}

const viewOfTab = () => state.tab === "drawings" ? view : TABS[state.tab].view;
const wanted = () => JSON.stringify([state.tab, viewOfTab(), draft(), state.saved.inputs]);

async function load() {
  const of = asked = wanted(), { tab } = state, kind = viewOfTab();
  const answers = await Promise.allSettled([
    TABS[tab].tables ? call("sheet", { ...draft(), sheet: tab }, { doing: "solving" }) : "",
    kind ? call("document", { ...draft(), kind, format: "svg" }, { channel: "drawing", doing: "drawing" }) : "",
  ]);
  if (of !== asked) return;
  const [html, drawing] = answers.map((a) => a.status === "fulfilled" ? a.value : "");
  const errors = answers.flatMap((a) => a.status === "rejected" ? [a.reason instanceof Dropped ? "This was cancelled." : a.reason.message] : []);
  sheet = { of, tab, html, drawing, errors };
  redraw();
}

function tables() {
  const fresh = isCurrent() && sheet.of === wanted(), own = sheet.tab === state.tab;
  const drawing = own && sheet.drawing && h("a", { key: "drawing", href: sheet.drawing, target: "_blank", title: "Open it at full size" },
    h("img", { src: sheet.drawing, alt: `The ${viewOfTab()} drawing`, class: viewOfTab() }));
  const figures = own && h("div.tables", { key: "tables", innerHTML: sheet.html });
  return [
    state.tab === "drawings" && h("div.bar", {},
      select(state.contents.views.map((v) => ({ ...plain(v.value), label: `${v.value}: ${v.label}` })), view, showDrawing, { id: "drawing", "aria-label": "Drawing" }),
      ["svg", "png", "pdf"].map((format) => button(format.toUpperCase(), () => makeDocument(view, format, true), { title: "Download it" }))),
    h("div.scroll.paper", { key: state.tab, tabindex: 0, class: fresh ? "fresh" : "outdated" },
      !fresh && h("p.flag", {}, state.work.has("sheet") || state.work.has("drawing") || state.work.has("evaluate") ? "Updating" : "Out of date"),
      own && sheet.errors.length > 0 && h("p.empty", {}, sheet.errors[0]),
      state.tab === "gz" ? [drawing, figures] : [figures, drawing]),
  ];
}

const fileText = () => h("textarea", {
  id: "text", value: state.text, spellcheck: "false", wrap: "off", "aria-label": "The text of the boat file",
  oninput: (e) => typeText(controlOf(e).value), onchange: stopTyping,
});

export function drawSheets() {
  const shows = state.screen === "boat" && state.tab !== "boat";
  if (!shows) asked = "";
  else if (state.tab !== "file" && isCurrent() && asked !== wanted()) load();
  byId("stage").hidden = shows;
  byId("sheet").hidden = !shows;
  render(byId("tabs"), state.screen === "boat" && Object.entries(TABS).map(([tab, { label }]) =>
    button(label, () => set({ tab, tool: null }), { id: "tab-" + tab, "aria-current": state.tab === tab })));
  render(byId("sheet"), shows && (state.tab === "file" ? fileText() : tables()));
}
