// The viewer as a figure in a report.

import { Viewer } from "./viewer.js";
/** @import { Hull, Pose } from "./viewer.js" */

const part = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {{hull: Hull, poses: Pose[]}} */
const scene = JSON.parse(part("scene").textContent ?? "");
const choice = /** @type {HTMLSelectElement} */ (part("condition"));
const figure = new Viewer(/** @type {HTMLCanvasElement} */ (part("view")), 2);

function choose() {
  figure.pose = scene.poses[choice.selectedIndex];
  part("shown").textContent = figure.pose.name + ": " + figure.pose.summary;
  figure.draw();
}

for (const button of document.querySelectorAll("[data-look]")) {
  button.addEventListener("click", () => figure.home(JSON.parse(button.getAttribute("data-look") ?? "")));
}
choice.addEventListener("change", choose);
part("viewer").hidden = false;
figure.show(scene.hull);
choose();
