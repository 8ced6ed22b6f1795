// The little arithmetic that drawing needs.

/** @typedef {number[]} Vec x, y and z */
/** @typedef {{normal: Vec, offset: number}} Plane the points p for which normal·p = offset */

/** @type {(a: Vec, b: Vec) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
/** @type {(a: Vec, b: Vec) => Vec} */
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
/** @type {(a: Vec, b: Vec, times?: number) => Vec} */
export const plus = (a, b, times = 1) => a.map((v, i) => v + times * b[i]);
/** @type {(a: Vec, b: Vec) => Vec} */
export const minus = (a, b) => plus(a, b, -1);
/** @type {(a: Vec, by: number) => Vec} */
export const scaled = (a, by) => a.map((v) => v * by);
/** @type {(a: Vec) => Vec} */
export const unit = (a) => scaled(a, 1 / Math.hypot(...a));
/** @type {(a: Vec, b: Vec, share?: number) => Vec} */
export const between = (a, b, share = 0.5) => plus(a, minus(b, a), share);
/** @type {(v: number, least: number, most: number) => number} */
export const clamp = (v, least, most) => Math.min(Math.max(v, least), most);
