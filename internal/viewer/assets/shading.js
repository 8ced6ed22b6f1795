// What the two painters agree on. Each finds the face and depth seen at every
// pixel, and then inks silhouettes, creases and waterlines by comparing neighbours.

/** @import { Camera } from "./camera.js" */

/** @typedef {{points: Float32Array, faces: Uint32Array}} Mesh whose points are from the hull's origin */
/** @typedef {{origin: number[], radius: number, skin: Mesh, lids: Mesh}} Solid */
/**
 * @typedef {object} Shot one picture; its planes are as Camera.heightOver gives them
 * @property {Camera} camera
 * @property {number[]} sea
 * @property {number[]} bilge the water that is seen through a lid
 * @property {number[]} limit SWL
 * @property {number[]} cut only what is above it is drawn
 * @property {boolean} inside whether everything counts as seen through a lid
 */
/** @typedef {(solid: Solid, shot: Shot) => HTMLCanvasElement} Painter */

export const PAINT = {
  hull: [240, 236, 226], sea: [86, 156, 204], ink: [40, 48, 58], waterline: [0, 76, 140], limit: [194, 90, 0],
  light: [-0.35, -0.7, 0.62], crease: Math.cos(0.5),
};
