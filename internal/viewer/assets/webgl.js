// The painter that uses WebGL. A first pass keeps each pixel's normal and depth,
// a second marks those seen through a lid, and a third shades them.

import { PAINT } from "./shading.js";
/** @import { Mesh, Painter, Shot, Solid } from "./shading.js" */

const PLACE = `
in vec3 point;
uniform vec4 right, down, back, origin, size;
out vec4 pixel;
void main() {
  pixel = vec4(origin.xyz + vec3(dot(point, right.xyz), dot(point, down.xyz), dot(point, back.xyz)), 1);
  gl_Position = vec4(2.0 * pixel.x / size.x - 1.0, 1.0 - 2.0 * pixel.y / size.y, -pixel.z / size.z, 1);
}`;

const KEEP = `
in vec4 pixel;
uniform vec4 cut, above, aboard;
out vec4 kept;
void main() {
  vec3 n = normalize(cross(dFdx(pixel.xyz), dFdy(pixel.xyz)));
  if (dot(cut, pixel) < 0.0 || dot(above, pixel) < 0.0) discard;
  kept = vec4(0.5 + 0.5 * sign(n.z) * n, aboard.x);
}`;

const COVER = `
void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }`;

const SHADE = `
uniform highp sampler2D normals, depths;
uniform vec4 size, sea, bilge, limit;
out vec4 colour;
${Object.entries(PAINT).map(([name, v]) => `const ${Array.isArray(v) ? "vec3" : "float"} ${name.toUpperCase()} = ${Array.isArray(v) ? `vec3(${v})` : v};`).join("\n")}
struct Seen { bool hull, aboard; vec3 normal; vec4 pixel; };
Seen see(int dx, int dy) {
  ivec2 at = clamp(ivec2(gl_FragCoord.xy) + ivec2(dx, -dy), ivec2(0), ivec2(size.xy) - 1);
  vec4 kept = texelFetch(normals, at, 0);
  float depth = texelFetch(depths, at, 0).r;
  return Seen(depth < 1.0, kept.a > 0.5, normalize(2.0 * kept.rgb - 1.0), vec4(at.x, size.y - float(at.y), (1.0 - 2.0 * depth) * size.z, 1));
}
bool isEdge(Seen a, Seen b) {
  if (!a.hull || !b.hull) return a.hull != b.hull;
  return dot(a.normal, b.normal) < CREASE || abs(a.pixel.z - b.pixel.z) > 2.0 + 2.0 / max(min(a.normal.z, b.normal.z), 0.01);
}
bool parts(vec4 plane, Seen a, Seen b) {
  return b.hull && abs(dot(plane, a.pixel)) < 8.0 && dot(plane, a.pixel) < 0.0 != dot(plane, b.pixel) < 0.0;
}
void main() {
  Seen here = see(0, 0), beside = see(1, 0), under = see(0, 1), over = see(0, -1);
  vec4 water = here.aboard ? bilge : sea;
  vec3 c = HULL * (0.66 + 0.34 * max(dot(LIGHT, here.normal), -0.3));
  if (isEdge(here, beside) || isEdge(here, under)) c = INK;
  else if (!here.hull) discard;
  else if (parts(limit, here, beside) || parts(limit, here, under) || parts(limit, here, over)) c = LIMIT;
  else if (parts(water, here, beside) || parts(water, here, under) || parts(water, here, over)) c = WATERLINE;
  if (here.hull && dot(water, here.pixel) < 0.0) c = mix(c, SEA, 0.55);
  colour = vec4(c / 255.0, 1);
}`;

/** @type {(gl: WebGL2RenderingContext, vertex: string, fragment: string) => WebGLProgram} */
function link(gl, vertex, fragment) {
  const program = gl.createProgram();
  for (const [kind, source] of /** @type {const} */ ([[gl.VERTEX_SHADER, vertex], [gl.FRAGMENT_SHADER, fragment]])) {
    const shader = /** @type {WebGLShader} */ (gl.createShader(kind));
    gl.shaderSource(shader, "#version 300 es\nprecision highp float;" + source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  return program;
}

class Passes {
  /** @param {WebGL2RenderingContext} gl */
  constructor(gl) {
    this.gl = gl;
    this.keep = link(gl, PLACE, KEEP);
    this.shade = link(gl, COVER, SHADE);
    this.kept = gl.createFramebuffer();
    this.textures = [gl.createTexture(), gl.createTexture()];
    /** @type {WeakMap<Mesh, WebGLVertexArrayObject>} */
    this.loaded = new WeakMap();
  }

  /** @type {(width: number, height: number) => void} */
  resize(width, height) {
    const { gl } = this;
    gl.viewport(0, 0, gl.canvas.width = width, gl.canvas.height = height);
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.kept);
    [
      [gl.COLOR_ATTACHMENT0, gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE],
      [gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT24, gl.DEPTH_COMPONENT, gl.UNSIGNED_INT],
    ].forEach(([attachment, stored, format, type], i) => {
      gl.activeTexture(gl.TEXTURE0 + i);
      gl.bindTexture(gl.TEXTURE_2D, this.textures[i]);
      gl.texImage2D(gl.TEXTURE_2D, 0, stored, width, height, 0, format, type, null);
      for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER]) gl.texParameteri(gl.TEXTURE_2D, filter, gl.NEAREST);
      gl.framebufferTexture2D(gl.FRAMEBUFFER, attachment, gl.TEXTURE_2D, this.textures[i], 0);
    });
  }

  /** @type {(program: WebGLProgram, uniforms: Record<string, number[]>) => void} */
  use(program, uniforms) {
    this.gl.useProgram(program);
    for (const [name, [x, y = 0, z = 0, w = 0]] of Object.entries(uniforms)) this.gl.uniform4f(this.gl.getUniformLocation(program, name), x, y, z, w);
  }

  /** @param {Mesh} mesh */
  draw(mesh) {
    const { gl } = this, known = this.loaded.get(mesh), array = known ?? gl.createVertexArray();
    gl.bindVertexArray(array);
    if (!known) {
      for (const [target, data] of /** @type {const} */ ([[gl.ARRAY_BUFFER, mesh.points], [gl.ELEMENT_ARRAY_BUFFER, mesh.faces]])) {
        gl.bindBuffer(target, gl.createBuffer());
        gl.bufferData(target, data, gl.STATIC_DRAW);
      }
      gl.enableVertexAttribArray(0);
      gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0);
      this.loaded.set(mesh, array);
    }
    if (mesh.faces.length > 0) gl.drawElements(gl.TRIANGLES, mesh.faces.length, gl.UNSIGNED_INT, 0);
    gl.bindVertexArray(null);
  }

  /** @type {(solid: Solid, shot: Shot) => void} */
  paint(solid, { camera, sea, bilge, limit, cut, inside }) {
    const { gl } = this, origin = camera.project(solid.origin);
    const size = [camera.width, camera.height, Math.abs(origin[2]) + 2.1 * solid.radius * camera.scale];
    const [right, down, back] = [camera.right, camera.down, camera.back].map((axis) => axis.map((v) => v * camera.scale));
    if (gl.canvas.width !== camera.width || gl.canvas.height !== camera.height) this.resize(camera.width, camera.height);

    gl.bindFramebuffer(gl.FRAMEBUFFER, this.kept);
    gl.enable(gl.DEPTH_TEST);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    this.use(this.keep, { right, down, back, origin, size, cut, above: [0, 0, 0, 1], aboard: [Number(inside)] });
    this.draw(solid.skin);

    gl.depthMask(false);
    gl.colorMask(false, false, false, true);
    this.use(this.keep, { above: sea, aboard: [1] });
    this.draw(solid.lids);
    gl.depthMask(true);
    gl.colorMask(true, true, true, true);

    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.disable(gl.DEPTH_TEST);
    gl.clear(gl.COLOR_BUFFER_BIT);
    this.use(this.shade, { size, sea, bilge, limit });
    gl.uniform1i(gl.getUniformLocation(this.shade, "depths"), 1);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }
}

/**
 * @param {Painter} fallback takes over if WebGL is lost
 * @returns {Painter | null} null if there is no WebGL
 */
export function webglPainter(fallback) {
  const canvas = document.createElement("canvas");
  canvas.width = canvas.height = 1;
  const gl = canvas.getContext("webgl2", { antialias: false, depth: false });
  if (!gl) return null;
  const passes = new Passes(gl);
  if (![passes.keep, passes.shade].every((program) => gl.getProgramParameter(program, gl.LINK_STATUS))) return null;
  return (solid, shot) => {
    if (gl.isContextLost()) return fallback(solid, shot);
    passes.paint(solid, shot);
    return canvas;
  };
}
