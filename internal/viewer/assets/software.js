// The painter for a browser without WebGL. It fills triangles against a depth buffer of its own.

import { PAINT } from "./shading.js";
import { cross, dot, plus } from "./vector.js";
/** @import { Mesh, Painter, Shot, Solid } from "./shading.js" */

/** @type {(plane: number[], x: number, y: number, z: number) => number} */
const heightAt = (plane, x, y, z) => plane[0] * x + plane[1] * y + plane[2] * z + plane[3];

/** @type {(p: number[], q: number[], y: number) => number} */
const crossing = (p, q, y) => p[0] + (q[0] - p[0]) * (y - p[1]) / (q[1] - p[1]);

class Raster {
  /**
   * @param {Solid} solid
   * @param {Shot} shot
   */
  constructor(solid, shot) {
    const size = shot.camera.width * shot.camera.height;
    this.shot = shot;
    this.origin = solid.origin;
    this.width = shot.camera.width;
    this.depth = new Float32Array(size).fill(-Infinity);
    this.owner = new Int32Array(size).fill(-1); // the face seen at each pixel
    this.aboard = new Uint8Array(size).fill(Number(shot.inside));
    this.normals = this.fill(solid.skin, (i, z, face) => {
      this.depth[i] = z;
      this.owner[i] = face;
    });
    this.fill(solid.lids, (i, z) => {
      if (this.height(shot.sea, i, z) > 0) this.aboard[i] = 1;
    });
  }

  /** @type {(plane: number[], pixel: number, z?: number) => number} */
  height(plane, pixel, z = this.depth[pixel]) {
    return heightAt(plane, pixel % this.width, Math.floor(pixel / this.width), z);
  }

  /**
   * Calls paint wherever a face is nearer than the hull so far, and returns the
   * faces' unit normals, turned to the eye.
   * @param {Mesh} mesh
   * @param {(pixel: number, z: number, face: number) => void} paint
   */
  fill({ points, faces }, paint) {
    const { camera, cut } = this.shot, at = [], normals = new Float32Array(faces.length);
    for (let i = 0; i < points.length; i += 3) at.push(camera.project(plus(this.origin, [points[i], points[i + 1], points[i + 2]])));
    for (let f = 0; f < faces.length; f += 3) {
      const [a, b, c] = [at[faces[f]], at[faces[f + 1]], at[faces[f + 2]]].sort((p, q) => p[1] - q[1]);
      const n = cross(plus(b, a, -1), plus(c, a, -1));
      if (n[2] === 0) continue;
      const size = Math.sign(n[2]) * Math.hypot(...n), dx = -n[0] / n[2], dy = -n[1] / n[2];
      for (let k = 0; k < 3; k++) normals[f + k] = n[k] / size;
      for (let y = Math.max(Math.ceil(a[1]), 0); y < Math.min(c[1], camera.height); y++) {
        const long = crossing(a, c, y), short = y < b[1] ? crossing(a, b, y) : crossing(b, c, y);
        const end = Math.min(Math.max(long, short), camera.width);
        for (let x = Math.max(Math.ceil(Math.min(long, short)), 0); x < end; x++) {
          const z = a[2] + dx * (x - a[0]) + dy * (y - a[1]), pixel = y * camera.width + x;
          if (z > this.depth[pixel] && heightAt(cut, x, y, z) > 0) paint(pixel, z, f);
        }
      }
    }
    return normals;
  }

  /** @type {(i: number, j: number) => boolean} whether a silhouette or crease runs between two pixels */
  isEdge(i, j) {
    const f = this.owner[i], g = this.owner[j], n = this.normals;
    if (f === g) return false;
    if (f < 0 || g < 0) return true;
    const facing = n[f] * n[g] + n[f + 1] * n[g + 1] + n[f + 2] * n[g + 2];
    return facing < PAINT.crease || Math.abs(this.depth[i] - this.depth[j]) > 2 + 2 / Math.min(n[f + 2], n[g + 2]);
  }

  /** @type {(plane: number[], i: number) => boolean} whether a plane meets the hull beside a pixel */
  meets(plane, i) {
    const here = this.height(plane, i);
    return Math.abs(here) < 8 && [i - this.width, i + this.width, i + 1].some((j) => this.owner[j] >= 0 && here < 0 !== this.height(plane, j) < 0);
  }

  /** @param {Uint8ClampedArray} pixels */
  shade(pixels) {
    const { width, shot, normals: n } = this;
    for (let i = width; i < this.owner.length - width; i++) {
      const f = this.owner[i], water = this.aboard[i] ? shot.bilge : shot.sea;
      const isEdge = this.isEdge(i, i + 1) || this.isEdge(i, i + width);
      if (f < 0 && !isEdge) continue;
      let colour = PAINT.hull, light = 1;
      if (isEdge) colour = PAINT.ink;
      else if (this.meets(shot.limit, i)) colour = PAINT.limit;
      else if (this.meets(water, i)) colour = PAINT.waterline;
      else light = 0.66 + 0.34 * Math.max(dot(PAINT.light, [n[f], n[f + 1], n[f + 2]]), -0.3);
      const wet = f >= 0 && this.height(water, i) < 0 ? 0.55 : 0;
      for (let k = 0; k < 3; k++) pixels[4 * i + k] = colour[k] * light * (1 - wet) + PAINT.sea[k] * wet;
      pixels[4 * i + 3] = 255;
    }
  }
}

/** @returns {Painter} */
export function softwarePainter() {
  const canvas = document.createElement("canvas");
  return (solid, shot) => {
    const image = new ImageData(canvas.width = shot.camera.width, canvas.height = shot.camera.height);
    new Raster(solid, shot).shade(image.data);
    canvas.getContext("2d")?.putImageData(image, 0, 0);
    return canvas;
  };
}
