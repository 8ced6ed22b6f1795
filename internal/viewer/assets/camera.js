import { cross, dot, minus, plus, scaled, unit } from "./vector.js";
/** @import { Plane, Vec } from "./vector.js" */

/**
 * @typedef {object} Eye
 * @property {number} bearing degrees from the bow, to port
 * @property {number} elevation degrees above the level
 * @property {number} zoom
 * @property {Vec} target what is in the middle of the picture
 * @property {boolean} square whether "level" is the boat's own, and not the water's
 */

/** A parallel projection to pixels: x to the right, y down and z towards the eye. */
export class Camera {
  /**
   * @param {Eye} eye
   * @param {Vec} up
   * @param {number} scale pixels a metre
   * @param {number} width
   * @param {number} height
   */
  constructor(eye, up, scale, width, height) {
    const port = unit([0, up[2], -up[1]]), forward = cross(port, up);
    const bearing = eye.bearing * Math.PI / 180, elevation = eye.elevation * Math.PI / 180;
    const level = plus(scaled(forward, Math.cos(bearing)), port, Math.sin(bearing));
    this.back = plus(scaled(level, Math.cos(elevation)), up, Math.sin(elevation));
    this.right = cross(up, level);
    this.down = cross(this.right, this.back);
    this.target = eye.target;
    this.scale = scale;
    this.width = width;
    this.height = height;
  }

  /** @param {Vec} d a direction, which is returned in the picture's axes */
  turn(d) {
    return [dot(d, this.right), dot(d, this.down), dot(d, this.back)];
  }

  /** @param {Vec} p */
  project(p) {
    return plus([this.width / 2, this.height / 2, 0], this.turn(minus(p, this.target)), this.scale);
  }

  /** @param {Vec} pixel the point under it is returned, as deep as the target */
  under([x, y]) {
    return plus(plus(this.target, this.right, (x - this.width / 2) / this.scale), this.down, (y - this.height / 2) / this.scale);
  }

  /**
   * Returns a, b, c and d such that ax + by + cz + d is a pixel's height above a plane.
   * @param {Plane | null} plane everything is above one that is absent
   */
  heightOver(plane) {
    if (!plane) return [0, 0, 0, 1];
    const n = this.turn(plane.normal);
    return [...n, this.scale * (dot(plane.normal, this.target) - plane.offset) - (n[0] * this.width + n[1] * this.height) / 2];
  }
}
