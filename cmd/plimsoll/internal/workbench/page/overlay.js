// What is drawn behind and in front of the hull. Items show through her, as on a drawing.

import { handlesOf, hovered, isListed, pointsOf, shapes } from "./moving.js";
import { state } from "./state.js";
/** @import { Camera } from "./assets/camera.js" */
/** @import { Vec } from "./assets/vector.js" */
/** @import { Hull } from "./assets/viewer.js" */
/** @import { Scene, Shape } from "./types.js" */

/** @type {Record<string, string>} */
const COLOURS = {
  masses: "#39424e", seats: "#8a5a00", openings: "#c62828", closed_openings: "#1b7a43", marks: "#00695c", tanks: "#7b3fa0",
  flotation: "#b08900", cockpits: "#0b7fa8", motor_wells: "#0b7fa8", compartments: "#78828e", passenger_areas: "#5c8a3c",
};
const INK = "#1c2530", SOFT = "#6b7682", DECK = "#1b7a43", CHOSEN = "#0b63ce";
const FONT = getComputedStyle(document.body).fontFamily;

export class Pen {
  /** @type {number[][]} the boxes that labels have taken */ #taken = [];

  /**
   * @param {CanvasRenderingContext2D} paper
   * @param {Camera} camera
   */
  constructor(paper, camera) {
    this.paper = Object.assign(paper, { font: "12px " + FONT, lineJoin: "round" });
    this.camera = camera;
    this.isEndOn = Math.abs(camera.back[0]) > 0.97;
  }

  /** @type {(lines: Vec[][], colour: string, width: number, fill?: string) => void} */
  lines(lines, colour, width, fill) {
    const { paper } = this;
    Object.assign(paper, { strokeStyle: colour, lineWidth: width, fillStyle: fill });
    for (const line of lines) {
      paper.beginPath();
      for (const [x, y] of line.map((p) => this.camera.project(p))) paper.lineTo(x, y);
      if (fill) paper.fill();
      paper.stroke();
    }
  }

  /** @type {(at: Vec, radius: number, fill: string, edge?: string, square?: boolean) => void} */
  dot(at, radius, fill, edge = "#fff", square = false) {
    const { paper } = this, [x, y] = this.camera.project(at);
    paper.beginPath();
    if (square) paper.rect(x - radius, y - radius, 2 * radius, 2 * radius);
    else paper.arc(x, y, radius, 0, 2 * Math.PI);
    Object.assign(paper, { fillStyle: fill, strokeStyle: edge, lineWidth: 1.5 }).fill();
    paper.stroke();
  }

  /** @type {(text: string, pixel: Vec, colour: string, align?: "left" | "center") => void} it is left out if it would cover another */
  label(text, [x, y], colour, align = "left") {
    const { paper } = this, width = paper.measureText(text).width, left = Math.min(align === "left" ? x : x - width / 2, this.camera.width - width - 2);
    if (this.#taken.some(([a, b, c]) => left < b + 4 && a - 4 < left + width && Math.abs(c - y) < 14) || x > this.camera.width + 10) return;
    this.#taken.push([left, left + width, y]);
    Object.assign(paper, { textAlign: "left", fillStyle: colour, strokeStyle: "#ffffffd9", lineWidth: 3 });
    paper.strokeText(text, left, y + 4);
    paper.fillText(text, left, y + 4);
  }
}

/** @type {(pen: Pen, hull: Hull, square: boolean) => void} a grid in boat axes: across the picture if the view is square to them, and otherwise under her */
export function drawGrid(pen, hull, square) {
  const { camera } = pen, back = camera.back.map(Math.abs), depth = square ? back.indexOf(Math.max(...back)) : 2;
  const step = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100].find((s) => s * camera.scale > 44) ?? 1e3 * 10 ** Math.ceil(Math.log10(1 / camera.scale));
  const corners = square ? [camera.under([0, 0]), camera.under([camera.width, camera.height])] : [hull.min, hull.max];
  const [low, high] = [Math.min, Math.max].map((pick, i) => corners[0].map((v, k) => k === depth ? hull.min[k] : (i ? Math.ceil : Math.floor)(pick(v, corners[1][k]) / step) * step));
  for (const axis of [0, 1, 2].filter((k) => k !== depth)) {
    for (let v = low[axis]; v < high[axis] + step / 2; v += step) {
      const line = [low.with(axis, v), high.with(axis, v)], [x, y] = camera.project(line[0]), text = `${"xyz"[axis]} ${Number(v.toFixed(2))}`;
      pen.lines([line], Math.abs(v) < step / 2 ? "#1c253040" : "#1c253014", 1);
      if (!square) continue;
      if (Math.abs(camera.right[axis]) > 0.5) pen.label(text, [x, camera.height - 10], SOFT, "center");
      else if (y < camera.height - 24) pen.label(text, [5, y], SOFT);
    }
  }
}

/** @param {Vec[]} corners the twelve edges between them */
function edgesOf([a, b]) {
  return [0, 1, 2].flatMap((axis) => [a, b].flatMap((p) => [a, b].map((q) => {
    const start = p.with((axis + 1) % 3, q[(axis + 1) % 3]);
    return [start.with(axis, a[axis]), start.with(axis, b[axis])];
  })));
}

/** @type {(pen: Pen, shape: Shape) => void} */
function drawShape(pen, shape) {
  const colour = COLOURS[shape.list] ?? INK, chosen = shape.item === state.selected, listed = isListed(shape), points = pointsOf(shape);
  pen.lines(shape.outline ?? [], colour + (chosen ? "ff" : listed ? "aa" : "48"), 1, colour + (chosen ? "1c" : "0c"));
  if (chosen && points.length === 2) pen.lines(edgesOf(points), CHOSEN, 1);
  for (const { at, face } of handlesOf(shape)) {
    if (face) pen.dot(at, 4, "#fff", CHOSEN, true);
    else pen.dot(at, chosen ? 6.5 : listed ? 4.5 : 3, chosen ? CHOSEN : colour);
  }
}

/** @type {(pen: Pen, scene: Scene) => void} */
export function drawScene(pen, scene) {
  const isPicked = (/** @type {Shape} */ s) => s.item === state.selected || s === hovered, picked = shapes().filter(isPicked), rest = shapes().filter((s) => !isPicked(s));
  pen.lines(scene.waysIn ?? [], COLOURS.openings, 1.5);
  pen.paper.setLineDash([6, 8]); // so that a way in along it shows too
  pen.lines(scene.deckLines ?? [], DECK, 2);
  pen.paper.setLineDash([]);
  for (const [at] of scene.waysIn?.filter((line) => line.length === 1) ?? []) pen.dot(at, 3.5, COLOURS.openings);
  for (const shape of [...rest, ...picked]) drawShape(pen, shape);
  for (const shape of [...picked, ...rest.filter((s) => isListed(s) && s.key && !state.criterion && !pen.isEndOn)]) {
    const [x, y] = pen.camera.project(handlesOf(shape)[0]?.at ?? shape.outline?.[0]?.[0] ?? [0, 0, 0]);
    pen.label(shape.name, [x + 9, y - 8], isPicked(shape) ? CHOSEN : COLOURS[shape.list]);
  }
}

/** @param {Pen} pen the place of a question, and what a tool has so far */
export function drawPointers(pen) {
  const { camera } = pen;
  if (state.spot) pen.dot(state.spot, 18, "#f5a62333", "#c25a00");
  if (!state.tool) return;
  pen.lines([state.tool.points], CHOSEN, 2);
  for (const at of state.tool.points) pen.dot(at, 4, CHOSEN);
  const arm = (/** @type {number} */ dx, /** @type {number} */ dy) => [-1, 1].map((s) => camera.under([camera.width / 2 + s * dx, camera.height / 2 + s * dy]));
  if (pen.paper.canvas.matches(":focus-visible")) pen.lines([arm(9, 0), arm(0, 9)], CHOSEN, 1);
}

/** @type {(pen: Pen, scene: Scene, hull: Hull) => void} her size, and which way she is taken to lie */
export function drawBearings(pen, { aft, length, beam, centreplane }, { min, max }) {
  const side = centreplane - 0.65 * beam, stern = min[0] - 0.04 * length, middle = (min[2] + max[2]) / 2;
  /** @type {[string, Vec, Vec][]} */
  const spans = [
    [`L ${length.toPrecision(3)} m`, [aft, side, min[2]], [aft + length, side, min[2]]],
    [`B ${beam.toPrecision(3)} m`, [stern, centreplane - beam / 2, min[2]], [stern, centreplane + beam / 2, min[2]]],
  ];
  pen.paper.font = "600 15px " + FONT;
  for (const [text, from, to] of spans) {
    const [a, b] = [from, to].map((p) => pen.camera.project(p));
    pen.lines([[from, to]], CHOSEN, 1.5);
    for (const end of [from, to]) pen.dot(end, 3, CHOSEN);
    pen.label(text, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2 + 16], CHOSEN, "center");
  }
  pen.label("Bow", pen.camera.project([max[0] + 0.06 * length, centreplane, middle]), INK, "center");
  pen.label("Up", pen.camera.project([aft + length / 2, centreplane, max[2] + 0.1 * length]), INK, "center");
}
