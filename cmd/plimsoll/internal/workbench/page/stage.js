// The picture of the boat, with its views, its cut and its toolbar.

import { between, minus, plus } from "./assets/vector.js";
import { DRY, Viewer } from "./assets/viewer.js";
import { button, byId, controlOf, h, render, select } from "./dom.js";
import { listenForMoves } from "./moving.js";
import { drawBearings, drawGrid, drawPointers, drawScene, Pen } from "./overlay.js";
import { call, complain } from "./server.js";
import { isCurrent, redraw, set, state } from "./state.js";
import { finishLine, pointOut, promptFor } from "./tools.js";
/** @import { Vec } from "./assets/vector.js" */

export const viewer = new Viewer(/** @type {HTMLCanvasElement} */ (byId("view")), 2);

/** @type {Record<string, Partial<typeof viewer.eye>>} */
const VIEWS = {
  "3-D": {},
  Plan: { bearing: -90, elevation: 90, square: true },
  Profile: { bearing: -90, elevation: 0, square: true },
  Section: { bearing: 180, elevation: 0, zoom: 1.6, square: true },
};
const CUTS = [{ value: "", label: "No cut" }, { value: "0", label: "Cut across" }, { value: "1", label: "Cut along" }, { value: "2", label: "Cut level" }];
const ADDED = { masses: "Mass", seats: "Seat", openings: "Opening", marks: "Mark", tanks: "Tank", flotation: "Foam", cockpits: "Cockpit" };

const cut = { axis: "", share: 0.5, /** @type {Vec[][]} */ lines: [] };
let hullShown = "", grid = true;

const scene = () => state.screen === "confirm" ? state.previewed?.scene : state.screen === "boat" ? state.shown?.boat.scene : undefined;
const chosenPose = () => state.screen === "boat" && (state.shown?.boat.rating?.criteria.find((c) => c.id === state.criterion)?.pose ?? state.shown?.boat.pose) || DRY;

/** The plane of the cut, which takes away the part nearer the eye. */
function cutPlane() {
  if (!cut.axis || !viewer.hull) return null;
  const axis = Number(cut.axis), sign = viewer.camera().back[axis] > 0 ? -1 : 1;
  return { normal: [0, 0, 0].with(axis, sign), offset: sign * between(viewer.hull.min, viewer.hull.max, cut.share)[axis] };
}

/** @param {Partial<typeof cut>} change */
function moveCut(change) {
  Object.assign(cut, change, { lines: [] });
  redraw();
  state.work.get("section")?.stop.abort();
  if (cut.axis) call("section", { hull: hullShown, cut: cutPlane() }).then((lines) => Object.assign(cut, { lines }) && viewer.look(), complain);
}

/** @param {string} name */
export function showView(name) {
  const wasSection = viewer.eye.square && viewer.eye.bearing === VIEWS.Section.bearing;
  viewer.home(VIEWS[name]);
  if (name === "Section" || wasSection) moveCut({ axis: name === "Section" ? "0" : "" });
  redraw();
}

/** @param {Vec} at is brought to the middle, and ringed */
export function flyTo(at) {
  const { target, zoom } = viewer.eye, start = performance.now(), time = matchMedia("(prefers-reduced-motion)").matches ? 1 : 350;
  const step = () => {
    const share = Math.min((performance.now() - start) / time, 1), eased = share * (2 - share);
    viewer.look({ target: between(target, at, eased), zoom: zoom + eased * (2.2 - zoom) });
    if (share < 1) requestAnimationFrame(step);
  };
  set({ spot: at, tab: "boat" });
  step();
}

function toolbar() {
  const { eye } = viewer, plane = cutPlane();
  const isShown = (/** @type {string} */ name) => eye.square ? VIEWS[name].bearing === eye.bearing && VIEWS[name].elevation === eye.elevation : name === "3-D";
  return [
    h("div.segments", { role: "group", "aria-label": "View" }, Object.keys(VIEWS).map((name, i) =>
      button(name, () => showView(name), { id: "view-" + (i + 1), "aria-pressed": isShown(name), title: `Key ${i + 1}` }))),
    button("Grid", () => { grid = !grid; redraw(); }, { "aria-pressed": grid }),
    state.screen === "boat" && button("Items", () => set({ showsItems: !state.showsItems }), { "aria-pressed": state.showsItems, title: "Show masses, seats, tanks and the rest" }),
    select(CUTS, cut.axis, (axis) => moveCut({ axis }), { id: "cut", "aria-label": "Cut" }),
    plane && h("input", {
      type: "range", id: "cut-at", min: 0, max: 1, step: 0.005, value: String(cut.share), "aria-label": "Where the cut is",
      oninput: (e) => moveCut({ share: Number(controlOf(e).value) }),
    }),
    plane && h("output", {}, `${"xyz"[Number(cut.axis)]} ${(plane.offset * plane.normal[Number(cut.axis)]).toFixed(2)} m`),
  ];
}

function prompt() {
  const { tool } = state;
  if (state.screen !== "boat" || !state.shown) return null;
  if (!tool) {
    return h("div.adding", { role: "group", "aria-label": "Add by pointing" }, h("span", {}, "Point to add"),
      Object.entries(ADDED).map(([key, label]) => button(label, () => pointOut(key), { id: "point-" + key, disabled: state.stopped })));
  }
  return h("div.pointing", {}, h("span", {}, promptFor(tool)),
    tool.key === "deck_lines" && button("Done", finishLine, { id: "finish", disabled: tool.points.length < 2 }),
    button("Cancel", () => set({ tool: null }), { title: "Esc" }));
}

function caption() {
  const pose = chosenPose(), keys = [scene()?.swl && state.screen === "boat" && ["swl", "SWL"], ["deck", "Deck line"], ["way", "Ways in"]];
  return scene() && [
    state.screen === "boat" && h("p", {}, !isCurrent() && !state.work.has("evaluate") && !state.pending && h("b.stale", {}, "Out of date. "), h("b", {}, pose.name), ": ", pose.summary),
    h("p.legend", {}, keys.map((key) => key && h("span", { class: key[0] }, key[1])),
      pose.marks.length > 0 && h("i", {}, "G gravity · B buoyancy · P people · F floods first"), viewer.hull?.thinned && h("i", {}, "· display thinned")),
  ];
}

/** Brings the picture and what surrounds it into line with the state. */
export function drawStage() {
  const id = scene()?.hull ?? "";
  if (id && id !== hullShown) {
    call("hull", { hull: id }).then((hull) => {
      viewer.show(hull);
      viewer.canvas.dataset.hull = id;
      moveCut({});
    }, complain);
  }
  hullShown = id;
  Object.assign(viewer, { pose: chosenPose(), limit: state.screen === "boat" && scene()?.swl || null }).look();
  viewer.canvas.classList.toggle("aiming", Boolean(state.tool));
  viewer.canvas.classList.toggle("blank", !id || viewer.canvas.dataset.hull === undefined);
  render(byId("toolbar"), toolbar());
  render(byId("prompt"), prompt());
  render(byId("caption"), caption());
}

/** @param {WheelEvent} e zooms about the point under the mouse */
function onWheel(e) {
  e.preventDefault();
  const pixel = [e.offsetX, e.offsetY], before = viewer.camera().under(pixel);
  viewer.look({ zoom: viewer.eye.zoom * Math.exp(-0.0015 * e.deltaY * (e.deltaMode ? 30 : 1)) });
  viewer.look({ target: plus(viewer.eye.target, minus(before, viewer.camera().under(pixel))) });
}

export function setUpStage() {
  const { canvas } = viewer;
  viewer.under = (paper, camera) => {
    viewer.cut = cutPlane(); // it turns with the eye
    if (grid && viewer.hull) drawGrid(new Pen(paper, camera), viewer.hull, viewer.eye.square);
  };
  viewer.over = (paper, camera) => {
    const pen = new Pen(paper, camera), shown = scene();
    if (!shown || !viewer.hull || shown.hull !== canvas.dataset.hull) return;
    pen.lines(cut.lines, "#1c2530", 2);
    drawScene(pen, shown);
    if (state.screen === "confirm") drawBearings(pen, shown, viewer.hull);
    drawPointers(pen);
  };
  new ResizeObserver(() => {
    Object.assign(canvas, { width: canvas.clientWidth * viewer.ratio, height: canvas.clientHeight * viewer.ratio });
    viewer.draw();
  }).observe(canvas);
  canvas.addEventListener("wheel", onWheel, { passive: false });
  canvas.addEventListener("contextmenu", (e) => e.preventDefault());
  canvas.addEventListener("keydown", (e) => {
    const name = Object.keys(VIEWS)[Number(e.key) - 1];
    if (name && !e.ctrlKey && !e.metaKey && !e.altKey) showView(name);
    else if (e.key === "Home") redraw();
  });
  listenForMoves();
}
