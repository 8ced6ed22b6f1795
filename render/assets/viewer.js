// The report's 3-D view. It fills triangles against a depth buffer of its own,
// so that it works without WebGL and prints as it stands.
(function () {
  "use strict";

  const scene = JSON.parse(document.getElementById("scene").textContent);
  const canvas = document.getElementById("view");
  const choice = document.getElementById("condition");
  const paper = canvas.getContext("2d");
  const W = canvas.width, H = canvas.height;
  const image = paper.createImageData(W, H);
  const depth = new Float32Array(W * H);  // of the hull, growing towards the eye
  const owner = new Int32Array(W * H);    // the face seen at each pixel, or -1
  const aboard = new Uint8Array(W * H);   // 1 where it is seen through a lid above water

  const HULL = [240, 236, 226], SEA = [86, 156, 204], INK = [40, 48, 58], WATERLINE = [0, 76, 140];
  const CREASE = Math.cos(0.5), RADIAN = Math.PI / 180;
  const HOME = { bearing: -125, elevation: 22, zoom: 1 };
  const eye = { ...HOME };

  const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  const unit = (a) => a.map((v) => v / Math.hypot(...a));
  const clamp = (v, lo, hi) => Math.min(Math.max(v, lo), hi);

  function words(base64) {
    const bytes = atob(base64);
    return Uint16Array.from({ length: bytes.length / 2 }, (_, i) => bytes.charCodeAt(2 * i) | bytes.charCodeAt(2 * i + 1) << 8);
  }

  // Points are relative to the middle of the boat, in units of her radius.
  const unpack = (m) => ({ points: Float32Array.from(words(m.points), (v) => v / 32767.5 - 1), faces: words(m.faces) });
  const hull = unpack(scene.hull), lids = unpack(scene.lids);

  // camera returns the map from the boat to pixels, with the water level.
  function camera(condition) {
    const up = condition.up, port = unit([0, up[2], -up[1]]), forward = cross(port, up);
    const b = eye.bearing * RADIAN, e = eye.elevation * RADIAN;
    const level = forward.map((v, i) => v * Math.cos(b) + port[i] * Math.sin(b));
    const back = level.map((v, i) => v * Math.cos(e) + up[i] * Math.sin(e));
    const right = cross(up, level), top = cross(back, right);
    const scale = 0.4 * W * eye.zoom;
    return {
      scale,
      project: (p) => [W / 2 + scale * dot(p, right), H / 2 - scale * dot(p, top), scale * dot(p, back)],
      // height is that of a pixel at the given depth, in pixels above the middle.
      height: (y, z) => (H / 2 - y) * Math.cos(e) + z * Math.sin(e),
    };
  }

  // fill calls paint(pixel, depth, face, y) wherever a face is nearer than the
  // hull so far, and returns the faces' unit normals, turned to the eye.
  function fill(mesh, view, paint) {
    const at = [], normals = new Float32Array(mesh.faces.length);
    for (let i = 0; i < mesh.points.length; i += 3) at.push(view.project(mesh.points.subarray(i, i + 3)));
    for (let f = 0; f < mesh.faces.length; f += 3) {
      const [a, b, c] = [at[mesh.faces[f]], at[mesh.faces[f + 1]], at[mesh.faces[f + 2]]].sort((p, q) => p[1] - q[1]);
      const n = cross([b[0] - a[0], b[1] - a[1], b[2] - a[2]], [c[0] - a[0], c[1] - a[1], c[2] - a[2]]);
      if (n[2] === 0) continue;
      const size = Math.sign(n[2]) * Math.sqrt(dot(n, n)), dx = -n[0] / n[2], dy = -n[1] / n[2];
      for (let k = 0; k < 3; k++) normals[f + k] = n[k] / size;
      for (let y = Math.max(Math.ceil(a[1]), 0); y < Math.min(c[1], H); y++) {
        const long = crossing(a, c, y), short = y < b[1] ? crossing(a, b, y) : crossing(b, c, y);
        const end = Math.min(Math.max(long, short), W);
        for (let x = Math.max(Math.ceil(Math.min(long, short)), 0); x < end; x++) {
          const z = a[2] + dx * (x - a[0]) + dy * (y - a[1]);
          if (z > depth[y * W + x]) paint(y * W + x, z, f, y);
        }
      }
    }
    return normals;
  }

  function crossing(p, q, y) {
    return p[0] + (q[0] - p[0]) * (y - p[1]) / (q[1] - p[1]);
  }

  // isEdge reports whether a silhouette or crease runs between two pixels.
  function isEdge(i, j, normals) {
    const f = owner[i], g = owner[j];
    if (f === g) return false;
    if (f < 0 || g < 0) return true;
    const facing = normals[f] * normals[g] + normals[f + 1] * normals[g + 1] + normals[f + 2] * normals[g + 2];
    return facing < CREASE || Math.abs(depth[i] - depth[j]) > 2 + 2 / Math.min(normals[f + 2], normals[g + 2]);
  }

  function shade(condition, view, normals) {
    const level = (v) => (v === null ? -Infinity : v * view.scale);
    const sea = level(condition.sea), bilge = level(condition.bilge);
    const wet = (i, y) => view.height(y, depth[i]) < (aboard[i] ? bilge : sea);
    // parts reports whether the water's surface meets the hull between a pixel and the next row's.
    const parts = (i, y, down) => owner[i + down * W] >= 0 && aboard[i] === aboard[i + down * W] &&
      wet(i, y) !== wet(i + down * W, y + down);
    const pixels = image.data;
    const mix = (i, colour, share) => {
      for (let k = 0; k < 3; k++) pixels[4 * i + k] += share * (colour[k] - pixels[4 * i + k]);
    };
    for (let y = 1; y < H - 1; y++) {
      for (let i = y * W + 1; i < (y + 1) * W - 1; i++) {
        const f = owner[i];
        if (f >= 0) {
          const light = 0.66 + 0.34 * Math.max(-0.35 * normals[f] - 0.7 * normals[f + 1] + 0.62 * normals[f + 2], -0.3);
          for (let k = 0; k < 3; k++) pixels[4 * i + k] = HULL[k] * light;
        }
        if (isEdge(i, i + 1, normals) || isEdge(i, i + W, normals)) {
          mix(i, INK, 0.9);
        } else if (f >= 0 && (parts(i, y, 1) || parts(i, y, -1))) {
          mix(i, WATERLINE, 1);
        }
        if (f >= 0 && wet(i, y)) mix(i, SEA, 0.55);
      }
    }
  }

  // backdrop paints the water behind the boat: a disc of its surface, and from
  // nearly level the depth below it.
  function backdrop(condition, view) {
    image.data.fill(255);
    if (condition.sea === null) return;
    const e = eye.elevation * RADIAN, radius = 1.2 * view.scale;
    const middle = H / 2 - condition.sea * view.scale * Math.cos(e);
    for (let y = 0; y < H; y++) {
      const tall = radius * Math.max(Math.abs(Math.sin(e)), y > middle ? 0.32 : 0.001);
      const half = radius * Math.sqrt(1 - ((y - middle) / tall) ** 2);
      for (let x = Math.max(Math.ceil(W / 2 - half), 0); x < Math.min(W / 2 + half, W); x++) {
        const i = 4 * (y * W + x);
        image.data[i] = 218;
        image.data[i + 1] = 235;
        image.data[i + 2] = 247;
      }
    }
  }

  function mark(view, m) {
    const [x, y] = view.project(m.at);
    paper.beginPath();
    paper.arc(x, y, 13, 0, 2 * Math.PI);
    paper.fillStyle = { G: "#1c2530", B: "#004c8c", P: "#8a5a00", F: "#b3261e" }[m.letter];
    paper.fill();
    paper.lineWidth = 2;
    paper.strokeStyle = paper.fillStyle = "#fff";
    paper.stroke();
    paper.font = "bold 17px sans-serif";
    paper.textAlign = "center";
    paper.fillText(m.letter, x, y + 6);
  }

  function draw() {
    const condition = scene.conditions[choice.selectedIndex], view = camera(condition);
    depth.fill(-Infinity);
    owner.fill(-1);
    aboard.fill(0);
    const normals = fill(hull, view, (i, z, f) => { depth[i] = z; owner[i] = f; });
    fill(lids, view, (i, z, f, y) => { if (view.height(y, z) > condition.sea * view.scale) aboard[i] = 1; });
    backdrop(condition, view);
    shade(condition, view, normals);
    paper.putImageData(image, 0, 0);
    for (const m of condition.marks) mark(view, m);
    document.getElementById("shown").textContent = condition.name + ": " + condition.summary;
  }

  let waiting = false;
  function look(change) {
    Object.assign(eye, change);
    eye.elevation = clamp(eye.elevation, -90, 90);
    eye.zoom = clamp(eye.zoom, 0.4, 4);
    if (waiting) return;
    waiting = true;
    requestAnimationFrame(() => { waiting = false; draw(); });
  }
  const turn = (round, over) => look({ bearing: eye.bearing - round, elevation: eye.elevation + over });

  let held = null;
  canvas.addEventListener("pointerdown", (e) => {
    if (!e.isPrimary || e.button !== 0) return;
    held = e;
    canvas.setPointerCapture(e.pointerId);
  });
  canvas.addEventListener("pointermove", (e) => {
    if (!held || e.pointerId !== held.pointerId) return;
    turn(0.4 * (e.clientX - held.clientX), 0.4 * (e.clientY - held.clientY));
    held = e;
  });
  canvas.addEventListener("lostpointercapture", () => { held = null; });

  const keys = {
    ArrowLeft: () => turn(-10, 0), ArrowRight: () => turn(10, 0),
    ArrowUp: () => turn(0, -10), ArrowDown: () => turn(0, 10),
    "+": () => look({ zoom: eye.zoom * 1.2 }), "=": () => keys["+"](), "-": () => look({ zoom: eye.zoom / 1.2 }),
    Home: () => look(HOME),
  };
  canvas.addEventListener("keydown", (e) => {
    if (!keys[e.key] || e.ctrlKey || e.metaKey || e.altKey) return;
    e.preventDefault();
    keys[e.key]();
  });

  for (const button of document.querySelectorAll("[data-look]")) {
    button.addEventListener("click", () => look({ ...HOME, ...JSON.parse(button.dataset.look) }));
  }
  choice.addEventListener("change", draw);
  document.getElementById("viewer").hidden = false;
  draw();
})();
