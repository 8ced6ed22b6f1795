import { Camera } from "./camera.js";
import { softwarePainter } from "./software.js";
import { between, clamp, dot, minus, plus } from "./vector.js";
import { webglPainter } from "./webgl.js";
/** @import { Eye } from "./camera.js" */
/** @import { Mesh, Solid } from "./shading.js" */
/** @import { Plane, Vec } from "./vector.js" */

/** @typedef {{points: string, faces: string, wide: boolean}} PackedMesh */
/** @typedef {{min: Vec, max: Vec, skin: PackedMesh, lids: PackedMesh, thinned: boolean}} Hull */
/** @typedef {{name: string, summary: string, up: Vec, sea: Plane | null, bilge: Plane | null, marks: {letter: string, at: Vec}[]}} Pose */
/** @typedef {(paper: CanvasRenderingContext2D, camera: Camera) => void} Layer draws in CSS pixels */

/** @type {Pose} */
export const DRY = { name: "", summary: "", up: [0, 0, 1], sea: null, bilge: null, marks: [] };
const HOME = { bearing: -125, elevation: 22, zoom: 1, square: false };
/** @type {Record<string, string>} */
const LETTERS = { G: "#1c2530", B: "#004c8c", P: "#8a5a00", F: "#b3261e" };

/** @type {(packed: PackedMesh, size: Vec) => Mesh} */
function unpack(packed, size) {
  const bytes = (/** @type {string} */ base64) => Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)).buffer;
  return {
    points: Float32Array.from(new Uint16Array(bytes(packed.points)), (v, i) => v / 65535 * size[i % 3]),
    faces: packed.wide ? new Uint32Array(bytes(packed.faces)) : Uint32Array.from(new Uint16Array(bytes(packed.faces))),
  };
}

/** A boat in the water on a canvas, which the mouse, a finger and the keys can turn. */
export class Viewer {
  /** @type {Hull | null} */ hull = null;
  /** @type {Solid | null} */ #solid = null;
  pose = DRY;
  /** @type {Plane | null} SWL */ limit = null;
  /** @type {Plane | null} only what is above it is drawn */ cut = null;
  /** @type {Eye} */ eye = { ...HOME, target: [0, 0, 0] };
  /** @type {Layer | null} drawn behind the hull */ under = null;
  /** @type {Layer | null} drawn in front of her */ over = null;
  /** @type {{of: string, picture: HTMLCanvasElement} | null} */ #painted = null;
  #waiting = false;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {number} ratio its pixels to each of those that the layers draw in
   */
  constructor(canvas, ratio) {
    const software = softwarePainter(), webgl = webglPainter(software);
    this.canvas = canvas;
    this.ratio = ratio;
    this.paint = webgl ?? software;
    canvas.dataset.painter = webgl ? "webgl" : "software";
    this.#followPointer();
    this.#followKeys();
  }

  /** @param {Hull} hull */
  show(hull) {
    const size = minus(hull.max, hull.min), moved = `${this.hull?.min} ${this.hull?.max}` !== `${hull.min} ${hull.max}`;
    this.hull = hull;
    this.#solid = { origin: hull.min, radius: Math.hypot(...size) / 2, skin: unpack(hull.skin, size), lids: unpack(hull.lids, size) };
    this.#painted = null;
    this.look(moved ? { target: between(hull.min, hull.max), zoom: 1 } : {});
  }

  /** @param {Partial<Eye>} change */
  look(change = {}) {
    Object.assign(this.eye, change);
    this.eye.elevation = clamp(this.eye.elevation, -90, 90);
    this.eye.zoom = clamp(this.eye.zoom, 0.4, 40);
    if (this.#waiting) return;
    this.#waiting = true;
    requestAnimationFrame(() => {
      this.#waiting = false;
      this.draw();
    });
  }

  /** @param {Partial<Eye>} change from the first view */
  home(change = {}) {
    this.look({ ...HOME, ...this.hull && { target: between(this.hull.min, this.hull.max) }, ...change });
  }

  /** @param {number} ratio 1 for the pixels that the layers draw in */
  camera(ratio = 1) {
    const width = this.canvas.width * ratio / this.ratio, height = this.canvas.height * ratio / this.ratio;
    const scale = this.eye.zoom * Math.min(0.47 * width, 0.78 * height) / (this.#solid?.radius ?? 1);
    return new Camera(this.eye, this.eye.square ? DRY.up : this.pose.up, scale, Math.round(width), Math.round(height));
  }

  draw() {
    const paper = this.canvas.getContext("2d"), camera = this.camera();
    if (!paper || camera.width * camera.height === 0) return;
    paper.setTransform(this.ratio, 0, 0, this.ratio, 0, 0);
    paper.clearRect(0, 0, camera.width + 1, camera.height + 1);
    if (!this.#solid) return;
    this.#drawSea(paper, camera, (this.eye.square ? 20 : 1.05) * this.#solid.radius * camera.scale);
    this.under?.(paper, camera);
    paper.drawImage(this.#picture(this.#solid), 0, 0, this.canvas.width / this.ratio, this.canvas.height / this.ratio);
    this.over?.(paper, camera);
    for (const { letter, at } of this.pose.marks) this.#drawMark(paper, letter, camera.project(at));
  }

  /** @param {Solid} solid it is painted again only if it would look different */
  #picture(solid) {
    const camera = this.camera(this.ratio), over = (/** @type {Plane | null} */ plane) => camera.heightOver(plane);
    const shot = { camera, sea: over(this.pose.sea), bilge: over(this.pose.bilge), limit: over(this.limit), cut: over(this.cut), inside: Boolean(this.cut) };
    const of = JSON.stringify(shot);
    if (this.#painted?.of !== of) {
      const picture = this.#painted?.picture ?? document.createElement("canvas");
      Object.assign(picture, { width: camera.width, height: camera.height }).getContext("2d")?.drawImage(this.paint(solid, shot), 0, 0);
      this.#painted = { of, picture };
    }
    return this.#painted.picture;
  }

  /**
   * Draws a disc of the water's surface and, from nearly level, the depth below it.
   * @type {(paper: CanvasRenderingContext2D, camera: Camera, radius: number) => void}
   */
  #drawSea(paper, camera, radius) {
    const { sea } = this.pose;
    if (!sea || !this.hull) return;
    const middle = between(this.hull.min, this.hull.max), up = camera.turn(sea.normal);
    const [x, y] = camera.project(plus(middle, sea.normal, sea.offset - dot(sea.normal, middle)));
    const tilt = Math.atan2(up[0], -up[1]), open = Math.abs(up[2]);
    paper.beginPath();
    paper.ellipse(x, y, radius, open < 0.5 && this.eye.square ? 0 : radius * open, tilt, Math.PI, 0);
    paper.ellipse(x, y, radius, radius * Math.max(open, 0.32), tilt, 0, Math.PI);
    paper.fillStyle = "#e6f1f9";
    paper.fill();
  }

  /** @type {(paper: CanvasRenderingContext2D, letter: string, pixel: Vec) => void} */
  #drawMark(paper, letter, [x, y]) {
    paper.beginPath();
    paper.arc(x, y, 7, 0, 2 * Math.PI);
    Object.assign(paper, { fillStyle: LETTERS[letter], strokeStyle: "#fff", lineWidth: 1, font: "bold 9px sans-serif", textAlign: "center" });
    paper.fill();
    paper.stroke();
    paper.fillStyle = "#fff";
    paper.fillText(letter, x, y + 3.2);
  }

  /** @type {(dx: number, dy: number, slides: boolean) => void} moves the picture by some pixels */
  #move(dx, dy, slides) {
    const camera = this.camera();
    if (slides) this.look({ target: camera.under([camera.width / 2 - dx, camera.height / 2 - dy]) });
    else this.look({ bearing: this.eye.bearing - 0.4 * dx, elevation: this.eye.elevation + 0.4 * dy });
  }

  // A page that wants a press or a key for itself prevents its default first.
  #followPointer() {
    /** @type {PointerEvent | null} */
    let held = null;
    this.canvas.addEventListener("pointerdown", (e) => {
      if (!e.isPrimary || e.defaultPrevented) return;
      held = e;
      this.canvas.setPointerCapture(e.pointerId);
    });
    this.canvas.addEventListener("pointermove", (e) => {
      if (e.pointerId !== held?.pointerId) return;
      this.#move(e.clientX - held.clientX, e.clientY - held.clientY, e.buttons > 1 || e.shiftKey || this.eye.square);
      held = e;
    });
    this.canvas.addEventListener("lostpointercapture", () => { held = null; });
  }

  #followKeys() {
    /** @type {Record<string, number[]>} */
    const arrows = { ArrowLeft: [-25, 0], ArrowRight: [25, 0], ArrowUp: [0, -25], ArrowDown: [0, 25] };
    /** @type {Record<string, number>} */
    const zooms = { "+": 1.2, "=": 1.2, "-": 1 / 1.2 };
    this.canvas.addEventListener("keydown", (e) => {
      if (e.defaultPrevented || e.ctrlKey || e.metaKey || e.altKey) return;
      if (arrows[e.key]) this.#move(arrows[e.key][0], arrows[e.key][1], e.shiftKey || this.eye.square);
      else if (zooms[e.key]) this.look({ zoom: this.eye.zoom * zooms[e.key] });
      else if (e.key === "Home") this.home();
      else return;
      e.preventDefault();
    });
  }
}
