// Choosing and moving items in the picture, by mouse and by keys.

import { between, dot, minus } from "./assets/vector.js";
import { edit } from "./editing.js";
import { remove, reveal } from "./form.js";
import { isWithin, valueAt } from "./keys.js";
import { viewer } from "./stage.js";
import { isCurrent, set, state } from "./state.js";
import { useTool } from "./tools.js";
/** @import { Vec } from "./assets/vector.js" */
/** @import { Shape } from "./types.js" */

/** @typedef {{shape: Shape, at: Vec, face?: {corner: number, axis: number}}} Handle it moves one face of a box, or else the whole */

/** A move of one item, however many steps it takes. Each is made from the text before the first, so it is undone as one. */
class Move {
  /** @param {Handle} handle */
  constructor(handle) {
    this.handle = handle;
    this.points = this.from = handle.shape.points ?? [];
    this.base = this.result = state.text;
    this.by = [0, 0, 0];
    this.busy = false;
  }

  /** @param {Vec} by from where it started */
  async to(by) {
    const { face, shape } = this.handle;
    this.by = by;
    this.points = this.from.map((p, corner) => p.map((v, axis) => !face || face.corner === corner && face.axis === axis ? v + by[axis] : v));
    viewer.look();
    if (this.busy) return;
    this.busy = true;
    for (let sent = null; sent !== this.points;) {
      sent = this.points;
      const edited = await edit([{ do: "place", key: shape.key, copy: shape.copy, points: sent }], this);
      await edited?.evaluated;
    }
    this.busy = false;
    viewer.look();
  }
}

/** @type {Move | null} */ let move = null;
/** @type {{pixel: Vec, dragged: boolean, handle?: Handle} | null} */ let press = null;
/** @type {Shape | undefined} */ export let hovered;

/** @param {Shape} shape where it is being moved to, or else where it is */
export function pointsOf(shape) {
  const moved = move?.handle.shape;
  return move?.busy && moved?.item === shape.item && moved.copy === shape.copy ? move.points : shape.points ?? [];
}

/** @param {Shape} shape the whole comes first, and then the faces of a chosen box that are not seen head on */
export function handlesOf(shape) {
  const points = pointsOf(shape), back = viewer.camera().back;
  if (points.length === 0) return [];
  const at = between(points[0], points[points.length - 1]);
  /** @type {Handle[]} */
  const handles = [{ shape, at }];
  for (let axis = 0; axis < 3 && points.length === 2 && shape.item === state.selected; axis++) {
    if (Math.abs(back[axis]) < 0.97) handles.push(...points.map((p, corner) => ({ shape, at: at.with(axis, p[axis]), face: { corner, axis } })));
  }
  return handles;
}

/** @param {Shape} shape whether its list is open in the form */
export const isListed = (shape) => state.unfolded.has(shape.item.replace(/\[\d+\]$/, ""));

/** @param {Shape} shape large spaces show only while their list is open, and a condition's masses only in it */
function isShown(shape) {
  const condition = /^conditions\[\d+\]/.exec(shape.item)?.[0];
  if (shape.item === state.selected || !state.showsItems) return shape.item === state.selected;
  if (condition) return isWithin(state.selected, condition) || valueAt(condition + ".name")?.text === state.condition;
  return isListed(shape) || !["compartments", "passenger_areas"].includes(shape.list);
}

export const shapes = () => state.screen === "boat" && state.shown?.boat.scene.shapes?.filter(isShown) || [];

/** @param {Vec} pixel */
function handleAt(pixel) {
  const REACH = 12, camera = viewer.camera();
  const gap = (/** @type {Handle} */ h) => Math.hypot(...minus(pixel, camera.project(h.at))) - (h.shape.item === state.selected ? 3 : 0);
  return shapes().flatMap(handlesOf).filter((h) => gap(h) < REACH).sort((a, b) => gap(a) - gap(b))[0];
}

/** The two axes along which things are dragged: level ones, unless she is seen from the side or an end. */
function dragAxes() {
  const back = viewer.camera().back.map(Math.abs);
  return back[2] > 0.2 ? [0, 1] : [back[0] > back[1] ? 1 : 0, 2];
}

/** @type {(pixels: Vec, axes: number[]) => Vec} the movement along one or two axes that looks most like that of the mouse */
function along(pixels, axes) {
  const { right, down, scale } = viewer.camera(), [u, v] = axes.map((axis) => [right[axis] * scale, down[axis] * scale, 0]), by = [0, 0, 0];
  if (!v) return by.with(axes[0], dot([...pixels, 0], u) / dot(u, u));
  const area = u[0] * v[1] - u[1] * v[0];
  return by.with(axes[0], (pixels[0] * v[1] - pixels[1] * v[0]) / area).with(axes[1], (u[0] * pixels[1] - u[1] * pixels[0]) / area);
}

/** @type {(move: Move, pixels: Vec, upright: boolean) => void} */
function drag(move, pixels, upright) {
  const SNAP = 5, { face, at } = move.handle, camera = viewer.camera();
  const axes = face ? [face.axis] : upright && Math.abs(camera.back[2]) < 0.97 ? [2] : dragAxes(), by = along(pixels, axes);
  const toCentre = (state.shown?.boat.scene.centreplane ?? 0) - at[1];
  move.to(axes.includes(1) && Math.abs(by[1] - toCentre) * camera.scale < SNAP ? by.with(1, toCentre) : by);
}

/** @param {PointerEvent} e */
const pixelOf = (e) => [e.offsetX, e.offsetY];

/** @param {PointerEvent} e */
function onPress(e) {
  if (e.button !== 0 || state.screen !== "boat") return;
  const handle = state.tool ? undefined : handleAt(pixelOf(e));
  press = { pixel: pixelOf(e), dragged: false, handle };
  if (!handle) return;
  e.preventDefault();
  viewer.canvas.focus();
  viewer.canvas.setPointerCapture(e.pointerId);
  reveal(handle.shape.item, false);
  move = handle.shape.key && isCurrent() ? new Move(handle) : null;
}

/** @param {PointerEvent} e */
function onMove(e) {
  if (press) {
    const pixels = minus(pixelOf(e), press.pixel);
    press.dragged ||= Math.hypot(...pixels) > 3;
    if (press.dragged && press.handle && move) drag(move, pixels, e.shiftKey);
    return;
  }
  const shape = state.tool ? undefined : handleAt(pixelOf(e))?.shape;
  viewer.canvas.classList.toggle("over", Boolean(shape?.key));
  if (shape !== hovered) viewer.look();
  hovered = shape;
}

/** @param {PointerEvent} e */
function onRelease(e) {
  if (press && !press.dragged && !press.handle && e.type === "pointerup") {
    if (state.tool) useTool(press.pixel);
    else set({ selected: "", spot: null });
  }
  press = null;
}

/** @type {(shape: Shape, key: string, step: number) => void} moves along the axis that is nearest to an arrow's way */
function nudge(shape, key, step) {
  const camera = viewer.camera(), way = key.startsWith("Page") ? [0, 0, -1] : /Left|Right/.test(key) ? camera.right : camera.down;
  const axes = key.startsWith("Page") ? [2] : dragAxes();
  const across = axes.reduce((a, b) => Math.abs(camera.right[a]) >= Math.abs(camera.right[b]) ? a : b);
  const axis = way === camera.down ? axes.find((a) => a !== across) ?? across : across;
  const goesOn = move?.handle.shape.item === shape.item && !move.handle.face && (move.busy || move.result === state.text);
  if (!goesOn) move = isCurrent() ? new Move(handlesOf(shape)[0]) : null;
  move?.to(move.by.with(axis, move.by[axis] + step * Math.sign(way[axis]) * (/Left|Up/.test(key) ? -1 : 1)));
}

/** @param {KeyboardEvent} e */
function onKey(e) {
  const shape = shapes().find((s) => s.item === state.selected && s.key), camera = viewer.camera();
  if (e.ctrlKey || e.metaKey || e.altKey) return;
  if (state.tool && e.key === "Enter") useTool([camera.width / 2, camera.height / 2]);
  else if (state.tool || !shape) return;
  else if (/^(Arrow|Page)/.test(e.key)) nudge(shape, e.key, e.shiftKey ? 0.1 : 0.01);
  else if (e.key === "Delete") remove(shape.item);
  else return;
  e.preventDefault();
}

/** Listens ahead of the viewer, which turns her with whatever is left. */
export function listenForMoves() {
  viewer.canvas.addEventListener("pointerdown", onPress, { capture: true });
  viewer.canvas.addEventListener("keydown", onKey, { capture: true });
  viewer.canvas.addEventListener("pointermove", onMove);
  viewer.canvas.addEventListener("pointerup", onRelease);
  viewer.canvas.addEventListener("pointercancel", onRelease);
}
